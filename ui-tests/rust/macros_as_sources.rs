#[fimpp::friendship_report(concat!(env!("CARGO_MANIFEST_DIR"), "/library.fpp"))]
mod joined {}

fimpp::fimpp!(include_str!("library.fpp"));

fn main() {}
