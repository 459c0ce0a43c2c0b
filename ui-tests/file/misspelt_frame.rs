#[fimpp::friendship_report("misspelt_frame.fpp")]
mod letter {}

fn main() {}
