//! `comment_as_group`, and the comments that excuse a sentence.

use super::Linter;
use crate::diagnostic::{Diagnostic, GROUPS, Lint};
use crate::program::Wording;
use crate::source::Span;

impl Linter<'_> {
    /// Brackets are offered as an edit only where the group `fits` between its neighbours.
    pub(super) fn comment_as_group(&mut self, comment: Span, fits: bool) {
        let message =
            format!("`{}` is a comment, so it is not a part of this sentence", self.words(comment));
        self.warnings.warn(Lint::CommentAsGroup, comment, message);
        if fits {
            self.offer("to use its value", comment, comment.as_brackets());
        } else {
            self.advise("to use its value, put it between `[` and `]`, with an operator before it");
        }
        self.advise("if it is a remark, move it after the sentence's punctuation");
    }
}

pub fn is_excused(warning: &Diagnostic, wording: &Wording) -> bool {
    let names_it =
        |name: &String| GROUPS.contains(&name.as_str()) || warning.lint_name() == Some(name);
    let holds = |sentence: &Span| (sentence.start..sentence.end).contains(&warning.span.start);
    wording.excuses.iter().any(|(sentence, names)| holds(sentence) && names.iter().any(names_it))
}
