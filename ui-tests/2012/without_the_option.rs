#[fimpp::friendship_report("without_the_option.fpp")]
mod letter {}

fn main() {}
