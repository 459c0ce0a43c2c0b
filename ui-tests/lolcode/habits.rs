#[fimpp::lolcode_program("habits.lol")]
fn main() {}
