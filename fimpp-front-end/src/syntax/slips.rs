//! Recognising a phrase that was misspelt, or borrowed from another language.

use super::phrases::{PHRASES, Phrase, spellings};
use super::prose::{Clause, Prose};
use crate::diagnostic::{Diagnostics, typo_distance};
use crate::source::Span;
use crate::words::{Token, TokenKind};

/// Each shapes a method, so that leaving it unread would cause further errors.
const BORROWED_OPENERS: &[(&str, Phrase)] = &[
    ("for each", Phrase::For),
    ("for all", Phrase::For),
    ("else", Phrase::Else),
    ("end if", Phrase::EndIf),
    ("return", Phrase::Return),
];

impl Prose {
    /// Whether a search for a misspelling among so many candidates can still be afforded.
    pub fn may_guess(&self, candidates: usize) -> bool {
        self.guesses_left.replace(self.guesses_left.get().saturating_sub(candidates)) > 0
    }

    /// The phrase that the clause's first words are a slip for: its spelling, and what follows.
    pub fn misspelt(
        &self,
        clause: Clause,
        wanted: impl Fn(Phrase) -> bool,
    ) -> Option<(Phrase, String, Clause)> {
        self.nearest_phrase(clause, &wanted)
    }

    /// Not generic, as a copy for each caller would slow every user's clean build.
    fn nearest_phrase(
        &self,
        clause: Clause,
        wanted: &dyn Fn(Phrase) -> bool,
    ) -> Option<(Phrase, String, Clause)> {
        const LONGEST_PHRASE: usize = 7;
        // A bracket is no slip for a word, so `[the` does not mean `On the`.
        let is_word = |rest: &Clause| {
            *self.first(*rest) == TokenKind::Word
                && !matches!(self.words.spelling(rest.start), "[" | "]")
        };
        let words = clause.suffixes().take(LONGEST_PHRASE).take_while(is_word);
        let starts = Vec::from_iter(
            words.map(|rest| (self.spell(clause.until(rest.start + 1)), rest.start + 1)),
        );
        if starts.is_empty() || !self.may_guess(PHRASES.len()) {
            return None;
        }
        let rows = PHRASES.iter().filter(|(phrase, _)| wanted(*phrase));
        let all = rows.flat_map(|(phrase, patterns)| {
            patterns
                .iter()
                .flat_map(|pattern| spellings(pattern))
                .map(|run| (*phrase, run.join(" ")))
        });
        let all = all.flat_map(|(phrase, spelling)| {
            let plural = if let Phrase::Type(word) = phrase {
                Some((Phrase::Plural(word), format!("{spelling}s")))
            } else {
                None
            };
            [(phrase, spelling)].into_iter().chain(plural)
        });
        let scored = all.filter_map(|(phrase, spelling)| {
            let distances = starts
                .iter()
                .filter(|(typed, _)| {
                    if phrase.is_opener() {
                        !replaces_a_letter(typed, &spelling)
                    } else {
                        is_slip_word_by_word(typed, &spelling)
                    }
                })
                .filter_map(|(typed, end)| Some((typo_distance(typed, &spelling)?, *end)));
            let (distance, end) = distances.min()?;
            Some(((distance, usize::MAX - end), (phrase, spelling, clause.from(end))))
        });
        scored.min_by_key(|(score, _)| *score).map(|(_, guess)| guess)
    }

    /// What follows `words`, if the clause starts with them in any letter case.
    pub fn after_words(&self, clause: Clause, words: &str) -> Option<Clause> {
        let end = clause.start + words.split(' ').count();
        (end <= clause.end && self.spell(clause.until(end)).eq_ignore_ascii_case(words))
            .then(|| clause.from(end))
    }

    /// How often the clause's words stand in all the sources, if so long a search can be afforded.
    pub(super) fn count_of(&self, words: Clause) -> usize {
        let (tokens, wanted) = (&self.words.tokens, &self.words.tokens[words.start..words.end]);
        if wanted.is_empty() || !self.may_guess(tokens.len() / 100) {
            return 0;
        }
        let is_same =
            |run: &&[Token]| run.iter().zip(wanted).all(|(one, other)| one.symbol == other.symbol);
        tokens.windows(wanted.len()).filter(is_same).count()
    }

    /// The edit that adds a sentence after the one that ends with the token at `last`.
    pub(super) fn sentence_after(&self, last: usize, sentence: &str) -> (Span, String) {
        let marks = (last + 1..self.words.tokens.len())
            .take_while(|&at| matches!(self.token(at).kind, TokenKind::Mark(_)));
        match marks.last() {
            Some(mark) => (self.token(mark).span.end(), format!("\n{sentence}.")),
            None => (self.token(last).span.end(), format!(".\n{sentence}.")),
        }
    }

    fn borrowed_opener(&self, sentence: Clause) -> Option<(Phrase, String, Clause)> {
        let could_be_valid = self.name(sentence, Some).is_some();
        BORROWED_OPENERS.iter().filter(|_| !could_be_valid).find_map(|&(words, phrase)| {
            self.after_words(sentence, words).map(|rest| (phrase, phrase.spelling(), rest))
        })
    }

    /// Reports a misspelt opener, and reads on as though it were right.
    pub(super) fn correct_opener(
        &self,
        sentence: Clause,
        wanted: impl Fn(Phrase) -> bool,
        errors: &mut Diagnostics,
    ) -> Option<(Phrase, Clause)> {
        let (phrase, spelling, rest) = self
            .borrowed_opener(sentence)
            .filter(|(phrase, ..)| wanted(*phrase))
            .or_else(|| self.misspelt(sentence, |phrase| phrase.is_opener() && wanted(phrase)))?;
        let typed = sentence.until(rest.start);
        errors
            .error(self.span(typed), format!("no sentence starts with `{}`", self.spell(typed)))
            .fix(format!("did you mean `{spelling}`?"), [(self.span(typed), spelling)]);
        Some((phrase, rest))
    }
}

/// Whether only fingers slipped. Short phrases are a letter or two from words that mean something
/// else, as `not` is from `now`, and `the sqrt of` from `the last of`.
fn is_slip_word_by_word(typed: &str, phrase: &str) -> bool {
    let (typed, phrase) = (typed.to_lowercase(), phrase.to_lowercase());
    let is_slip = |(typed, word): (&str, &str)| match word.len() {
        0..=3 => {
            let is_within =
                |word: &str, other: &str| word.chars().all(|letter| other.contains(letter));
            strsim::osa_distance(typed, word) <= 1
                && is_within(typed, word)
                && is_within(word, typed)
        }
        4..=6 => strsim::osa_distance(typed, word) <= 1,
        _ => strsim::osa_distance(typed, word) <= 2,
    };
    let has_as_many_words = typed.split(' ').count() == phrase.split(' ').count();
    has_as_many_words && typed.split(' ').zip(phrase.split(' ')).all(is_slip)
        || typed.replace(' ', "") == phrase.replace(' ', "")
}

/// Whether a word of one letter would become another, as the name in `p would` would become `I`.
fn replaces_a_letter(typed: &str, phrase: &str) -> bool {
    match [typed, phrase].map(str::as_bytes) {
        [[theirs, b' ', ..], [ours, b' ', ..]] => !theirs.eq_ignore_ascii_case(ours),
        _ => false,
    }
}
