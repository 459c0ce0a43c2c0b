#[fimpp::friendship_report("blocks.fpp", dialect = "2012")]
mod letter {}

fn main() {
    letter::main();
}
