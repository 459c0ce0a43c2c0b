#[fimpp::friendship_report("../rust", "empty.fpp", "picture.fpp")]
fn main() {}
