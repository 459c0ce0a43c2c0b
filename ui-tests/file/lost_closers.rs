#[fimpp::friendship_report("lost_closers.fpp")]
mod letter {}

fn main() {}
