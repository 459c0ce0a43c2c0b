#[fimpp::friendship_report("library.fpp")]
const fn run() {}

fn main() {}
