#[fimpp::friendship_report("private_members.fpp")]
mod letter {}

fn main() {}
