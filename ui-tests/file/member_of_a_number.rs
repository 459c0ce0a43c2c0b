#[fimpp::friendship_report("member_of_a_number.fpp")]
mod letter {}

fn main() {}
