#[fimpp::friendship_report("library.fpp")]
struct Library;

fn main() {}
