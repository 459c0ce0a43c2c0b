#[fimpp::friendship_report("library.fpp", language = "fimsharp")]
mod library {}

fn main() {}
