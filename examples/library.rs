//! A puzzle in lines, solved with the library alone. Its input is lines such as `Spike: 3 4`.

#[fimpp::friendship_report("letters/gem_hunt.fpp")]
fn main() {}
