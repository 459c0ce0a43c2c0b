//! What fimpp costs its users at build time.

use crate::compare;
use crate::project::{CHECKOUT, Project};

const METHOD: &str = include_str!("chore.fpp");

const FUNCTION: &str = "\
pub fn chore_N(size: usize, jars: &[f64]) -> f64 {
    let mut total = 0.0;
    for i in 1..=size {
        if i % 3 == 0 && jars[i - 1] > N.0 {
            total = total + jars[i - 1] * 2.0;
        }
    }
    println!(\"chore N made {total}\");
    total
}
";

/// `cargo check` of a long letter, against the same program in Rust.
pub fn report_check() {
    println!("| Lines | Letter | Rust | Ratio |\n|---|---|---|---|");
    for lines in [1000, 10_000] {
        let repeat = |ten_lines: &str| {
            String::from_iter(
                (0..lines / 10).map(|number| ten_lines.replace('N', &number.to_string())),
            )
        };
        let (letter, rust) = (Project::new("long-letter"), Project::new("long-rust"));
        // Without the tests' features, of which `self-check` takes time.
        letter.manifest("2024", &format!("fimpp = {{ path = '{CHECKOUT}' }}"));
        letter.write(
            "chores.fpp",
            format!(
                "Dear Princess Celestia: Chores.\n{}Your faithful student, Spike.",
                repeat(METHOD)
            ),
        );
        let sources = [
            "#[fimpp::friendship_report(\"chores.fpp\")] pub mod chores {}".into(),
            repeat(FUNCTION),
        ];
        let check = |project: &Project, source: &String| {
            drop(project.write("src/lib.rs", source).succeeds("check --quiet"))
        };
        check(&letter, &sources[0]);
        let [ours, theirs, ratio] =
            compare(|| check(&letter, &sources[0]), || check(&rust, &sources[1]));
        println!("| {lines} | {ours:.2} s | {theirs:.2} s | {ratio:.2} |");
    }
    println!();
}

/// A clean debug build of an empty crate that depends on fimpp, against one on thiserror.
pub fn report_build() {
    let dependencies = [
        ("clean-fimpp", format!("fimpp = {{ path = '{CHECKOUT}' }}")),
        ("clean-thiserror", "thiserror = '2'".into()),
    ];
    let [ours, theirs] = dependencies.map(|(name, dependency)| {
        let project = Project::new(name);
        project.manifest("2024", &dependency).write("src/lib.rs", "");
        assert!(
            project
                .cargo("fetch --quiet")
                .env_remove("CARGO_NET_OFFLINE")
                .status()
                .unwrap()
                .success()
        );
        move || {
            let _ = std::fs::remove_dir_all(project.root.join("clean"));
            project.succeeds("build --quiet --target-dir clean");
        }
    });
    let [ours, theirs, ratio] = compare(ours, theirs);
    println!("Clean build: fimpp {ours:.1} s, thiserror {theirs:.1} s, ratio {ratio:.2}");
}
