//! A name that is used without the article that it was declared with.

use super::misspellings::Guess;
use crate::check::body::BodyParser;
use crate::diagnostic::{Edit, Help};
use crate::syntax::{Clause, NameId};

/// The first words of names that a writer most easily leaves off.
const ARTICLES: [&str; 12] =
    ["the", "The", "a", "an", "my", "My", "our", "your", "his", "her", "its", "their"];

/// More guesses than this for one sentence would only bury the right one.
const MOST_GUESSES: usize = 3;

pub fn is_article(word: &str) -> bool {
    ARTICLES.iter().any(|article| article.eq_ignore_ascii_case(word))
}

impl<'a> BodyParser<'_, 'a> {
    /// The longest name that `is_known` and that, but for its article, starts the `clause`.
    pub fn name_without_article(
        &self,
        clause: Clause,
        is_known: &dyn Fn(NameId) -> bool,
    ) -> Option<Guess<'a>> {
        let found =
            ARTICLES.iter().filter_map(|article| self.prose.name_after(article, clause, is_known));
        let (name, after) = found.rev().max_by_key(|(_, after)| after.start)?;
        Some(Guess {
            words: clause.until(after.start),
            name: self.checker.spelling(name),
            rival: None,
        })
    }

    pub fn name_in_scope_without_article(&self, clause: Clause) -> Option<Guess<'a>> {
        self.name_without_article(clause, &|name| self.meaning(name).is_some())
    }

    /// Offers each missing article as a cure for the first error in the sentence's `words`.
    ///
    /// What is left of a name may read as a phrase or as another name, so that the error is
    /// elsewhere. Trying each cure later shows which it was.
    pub fn look_for_missing_articles(&mut self, words: Clause) {
        if self.sentence.first_error().is_none() {
            return;
        }
        let mut cures = Vec::new();
        let mut rest = words;
        while !rest.is_empty() && cures.len() < MOST_GUESSES {
            let known = self.name_at(rest).map_or(rest.start, |(_, after)| after.start);
            let follows_article = is_article(self.prose.words.spelling(rest.start - 1));
            match self.name_in_scope_without_article(rest) {
                Some(guess) if guess.words.end > known && !follows_article => {
                    let edit = Edit { span: self.prose.span(guess.words), text: guess.name.into() };
                    cures.push(Help {
                        text: format!("did you mean `{}`?", guess.name),
                        edits: vec![edit],
                    });
                    rest.start = guess.words.end;
                }
                _ => rest.start = known.max(rest.start + 1),
            }
        }
        cures.retain(|cure| !self.sentence.offers(&cure.edits[0]));
        if let Some(error) = self.sentence.first_error() {
            // The error's own guess at its own words comes first.
            let own = error
                .helps
                .iter()
                .take_while(|help| help.edits.iter().any(|edit| edit.span == error.span))
                .count();
            error.helps.splice(own..own, cures);
        }
    }
}
