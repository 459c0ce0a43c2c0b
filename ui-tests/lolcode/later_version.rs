#[fimpp::lolcode_program("later_version.lol")]
fn main() {}
