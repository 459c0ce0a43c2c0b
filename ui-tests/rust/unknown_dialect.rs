#[fimpp::friendship_report("library.fpp", dialect = "fimshrap")]
mod library {}

fn main() {}
