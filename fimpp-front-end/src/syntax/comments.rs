//! Comments that are more than remarks: `(allow …)`, and parentheses that were meant to group.

use super::{Clause, Phrase, Prose};
use crate::program::TokenClass;
use crate::source::{Source, Span};
use crate::words;
use crate::words::{LineBreak, Mark, TokenKind};

/// Longer comments are prose.
const LONGEST_ASIDE: u32 = 200;

/// A comment inside a sentence, and its own tokens.
#[derive(Clone, Copy)]
pub struct Aside {
    /// The index of the token after it.
    pub before: usize,
    pub comment: Span,
    pub words: Clause,
}

impl Prose {
    /// Notes what the wording of a source shows, once its `tokens` have been taken in.
    pub(super) fn read_comments(&mut self, source: &Source, tokens: Clause) {
        let first = self.words.all_comments.partition_point(|&(_, before)| before < tokens.start);
        for (comment, before) in self.words.all_comments.split_off(first) {
            self.wording.comments.push(comment);
            let text = &source.text
                [(comment.start - source.base) as usize..(comment.end - source.base) as usize];
            let Some(inside) = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'))
            else {
                continue;
            };
            if before == tokens.start {
                continue;
            }
            if let Some(names) = inside.trim().strip_prefix("allow ") {
                let names = names
                    .split([',', ' ', '\n'])
                    .filter(|name| !name.is_empty())
                    .map(str::to_owned);
                let sentence = self.span(self.sentence_around(before, tokens));
                self.wording.excuses.push((sentence, names.collect()));
            } else if !self.is_mark(before - 1) && comment.end - comment.start <= LONGEST_ASIDE {
                let own = words::split_comment(source, comment, &mut self.words);
                self.asides.push(Aside {
                    before,
                    comment,
                    words: Clause { start: own.start, end: own.end - 1 },
                });
            }
        }
        self.words.all_comments.clear();
        for token in &self.words.tokens[tokens.start..tokens.end] {
            let class = match token.kind {
                TokenKind::Word | TokenKind::BadNumber => TokenClass::Word,
                TokenKind::Number(_) | TokenKind::Ordinal(_) => TokenClass::Number,
                TokenKind::Text(_)
                | TokenKind::Character(_)
                | TokenKind::TemplateStart
                | TokenKind::TemplateEnd => TokenClass::Text,
                _ => continue,
            };
            self.wording.tokens.push((token.span, class));
        }
    }

    fn is_mark(&self, at: usize) -> bool {
        matches!(self.token(at).kind, TokenKind::Mark(_))
    }

    /// The sentence that a comment before token `at` is inside, or right after.
    fn sentence_around(&self, at: usize, source: Clause) -> Clause {
        // A comma may only separate the items of a list, so it ends a sentence just before an opener.
        let starts_anew = |at: usize| {
            let is_opener =
                self.opener(source.from(at)).is_some_and(|(opener, _)| opener != Phrase::Do);
            let is_new_line = self.token(at).line_break == LineBreak::Yes;
            match self.token(at - 1).kind {
                _ if self.is_mark(at) => false,
                TokenKind::Mark(Mark::Comma) => {
                    is_opener || is_new_line && self.is_header(at, source)
                }
                TokenKind::Mark(_) => true,
                _ => is_opener && is_new_line,
            }
        };
        let start = (source.start + 1..at).rfind(|&at| starts_anew(at)).unwrap_or(source.start);
        let end = (at..source.end).find(|&at| starts_anew(at)).unwrap_or(source.end);
        Clause { start, end }
    }

    /// Whether the line that ends before token `at` opens a block.
    fn is_header(&self, at: usize, source: Clause) -> bool {
        let start = (source.start..at).rfind(|&at| self.token(at).line_break == LineBreak::Yes);
        let opener = start.and_then(|start| self.opener(source.from(start)));
        matches!(opener, Some((Phrase::If | Phrase::Else | Phrase::While | Phrase::For, _)))
    }

    /// The comments between the clause's tokens, or just before or after them.
    pub fn asides_in(&self, clause: Clause) -> &[Aside] {
        let from = |at: usize| self.asides.partition_point(|aside| aside.before < at);
        &self.asides[from(clause.start)..from(clause.end.max(clause.start) + 1)]
    }
}
