#[fimpp::friendship_report("new_interface.fpp")]
mod letter {}

fn main() {}
