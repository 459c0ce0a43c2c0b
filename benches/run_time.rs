//! Each workload against its twin, as whole processes: time, and peak memory where Linux tells it.

use std::process::Command;

use crate::compare;
use crate::project::{CHECKOUT, Project, run, streams};
use crate::sets::{Form, Set};

const PEAK_MEMORY: &str = r#"
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    eprint!("{}", status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("?").trim());
"#;

fn build(name: &str, items: &str, call: &str, profile: &str) -> Command {
    let project = Project::new(&format!("run-{name}"));
    project.write("src/main.rs", format!("{items}\nfn main() {{ {call}; {PEAK_MEMORY} }}"));
    // Where a tight loop happens to fall can move its time twofold.
    project.write(".cargo/config.toml", "build.rustflags = ['-C', 'llvm-args=-align-loops=64']");
    project.binary(profile)
}

/// The items and the call for a letter, and those for its twin.
fn sources(path: &str, form: Form) -> [(String, &'static str); 2] {
    let attribute = |options| format!("#[fimpp::friendship_report(r\"{path}.fpp\", {options})]");
    let twin = format!("include!(r\"{path}.rs\");");
    match form {
        Form::Function(options) => [
            (attribute(options) + "fn workload() {}", "workload()"),
            (twin, "workload(std::io::read_to_string(std::io::stdin()).unwrap().parse().unwrap())"),
        ],
        Form::Module => [
            (attribute("") + "pub mod workload {}", "workload::main()"),
            (format!("mod twin {{ {twin} pub fn start() {{ main() }} }}"), "twin::start()"),
        ],
    }
}

/// Prints one row, and gives its ratio.
fn measure(set: &Set, name: &str, size: usize, profile: &str) -> f64 {
    let [ours, theirs] = sources(&format!("{CHECKOUT}/benches/{}/{name}", set.folder), set.form);
    let mut letter = build("letter", &ours.0, ours.1, profile);
    let mut twin = build("twin", &theirs.0, theirs.1, profile);
    let input = size.to_string();
    let [(said, our_peak), (expected, their_peak)] =
        [&mut letter, &mut twin].map(|program| streams(&run(program, input.as_bytes())));
    assert!(
        said == expected && !said.is_empty(),
        "{name} and its twin print different things: {our_peak}"
    );
    let [ours, theirs, ratio] = compare(
        || drop(run(&mut letter, input.as_bytes())),
        || drop(run(&mut twin, input.as_bytes())),
    );
    println!("| {name} | {ours:.2} s | {theirs:.2} s | {ratio:.2} | {our_peak} | {their_peak} |");
    ratio
}

pub fn report(set: &Set, profile: &str) {
    println!(
        "| Workload | Letter | Rust | Ratio | Letter's peak | Rust's peak |\n|---|---|---|---|---|---|"
    );
    let ratios = set.workloads.iter().map(|&(name, size)| measure(set, name, size, profile));
    let mean = ratios.product::<f64>().powf(1.0 / set.workloads.len() as f64);
    println!("\nGeometric mean of {}: {mean:.2}\n", set.folder);
}
