//! Guessing what unknown words were meant to be.

use crate::check::body::Reader;
use crate::diagnostic::typo_distance;
use crate::source::Span;
use crate::syntax::{Clause, NameId, Phrase};

const LONGEST_GUESS: usize = 12;

/// Some words, and the name that they are probably a slip for.
pub struct Guess<'a> {
    pub words: Clause,
    pub name: &'a str,
}

impl<'a> Reader<'_, 'a> {
    /// Where a name that is not in scope is declared: the place, what is there, and what to do.
    pub fn whereabouts(&self, name: NameId) -> Option<(Span, String, String)> {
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

    pub fn names_in_scope(&self) -> impl Iterator<Item = &'a str> {
        self.prose
            .names
            .all()
            .filter(|&name| self.meaning(name).is_some())
            .map(|name| self.checker.spelling(name))
    }

    /// The candidate that is nearest to a run of words which takes in the next one.
    pub fn guess(&self, candidates: impl Iterator<Item = &'a str>) -> Option<Guess<'a>> {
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

    pub fn guess_phrase(&self, wanted: impl Fn(Phrase) -> bool) -> Option<(String, Clause)> {
        let guess = (!self.sentence.is_peeking).then(|| {
            self.prose
                .misspelt(self.rest, wanted)
                .or_else(|| Some(self.prose.misspelt_type(self.rest)?.1))
        })??;
        let typed = self.prose.spell(self.rest.until(guess.2.start)).to_lowercase();
        let is_slip = !format!(" {typed}").ends_with(&format!(" {}", guess.1.to_lowercase()));
        is_slip.then_some((guess.1, guess.2))
    }

    /// A name in scope that is `typed` with words added or left off at its start.
    pub fn name_with_other_words(&self, typed: &str) -> Option<&'a str> {
        let ends_with = |whole: &str, end: &str| {
            whole.strip_suffix(end).is_some_and(|start| start.ends_with(' '))
        };
        let is_alike = |name: &&str| ends_with(name, typed) || ends_with(typed, name);
        self.prose
            .may_guess(self.prose.names.len())
            .then(|| self.names_in_scope().find(is_alike))?
    }
}

pub fn suggestion(typed: &str, name: &str) -> String {
    match typed.to_lowercase() == name.to_lowercase() {
        true => format!("did you mean `{name}`? Letter case matters in names"),
        false => format!("did you mean `{name}`?"),
    }
}
