//! The tokens of all sources, seen as phrases and names.

use std::cell::Cell;

use super::comments::Aside;
use super::matcher::{Matcher, fold};
use super::names::{NameId, Names};
use super::phrases::Phrase;
use super::tree::Name;
use crate::diagnostic::Diagnostics;
use crate::limits;
use crate::program::Wording;
use crate::program::layout::Layout;
use crate::source::{Source, Span};
use crate::table::{Map, Set};
use crate::words::{self, Symbol, Token, TokenKind, Words};

/// A run of tokens, by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub start: usize,
    pub end: usize,
}

impl Clause {
    pub fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub fn from(self, start: usize) -> Self {
        Self { start, ..self }
    }

    pub fn until(self, end: usize) -> Self {
        Self { end, ..self }
    }

    /// This clause, then the same without its first token, and so on.
    pub fn suffixes(self) -> impl DoubleEndedIterator<Item = Self> {
        (self.start..self.end).map(move |start| self.from(start))
    }
}

pub struct Prose {
    pub words: Words,
    pub names: Names,
    /// The part that needs no checker.
    pub wording: Wording,
    pub layout: Layout,
    matcher: Matcher,
    pub(super) asides: Vec<Aside>,
    pub(super) sentence_starts: Set<usize>,
    /// Each spelling of a title, and whether it is a plural.
    pub(super) titles: Map<NameId, (NameId, bool)>,
    /// Searches for a misspelling are slow, so a hopeless text gets only so many.
    pub(super) guesses_left: Cell<usize>,
}

impl Default for Prose {
    fn default() -> Self {
        Self {
            words: Words::default(),
            names: Names::default(),
            wording: Wording::default(),
            layout: Layout::new(),
            matcher: Matcher::new(),
            asides: Vec::new(),
            sentence_starts: Set::default(),
            titles: Map::default(),
            guesses_left: Cell::new(limits::GUESSES),
        }
    }
}

impl Prose {
    /// Takes in a source's tokens. The clause leaves out the final [`TokenKind::End`].
    pub fn add(&mut self, source: &Source, errors: &mut Diagnostics) -> Clause {
        let signature = Vec::from_iter(Phrase::Signature.spelling().split(' ').map(fold));
        let follows_signature = |words: &Words| {
            let mut before = (0..words.tokens.len() - 1).rev().map(|at| words.spelling(at));
            signature
                .iter()
                .rev()
                .all(|word| before.next().is_some_and(|typed| typed.eq_ignore_ascii_case(word)))
        };
        let tokens = words::split(source, &mut self.words, &follows_signature, errors);
        let tokens = Clause { start: tokens.start, end: tokens.end - 1 };
        self.matcher.catch_up(&self.words);
        self.read_comments(source, tokens);
        self.matcher.catch_up(&self.words);
        tokens
    }

    pub fn span_at_or_last(&self, position: usize) -> Span {
        self.token(position.min(self.words.tokens.len() - 1)).span
    }

    pub fn token(&self, at: usize) -> &Token {
        &self.words.tokens[at]
    }

    /// The kind of the clause's first token.
    pub fn first(&self, clause: Clause) -> &TokenKind {
        if clause.is_empty() { &TokenKind::End } else { &self.token(clause.start).kind }
    }

    /// The span of a clause. For an empty one, that of the token before it.
    pub fn span(&self, clause: Clause) -> Span {
        let last = self.token(clause.end.max(1) - 1).span;
        if clause.is_empty() { last } else { self.token(clause.start).span.to(last) }
    }

    /// The clause's words, one space apart.
    pub fn spell(&self, clause: Clause) -> String {
        let words = (clause.start..clause.end).map(|at| self.words.spelling(at));
        Vec::from_iter(words.filter(|word| !word.is_empty())).join(" ")
    }

    /// The longest phrase at the start of `clause` that `pick` takes, and what follows it.
    pub fn find<T>(
        &self,
        clause: Clause,
        pick: impl Fn(Phrase) -> Option<T>,
    ) -> Option<(T, Clause)> {
        if clause.is_empty() {
            return None;
        }
        let mut found = self.matcher.at(clause.start);
        while let [shorter @ .., (phrase, next)] = found {
            if *next <= clause.end
                && let Some(picked) = pick(*phrase)
            {
                return Some((picked, clause.from(*next)));
            }
            found = shorter;
        }
        None
    }

    pub fn longest_phrase(&self, clause: Clause) -> Option<(Phrase, Clause)> {
        self.find(clause, Some)
    }

    /// What follows `phrase`, if the clause starts with it.
    pub fn after(&self, clause: Clause, phrase: Phrase) -> Option<Clause> {
        self.find(clause, |found| (found == phrase).then_some(())).map(|((), rest)| rest)
    }

    /// The clause without `phrase`, if it starts with it.
    pub fn skip(&self, clause: Clause, phrase: Phrase) -> Clause {
        self.after(clause, phrase).unwrap_or(clause)
    }

    pub(super) fn opener(&self, clause: Clause) -> Option<(Phrase, Clause)> {
        self.find(clause, |phrase| phrase.is_opener().then_some(phrase))
    }

    /// The longest name at the start of `clause` that `meaning` knows, and what follows it.
    pub fn name<T>(
        &self,
        clause: Clause,
        mut meaning: impl FnMut(NameId) -> Option<T>,
    ) -> Option<(T, Clause)> {
        let tokens = self.words.tokens.get(clause.start..clause.end)?;
        let exact = self.names.longest(tokens, &mut meaning);
        let recased = self
            .lower_case_start(clause)
            .and_then(|first| self.names.longest_from(first, tokens, meaning));
        let is_longer =
            |(_, length): &(T, usize)| exact.as_ref().is_none_or(|(_, exact)| length > exact);
        recased
            .filter(is_longer)
            .or(exact)
            .map(|(meant, length)| (meant, clause.from(clause.start + length)))
    }

    /// The longest name that `is_known` and that is the word `first` and then the clause's first words.
    pub fn name_after(
        &self,
        first: &str,
        clause: Clause,
        is_known: &dyn Fn(NameId) -> bool,
    ) -> Option<(NameId, Clause)> {
        let first = self.words.symbol(first)?;
        // The token before the clause only holds the place of `first`.
        let tokens = self.words.tokens.get(clause.start.checked_sub(1)?..clause.end)?;
        let (name, length) =
            self.names.longest_from(first, tokens, |name| is_known(name).then_some(name))?;
        (length > 1).then(|| (name, clause.from(clause.start + length - 1)))
    }

    /// The first word in lower case, if it may have its capital only because it starts a sentence.
    fn lower_case_start(&self, clause: Clause) -> Option<Symbol> {
        if clause.is_empty() || !self.sentence_starts.contains(&clause.start) {
            return None;
        }
        let is_keyword = |phrase: Phrase| {
            (phrase.is_opener() || phrase.starts_value())
                && !matches!(phrase, Phrase::Type(_) | Phrase::Plural(_))
        };
        if self.find(clause, |phrase| is_keyword(phrase).then_some(())).is_some() {
            return None;
        }
        let mut letters = self.words.spelling(clause.start).chars();
        let capital = letters.next().filter(|first| first.is_uppercase())?;
        self.words.symbol(&capital.to_lowercase().chain(letters).collect::<String>())
    }

    pub(super) fn symbols(&self, clause: Clause) -> Vec<Symbol> {
        (clause.start..clause.end).filter_map(|at| self.token(at).symbol).collect()
    }

    /// The name that the clause's words make, if it has any.
    pub(super) fn declare(&mut self, clause: Clause) -> Option<Name> {
        let id = self.names.intern(&self.symbols(clause), &self.words)?;
        Some(Name { id, span: self.span(clause) })
    }

    /// The name of something that no letter declares, such as a Rust function.
    pub fn intern(&mut self, words: &[impl AsRef<str>]) -> Option<NameId> {
        let symbols = Vec::from_iter(words.iter().map(|word| self.words.intern(word.as_ref())));
        self.names.intern(&symbols, &self.words)
    }
}
