#[fimpp::friendship_report("old_grammar.fpp")]
mod letter {}

fn main() {}
