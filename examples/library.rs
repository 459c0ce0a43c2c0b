//! A puzzle in lines, solved with the library alone. Try `printf 'Spike: 3 4\nLuna: 9\n' | …`.

#[fimpp::friendship_report("examples/letters/gem_hunt.fpp")]
fn main() {}
