#[fimpp::friendship_report("override_differs.fpp")]
mod letter {}

fn main() {}
