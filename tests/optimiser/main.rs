//! Generated letters do the same with the optimiser and without, in debug and in release builds:
//! the same output, and the same error at the same place.
//!
//! `FIMPP_SEED` picks the first letter, and `FIMPP_BATCHES` how many batches are tried.
//! `FIMPP_PROFILES=1` leaves out the release builds, which take most of the time.

mod generate;
#[path = "../support/project.rs"]
pub mod project;

use std::collections::BTreeMap;

use generate::Family;
use project::{Project, setting, streams};

const LETTERS_IN_A_BATCH: u64 = 12;
const DIVIDER: &str = "=====\n";

const RUST_FUNCTIONS: &str = r#"
    fn the_sum_in_rust(numbers: &[f64]) -> f64 { numbers.iter().sum() }
    fn the_stir_in_rust(numbers: &mut Vec<f64>) { numbers.reverse(); numbers.push(1.0); }
    fn the_byte_in_rust(byte: u8) -> i64 { i64::from(byte) - 3 }
    fn the_odd_in_rust(number: f64) -> Option<f64> { (number != 7.0).then_some(number) }
    fn the_root_in_rust(number: f64) -> Result<f64, String> { if number < -3.0 { Err("too low".into()) } else { Ok(number.abs().sqrt()) } }
    fn the_shout_in_rust(word: &str) -> String { word.to_uppercase() }
"#;

const TRIAL: &str = r#"
// On a thread of its own, whose static fields start afresh.
fn trial(run: fn()) {
    let input = "4\n-2.5\n9\n1\n3\n8\n6\n2\n";
    let run = std::thread::spawn(move || fimpp::capture(input, || fimpp::catch(run))).join().unwrap();
    println!("{}{}", run.stdout, run.value.map_or_else(|error| format!("failed: {error}"), |()| "finished".into()));
}
"#;

/// Prints what each letter does when optimised, and then when not.
fn write_batch(project: &Project, family: Family, seeds: &[u64]) {
    let (mut modules, mut calls) = (String::new(), String::new());
    let rust = family.rust;
    for seed in seeds {
        project.write(&format!("{seed}.fpp"), generate::letter(family, *seed));
        let dialect = if seed % 4 == 3 { "fimsharp" } else { "sparkle" };
        for (build, option) in [("optimised", "crate = crate::probe"), ("plain", "__unoptimised")] {
            modules += &format!(
                "#[allow(dead_code)] #[fimpp::friendship_report(\"{seed}.fpp\", dialect = {dialect:?}, allow(all), {option})]\n\
                 mod {build}_{seed} {{ {RUST_FUNCTIONS} {rust} }}\n"
            );
            calls.extend(
                ["one", "two", "three"].map(|name| {
                    format!("trial(|| {build}_{seed}::Trials::new().trial_{name}());\n")
                }),
            );
            calls += &format!("print!({DIVIDER:?});\n");
        }
    }
    let main = format!("fn main() {{\n{calls}probe::report();\n}}\n");
    project.write("src/probe.rs", include_str!("probe.rs"));
    project.write(
        "src/main.rs",
        format!("#![deny(warnings)]\npub mod probe;\n{modules}{TRIAL}{main}"),
    );
}

#[test]
fn the_optimiser_changes_nothing_that_a_letter_does() {
    compare_builds(generate::GENERAL);
}

#[test]
fn a_loop_does_the_same_on_its_fast_paths_and_off_them() {
    let events = compare_builds(generate::LOOPS);
    println!("{events:#?}");
    assert!(!events.is_empty() && events.values().all(|&count| count > 0), "{events:#?}");
}

#[test]
fn objects_do_the_same_and_are_dropped_in_the_same_order() {
    compare_builds(generate::OBJECTS);
}

#[test]
fn rusts_types_and_the_library_do_the_same_either_way() {
    compare_builds(generate::RUST_TYPES);
}

/// Gives how often the loops did each thing that `probe.rs` counts.
fn compare_builds(family: Family) -> BTreeMap<String, usize> {
    let mut events = BTreeMap::new();
    let first = setting("FIMPP_SEED", 0);
    let project = Project::new(&format!("optimiser-{}-{first}", family.name));
    let (mut finished, mut failed) = (0, 0);
    for batch in 0..setting("FIMPP_BATCHES", 1) {
        let seeds = Vec::from_iter(
            (first + batch * LETTERS_IN_A_BATCH..).take(LETTERS_IN_A_BATCH as usize),
        );
        write_batch(&project, family, &seeds);
        let profiles = ["dev", "release"].into_iter().take(setting("FIMPP_PROFILES", 2) as usize);
        let outputs = Vec::from_iter(profiles.map(|profile| {
            let output = project.binary(profile).output().unwrap();
            let (said, report) = streams(&output);
            assert!(output.status.success(), "{seeds:?}: {report}");
            for (event, count) in
                report.lines().filter_map(|line| line.split_once(": ")).filter(|_| profile == "dev")
            {
                *events.entry(event.to_owned()).or_default() += count.parse::<usize>().unwrap();
            }
            said
        }));
        for (index, seed) in seeds.iter().enumerate() {
            let results = Vec::from_iter(
                outputs.iter().flat_map(|output| output.split(DIVIDER).skip(index * 2).take(2)),
            );
            assert!(
                results.iter().all(|result| *result == results[0]),
                "{seed}.fpp in {}\n{}",
                project.root.display(),
                results.join(DIVIDER)
            );
            finished += results[0].matches("finished\n").count();
            failed += results[0].matches("failed: ").count();
        }
        println!(
            "{} letters: {finished} trials finished, and {failed} failed alike",
            (batch + 1) * LETTERS_IN_A_BATCH
        );
    }
    assert!(finished > failed / 2 && failed > 0, "the letters prove too little");
    events
}
