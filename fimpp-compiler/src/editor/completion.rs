//! Completing names and phrases, both of which may be several words long.
//!
//! Editors agree only on replacing the word at the cursor, so a completion starts with that word.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::scope::Receiver;
use super::{Description, Index};
use crate::program::ClassId;
use crate::source::Span;
use crate::syntax::{self, Phrase};
use crate::words::TokenKind;

const GREETING: &str = "Dear Princess Celestia:";

/// One way to go on from the cursor.
pub struct Completion {
    /// The whole name or phrase.
    pub label: String,
    /// What replaces the word before the cursor: the label, less its words that stand before that.
    pub text: String,
    /// The label from the word that matched, with that word spelled as it was typed.
    pub filter: String,
    /// What it names, unless it is a phrase.
    pub about: Option<Description>,
}

/// How the end of a line matches a label.
struct Match {
    /// How many bytes of the line, before its last word, are the label's first words.
    typed: usize,
    /// Words of the label come between those and the one that matches.
    skips_words: bool,
    text: String,
    filter: String,
}

/// The best sorts first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_out_of_place: bool,
    typed: Reverse<usize>,
    skips_words: bool,
    is_phrase: bool,
}

/// The text before the cursor on its line.
struct Line<'a> {
    before_word: &'a str,
    word: &'a str,
}

impl Index<'_> {
    /// What may be typed at `offset`, the most likely first. Quotes and comments get nothing.
    pub fn completions(&self, offset: u32) -> Vec<Completion> {
        if !self.is_among_words(offset) {
            return Vec::new();
        }
        let before = self.sources.text(Span { end: offset, ..self.whole(self.source_at(offset)) });
        let line = Line::ending(before);
        let start_of = |found: &Match| offset - (line.word.len() + found.typed) as u32;
        let mut ranked = Vec::new();
        for referent in self.visible_at(offset) {
            let label = self.name(referent);
            let definition = self.definition(referent);
            let is_being_declared =
                definition.is_some_and(|name| (name.start..=name.end).contains(&offset));
            if let Some(found) = line.matching(&label)
                && self.in_rust(referent).is_none()
                && !is_being_declared
                && self.can_name(self.owner(referent), start_of(&found))
            {
                ranked.push(found.offer(label, Some(self.about(referent)), false));
            }
        }
        for definition in self.rust_definitions() {
            // A type's `new` is written `a brand new`.
            let is_constructor = definition.owner.is_some() && definition.ident == "new";
            if let Some(found) = line.matching(&definition.name)
                && !is_constructor
                && self.can_name(definition.owner, start_of(&found))
            {
                ranked.push(found.offer(
                    definition.name.clone(),
                    Some(Description::of_rust(definition)),
                    false,
                ));
            }
        }
        let closing_line = self.method_at(offset).map(|method| {
            let name = &self.program.methods[method].name;
            (Phrase::EndMethod, vec![format!("{} {name}.", Phrase::EndMethod.spelling())])
        });
        let phrases = line.phrases(closing_line.into_iter().chain(phrases()), &|found| {
            self.receiver_before(start_of(found)).is_none()
        });
        ranked.extend(phrases);
        best_first(ranked)
    }

    /// Whether a member of `owner`, or with none anything else, can be named at `offset`.
    fn can_name(&self, owner: Option<ClassId>, offset: u32) -> bool {
        let has_member = |class, owner| self.program.descends(class, owner);
        match (self.receiver_before(offset), owner) {
            (Some(Receiver::Of(class)), Some(owner)) => has_member(class, owner),
            (Some(_), owner) => owner.is_some(),
            (None, Some(owner)) => self.class_at(offset).is_some_and(|own| has_member(own, owner)),
            (None, None) => true,
        }
    }

    /// Whether `offset` is outside quotes and comments, also those that are not closed yet.
    fn is_among_words(&self, offset: u32) -> bool {
        let whole = self.whole(self.source_at(offset));
        let earlier = self.parsed.tokens(self.words(Span { end: offset, ..whole }));
        let mut read = whole.start;
        match earlier {
            // A mark of no width ends the line of an unclosed quote.
            [.., last] if last.kind == TokenKind::Damaged => return false,
            [.., last] if offset < last.span.end => return last.symbol.is_some(),
            [.., last] if last.kind == TokenKind::TemplateStart => return false,
            [.., last] if last.kind == TokenKind::HoleEnd => return false,
            [.., last] => read = last.span.end,
            [] => {}
        }
        let ends_template_text = |text: &str| text.starts_with('`') || text.starts_with("${");
        if let [.., opener, last] = earlier
            && matches!(opener.kind, TokenKind::TemplateStart | TokenKind::HoleEnd)
            && ends_template_text(self.sources.text(Span { start: last.span.end, ..whole }))
        {
            return false;
        }
        for &comment in &self.parsed.prose.wording.comments {
            if (read..offset).contains(&comment.start) {
                let runs_to_line_end = !self.sources.text(comment).starts_with('(');
                if offset < comment.end || offset == comment.end && runs_to_line_end {
                    return false;
                }
                read = comment.end;
            }
        }
        let unread = self.sources.text(Span { start: read, end: offset });
        unread.rsplit('\n').next().is_some_and(|line| line.trim().is_empty())
    }
}

/// The phrases that may follow `text`, where there is no letter yet to tell more.
pub fn first_words(text: &str) -> Vec<Completion> {
    best_first(Line::ending(text).phrases(phrases(), &|_| true))
}

fn phrases() -> impl Iterator<Item = (Phrase, Vec<String>)> {
    let patterns = syntax::patterns().map(|(phrase, mut spellings)| {
        // Elsewhere the fullest spelling is the usual one, but `is now like` is not.
        if matches!(phrase, Phrase::Becomes | Phrase::Say(_) | Phrase::Hoof) {
            spellings.sort_by_key(|spelling| spelling.split(' ').count());
        }
        (phrase, spellings)
    });
    [(Phrase::Dear, vec![GREETING.into()])].into_iter().chain(patterns)
}

fn best_first(mut ranked: Vec<(Rank, Completion)>) -> Vec<Completion> {
    ranked.sort_by(|(ours, _), (theirs, _)| ours.cmp(theirs));
    let mut seen = BTreeSet::new();
    let completions = ranked.into_iter().map(|(_, completion)| completion);
    completions.filter(|completion| seen.insert(completion.label.clone())).collect()
}

impl Match {
    fn offer(
        self,
        label: String,
        about: Option<Description>,
        is_out_of_place: bool,
    ) -> (Rank, Completion) {
        let Self { typed, skips_words, text, filter } = self;
        let is_phrase = about.is_none();
        let rank = Rank { is_out_of_place, typed: Reverse(typed), skips_words, is_phrase };
        (rank, Completion { label, text, filter, about })
    }
}

impl<'a> Line<'a> {
    fn ending(text: &'a str) -> Self {
        let line = text.rsplit('\n').next().unwrap_or(text);
        let before_word = line.trim_end_matches(is_in_word);
        Self { before_word, word: &line[before_word.len()..] }
    }

    /// For each pattern, the spelling that best matches the line.
    fn phrases(
        &self,
        patterns: impl Iterator<Item = (Phrase, Vec<String>)>,
        is_possible: &dyn Fn(&Match) -> bool,
    ) -> Vec<(Rank, Completion)> {
        let best = |(phrase, spellings): (Phrase, Vec<String>)| {
            let offers = spellings.into_iter().filter_map(|label| {
                let found = self.matching(&label).filter(is_possible)?;
                let is_out_of_place = match self.starts_sentence(&found) {
                    true => !phrase.is_opener() && !matches!(phrase, Phrase::Verb(_)),
                    false => phrase.is_opener() && !phrase.starts_value(),
                };
                Some(found.offer(label, None, is_out_of_place))
            });
            offers.min_by(|(ours, _), (theirs, _)| ours.cmp(theirs))
        };
        patterns.filter_map(best).collect()
    }

    fn starts_sentence(&self, found: &Match) -> bool {
        let before = self.before_word[..self.before_word.len() - found.typed].trim_end();
        before.is_empty() || before.ends_with(['.', '!', '?', '‽', '…', ':', ',', ')'])
    }

    fn matching(&self, label: &str) -> Option<Match> {
        let ends = label.match_indices(|character| !is_in_word(character));
        let starts = Vec::from_iter([0].into_iter().chain(ends.map(|(at, gap)| at + gap.len())));
        starts.iter().enumerate().rev().find_map(|(index, &start)| {
            let earlier = without_ending(self.before_word, &label[..start])?;
            let mut later = starts[index..].iter().copied().filter(|&word| word < label.len());
            let (word, rest) = later
                .find_map(|word| Some((word, without_beginning(&label[word..], self.word)?)))?;
            (!earlier.ends_with(is_in_word)).then(|| Match {
                typed: self.before_word.len() - earlier.len(),
                skips_words: word > start,
                text: label[start..].into(),
                filter: format!("{}{rest}", self.word),
            })
        })
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() && character != 'ʼ' || character == '_'
}

/// Letter case and the shape of an apostrophe do not count.
fn are_alike(ours: char, theirs: char) -> bool {
    let is_apostrophe = |character| matches!(character, '\'' | '’' | '‘' | 'ʼ');
    ours.to_lowercase().eq(theirs.to_lowercase()) || is_apostrophe(ours) && is_apostrophe(theirs)
}

fn without_beginning<'a>(text: &'a str, beginning: &str) -> Option<&'a str> {
    beginning.chars().try_fold(text, |rest, next| rest.strip_prefix(|own| are_alike(own, next)))
}

fn without_ending<'a>(text: &'a str, ending: &str) -> Option<&'a str> {
    ending.chars().try_rfold(text, |rest, last| rest.strip_suffix(|own| are_alike(own, last)))
}
