#[fimpp::friendship_report("interface_with_private_method.fpp")]
mod letter {}

fn main() {}
