#[fimpp::friendship_report("no_object_in_static.fpp")]
mod letter {}

fn main() {}
