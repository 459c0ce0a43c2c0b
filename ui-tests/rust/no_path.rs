#[fimpp::friendship_report]
fn main() {}
