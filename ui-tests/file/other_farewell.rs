#[fimpp::friendship_report("other_farewell.fpp")]
mod letter {}

fn main() {}
