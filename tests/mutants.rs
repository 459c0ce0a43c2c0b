//! Whatever the macros accept compiles without a warning, even from pedantic clippy, and whatever
//! they refuse gets only their own errors.
//!
//! `FIMPP_SEED` reseeds this, and `FIMPP_BATCHES` runs it for longer.

#[path = "support/mutants.rs"]
mod mutants;
#[path = "support/project.rs"]
pub mod project;

#[path = "support/samples.rs"]
pub mod samples;

use std::path::Path;

use mutants::Mutants;
use project::{CHECKOUT, Project, setting};
use samples::Language;
use serde_json::Value;

/// The lines whose programs the macros refuse. Any other error or warning fails the test.
fn refused_lines(project: &Project) -> Vec<usize> {
    let report = project.cargo("check --quiet --message-format json").output().unwrap().stdout;
    let mut lines = Vec::new();
    for entry in serde_json::Deserializer::from_slice(&report).into_iter::<Value>() {
        let message = &entry.unwrap()["message"];
        let Some(span) = message["spans"].get(0) else { continue };
        // The macros point at the path, and rustc, with or without a code, at the whole attribute.
        let is_ours = message["code"].is_null()
            && span["expansion"].is_null()
            && span["column_start"] != 1
            || message["message"].as_str().unwrap().starts_with("this function has nothing to run");
        assert!(
            is_ours,
            "in {}:\n{}",
            project.root.display(),
            message["rendered"].as_str().unwrap()
        );
        lines.push(span["line_start"].as_u64().unwrap() as usize);
    }
    lines
}

/// Builds a batch, where `item` gives the line of Rust that includes a numbered file.
fn check(name: &str, mut mutants: Mutants, batch_size: usize, item: fn(usize) -> String) {
    let project = Project::new(name);
    for _ in 0..setting("FIMPP_BATCHES", 1) {
        for (number, text) in mutants.by_ref().take(batch_size).enumerate() {
            project.write(&format!("{number}.txt"), text);
        }
        let library = |numbers: &[usize]| {
            String::from_iter(numbers.iter().map(|&number| item(number) + "\n"))
        };
        let mut numbers = Vec::from_iter(0..batch_size);
        project.write("src/lib.rs", library(&numbers));
        let refused = refused_lines(&project);
        numbers.retain(|number| !refused.contains(&(number + 1)));
        assert!(numbers.len() > batch_size / 20, "too few mutants are accepted to prove much");
        project
            .write("src/lib.rs", library(&numbers))
            .succeeds("clippy --quiet -- -W clippy::pedantic");
    }
}

#[test]
fn mutated_letters() {
    check(
        "mutated-letters",
        Mutants::new(Path::new(CHECKOUT), Language::Sparkle, setting("FIMPP_SEED", 0)),
        800,
        |number| {
            let dialect = if number % 3 == 0 { "fimsharp" } else { "sparkle" };
            let item = if number % 2 == 0 {
                format!("mod m{number} {{}}")
            } else {
                format!("fn f{number}() {{}}")
            };
            format!(
                "#[fimpp::friendship_report(\"{number}.txt\", dialect = \"{dialect}\", allow(all))] pub {item}"
            )
        },
    );
}

#[cfg(feature = "dialect-2012")]
#[test]
fn mutated_letters_of_2012() {
    check(
        "mutated-2012",
        Mutants::new(Path::new(CHECKOUT), Language::Grammar2012, setting("FIMPP_SEED", 0)),
        400,
        |number| {
            format!(
                "#[fimpp::friendship_report(\"{number}.txt\", dialect = \"2012\", allow(all))] pub mod m{number} {{}}"
            )
        },
    );
}

#[cfg(feature = "lolcode")]
#[test]
fn mutated_lolcode() {
    check(
        "mutated-lolcode",
        Mutants::new(Path::new(CHECKOUT), Language::Lolcode, setting("FIMPP_SEED", 0)),
        400,
        |number| {
            format!("#[fimpp::lolcode_program(\"{number}.txt\")] pub fn f{number}() -> i32 {{}}")
        },
    );
}
