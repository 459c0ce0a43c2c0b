//! Each workload against its twin, as whole processes: time, and peak memory where Linux tells it.

use std::process::Command;

use crate::compare;
use crate::project::{CHECKOUT, Project, run, streams};

/// Each name, with its size in a release build, and a smaller one for a debug build.
const WORKLOADS: &[(&str, usize, usize)] = &[
    ("divisors", 3000, 800),
    ("matrices", 600, 150),
    ("heap", 1_500_000, 100_000),
    ("queens", 12, 10),
    ("spelling", 12_000, 1000),
    ("dispatch", 150_000, 10_000),
    ("tables", 3_000_000, 200_000),
    ("lockers", 40_000_000, 2_000_000),
    ("garden", 300, 20),
    ("frost", 5000, 200),
    ("change", 50_000, 4000),
    ("pedigree", 2000, 300),
    ("contraption", 120_000, 5000),
    ("needles", 100_000, 5000),
    ("census", 4000, 100),
    ("orbits", 5_000_000, 100_000),
    ("pancakes", 10, 8),
    ("herds", 1500, 50),
    ("bubbles", 15_000, 2500),
    ("saddlebags", 100_000, 3000),
    ("labyrinth", 600, 20),
    ("pivots", 3_000_000, 200_000),
    ("pigeonholes", 15_000_000, 1_000_000),
];

const PEAK_MEMORY: &str = r#"
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    eprint!("{}", status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("?").trim());
"#;

fn build(name: &str, items: &str, call: &str, profile: &str) -> Command {
    let project = Project::new(&format!("run-{}", name.replace('/', "-")));
    project.write("src/main.rs", format!("{items}\nfn main() {{ {call}; {PEAK_MEMORY} }}"));
    // Where a tight loop happens to fall can move its time twofold.
    project.write(".cargo/config.toml", "build.rustflags = ['-C', 'llvm-args=-align-loops=64']");
    project.binary(profile)
}

/// The times of a letter and its twin, their ratio, and their peaks.
fn measure(name: &str, size: usize, options: &str, profile: &str) -> ([f64; 3], [String; 2]) {
    let (path, input) = (format!("{CHECKOUT}/benches/workloads/{name}"), size.to_string());
    let attribute =
        format!("#[fimpp::friendship_report(r\"{path}.fpp\", {options})] fn workload() {{}}");
    let mut letter = build(&format!("{name}-letter"), &attribute, "workload()", profile);
    let read_size = "workload(std::io::read_to_string(std::io::stdin()).unwrap().parse().unwrap())";
    let mut twin =
        build(&format!("{name}-twin"), &format!("include!(r\"{path}.rs\");"), read_size, profile);
    let [(said, our_peak), (expected, their_peak)] =
        [&mut letter, &mut twin].map(|program| streams(&run(program, input.as_bytes())));
    assert!(
        said == expected && !said.is_empty(),
        "{name} and its twin print different things: {our_peak}"
    );
    let times = compare(
        || drop(run(&mut letter, input.as_bytes())),
        || drop(run(&mut twin, input.as_bytes())),
    );
    (times, [our_peak, their_peak])
}

fn print_row(name: &str, size: usize, options: &str, profile: &str) -> f64 {
    let ([ours, theirs, ratio], [our_peak, their_peak]) = measure(name, size, options, profile);
    println!("| {name} | {ours:.2} s | {theirs:.2} s | {ratio:.2} | {our_peak} | {their_peak} |");
    ratio
}

fn print_table(profile: &str) {
    println!(
        "| Workload | Letter | Rust | Ratio | Letter's peak | Rust's peak |\n|---|---|---|---|---|---|"
    );
    let mut product = 1.0;
    for &(name, size, debug_size) in WORKLOADS {
        product *= print_row(name, if profile == "dev" { debug_size } else { size }, "", profile);
    }
    println!("\nGeometric mean: {:.2}\n", product.powf(1.0 / WORKLOADS.len() as f64));
}

pub fn report() {
    print_table("release");
    print_row("2012/hailstones", 1_000_000, r#"dialect = "2012""#, "release");
}

pub fn report_debug() {
    print_table("dev");
}
