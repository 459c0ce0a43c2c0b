//! Guessing what unknown words were meant to be.

use super::articles::is_article;
use crate::check::body::BodyParser;
use crate::diagnostic::typo_distance;
use crate::source::Span;
use crate::syntax::{Clause, NameId, Phrase};

const LONGEST_GUESS: usize = 12;

/// Some words, and the name that they are probably a slip for.
pub struct Guess<'a> {
    pub words: Clause,
    pub name: &'a str,
    /// Another name that is just as near.
    pub rival: Option<&'a str>,
}

impl<'a> BodyParser<'_, 'a> {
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
            alike.filter(move |(_, typed)| keeps_every_word(typed, name)).filter_map(
                move |(words, typed)| {
                    Some((typo_distance(typed, name)?, Guess { words: *words, name, rival: None }))
                },
            )
        });
        let mut scored = Vec::from_iter(scored);
        let rank = |(distance, guess): &(usize, Guess)| {
            (*distance, guess.words.start, usize::MAX - guess.words.end)
        };
        let best = (0..scored.len()).min_by_key(|&index| rank(&scored[index]))?;
        let best = scored.swap_remove(best);
        let rival =
            scored.iter().find(|other| rank(other) == rank(&best)).map(|(_, rival)| rival.name);
        Some(Guess { rival, ..best.1 })
    }

    /// The phrase that the next words are a slip for, and those words. A type's article is not among them.
    pub fn guess_phrase(&self, wanted: impl Fn(Phrase) -> bool) -> Option<(String, Clause)> {
        if self.sentence.is_peeking {
            return None;
        }
        let (start, (_, spelling, after)) = match self.prose.misspelt(self.rest, wanted) {
            Some(guess) => (self.rest, guess),
            None => self.prose.misspelt_type(self.rest)?,
        };
        let words = start.until(after.start);
        let typed = self.prose.spell(words).to_lowercase();
        // `the pies` is an unknown name, and no slip for `then pies`.
        let is_slip = !format!(" {typed}").ends_with(&format!(" {}", spelling.to_lowercase()));
        (is_slip && !is_article(&typed)).then_some((spelling, words))
    }

    /// A name in scope that is `typed` with words added or left off at its start, or with another article.
    pub fn name_with_other_words(&self, typed: &str) -> Option<&'a str> {
        let ends_with = |whole: &str, end: &str| {
            whole.strip_suffix(end).is_some_and(|start| start.ends_with(' '))
        };
        let noun =
            typed.split_once(' ').filter(|(first, _)| is_article(first)).map(|(_, noun)| noun);
        let has_noun = |name: &str| {
            noun.is_some_and(|noun| {
                name == noun
                    || name
                        .split_once(' ')
                        .is_some_and(|(first, rest)| is_article(first) && rest == noun)
            })
        };
        let is_alike = |name: &&str| ends_with(name, typed) || has_noun(name);
        self.prose
            .may_guess(self.prose.names.len())
            .then(|| self.names_in_scope().find(is_alike))?
    }
}

/// Whether each word that was typed is a word of the name or a slip for it, so that none is lost.
fn keeps_every_word(typed: &str, name: &str) -> bool {
    let (typed, name) = (typed.to_lowercase(), name.to_lowercase());
    let is_slip = |typed: &str, word: &str| match word.chars().count() {
        1 => typed == word,
        length => strsim::osa_distance(typed, word) <= (length / 3).max(1),
    };
    let mut words = name.split(' ');
    let mut typed_words = typed.split(' ');
    let starts_alike =
        typed_words.next().zip(words.next()).is_some_and(|(typed, word)| is_slip(typed, word));
    starts_alike && typed_words.all(|typed| words.any(|word| is_slip(typed, word)))
        || typed.replace(' ', "") == name.replace(' ', "")
}

pub fn suggestion(typed: &str, name: &str) -> String {
    match typed.to_lowercase() == name.to_lowercase() {
        true => format!("did you mean `{name}`? Letter case matters in names"),
        false => format!("did you mean `{name}`?"),
    }
}
