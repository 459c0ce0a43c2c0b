#[fimpp::friendship_report("$OUT_DIR/letter.fpp")]
fn main() {}
