/// Runs the sample at `source` on its input, and writes three files that are named after `result`.
fn run(case: fn(), source: &str, result: &str) {
    let input = std::fs::read(std::path::Path::new(source).with_extension("stdin"));
    let run = fimpp::capture(input.unwrap_or_default(), || fimpp::catch(case));
    let error = run.value.err().map_or(String::new(), |error| match error.location() {
        Some(place) => format!("{}:{}: {}\n", place.line, place.column, error.message()),
        None => format!("{error}\n"),
    });
    for (kind, text) in [("stdout", run.stdout), ("stderr", run.stderr), ("error", error)] {
        std::fs::write(format!("{result}.{kind}"), text).unwrap();
    }
}
