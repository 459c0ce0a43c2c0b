//! `to get nothing` in a method's header, which says that the method gives no value.
//!
//! The same words may be a part of a name, as in `how to cook with nothing`. They are wherever the
//! letter goes on to use them so.

use super::phrases::Phrase;
use super::prose::{Clause, Prose};
use super::sentences::Sentence;
use crate::diagnostic::Diagnostics;
use crate::words::{Mark, TokenKind};

impl Prose {
    /// The words `to get nothing` or `with nothing`, where they end a header or stand before `using`.
    pub(super) fn promise_of_nothing(&self, header: Clause) -> Option<Clause> {
        header.suffixes().skip(1).find_map(|rest| {
            let after = self.after(self.after(rest, Phrase::Giving)?, Phrase::Nothing)?;
            let has_comma = *self.first(after) == TokenKind::Mark(Mark::Comma);
            let next = after.from(after.start + usize::from(has_comma));
            (next.is_empty() || self.after(next, Phrase::Using).is_some())
                .then(|| rest.until(after.start))
        })
    }

    /// Whether the `header`'s words up to the end of its `promise` are used as a name.
    pub(super) fn is_used_as_name(
        &self,
        header: Clause,
        promise: Clause,
        body: &[Sentence],
        closing: Option<Clause>,
    ) -> bool {
        let name = header.until(promise.start);
        if name.suffixes().any(|rest| self.after(rest, Phrase::Using).is_some()) {
            let last_words = self.spell(promise.from(promise.start - 1));
            return body.iter().any(|sentence| self.spell(sentence.words).contains(&last_words));
        }
        match closing {
            Some(closing) => {
                self.spell(closing).to_lowercase().contains(&self.spell(promise).to_lowercase())
            }
            // An interface has no closing lines, so those of the letters that implement it decide.
            None => !self.has_closing_line(self.skip(name, Phrase::About)),
        }
    }

    fn has_closing_line(&self, name: Clause) -> bool {
        let spelling = self.spell(name);
        self.sentence_starts.iter().any(|&start| {
            let rest = Clause { start, end: self.words.tokens.len() };
            let after = self
                .after(rest, Phrase::EndMethod)
                .and_then(|closed| self.after_words(closed, &spelling));
            after.is_some_and(|after| self.token(after.start).symbol.is_none())
        })
    }

    /// Reports each value that a method gives although it has made that `promise`.
    pub(super) fn hold_to_promise(
        &self,
        promise: Clause,
        body: &[Sentence],
        errors: &mut Diagnostics,
    ) {
        for value in body.iter().filter_map(|sentence| self.after(sentence.words, Phrase::Return)) {
            let is_nothing =
                |phrase| matches!(phrase, Phrase::Nothing | Phrase::Empty).then_some(());
            if self.find(value, is_nothing).is_none_or(|((), rest)| !rest.is_empty()) {
                errors
                    .error(self.span(value), "this method promises nothing, but gives a value here")
                    .related(self.span(promise), "to give a value, name its type here");
            }
        }
    }
}
