//! A letter in a file of its own is the whole program.

#[fimpp::friendship_report("letters/weather.fpp")]
fn main() {}
