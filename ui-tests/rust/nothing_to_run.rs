#[fimpp::friendship_report("library.fpp")]
fn main() {}
