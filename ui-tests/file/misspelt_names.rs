#[fimpp::friendship_report("misspelt_names.fpp")]
mod letter {}

fn main() {}
