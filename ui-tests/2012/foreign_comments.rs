#[fimpp::friendship_report("foreign_comments.fpp", dialect = "2012")]
mod letter {}

fn main() {
    letter::main();
}
