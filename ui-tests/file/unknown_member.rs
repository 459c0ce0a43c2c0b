#[fimpp::friendship_report("unknown_member.fpp")]
mod letter {}

fn main() {}
