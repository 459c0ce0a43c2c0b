//! Telling what each sentence of a method's body is, before any nesting.

use super::names::NameId;
use super::phrases::Phrase;
use super::prose::{Clause, Prose};
use super::sentences::Sentence;
use super::tree::{ForHeader, Parameter, Returns, Simple};
use crate::diagnostic::Diagnostics;
use crate::table::Set;
use crate::words::{Mark, TokenKind};

pub struct Line {
    pub kind: LineKind,
    /// The phrase that it starts with.
    pub opener: Clause,
    pub whole: Clause,
    /// It is a mistake, so that what it seems to be is only a guess.
    pub is_guess: bool,
}

#[derive(Clone, Copy)]
pub enum LineKind {
    Simple(Simple),
    If(Clause),
    ElseIf(Clause),
    /// `Otherwise` and a condition, with no `if` between them.
    ElseCondition(Clause),
    Else,
    Switch(Clause),
    Case(Clause),
    DefaultCase,
    While(Clause),
    Repeat,
    For(Option<ForHeader>),
    Close(Closer),
}

#[derive(Clone, Copy)]
pub enum Closer {
    EndIf,
    End,
    RepeatWhile(Clause),
}

pub fn read(
    prose: &mut Prose,
    body: &[Sentence],
    members: &Set<NameId>,
    parameters: &[Parameter],
    errors: &mut Diagnostics,
) -> (Vec<Line>, Returns) {
    let locals = parameters.iter().map(|parameter| parameter.name.id).collect();
    let mut parser =
        LineParser { prose, errors, members, locals, rest: body, returns: Returns::default() };
    let mut lines = Vec::new();
    while let Some(&sentence) = parser.rest.split_off_first() {
        let Some(sentence) = parser.without_filler(sentence) else { continue };
        let (otherwise, sentence) = parser.split_off_otherwise(sentence);
        lines.extend(otherwise);
        lines.extend(parser.line(sentence));
    }
    (lines, parser.returns)
}

struct LineParser<'a> {
    prose: &'a mut Prose,
    errors: &'a mut Diagnostics,
    members: &'a Set<NameId>,
    locals: Set<NameId>,
    rest: &'a [Sentence],
    returns: Returns,
}

impl LineParser<'_> {
    fn past_name(&self, words: Clause) -> Option<Clause> {
        let is_known = |id| (self.locals.contains(&id) || self.members.contains(&id)).then_some(());
        let known = self.prose.name(words, is_known).map(|((), rest)| rest);
        [known, self.prose.past_title(words)].into_iter().flatten().max_by_key(|rest| rest.start)
    }

    /// The sentence's opener, unless a name at least as long stands there.
    fn opener(&self, words: Clause) -> Option<(Phrase, Clause)> {
        let opener = self
            .prose
            .opener(words)
            .filter(|(opener, _)| !matches!(opener, Phrase::Dear | Phrase::Static));
        opener.filter(|(_, rest)| self.past_name(words).is_none_or(|name| name.start < rest.start))
    }

    fn mentions(&self, words: Clause, wanted: impl Fn(Phrase) -> bool) -> bool {
        self.count(words, wanted) > 0
    }

    fn count(&self, mut words: Clause, wanted: impl Fn(Phrase) -> bool) -> usize {
        let mut count = 0;
        while !words.is_empty() {
            let name = self.past_name(words).unwrap_or(words);
            let phrase = self.prose.find(words, |phrase| wanted(phrase).then_some(()));
            count += usize::from(phrase.is_some_and(|((), rest)| rest.start > name.start));
            words.start = name.start.max(words.start + 1);
        }
        count
    }

    /// Whether the sentence starts with nothing that could start a valid one.
    fn is_unrecognisable(&self, words: Clause) -> bool {
        self.prose.name(words, Some).is_none_or(|(_, rest)| {
            self.past_name(words).is_none()
                && !rest.is_empty()
                && self.prose.after(rest, Phrase::Using).is_none()
                || self.starts_with_pronoun(words.until(rest.start), rest)
        }) && self
            .prose
            .find(words, |phrase| {
                (phrase.starts_value() || matches!(phrase, Phrase::And | Phrase::Now)).then_some(())
            })
            .is_none()
            && self.prose.type_name(words).is_none()
            && !self
                .mentions(words, |phrase| matches!(phrase, Phrase::Becomes | Phrase::StepAfter(_)))
    }

    /// Whether a `name` is the `I` of `I saaid`, and not a variable `i`, as an unknown word follows.
    fn starts_with_pronoun(&self, name: Clause, rest: Clause) -> bool {
        self.prose.spell(name) == "I"
            && self.prose.words.spelling(rest.start).starts_with(char::is_alphabetic)
            && self.prose.name(rest, Some).is_none()
            && self.prose.longest_phrase(rest).is_none()
    }

    /// Reports the `Then` of `Then I said "hi"`, and gives what is left after it.
    fn without_filler(&mut self, sentence: Sentence) -> Option<Sentence> {
        const FILLERS: [&str; 6] = ["then", "and", "so", "next", "but", "finally"];
        let words = sentence.words;
        let rest = words.from(words.start + 1);
        let first = self.prose.words.spelling(words.start);
        let is_filler = FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(first))
            && self.prose.name(words, Some).is_none()
            && (rest.is_empty()
                || self.opener(rest).is_some_and(|(opener, _)| {
                    opener.is_unmistakable_opener() && !opener.opens_member()
                }));
        if !is_filler {
            return Some(sentence);
        }
        let filler = self.prose.token(words.start).span;
        let removal = (!rest.is_empty())
            .then(|| (filler.start().between(self.prose.token(rest.start).span), String::new()));
        self.errors
            .error(filler, format!("no sentence starts with `{first}`"))
            .help_and_fix("leave it out: sentences run in order", removal);
        (!rest.is_empty()).then_some(Sentence { words: rest, ..sentence })
    }

    /// Reports `I did this until`, and reads it as the closer that it was meant to be.
    fn closer_with_until(&mut self, words: Clause) -> Option<(Phrase, Clause)> {
        let condition = self
            .prose
            .after_words(words, "I did this until")
            .filter(|_| self.past_name(words).is_none_or(|name| name.start == words.start + 1))?;
        self.errors
            .error(self.prose.span(words.until(condition.start)), "a loop has no `until`")
            .help("write the opposite condition after `I did this while`");
        Some((Phrase::RepeatWhile, condition))
    }

    /// The `Otherwise` of `Otherwise I said "no"`, and the sentence after it.
    fn split_off_otherwise(&mut self, sentence: Sentence) -> (Option<Line>, Sentence) {
        let opener = self.opener(sentence.words).or_else(|| {
            let rest = self
                .prose
                .after_words(sentence.words, "else")
                .filter(|_| self.past_name(sentence.words).is_none())?;
            self.opener(rest).filter(|(opener, _)| opener.is_unmistakable_opener())?;
            self.prose.correct_opener(sentence.words, |phrase| phrase == Phrase::Else, self.errors)
        });
        let Some((Phrase::Else, words)) = opener else {
            return (None, sentence);
        };
        let rest = Sentence { words, ..sentence };
        if words.is_empty()
            || self.prose.after(words, Phrase::If).is_some()
            || self.is_condition(rest)
        {
            return (None, sentence);
        }
        let opener = sentence.words.until(words.start);
        (Some(Line { kind: LineKind::Else, opener, whole: opener, is_guess: false }), rest)
    }

    /// Whether the words after `Otherwise` could only be a condition, and not a sentence.
    fn is_condition(&self, Sentence { words, mark }: Sentence) -> bool {
        let acts = |phrase| {
            matches!(phrase, Phrase::Becomes | Phrase::Now | Phrase::StepAfter(_) | Phrase::Verb(_))
        };
        if self.opener(words).is_some() || self.mentions(words, acts) {
            return false;
        }
        let compares = |phrase| matches!(phrase, Phrase::Is | Phrase::IsNot | Phrase::Then);
        let opens_block = matches!(mark, Some(Mark::Comma | Mark::Colon) | None);
        let after_local = self.prose.name(words, |id| self.locals.contains(&id).then_some(()));
        let is_plain = after_local.is_some_and(|((), rest)| {
            rest.is_empty()
                || self.prose.find(rest, |phrase| compares(phrase).then_some(())).is_some()
        });
        is_plain || opens_block && self.mentions(words, compares)
    }

    fn line(&mut self, sentence: Sentence) -> Option<Line> {
        let errors_before = self.errors.len();
        let opener = self
            .opener(sentence.words)
            .or_else(|| self.closer_with_until(sentence.words))
            .or_else(|| {
                let in_a_body = |phrase: Phrase| {
                    !phrase.opens_member()
                        && !matches!(phrase, Phrase::Dear | Phrase::Static | Phrase::EndMethod)
                };
                self.is_unrecognisable(sentence.words)
                    .then(|| self.prose.correct_opener(sentence.words, in_a_body, self.errors))?
            });
        let Some((phrase, words)) = opener else {
            let whole = self.run_on(sentence.words, sentence, false);
            let kind = LineKind::Simple(Simple::Plain(whole));
            // The checker will report it, and it may have been meant to open a block.
            let is_guess = matches!(sentence.mark, Some(Mark::Colon | Mark::Comma))
                && self.is_unrecognisable(sentence.words);
            return Some(Line { kind, opener: sentence.words, whole, is_guess });
        };
        let opener = sentence.words.until(words.start);
        let following = self.rest;
        let kind = self.kind(phrase, opener, words, sentence)?;
        let last = following[..following.len() - self.rest.len()].last().unwrap_or(&sentence);
        let whole = sentence.words.until(last.words.end);
        Some(Line { kind, opener, whole, is_guess: self.errors.len() > errors_before })
    }

    fn kind(
        &mut self,
        phrase: Phrase,
        opener: Clause,
        words: Clause,
        sentence: Sentence,
    ) -> Option<LineKind> {
        let bare = match phrase {
            Phrase::Else if words.is_empty() => Some(LineKind::Else),
            Phrase::DefaultCase => Some(LineKind::DefaultCase),
            Phrase::Repeat => Some(LineKind::Repeat),
            Phrase::EndIf => Some(LineKind::Close(Closer::EndIf)),
            Phrase::End => Some(LineKind::Close(Closer::End)),
            Phrase::Case => return Some(LineKind::Case(words)),
            Phrase::OnThe => return Some(LineKind::Case(self.before_hoof(words))),
            _ => None,
        };
        if bare.is_some() {
            if !words.is_empty() {
                let message = format!("expected punctuation after `{}`", self.prose.spell(opener));
                self.errors.error(self.prose.span(words), message);
            }
            return bare;
        }
        let words = self.run_on(words, sentence, phrase == Phrase::Hear);
        Some(match phrase {
            Phrase::If => LineKind::If(words),
            Phrase::Else => self
                .prose
                .after(words, Phrase::If)
                .map_or(LineKind::ElseCondition(words), LineKind::ElseIf),
            Phrase::Switch => LineKind::Switch(words),
            Phrase::While => LineKind::While(words),
            Phrase::RepeatWhile => LineKind::Close(Closer::RepeatWhile(words)),
            Phrase::For => {
                let header = self.prose.for_header(words, self.errors);
                self.locals.extend(header.map(|header| header.name.id));
                LineKind::For(header)
            }
            _ => LineKind::Simple(self.simple(phrase, opener, words)?),
        })
    }

    fn simple(&mut self, phrase: Phrase, opener: Clause, words: Clause) -> Option<Simple> {
        Some(match phrase {
            Phrase::Say(stream) => Simple::Say(stream, words),
            Phrase::Do => Simple::Do(words),
            Phrase::ThereWas(operator) => Simple::ThereWas(operator, words),
            Phrase::Hear => {
                let name = self.prose.heard_name(words);
                self.locals.extend(name.map(|name| name.id));
                Simple::Hear(name, words)
            }
            Phrase::Return => {
                self.note_return(words);
                Simple::Return(self.prose.span(opener), words)
            }
            Phrase::Declare | Phrase::Field(_) => {
                if phrase != Phrase::Declare {
                    self.errors
                        .error(self.prose.span(opener), "a field cannot be declared inside a method")
                        .help("move it out of the method, or declare a variable with `Did you know that`");
                }
                let declaration = self.prose.declaration(words, self.errors)?;
                self.locals.insert(declaration.name.id);
                Simple::Declare(declaration)
            }
            _ => return None,
        })
    }

    fn note_return(&mut self, words: Clause) {
        let value = self.prose.type_name(words).map_or(words, |(_, rest)| rest);
        let nothing = self
            .prose
            .find(value, |phrase| matches!(phrase, Phrase::Nothing | Phrase::Empty).then_some(()));
        let ends =
            |rest: Clause| matches!(self.prose.first(rest), TokenKind::End | TokenKind::Mark(_));
        if nothing.is_some_and(|((), rest)| ends(rest)) && self.past_name(value).is_none() {
            self.returns.nothing = true;
        } else {
            self.returns.value = true;
        }
    }

    /// Extends `words` over each following sentence that could be another item, or the prompt.
    fn run_on(&mut self, words: Clause, mut last: Sentence, takes_prompt: bool) -> Clause {
        while let [next, rest @ ..] = self.rest
            && (last.mark == Some(Mark::Comma) || takes_prompt && last.mark == Some(Mark::Colon))
            && self.could_be_a_value(next.words)
        {
            (last, self.rest) = (*next, rest);
        }
        words.until(last.words.end)
    }

    fn could_be_a_value(&self, words: Clause) -> bool {
        let starts_like_one = match self.opener(words) {
            // A branch's condition may hold conditionals, each with an `if` of its own.
            Some((Phrase::If, _)) => {
                let [ifs, elses] = [Phrase::If, Phrase::OrElse]
                    .map(|wanted| self.count(words, |phrase| phrase == wanted));
                elses >= ifs.max(1)
            }
            Some((opener, _)) => opener == Phrase::Do,
            None => {
                !self.is_unrecognisable(words)
                    || self.prose.misspelt(words, Phrase::is_opener).is_none()
            }
        };
        let starts_with_now =
            self.prose.after(words, Phrase::Now).is_some() && self.past_name(words).is_none();
        starts_like_one
            && !starts_with_now
            && !self.mentions(words, |phrase| phrase == Phrase::Becomes)
    }

    fn before_hoof(&mut self, words: Clause) -> Clause {
        let hoof = words
            .suffixes()
            .find(|&rest| self.prose.after(rest, Phrase::Hoof).is_some_and(Clause::is_empty));
        hoof.map(|hoof| words.until(hoof.start)).unwrap_or_else(|| {
            self.errors
                .error(self.prose.span(words), "expected `hoof` after this case's value")
                .help("for example: `On the 1st hoof:`");
            words.until(words.end.min(words.start + 1))
        })
    }
}
