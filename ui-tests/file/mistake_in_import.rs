#[fimpp::friendship_report("mistake_in_import.fpp")]
mod letter {}

fn main() {}
