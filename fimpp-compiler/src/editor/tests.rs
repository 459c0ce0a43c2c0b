//! Properties that must hold of every letter in `tests/language`.

#[path = "../../../tests/support/samples.rs"]
mod samples;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use samples::Language;

use super::{Index, Typing};
use crate::diagnostic::Edit;
use crate::source::{Files, SourceId};
use crate::{Checked, Dialect, Settings, check};

struct Letter {
    path: PathBuf,
    dialect: Dialect,
    files: Files,
    checked: Checked,
}

impl Letter {
    fn new(path: &Path, dialect: Dialect, text: Option<&str>) -> Self {
        let mut files = Files::default();
        text.inspect(|text| files.set_unsaved(path, text));
        let source = files.open_path(path).unwrap();
        let checked = check(&mut files, &[source], &Settings { dialect, ..Settings::default() });
        Self { path: path.into(), dialect, files, checked }
    }

    fn all() -> impl Iterator<Item = Self> {
        let samples = samples::all(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
        let letters = samples.into_iter().filter_map(|sample| match sample.language {
            Language::Sparkle => Some(Self::new(&sample.path, Dialect::Sparkle, None)),
            Language::FimSharp => Some(Self::new(&sample.path, Dialect::FimSharp, None)),
            Language::Grammar2012 | Language::Lolcode => None,
        });
        letters.filter(|letter| letter.files.sources.iter().count() == 1)
    }

    fn index(&self) -> Index<'_> {
        Index::new(&self.checked.program, &self.files.sources)
    }

    /// What is wrong, unless the letter is read in the same way after the `edits`.
    fn misreading_after(&self, mut edits: Vec<Edit>) -> Option<String> {
        let mut text = self.files.sources.get(SourceId(0)).text.clone();
        edits.sort_by_key(|edit| edit.span);
        for edit in edits.iter().rev() {
            text.replace_range(edit.span.start as usize..edit.span.end as usize, &edit.text);
        }
        let edited = Self::new(&self.path, self.dialect, Some(&text));
        let error = edited.checked.diagnostics.iter().find(|diagnostic| diagnostic.is_error());
        let place = error.map(|error| edited.files.sources.location(error.span)).or_else(|| {
            Some(
                self.files
                    .sources
                    .location(self.index().first_difference(&edits, &edited.index())?),
            )
        })?;
        Some(format!("{place}: {}", text.lines().nth(place.line as usize - 1)?))
    }
}

#[test]
fn writing_out_the_brackets_that_are_shown_changes_nothing() {
    let mut shown = 0;
    // The checker cuts a long chain into steps, and a bracket moves the cuts.
    let letters =
        Letter::all().filter(|letter| !letter.path.ends_with("a_long_chain_keeps_its_order.fpp"));
    let misread = Vec::from_iter(letters.filter_map(|letter| {
        let groups = letter.index().unwritten_groups();
        shown += groups.len();
        let brackets = groups.into_iter().flat_map(|group| group.in_brackets());
        letter.misreading_after(brackets.map(|(span, text)| Edit { span, text }).collect())
    }));
    assert!(misread.is_empty(), "{}", misread.join("\n"));
    assert!(shown > 100, "only {shown} groups are shown");
}

#[test]
fn every_name_can_be_given_a_fresh_one() {
    let mut misread = Vec::new();
    for letter in Letter::all() {
        let index = letter.index();
        let definitions = index.mentions().filter_map(|(_, referent)| index.definition(referent));
        for definition in BTreeSet::from_iter(definitions) {
            let namesakes = index.namesakes(&[definition].into());
            let after = |typing| {
                letter.misreading_after(index.renaming(&namesakes, "zap apple jelly", typing))
            };
            misread.extend(after(Typing::Implied).and_then(|_| after(Typing::Written)));
        }
    }
    assert!(misread.is_empty(), "{}", misread.join("\n"));
}
