//! `check`, and how it and `fmt` go through files and folders.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use fimpp_compiler::embedding::{Language, Options};

use crate::flags::Flags;
use crate::project::{Project, paths};
use crate::{Failure, report};

pub fn check(paths: &[PathBuf], flags: Flags) -> Result<(), Failure> {
    // A wrong flag is one mistake, and not one for each letter.
    flags.apply(Options::new(Language::default()))?;
    let mut project = Project::for_command(flags);
    // Several letters may import the one that has a mistake.
    let mut shown = BTreeSet::new();
    for_each_letter(paths, |letter| {
        let program = project.program_of(letter)?;
        let compilation = &program.compilation;
        let new = compilation.diagnostics().iter().filter(|diagnostic| {
            shown.insert((program.place(diagnostic.span), diagnostic.message.clone()))
        });
        report::print(&Vec::from_iter(new.cloned()), &program.sources);
        if compilation.has_errors() { Err(Failure::Reported) } else { Ok(()) }
    })
}

/// Visits each file, and the letters under each folder. A failure does not stop the rest.
pub fn for_each_letter(
    paths: &[PathBuf],
    mut visit: impl FnMut(&Path) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut outcome = Ok(());
    let mut note = |result| {
        if let Err(failure) = result {
            if let Failure::Message(message) = failure {
                report::print_error(&message);
            }
            outcome = Err(Failure::Reported);
        }
    };
    for path in paths {
        if !path.is_dir() {
            note(visit(path));
            continue;
        }
        let letters = Vec::from_iter(paths::letters_under(path, usize::MAX));
        if letters.is_empty() {
            let folder = path.display();
            note(Err(format!("there is no `.fpp`, `.fimpp` or `.lol` file in `{folder}`").into()));
        }
        for letter in letters {
            note(visit(letter.strip_prefix(".").unwrap_or(&letter)));
        }
    }
    outcome
}
