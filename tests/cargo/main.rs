//! A user's package, built with real cargo and run as a real process.

mod building;
#[path = "../support/project.rs"]
pub mod project;
mod running;

use project::Project;

const RUNS_THE_LETTER: &str = "#[fimpp::friendship_report(\"my letter.fpp\")]\nfn main() {}";

fn letter(members: &str) -> String {
    format!("Dear Princess Celestia: Lesson.\n{members}\nYour faithful student, Spike.\n")
}

fn lesson(body: &str) -> String {
    letter(&format!("Today I learned it.\n{body}\nThat is all about it."))
}

/// A package whose `main` is the letter.
fn program(name: &str, letter: &str) -> Project {
    let project = Project::new(name);
    project.write("src/main.rs", RUNS_THE_LETTER).write("my letter.fpp", letter);
    project
}
