#[fimpp::lolcode_program("bad_inclusion.lol")]
fn main() {}
