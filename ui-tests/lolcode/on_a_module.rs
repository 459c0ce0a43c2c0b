#[fimpp::lolcode_program("later_version.lol")]
mod program {}

fn main() {}
