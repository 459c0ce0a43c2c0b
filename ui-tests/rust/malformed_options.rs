#[fimpp::friendship_report("library.fpp" "library.fpp", dialect, allow = 1, crate = 2, 3)]
mod letter {}

fn main() {}
