#[fimpp::friendship_report("bad_method_names.fpp")]
mod letter {}

fn main() {}
