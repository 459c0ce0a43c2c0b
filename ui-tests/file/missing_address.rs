#[fimpp::friendship_report("missing_address.fpp")]
mod letter {}

fn main() {}
