#[fimpp::friendship_report("wrong_kind_of_parent.fpp")]
mod letter {}

fn main() {}
