#[fimpp::friendship_report("missing_signature.fpp")]
mod letter {}

fn main() {}
