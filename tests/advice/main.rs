//! Valid letters are damaged as people damage them, and then given the first fix that is offered.
//!
//! A fix must never leave a letter that compiles and means something new, and must mostly restore
//! the letter. With `--nocapture`, each test prints its figures.

mod damage;
mod meaning;
mod replacements;

use std::fs;
use std::path::Path;

use damage::Damage;
use fimpp_compiler::diagnostic::Edit;
use fimpp_compiler::source::Files;
use fimpp_compiler::{Checked, Settings, check};
use meaning::meaning;

fn checked(letter: &str) -> Checked {
    let mut files = Files::default();
    let path = Path::new("letter.fpp");
    files.set_unsaved(path, letter);
    let source = files.open_path(path).unwrap();
    check(&mut files, &[source], &Settings::default())
}

fn apply(letter: &str, edits: &[Edit]) -> String {
    let mut edits = edits.to_vec();
    edits.sort_by_key(|edit| edit.span);
    let mut edited = letter.to_owned();
    for Edit { span, text } in edits.iter().rev() {
        edited.replace_range(span.start as usize..span.end as usize, text);
    }
    edited
}

/// The letters without errors in the project's folders, or in `FIMPP_LETTERS` if that names one.
fn valid_letters() -> Vec<String> {
    let own = ["benches/workloads", "examples/letters", "tests/lints/quiet"]
        .map(|folder| Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
    let folders =
        std::env::var_os("FIMPP_LETTERS").map_or(own.to_vec(), |other| vec![other.into()]);
    let entries = folders.iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let mut paths = Vec::from_iter(entries.map(|entry| entry.unwrap().path()));
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "fpp"));
    paths.sort();
    let texts = paths.iter().map(|path| fs::read_to_string(path).unwrap().replace('\r', ""));
    texts.filter(|letter| !checked(letter).has_errors()).collect()
}

#[derive(Debug, Default)]
struct Tally {
    /// The damaged letter compiles with no diagnostic, so there is nothing to advise on.
    unnoticed: usize,
    restored: usize,
    no_fix: usize,
    wrong: Vec<String>,
}

impl Tally {
    fn share_restored(&self) -> f64 {
        self.restored as f64 / (self.restored + self.no_fix) as f64
    }
}

/// Panics if any fix does anything but restore its letter.
fn try_fixes(damage: Damage) -> Tally {
    let mut tally = Tally::default();
    for letter in valid_letters() {
        let original = checked(&letter);
        let meant = meaning(&original.program);
        for edit in damage(&letter, &original.program) {
            let damaged = apply(&letter, std::slice::from_ref(&edit));
            let mut diagnostics = checked(&damaged).diagnostics;
            diagnostics.retain(|found| {
                original.diagnostics.iter().all(|old| old.message != found.message)
            });
            let Some(first) = diagnostics.first() else {
                tally.unnoticed += 1;
                continue;
            };
            let Some(fix) = first.helps.iter().find(|help| !help.edits.is_empty()) else {
                println!("no fix: {}", first.message);
                tally.no_fix += 1;
                continue;
            };
            let fixed = checked(&apply(&damaged, &fix.edits));
            let is_restored = !fixed.has_errors() && meaning(&fixed.program) == meant;
            if is_restored {
                tally.restored += 1;
            } else {
                let line = damaged[..edit.span.start as usize].lines().count();
                let title = letter.lines().next().unwrap_or_default();
                tally.wrong.push(format!(
                    "{title} line {line}, `{}`: {}: {}",
                    edit.text, first.message, fix.text
                ));
            }
        }
    }
    println!("{tally:?}");
    assert!(tally.wrong.is_empty(), "{}", tally.wrong.join("\n"));
    tally
}

#[test]
fn a_dropped_article_is_restored() {
    assert!(try_fixes(damage::dropped_articles).share_restored() >= 0.9);
}

#[test]
fn a_typo_in_a_name_is_corrected() {
    assert!(try_fixes(damage::typos_in_names).share_restored() >= 0.9);
}

#[test]
fn a_typo_in_a_phrase_is_corrected() {
    assert!(try_fixes(damage::typos_in_phrases).share_restored() >= 0.8);
}

#[test]
fn a_lost_closer_is_put_back() {
    assert!(try_fixes(damage::lost_closers).share_restored() >= 0.9);
}
