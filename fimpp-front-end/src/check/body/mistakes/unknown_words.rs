//! Reporting an unknown name, or a word where another was expected.

use super::misspellings::{Guess, suggestion};
use crate::check::body::expressions::infix::continues;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::diagnostic::Diagnostic;
use crate::program::{ClassId, Expr, Type};
use crate::source::Span;
use crate::syntax::{Clause, Phrase, TypeWord};
use crate::words::TokenKind;

impl<'a> BodyParser<'_, 'a> {
    /// Reports what stands where a value should. After an unknown name, reading goes on.
    pub fn not_a_value(&mut self) -> Read<Expr> {
        let (span, typed) = (self.next_span(), self.prose.words.spelling(self.rest.start));
        let is_name = *self.prose.first(self.rest) == TokenKind::Word
            && !is_sign(typed)
            && self.starts_value(self.rest);
        match self.prose.first(self.rest) {
            TokenKind::BadNumber | TokenKind::Ordinal(_) => {
                let error =
                    Diagnostic::new(span, format!("`{}` is not a number", self.excerpt(span)));
                self.sentence
                    .report_independent(error)
                    .help("numbers look like `31.25`, `-7`, `0x1F`, `0b101` or `017`");
                self.rest.start += 1;
            }
            TokenKind::Word if typed.starts_with('\'') => {
                self.error(Span { end: span.start, ..span }, "this single quote is never closed")
                    .help("end it with `'` on the same line");
                return Err(Abandoned);
            }
            _ if is_name => self.unknown_name(),
            _ => return Err(self.unexpected("a value")),
        }
        Ok(self.invalid(span.to(self.prose.token(self.rest.start - 1).span)))
    }

    /// Reports the next token, which is not the `expected` thing.
    pub fn unexpected(&mut self, expected: &str) -> Abandoned {
        let span = self.next_span();
        if *self.prose.first(self.rest) == TokenKind::Damaged {
            self.sentence.note_type(Type::Unknown);
        } else if let Some(comparison) = self.comparison_without_verb() {
            let (span, typed) = (self.prose.span(comparison), self.prose.spell(comparison));
            self.error(span, "this comparison has no verb")
                .fix(format!("write `is {typed}`"), [(span.start(), "is ".into())]);
        } else if let Some(guess) = self.guess(self.names_in_scope()) {
            self.report_guess(&guess, false);
        } else if self.is_at_end() {
            let last = self.prose.token(self.rest.start - 1).span;
            self.error(last, format!("expected {expected} after `{}`", self.excerpt(last)));
        } else if let Some((words, advice)) = self.habit() {
            let span = self.prose.span(words);
            let edits = self.translations();
            self.error(span, format!("a letter has no `{}`", self.excerpt(span)))
                .help_and_fix(advice, edits);
        } else {
            let phrase = self.prose.longest_phrase(self.rest);
            let span =
                phrase.map_or(span, |(_, after)| self.prose.span(self.rest.until(after.start)));
            let mut edit = None;
            let help = match phrase {
                Some((phrase, _)) if phrase.is_opener() => {
                    Some("if a new sentence starts here, end the last one with punctuation".into())
                }
                Some((Phrase::Becomes, _)) => {
                    Some("an assignment is a sentence of its own; to compare, write `is`".into())
                }
Some((Phrase::Than(_), _)) if self.follows(Phrase::And) || self.follows(Phrase::Or) => {
Some("each comparison needs its own subject, as in `n is more than 1 and n is less than 5`".into())
}
Some((Phrase::In, _)) if self.sentence.comparison.is_some() => {
Some("to look for an item, compare each in a loop: `For every item in the basket`".into())
}
Some((Phrase::To(_), _)) if self.sentence.loop_variable.is_some() => Some("to count, write `from` in place of `in`".into()),
                Some((Phrase::Using, _)) => Some("only a method takes arguments".into()),
                Some(_) => self.surplus_argument(self.prose.token(self.rest.start - 1).span),
                None if self.follows(Phrase::Then) =>
                {
                    Some("put a colon or a comma after `then`".into())
                }
                None => self.guess_phrase(|phrase| self.could_stand_here(phrase)).map(
                    |(spelling, slip)| {
                        edit = Some((self.prose.span(slip), spelling.clone()));
                        format!("did you mean `{spelling}`?")
                    },
                ),
            };
            let error = self
                .error(span, format!("expected {expected}, but found `{}`", self.excerpt(span)));
            if let Some(help) = help {
                error.fix(help, edit);
            }
        }
        Abandoned
    }

    fn follows(&self, one_word: Phrase) -> bool {
        self.prose.after(self.rest.from(self.rest.start - 1), one_word).is_some()
    }

    /// The `more than` of `x more than 0`, with any `no` or `not` before it.
    fn comparison_without_verb(&self) -> Option<Clause> {
        let is_negation = |at: usize| {
            ["no", "not"]
                .iter()
                .any(|word| self.prose.words.spelling(at).eq_ignore_ascii_case(word))
        };
        let after_negation =
            self.rest.from(self.rest.start + usize::from(is_negation(self.rest.start)));
        let ((), after) = self
            .prose
            .find(after_negation, |phrase| matches!(phrase, Phrase::Than(_)).then_some(()))?;
        let start = self.rest.start - usize::from(is_negation(self.rest.start - 1));
        let follows_verb = self
            .prose
            .find(self.rest.from(start - 1), |phrase| {
                matches!(phrase, Phrase::Is | Phrase::IsNot).then_some(())
            })
            .is_some();
        (!follows_verb && self.sentence.operand_end >= start)
            .then_some(Clause { start, end: after.start })
    }

    /// Whether the phrase would fit in the place of the next words.
    fn could_stand_here(&self, phrase: Phrase) -> bool {
        let before = self
            .prose
            .longest_phrase(self.rest.from(self.rest.start - 1))
            .map(|(phrase, _)| phrase);
        match phrase {
            Phrase::Using => true,
            Phrase::Than(_) => matches!(
                before,
                Some(
                    Phrase::Is
                        | Phrase::IsNot
                        | Phrase::Link
                        | Phrase::ElementIs
                        | Phrase::Not
                        | Phrase::No
                        | Phrase::Truth(false)
                )
            ),
            _ => {
                phrase.starts_value()
                    || continues(phrase) && self.sentence.operand_end == self.rest.start
            }
        }
    }

    /// What to say if the words that end at `last` are a call with all its arguments.
    pub fn surplus_argument(&self, last: Span) -> Option<String> {
        let (_, name, count) = self
            .sentence
            .full_call
            .filter(|&(next, ..)| self.prose.token(next - 1).span.end == last.end)?;
        Some(format!(
            "`{}` takes only {count} argument{}",
            self.excerpt(name),
            if count == 1 { "" } else { "s" }
        ))
    }

    /// The words from here up to the next that means something.
    fn unknown_words(&self) -> Clause {
        let is_known = |rest: Clause| {
            let is_small_word = |phrase| {
                matches!(
                    phrase,
                    Phrase::Of
                        | Phrase::In
                        | Phrase::At
                        | Phrase::To(_)
                        | Phrase::From
                        | Phrase::By
                )
            };
            let goes_on = |after| {
                *self.prose.first(after) == TokenKind::Word && self.name_at(after).is_none()
            };
            let phrase = self.prose.find(rest, |phrase| continues(phrase).then_some(phrase));
            *self.prose.first(rest) != TokenKind::Word
                || is_sign(self.prose.words.spelling(rest.start))
                || phrase.is_some_and(|(phrase, after)| !is_small_word(phrase) || !goes_on(after))
        };
        self.rest
            .suffixes()
            .skip(1)
            .find(|&rest| is_known(rest))
            .map_or(self.rest, |end| self.rest.until(end.start))
    }

    /// Reports the name that comes next, and steps over it.
    fn unknown_name(&mut self) {
        let (mut words, is_excused) = (
            self.unknown_words(),
            self.lost_names > 0 || self.checker.classes.info[self.class].is_incomplete,
        );
        let elsewhere = self.prose.name(self.rest, |name| self.whereabouts(name));
        let typed = self.prose.spell(words);
        if is_excused || self.sentence.is_peeking {
            self.sentence.note_type(Type::Unknown);
        } else if typed.ends_with("ses") && self.prose.after(words, Phrase::Many).is_some() {
            self.error(self.prose.span(words), format!("`{typed}` is not a type"))
                .help("arrays do not nest, so a type has only one plural");
        } else if let Some(guess) =
            self.name_in_scope_without_article(self.rest).filter(|guess| self.covers(guess, words))
        {
            words.end = guess.words.end;
            self.report_guess(&guess, true);
        } else if let Some(number) = self.spelled_number(words) {
            let span = self.prose.span(words);
            self.report_unknown(words).fix(
                format!("a number is written in digits: `{number}`"),
                [(span, number.to_string())],
            );
        } else if let Some((declared, word)) = self.word_taken_into_name(words) {
            self.explain_long_name(words, declared, &word);
        } else if let Some(advice) = self.advice_on_type(words) {
            self.report_unknown(words).help(advice);
        } else if let Some(member) = self.without_possessive(words) {
            let span = self.prose.span(words);
            let advice = format!("a member is reached with `remembered`: write `{member}`");
            self.report_unknown(words).help_and_fix(advice, [(span, member)]);
        } else if let Some(((place, note, help), after)) =
            elsewhere.filter(|(_, after)| after.start >= words.end)
        {
            words.end = after.start;
            self.report_unknown(words).related(place, note).help(help);
        } else if let Some(guess) = self.guess_name(words) {
            words.end = guess.words.end;
            self.report_guess(&guess, true);
        } else {
            let phrase = self.guess_phrase(|phrase| self.could_stand_here(phrase));
            // `the pears` is more likely `pears` than a slip for `then`.
            let has_article = self.prose.after(words, Phrase::Article).is_some();
            let phrase =
                phrase.filter(|_| !has_article || self.name_with_other_words(&typed).is_none());
            // In `a string using`, the words are meant as a method's name, where no type can stand.
            let is_called = self.prose.after(self.rest.from(words.end), Phrase::Using).is_some();
            let phrase = phrase.filter(|_| !(has_article && is_called));
            let habit = self
                .habit()
                .filter(|(habit, _)| phrase.as_ref().is_none_or(|(_, slip)| slip.end <= habit.end));
            let help = match (habit, &phrase) {
                (Some((_, advice)), _) => advice.into(),
                (None, Some((spelling, _))) => format!("did you mean `{spelling}`?"),
                (None, None) => self.advice(words),
            };
            words.end = phrase.as_ref().map_or(words.end, |(_, slip)| slip.end);
            if habit.is_some() {
                let edits = self.translations();
                self.report_unknown(words).help_and_fix(help, edits);
            } else {
                let edit = phrase.map(|(spelling, slip)| (self.prose.span(slip), spelling));
                self.report_unknown(words).fix(help, edit);
            }
            // What follows a misspelt phrase would be misread too.
            words.end = words.end.max(self.unknown_words().end);
        }
        self.rest.start = words.end;
    }

    /// Whether the guess accounts for all the `unknown` words, or for all up to another name.
    fn covers(&self, guess: &Guess, unknown: Clause) -> bool {
        let rest = self.rest.from(guess.words.end);
        guess.words.end >= unknown.end
            || self.name_at(rest).is_some()
            || self.prose.longest_phrase(rest).is_some_and(|(phrase, _)| phrase != Phrase::Article)
            || self.name_in_scope_without_article(rest).is_some()
    }

    /// The name in scope that the `unknown` words are a slip for.
    fn guess_name(&self, unknown: Clause) -> Option<Guess<'a>> {
        self.guess(self.names_in_scope()).filter(|guess| self.covers(guess, unknown)).or_else(
            || {
                let typed = self.prose.spell(unknown);
                let name = self.name_with_other_words(&typed)?;
                // A name that only ends in these words is too far from them for a tool to put it in.
                (!name.ends_with(&typed)).then_some(Guess { words: unknown, name, rival: None })
            },
        )
    }

    /// What to try for unknown words that are a slip for no name and no phrase.
    fn advice(&self, words: Clause) -> String {
        let typed = self.prose.spell(words);
        let starts_sentence =
            self.rest.start == self.sentence.start && self.sentence.discards_value;
        if let Some(name) = self.name_with_other_words(&typed) {
            let extra =
                name.strip_suffix(&typed).and_then(|start| start.split_whitespace().next_back());
            match extra.and_then(TypeWord::borrowed) {
                Some(ty) => format!(
                    "`{name}` is all one name, as the type is written `{}`",
                    Phrase::Type(ty).spelling()
                ),
                None => suggestion(&typed, name),
            }
        } else if starts_sentence && typed.starts_with("I ") {
            "sentences start with phrases such as `I said`, `I heard` or `Did you know that`".into()
        } else if self.prose.after(self.rest.from(words.end), Phrase::Using).is_some() {
            format!("declare the method with `I learned {typed} using …`, {}", in_rust(&typed, "…"))
        } else if starts_sentence
            && self.prose.after(self.rest.from(words.start.saturating_sub(2)), Phrase::Do).is_some()
        {
            format!("declare the method with `I learned {typed}`, {}", in_rust(&typed, ""))
        } else {
            "declare it with `Did you know that`, or put it in quotes if it is text".into()
        }
    }

    pub fn report_unknown(&mut self, words: Clause) -> &mut Diagnostic {
        let span = self.prose.span(words);
        let error =
            Diagnostic::new(span, format!("there is nothing called `{}` here", self.excerpt(span)));
        self.sentence.report_independent(error)
    }

    fn report_guess(&mut self, guess: &Guess, is_independent: bool) {
        let span = self.prose.span(guess.words);
        let mut error =
            Diagnostic::new(span, format!("there is nothing called `{}` here", self.excerpt(span)));
        self.suggest(guess, &mut error);
        if is_independent {
            self.sentence.report_independent(error)
        } else {
            self.sentence.report(error)
        };
    }

    fn suggest(&self, guess: &Guess, error: &mut Diagnostic) {
        match guess.rival {
            Some(rival) => error.help(format!("did you mean `{}` or `{rival}`?", guess.name)),
            None => error.fix(
                suggestion(&self.prose.spell(guess.words), guess.name),
                [(self.prose.span(guess.words), guess.name.into())],
            ),
        };
    }

    pub fn unknown_member(&mut self, class: ClassId) -> Abandoned {
        if self.checker.classes.info[class].is_incomplete {
            self.sentence.note_type(Type::Unknown);
        }
        let members = Vec::from_iter(
            self.checker.all_members(class).map(|member| self.checker.spelling(member.name().id)),
        );
        let lack = format!("`{}` has no field or method", self.checker.program.classes[class].name);
        self.unknown_among(members, &lack, "the name of a field or a method")
    }

    pub fn unknown_class(&mut self) -> Abandoned {
        let titles = self
            .checker
            .classes
            .info
            .iter()
            .map(|(_, class)| self.checker.spelling(class.letter.name.id))
            .collect();
        self.unknown_among(titles, "there is no letter", "a letter's title")
    }

    fn unknown_among(&mut self, candidates: Vec<&'a str>, lack: &str, expected: &str) -> Abandoned {
        if self.is_at_end() {
            return self.unexpected(expected);
        }
        let is_candidate = |name| candidates.contains(&self.checker.spelling(name));
        let guess = self.name_without_article(self.rest, &is_candidate).or_else(|| {
            self.guess(candidates.iter().copied())
                .filter(|guess| guess.words.start == self.rest.start)
        });
        let span = self
            .prose
            .span(guess.as_ref().map_or_else(|| self.unknown_words(), |guess| guess.words));
        let mut error = Diagnostic::new(span, format!("{lack} called `{}`", self.excerpt(span)));
        if let Some(guess) = &guess {
            self.suggest(guess, &mut error);
        }
        self.sentence.report(error);
        Abandoned
    }
}

fn is_sign(word: &str) -> bool {
    word.len() == 1
        && word.starts_with(|sign: char| sign.is_ascii_punctuation() && sign != '_' && sign != '\'')
}

fn in_rust(name: &str, parameters: &str) -> String {
    format!(
        "or a Rust one with `fn {}({parameters});` in the attribute's `mod`, or before an inline letter",
        name.replace(' ', "_")
    )
}
