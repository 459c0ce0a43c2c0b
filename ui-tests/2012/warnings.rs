#[fimpp::friendship_report("warnings.fpp", dialect = "2012", deny(strict))]
mod letter {}

fn main() {
    letter::main();
}
