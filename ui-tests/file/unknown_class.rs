#[fimpp::friendship_report("unknown_class.fpp")]
mod letter {}

fn main() {}
