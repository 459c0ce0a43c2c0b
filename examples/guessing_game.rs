//! An interactive game: think of a number, and answer yes or no.

#[fimpp::friendship_report("letters/pinkie_sense.fpp")]
fn main() {}
