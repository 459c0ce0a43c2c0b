#[fimpp::friendship_report("bad_import.fpp")]
mod letter {}

fn main() {}
