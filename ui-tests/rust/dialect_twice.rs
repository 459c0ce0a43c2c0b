#[fimpp::friendship_report("library.fpp", dialect = "sparkle", dialect = "fimsharp")]
mod library {}

fn main() {}
