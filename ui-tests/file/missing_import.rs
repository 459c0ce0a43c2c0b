#[fimpp::friendship_report("missing_import.fpp")]
mod letter {}

fn main() {}
