//! Generated letters compile without a warning, and print what a reference evaluator prints.
//!
//! `FIMPP_SEED` picks the first letter, and `FIMPP_BATCHES` how many batches are tried.

mod evaluate;
mod expressions;
mod generate;
#[path = "../support/project.rs"]
pub mod project;
mod tree;

use project::{Project, setting, streams};

const LETTERS_IN_A_BATCH: usize = 30;
const DIVIDER: &str = "=====\n";

/// Writes a batch into the project, and gives each letter's seed and expected output.
fn write_batch(project: &Project, seeds: &mut impl Iterator<Item = u64>) -> Vec<(u64, String)> {
    let (mut modules, mut calls, mut expected) = (String::new(), String::new(), Vec::new());
    for seed in seeds {
        let (program, source) = generate::program(seed);
        let Some(output) = evaluate::output(&program) else { continue };
        project.write(&format!("{seed}.fpp"), source);
        modules += &format!(
            "#[fimpp::friendship_report(\"{seed}.fpp\", allow(all))] mod letter_{seed} {{}}\n"
        );
        calls.extend(
            program
                .trials
                .iter()
                .map(|trial| format!("trial(|| letter_{seed}::Senior::new().chore{trial}());\n")),
        );
        calls += &format!("print!({DIVIDER:?});\n");
        expected.push((seed, output));
        if expected.len() == LETTERS_IN_A_BATCH {
            break;
        }
    }
    let trial = "fn trial(run: fn()) { if fimpp::catch(run).is_err() { println!(\"failed\"); } }";
    project.write(
        "src/main.rs",
        format!("#![deny(warnings)]\n{modules}{trial}\nfn main() {{\n{calls}}}\n"),
    );
    expected
}

fn compare(profile: &str, first_seed: u64) {
    let (project, mut seeds) = (Project::new(&format!("differential-{profile}")), first_seed..);
    for _ in 0..setting("FIMPP_BATCHES", 1) {
        let expected = write_batch(&project, &mut seeds);
        let (stdout, stderr) = streams(&project.binary(profile).output().unwrap());
        let printed = Vec::from_iter(stdout.split(DIVIDER));
        for (index, (seed, expected)) in expected.iter().enumerate() {
            assert_eq!(
                printed.get(index),
                Some(&&**expected),
                "{seed}.fpp in {}\n{stderr}",
                project.root.display()
            );
        }
        assert!(
            stdout.lines().count() > LETTERS_IN_A_BATCH * generate::TRIALS * 3,
            "the letters say too little to prove much"
        );
    }
}

#[test]
fn debug_builds_agree_with_the_evaluator() {
    compare("dev", setting("FIMPP_SEED", 0));
}

#[test]
fn release_builds_agree_with_the_evaluator() {
    compare("release", setting("FIMPP_SEED", 0) + 1_000_000);
}
