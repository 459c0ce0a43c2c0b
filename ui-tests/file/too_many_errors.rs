#[fimpp::friendship_report("too_many_errors.fpp")]
mod letter {}

fn main() {}
