#[fimpp::friendship_report("java.fpp", dialect = "2012")]
mod letter {}

fn main() {
    letter::main();
}
