//! What a comma does: it separates a list's values, or it ends a sentence.

use super::infix::Level;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::program::{Expr, Type};
use crate::syntax::{Clause, Phrase};
use crate::words::{Mark, TokenKind};

impl BodyParser<'_, '_> {
    /// Steps over the `and` or the comma before a list's next value, which should be a `ty`.
    pub fn separator(&mut self, ty: Type) -> bool {
        let Some(after) = self.after_mark(Mark::Comma) else { return self.eat(Phrase::And) };
        // In `…, cake 1 is 5` the comma ends the sentence.
        let is_value = self.starts_value(after)
            && (ty == Type::ARGUMENT || !self.peek(after, Level::Concatenation).is_compared);
        let next = self.prose.after(after, Phrase::And).or(is_value.then_some(after));
        next.map(|next| self.rest = next).is_some()
    }

    /// Like [`Self::separator`], for a list that may end after any item.
    pub fn item_separator(&mut self, ty: Type, has_had_and: &mut bool) -> bool {
        let after_comma = self.after_mark(Mark::Comma);
        if self.sentence.is_header
            && after_comma.is_some_and(|after| self.starts_the_body(after, *has_had_and))
        {
            return false;
        }
        *has_had_and |= self.prose.after(after_comma.unwrap_or(self.rest), Phrase::And).is_some();
        self.separator(ty)
    }

    /// Arguments are owed, save in the dialect where the last ones may be left out.
    pub fn argument_separator(&mut self, ty: Type) -> bool {
        if self.dialect.nothing_is_zero() {
            self.item_separator(ty, &mut false)
        } else {
            self.separator(ty)
        }
    }

    /// Whether the words after a comma in a header are a whole sentence that does something.
    ///
    /// They may name the loop's variable, which does not exist yet, so they are mostly only scanned.
    fn starts_the_body(&mut self, clause: Clause, list_is_finished: bool) -> bool {
        let prose = self.prose;
        let end = clause.suffixes().find(|&rest| matches!(prose.first(rest), TokenKind::Mark(_)));
        let words = clause.until(end.map_or(clause.end, |end| end.start));
        if prose.token(words.end).kind == TokenKind::Mark(Mark::Colon)
            || prose.after(words, Phrase::And).is_some()
        {
            return false;
        }
        let has = |wanted: &dyn Fn(Phrase, Clause) -> bool| {
            words.suffixes().any(|rest| {
                prose.longest_phrase(rest).is_some_and(|(phrase, after)| wanted(phrase, after))
            })
        };
        if self.starts_with_loop_variable(words) && has(&|phrase, _| phrase == Phrase::Member) {
            return true;
        }
        let has_and = has(&|phrase, _| phrase == Phrase::And);
        let first =
            prose.longest_phrase(words).filter(|&(_, after)| !self.name_reaches(words, after));
        match first.map(|(phrase, _)| phrase) {
            Some(Phrase::Verb(_)) => {
                has(&|phrase, _| matches!(phrase, Phrase::To(_) | Phrase::From | Phrase::By))
                    && self.changes_a_variable(words)
            }
            Some(Phrase::StepBefore(_)) => !has_and,
            _ if has(&|phrase, after| {
                matches!(phrase, Phrase::StepAfter(_)) && after.is_empty()
            }) =>
            {
                !has_and
            }
            phrase => {
                let ahead = self.peek(words, Level::Concatenation);
                let is_plainly_a_sentence = list_is_finished || phrase == Some(Phrase::Do);
                ahead.ty == Type::Void || ahead.is_lone_call && is_plainly_a_sentence
            }
        }
    }

    /// No item can, as the variable does not exist until the list is complete.
    fn starts_with_loop_variable(&self, words: Clause) -> bool {
        let variable = self
            .prose
            .name(words, |name| (Some(name) == self.sentence.loop_variable).then_some(()));
        variable.is_some_and(|((), after)| !self.name_reaches(words, after))
    }

    /// Whether `add A to B` or `divide A by B` has a name where a sentence has its variable.
    fn changes_a_variable(&self, words: Clause) -> bool {
        let link = |rest| {
            self.prose
                .find(rest, |phrase| matches!(phrase, Phrase::To(_) | Phrase::From).then_some(()))
        };
        let target = words
            .suffixes()
            .find_map(link)
            .map_or(words.from(words.start + 1), |((), after)| after);
        let is_index = self.prose.after(target.from(target.start + 1), Phrase::Of).is_some();
        *self.prose.first(target) == TokenKind::Word || is_index
    }

    /// Reports `1, 2 and 3` as a variable's value, where the first value has just been read.
    pub fn refuse_untyped_list(&mut self, first: &Expr) -> Read<()> {
        let Some(next) = self.after_mark(Mark::Comma) else { return Ok(()) };
        let is_literal = matches!(
            self.prose.first(next),
            TokenKind::Number(_) | TokenKind::Text(_) | TokenKind::Character(_)
        );
        let after = next.from(next.start + 1);
        let stands_alone = matches!(self.prose.first(after), TokenKind::Mark(_) | TokenKind::End)
            || self.prose.after(after, Phrase::And).is_some();
        let Type::One(item) = first.ty else { return Ok(()) };
        let is_thousands = first.number().is_some()
            && self.prose.words.spelling(next.start).len() == 3
            && self.prose.words.spelling(next.start).starts_with('0');
        if !is_literal || !stands_alone || is_thousands {
            return Ok(());
        }
        let ty = self.program().describe(Type::Many(item)).replacen("many", "the", 1);
        let span = first.span.to(self.prose.span(self.rest));
        let advice = format!("write `{ty} {}`", self.excerpt(span));
        self.error(span, "a list starts with its type")
            .fix(advice, [(span.start(), format!("{ty} "))]);
        Err(Abandoned)
    }
}
