#[fimpp::friendship_report("missing_title.fpp")]
mod letter {}

fn main() {}
