#[fimpp::friendship_report("unset_name.fpp", dialect = "2012", deny(unset_name))]
mod letter {}

fn main() {
    letter::main();
}
