//! Each workload against its twin, as whole processes: time, and peak memory where Linux tells it.

use std::process::Command;

use crate::compare;
use crate::project::{CHECKOUT, Project, run, streams};

const SIZES: [(&str, usize); 10] = [
    ("divisors", 3000),
    ("matrices", 600),
    ("heap", 1_500_000),
    ("queens", 12),
    ("spelling", 12_000),
    ("dispatch", 150_000),
    ("tables", 3_000_000),
    ("lockers", 40_000_000),
    ("garden", 300),
    ("frost", 5000),
];

const PEAK_MEMORY: &str = r#"
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    eprint!("{}", status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("?").trim());
"#;

fn build(name: &str, items: &str, call: &str) -> Command {
    let project = Project::new(name);
    project.write("src/main.rs", format!("{items}\nfn main() {{ {call}; {PEAK_MEMORY} }}"));
    // Where a tight loop happens to fall can move its time twofold.
    project.write(".cargo/config.toml", "build.rustflags = ['-C', 'llvm-args=-align-loops=64']");
    project.binary("release")
}

pub fn report() {
    println!(
        "| Workload | Letter | Rust | Ratio | Letter's peak | Rust's peak |\n|---|---|---|---|---|---|"
    );
    let mut product = 1.0;
    for (name, size) in SIZES {
        let (path, input) = (format!("{CHECKOUT}/benches/workloads/{name}"), size.to_string());
        let mut letter = build(
            &format!("{name}-letter"),
            &format!("#[fimpp::friendship_report(r\"{path}.fpp\")] fn workload() {{}}"),
            "workload()",
        );
        let read_size =
            "workload(std::io::read_to_string(std::io::stdin()).unwrap().parse().unwrap())";
        let mut twin =
            build(&format!("{name}-twin"), &format!("include!(r\"{path}.rs\");"), read_size);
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
        println!(
            "| {name} | {ours:.2} s | {theirs:.2} s | {ratio:.2} | {our_peak} | {their_peak} |"
        );
        product *= ratio;
    }
    println!("\nGeometric mean: {:.2}\n", f64::powf(product, 1.0 / SIZES.len() as f64));
}
