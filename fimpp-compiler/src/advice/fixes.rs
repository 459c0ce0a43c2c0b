//! A fix is offered only if the sentence that it changes then checks.

use super::Recheck;
use crate::diagnostic::{Diagnostic, Edit, share_a_sentence};
use crate::limits::ERRORS_SHOWN;
use crate::order::sort_by_number;
use crate::source::{Sources, Span};

/// How many bytes may be checked again in all, so that a long letter's errors still come quickly.
const BUDGET: usize = 1 << 18;

pub fn keep_those_that_work(diagnostics: &mut [Diagnostic], sources: &Sources, recheck: Recheck) {
    let mut trials_left = (BUDGET / sources.total_bytes().max(1)).clamp(1, 2 * ERRORS_SHOWN);
    for index in 0..diagnostics.len() {
        let mut helps = std::mem::take(&mut diagnostics[index].helps);
        helps.retain_mut(|help| {
            if help.edits.is_empty() {
                return true;
            }
            if trials_left == 0 {
                // What has not been tried may be read, but no tool is to apply it.
                help.edits.clear();
                return true;
            }
            trials_left -= 1;
            works(&help.edits, index, diagnostics, sources, recheck)
        });
        diagnostics[index].helps = helps;
    }
}

/// Whether the `edits` cure the diagnostic at `cured`, and leave no error that they are to blame for.
fn works(
    edits: &[Edit],
    cured: usize,
    before: &[Diagnostic],
    sources: &Sources,
    recheck: Recheck,
) -> bool {
    let id = sources.holding(edits[0].span);
    let source = sources.get(id);
    let (text, changes) = apply(edits, &source.text, source.base);
    let after = recheck(id, &text);

    let is_mistake = |diagnostic: &&Diagnostic| diagnostic.is_error() && !diagnostic.is_lint();
    let mut mistakes = after.iter().filter(is_mistake);
    if before[cured].is_lint() {
        return mistakes.next().is_none();
    }
    let others = before.iter().enumerate().filter(|&(index, _)| index != cured);
    let others = Vec::from_iter(others.map(|(_, other)| &other.message));
    let is_in_changed_sentence = |error: &Diagnostic| {
        changes.iter().any(|&change| share_a_sentence(change, error.span, &text, source.base))
    };
    // Elsewhere, a cure may well bring to light what its mistake had hidden.
    !mistakes.any(|error| {
        !others.contains(&&error.message)
            && (error.message == before[cured].message || is_in_changed_sentence(error))
    })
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
