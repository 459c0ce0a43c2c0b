#[fimpp::friendship_report("sentences.fpp", dialect = "2012")]
mod letter {}

fn main() {
    letter::main();
}
