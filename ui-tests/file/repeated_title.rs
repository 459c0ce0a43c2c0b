#[fimpp::friendship_report("repeated_title.fpp")]
mod letter {}

fn main() {}
