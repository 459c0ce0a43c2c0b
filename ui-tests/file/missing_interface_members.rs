#[fimpp::friendship_report("missing_interface_members.fpp")]
mod letter {}

fn main() {}
