//! A letter in the grammar of 2012. Run it with `--features dialect-2012`.

#[fimpp::friendship_report("letters/hailstones.fpp", dialect = "2012")]
fn main() {}
