#[fimpp::friendship_report("inheritance_cycle.fpp")]
mod letter {}

fn main() {}
