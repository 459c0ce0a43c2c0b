//! Parentheses that were meant to group, and are a comment.

use crate::check::body::BodyParser;
use crate::check::body::expressions::infix::continues;
use crate::program::Observation;
use crate::syntax::{Clause, Phrase};
use crate::words::TokenKind;

impl BodyParser<'_, '_> {
    /// Explains any such comment in the sentence that has just been read.
    pub fn look_at_comments(&mut self, words: Clause) {
        for aside in self.prose.asides_in(words) {
            let Some(Shape { names, operators }) = self.shape_of(aside.words) else { continue };
            let is_text = |at: usize| matches!(self.prose.token(at).kind, TokenKind::Text(_));
            let beside_text = is_text(aside.before - 1) || is_text(aside.before);
            let comment = aside.comment;
            if let Some(error) = self.sentence.first_error() {
                error.fix(
                    "words in parentheses are a comment; to group them, write `[` and `]`",
                    comment.as_brackets(),
                );
            } else if names > 0 && (operators > 0 || beside_text) {
                self.observe(Observation::CommentedExpression { comment, fits: beside_text });
            }
        }
    }

    /// What the words hold, if they are operands with operators between them.
    ///
    /// They are only scanned, as reading them could settle a type that the letter leaves open.
    fn shape_of(&self, mut words: Clause) -> Option<Shape> {
        let (mut shape, mut wants_operand) = (Shape { names: 0, operators: 0 }, true);
        while !words.is_empty() {
            let is_literal = matches!(
                self.prose.first(words),
                TokenKind::Number(_) | TokenKind::Text(_) | TokenKind::Character(_)
            );
            let phrase = self.prose.find(words, |phrase| {
                (continues(phrase) || phrase.starts_value() || phrase == Phrase::No)
                    .then_some(phrase)
            });
            match (self.name_at(words), phrase) {
                (Some((_, after)), _) if phrase.is_none_or(|(_, end)| end.start <= after.start) => {
                    (shape.names, wants_operand, words) = (shape.names + 1, false, after)
                }
                _ if is_literal => (wants_operand, words.start) = (false, words.start + 1),
                (_, Some((phrase, after))) => {
                    let is_prefix =
                        phrase.starts_value() || matches!(phrase, Phrase::Than(_) | Phrase::No);
                    let is_small_word = matches!(
                        phrase,
                        Phrase::From
                            | Phrase::To(_)
                            | Phrase::By
                            | Phrase::In
                            | Phrase::Type(_)
                            | Phrase::Plural(_)
                    );
                    if wants_operand && !is_prefix || phrase.is_unmistakable_opener() {
                        return None;
                    }
                    (shape.operators, wants_operand, words) =
                        (shape.operators + usize::from(!is_small_word), true, after);
                }
                (_, None) => return None,
            }
        }
        (!wants_operand).then_some(shape)
    }
}

struct Shape {
    names: usize,
    operators: usize,
}
