#[fimpp::friendship_report("nobody_addressed.fpp")]
mod letter {}

fn main() {}
