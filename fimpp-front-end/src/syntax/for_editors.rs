//! What only an editor asks of this stage.

use super::phrases::{PHRASES, Phrase, spellings};
use super::prose::{Clause, Prose};
use crate::words::TokenKind;

impl Prose {
    /// The sentences that start inside `words`, without their punctuation.
    pub fn sentences_in(&self, words: Clause) -> Vec<Clause> {
        let starts = (words.start..words.end).filter(|at| self.sentence_starts.contains(at));
        let bounds = Vec::from_iter(starts.chain([words.end]));
        let sentences = bounds.windows(2).map(|pair| {
            let is_word = |&at: &usize| !matches!(self.token(at).kind, TokenKind::Mark(_));
            let last = (pair[0]..pair[1]).rfind(is_word).unwrap_or(pair[0]);
            Clause { start: pair[0], end: last + 1 }
        });
        sentences.collect()
    }

    pub fn starts_sentence(&self, token: usize) -> bool {
        self.sentence_starts.contains(&token)
    }
}

/// Each pattern of the table, as its phrase and all its spellings. The usual one is first.
pub fn patterns() -> impl Iterator<Item = (Phrase, Vec<String>)> {
    let current = PHRASES.iter().filter(|(phrase, _)| *phrase != Phrase::Obsolete);
    current.flat_map(|&(phrase, patterns)| {
        patterns.iter().map(move |pattern| {
            (phrase, spellings(pattern).iter().map(|words| words.join(" ")).collect())
        })
    })
}
