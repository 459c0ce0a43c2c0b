#[fimpp::friendship_report("library.fpp")]
fn with_parameters(_: f64) {}

#[fimpp::friendship_report("library.fpp")]
fn with_body() {
    println!();
}

#[fimpp::friendship_report("library.fpp")]
fn with_result() -> f64 {}

fn main() {}
