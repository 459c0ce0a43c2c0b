//! A LOLCODE 1.0 program. Run it with `--features lolcode`.

#[fimpp::lolcode_program("letters/cheezburgers.lol")]
fn main() {}
