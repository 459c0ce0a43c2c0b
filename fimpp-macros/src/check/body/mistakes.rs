//! Explaining words that mean nothing where they stand, and guessing what was meant.

use super::infix::continues;
use super::*;
use crate::diagnostic::typo_distance;
use crate::syntax::Phrase;
use crate::words::TokenKind;

/// Signs from other languages, and what a letter says instead.
const SIGNS: &[(&str, &str)] = &[
    ("=", "assign with `is now`, and compare with `is`"),
    ("+", "write `plus`, or `got one more`"),
    ("-", "write `minus`, or `negative`"),
    ("*", "write `times`"),
    ("/", "write `divided by`; a comment goes in parentheses or after `P.S.`"),
    ("%", "write `modulo`"),
    ("<", "write `is less than`"),
    (">", "write `is more than`"),
    ("&", "write `and`"),
    ("|", "write `or`"),
    ("[", "pick an item with `cake 1`, `cake at i` or `i of cake`"),
    ("{", "a block starts after punctuation, and ends with a phrase such as `That's what I did`"),
    ("}", "a block ends with `That's what I did`, or for an `If`, `That's what I would do`"),
    ("#", "a comment goes in parentheses or after `P.S.`"),
    (")", "there is no `(` for it to close"),
];

const LONGEST_GUESS: usize = 12;

/// Some words, and the name that they are probably a slip for.
struct Guess<'a> {
    words: Clause,
    name: &'a str,
}

impl<'a> Reader<'_, 'a> {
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
        let (span, typed) = (self.next_span(), self.prose.words.spelling(self.rest.start));
        if *self.prose.first(self.rest) == TokenKind::Damaged {
            self.sentence.note_type(Type::Unknown);
        } else if let Some(guess) = self.guess(self.names_in_scope()) {
            self.report_guess(&guess, false);
        } else if self.is_at_end() {
            let last = self.prose.token(self.rest.start - 1).span;
            self.error(last, format!("expected {expected} after `{}`", self.excerpt(last)));
        } else if let Some((_, help)) = SIGNS.iter().find(|(sign, _)| *sign == typed) {
            self.error(span, format!("a letter has no `{typed}`")).help(*help);
        } else {
            let phrase = self.prose.longest_phrase(self.rest);
            let span =
                phrase.map_or(span, |(_, after)| self.prose.span(self.rest.until(after.start)));
            let help = match phrase {
                Some((phrase, _)) if phrase.is_opener() => {
                    Some("if a new sentence starts here, end the last one with punctuation".into())
                }
                Some((Phrase::Becomes, _)) => {
                    Some("an assignment is a sentence of its own; to compare, write `is`".into())
                }
                Some((Phrase::Using, _)) => Some("only a method takes arguments".into()),
                Some(_) => self.surplus_argument(self.prose.token(self.rest.start - 1).span),
                None => self
                    .guess_phrase(|_| true)
                    .map(|(spelling, _)| format!("did you mean `{spelling}`?")),
            };
            let error = self
                .error(span, format!("expected {expected}, but found `{}`", self.excerpt(span)));
            help.into_iter().for_each(|help| _ = error.help(help));
        }
        Abandoned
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
        } else if let Some(((place, note, help), after)) =
            elsewhere.filter(|(_, after)| after.start >= words.end)
        {
            words.end = after.start;
            self.report_unknown(words).related(place, note).help(help);
        } else if let Some(guess) = self.guess(self.names_in_scope()) {
            words.end = guess.words.end;
            self.report_guess(&guess, true);
        } else {
            let follows_value = self.rest.start > self.sentence.start;
            let phrase = self
                .guess_phrase(|phrase| phrase.starts_value() || continues(phrase) && follows_value);
            let help = self.advice(words, phrase.as_ref().map(|(spelling, _)| spelling));
            words.end = phrase.map_or(words.end, |(_, after)| after.start);
            self.report_unknown(words).help(help);
            // What follows a misspelt phrase would be misread too.
            words.end = words.end.max(self.unknown_words().end);
        }
        self.rest.start = words.end;
    }

    fn advice(&self, words: Clause, phrase: Option<&String>) -> String {
        let typed = self.prose.spell(words);

        let starts_sentence =
            self.rest.start == self.sentence.start && self.sentence.discards_value;
        match phrase {
            Some(spelling) => format!("did you mean `{spelling}`?"),

            None if starts_sentence && typed.starts_with("I ") => "sentences start with phrases such as `I said`, `I heard`, `I would` or `Did you know that`".into(),
            None if self.prose.after(self.rest.from(words.end), Phrase::Using).is_some() => format!("declare the method with `I learned {typed} using …`"),
            None => "declare it with `Did you know that`, or put it in quotes if it is text".into(),
        }
    }

    fn report_unknown(&mut self, words: Clause) -> &mut Diagnostic {
        let span = self.prose.span(words);
        let error =
            Diagnostic::new(span, format!("there is nothing called `{}` here", self.excerpt(span)));
        self.sentence.report_independent(error)
    }

    fn report_guess(&mut self, guess: &Guess, is_independent: bool) {
        let span = self.prose.span(guess.words);
        let mut error =
            Diagnostic::new(span, format!("there is nothing called `{}` here", self.excerpt(span)));
        error.help(suggestion(&self.prose.spell(guess.words), guess.name));
        if is_independent {
            self.sentence.report_independent(error)
        } else {
            self.sentence.report(error)
        };
    }

    /// Where a name that is not in scope is declared: the place, what is there, and what to do.
    fn whereabouts(&self, name: NameId) -> Option<(Span, String, String)> {
        let program = &self.checker.program;
        if let Some(&variable) = self.scope.ended.get(&name) {
            let help =
                "a variable lasts only to the end of its block, so declare it before that block";
            return Some((
                program.variables[variable].span,
                "one is declared here".into(),
                help.into(),
            ));
        }
        let affordable = !self.sentence.is_peeking && self.prose.may_guess(program.classes.len());
        let member = program
            .classes
            .ids()
            .take_while(|_| affordable)
            .find_map(|class| self.member(class, name))?;
        let (owner, spelling) =
            (&program.classes[member.owner()].name, self.checker.spelling(name));
        let holder = if member.heading().is_static { owner } else { "<object>" };
        Some((
            member.name().span,
            format!("`{owner}` has one"),
            format!("reach it with `{holder} remembered {spelling}`"),
        ))
    }

    fn names_in_scope(&self) -> impl Iterator<Item = &'a str> {
        self.prose
            .names
            .all()
            .filter(|&name| self.meaning(name).is_some())
            .map(|name| self.checker.spelling(name))
    }

    /// The candidate that is nearest to a run of words which takes in the next one.
    fn guess(&self, candidates: impl Iterator<Item = &'a str>) -> Option<Guess<'a>> {
        let is_word = |at: usize| self.prose.token(at).symbol.is_some();
        let here = self.rest.start;
        if self.sentence.is_peeking
            || self.rest.is_empty()
            || !is_word(here)
            || !self.prose.may_guess(self.prose.names.len())
        {
            return None;
        }
        let starts =
            (self.sentence.start..=here).rev().take(LONGEST_GUESS).take_while(|&at| is_word(at));
        let ends =
            Vec::from_iter((here..self.rest.end).take(LONGEST_GUESS).take_while(|&at| is_word(at)));
        let runs =
            starts.flat_map(|start| ends.iter().map(move |&last| Clause { start, end: last + 1 }));
        let runs = Vec::from_iter(runs.map(|words| (words, self.prose.spell(words))));
        let scored = candidates.flat_map(|name| {
            let length = name.split(' ').count();
            let alike = runs.iter().filter(move |(words, typed)| {
                (words.end - words.start).abs_diff(length) <= 1 && typed != name
            });
            // A run that merely holds the name and one word more is no slip for it.
            let alike = alike.filter(move |(_, typed)| {
                !typed.strip_prefix(name).is_some_and(|rest| rest.starts_with(' '))
            });
            alike.filter_map(move |(words, typed)| {
                Some((typo_distance(typed, name)?, Guess { words: *words, name }))
            })
        });
        scored
            .min_by_key(|(distance, guess)| (*distance, usize::MAX - guess.name.len()))
            .map(|(_, guess)| guess)
    }

    fn guess_phrase(&self, wanted: impl Fn(Phrase) -> bool) -> Option<(String, Clause)> {
        let guess =
            (!self.sentence.is_peeking).then(|| self.prose.misspelt(self.rest, wanted))??;
        let typed = self.prose.spell(self.rest.until(guess.2.start)).to_lowercase();
        let is_slip = !format!(" {typed}").ends_with(&format!(" {}", guess.1.to_lowercase()));
        is_slip.then_some((guess.1, guess.2))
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
        let guess =
            self.guess(candidates.into_iter()).filter(|guess| guess.words.start == self.rest.start);
        let words = guess.as_ref().map_or_else(|| self.unknown_words(), |guess| guess.words);
        let (span, help) = (
            self.prose.span(words),
            guess.map(|guess| suggestion(&self.prose.spell(words), guess.name)),
        );
        let error = self.error(span, format!("{lack} called `{}`", self.excerpt(span)));
        help.into_iter().for_each(|help| _ = error.help(help));
        Abandoned
    }
}

fn is_sign(word: &str) -> bool {
    word.len() == 1
        && word.starts_with(|sign: char| sign.is_ascii_punctuation() && sign != '_' && sign != '\'')
}

fn suggestion(typed: &str, name: &str) -> String {
    match typed.to_lowercase() == name.to_lowercase() {
        true => format!("did you mean `{name}`? Letter case matters in names"),
        false => format!("did you mean `{name}`?"),
    }
}
