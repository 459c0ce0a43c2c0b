//! A fix is offered only if the sentence that it changes then checks.

use super::Recheck;
use crate::diagnostic::{Diagnostic, Edit, share_a_sentence};
use crate::order::sort_by_number;
use crate::source::{Sources, Span};

/// How many bytes may be checked again in all, so that a long letter's errors still come quickly.
const BUDGET: usize = 1 << 18;

const MOST_TRIALS: usize = 24;

pub fn keep_those_that_work(diagnostics: &mut [Diagnostic], sources: &Sources, recheck: Recheck) {
    let mut trials_left = (BUDGET / sources.total_bytes().max(1)).clamp(1, MOST_TRIALS);
    for index in 0..diagnostics.len() {
        let mut helps = diagnostics[index].helps.clone();
        helps.retain_mut(|help| {
            if help.edits.is_empty() {
                return true;
            }
            let verdict = match trials_left.checked_sub(1) {
                Some(left) => {
                    trials_left = left;
                    judge(&help.edits, index, diagnostics, sources, recheck)
                }
                None => Verdict::Unproved,
            };
            if verdict == Verdict::Unproved {
                help.edits.clear();
            }
            verdict != Verdict::Fails
        });
        diagnostics[index].helps = helps;
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Works,
    /// The advice may be read, but no tool is to apply it.
    Unproved,
    Fails,
}

/// Whether the `edits` cure the diagnostic at `cured`, and cause no error.
fn judge(
    edits: &[Edit],
    cured: usize,
    before: &[Diagnostic],
    sources: &Sources,
    recheck: Recheck,
) -> Verdict {
    let id = sources.holding(edits[0].span);
    let source = sources.get(id);
    let (text, changes) = apply(edits, &source.text, source.base);
    let others = before.iter().enumerate().filter(|&(index, _)| index != cured);
    let others = Vec::from_iter(others.map(|(_, other)| &other.message));
    let mut new_errors = recheck(id, &text);
    // An edit far from its error, such as a closer, is only as sure as the rest of the letter is right.
    let is_remote = !share_a_sentence(edits[0].span, before[cured].span, &source.text, source.base);
    let is_shaky = is_remote && new_errors.iter().any(|found| found.is_error() && !found.is_lint());
    new_errors
        .retain(|found| found.is_error() && !found.is_lint() && !others.contains(&&found.message));

    let is_in_changed_sentence = |error: &Diagnostic| {
        changes.iter().any(|&change| share_a_sentence(change, error.span, &text, source.base))
    };
    if new_errors.is_empty() && !is_shaky {
        Verdict::Works
    } else if before[cured].is_lint() || new_errors.iter().any(is_in_changed_sentence) {
        Verdict::Fails
    } else {
        // The cure may have caused these errors, or only brought to light what its mistake had hidden.
        Verdict::Unproved
    }
}

/// The edited text, whose first byte is at `base`, and where in it each edit's words are.
fn apply(edits: &[Edit], text: &str, base: u32) -> (String, Vec<Span>) {
    let mut edits = Vec::from_iter(edits);
    sort_by_number(&mut edits, &|edit| edit.span.end as usize);
    let mut edited = String::new();
    let mut changes = Vec::new();
    let mut done = 0;
    for edit in edits {
        edited += text.get(done..(edit.span.start - base) as usize).unwrap_or_default();
        let start = base + edited.len() as u32;
        edited += &edit.text;
        changes.push(Span { start, end: base + edited.len() as u32 });
        done = (edit.span.end - base) as usize;
    }
    (edited + text.get(done..).unwrap_or_default(), changes)
}
