#[fimpp::friendship_report("ordering_objects.fpp")]
mod letter {}

fn main() {}
