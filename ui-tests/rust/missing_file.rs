#[fimpp::friendship_report("/letters/lost.fpp")]
mod lost {}

fn main() {
    lost::main();
}
