#[fimpp::friendship_report("interface_field_differs.fpp")]
mod letter {}

fn main() {}
