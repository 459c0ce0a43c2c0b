//! What programs mean, one ruling or construct at a time.
//!
//! Each `area/name.fpp` or `.lol` is run twice, with the optimiser and without. Beside it are:
//!
//! | File | Holds |
//! |---|---|
//! | `name.stdin` | its input |
//! | `name.stdout`, `name.stderr` | exactly what it says and shouts |
//! | `name.error` | the run-time error that ends it |
//!
//! A missing file stands for an empty one. `FIMPP_BLESS=1` writes the last three afresh.

#[path = "../support/attributes.rs"]
mod attributes;
#[path = "../support/project.rs"]
pub mod project;
#[path = "../support/samples.rs"]
pub mod samples;

use std::fs;
use std::path::Path;

use project::{CHECKOUT, Project};
use samples::Sample;

const BUILDS: [(&str, &str); 2] =
    [("optimised", "allow(all)"), ("unoptimised", "allow(all), __unoptimised")];
const RESULTS: [&str; 3] = ["stdout", "stderr", "error"];

/// One program for all the samples, which writes each one's results into `results`.
fn runner(samples: &[Sample], results: &Path) -> String {
    let mut calls = String::new();
    for (number, sample) in samples.iter().enumerate() {
        for (build, option) in BUILDS {
            let (attribute, result) = (
                attributes::attribute(sample.language, &sample.path, option),
                results.join(format!("{number}-{build}")),
            );
            calls += &format!(
                "{{ {attribute} fn case() {{}} run(case, {:?}, {result:?}); }}\n",
                sample.path
            );
        }
    }
    format!("#![deny(warnings)]\n{}\nfn main() {{\n{calls}}}", include_str!("runner.rs"))
}

#[test]
fn every_sample_does_what_the_files_beside_it_say() {
    let (samples, project) = (samples::all(Path::new(CHECKOUT)), Project::new("language"));
    let results = project.root.join("results");
    fs::create_dir(&results).unwrap();
    project.write("src/main.rs", runner(&samples, &results));
    assert!(project.binary("dev").current_dir(CHECKOUT).status().unwrap().success());

    let mut differences = Vec::new();
    for (number, sample) in samples.iter().enumerate() {
        for kind in RESULTS {
            let beside = sample.path.with_extension(kind);
            let found = |build| {
                fs::read_to_string(results.join(format!("{number}-{build}.{kind}"))).unwrap()
            };
            if std::env::var_os("FIMPP_BLESS").is_some() {
                bless(&beside, &found("optimised"));
            }
            let expected = fs::read_to_string(&beside).unwrap_or_default();
            for (build, _) in BUILDS.into_iter().filter(|&(build, _)| found(build) != expected) {
                let (file, found) = (beside.display(), found(build));
                differences.push(format!(
                    "{file}, {build}\n  expected {expected:?}\n  found    {found:?}"
                ));
            }
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

fn bless(path: &Path, found: &str) {
    if !found.is_empty() {
        fs::write(path, found).unwrap();
    } else if path.exists() {
        fs::remove_file(path).unwrap();
    }
}
