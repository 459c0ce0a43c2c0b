#[fimpp::friendship_report("unknown_superclass.fpp")]
mod letter {}

fn main() {}
