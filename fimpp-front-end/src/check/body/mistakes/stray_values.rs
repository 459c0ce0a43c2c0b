//! A value that stands alone, mostly because the mark before it ended a sentence.

use crate::check::body::BodyParser;
use crate::program::Expr;
use crate::syntax::{Clause, Phrase};
use crate::words::{Mark, TokenKind};

const NUMBERS: &str = "the mark before it ends a sentence; numbers look like `1000` or `0.5`";
const SIDE_BY_SIDE: &str =
    "a comma ends a sentence: to print both values, put them side by side without it";
const TEXT_BETWEEN: &str =
    "a comma ends a sentence: to print both values, put a text such as `\" \"` in its place";

impl BodyParser<'_, '_> {
    /// Reports a `value` that is all of the sentence at `start`.
    pub fn report_stray_value(&mut self, value: &Expr, start: Clause) {
        let words = self.excerpt(value.span);
        let [last_word, stop] =
            [2, 1].map(|back| self.prose.token(start.start.saturating_sub(back)));
        let is_number = value.number().is_some();
        let mut joint = None;
        let advice = match (self.surplus_argument(last_word.span), self.opener_before_comma(start))
        {
            (Some(surplus), _) => surplus,
            _ if is_number && stop.span.end == value.span.start => NUMBERS.into(),
            (_, Some(Phrase::Say(_))) => {
                let is_beside_text =
                    value.ty.is_text() || matches!(last_word.kind, TokenKind::Text(_));
                joint = Some(if is_beside_text { "" } else { " \" \"" });
                if is_beside_text { SIDE_BY_SIDE } else { TEXT_BETWEEN }.into()
            }
            (_, Some(Phrase::If | Phrase::While)) => {
                "a comma ends the condition: write each comparison out, as in `n is 1 or n is 2`"
                    .into()
            }
            (_, Some(Phrase::Case)) => {
                "a case has one value: for several, use an `If` with `or`".into()
            }
            (_, Some(Phrase::Hear)) => {
                "an input sentence reads one variable, so write one for each".into()
            }
            _ if is_number && matches!(last_word.kind, TokenKind::Number(_)) => NUMBERS.into(),
            _ => format!("to print it, write `I said {words}`"),
        };
        // With more commas in the sentence, mending this one would not be enough.
        let joint = joint.filter(|_| self.rest.is_empty() && self.reading.errors.is_empty());
        self.error(value.span, format!("`{words}` is a value, not a sentence"))
            .fix(advice, joint.map(|joint| (stop.span, joint.into())));
    }

    /// The nearest opener from which only values and commas lead to the sentence at `start`.
    fn opener_before_comma(&self, start: Clause) -> Option<Phrase> {
        const FARTHEST: usize = 64;
        let mark = |at: usize| {
            if let TokenKind::Mark(mark) = self.prose.token(at).kind { Some(mark) } else { None }
        };
        mark(start.start - 1).filter(|&mark| mark == Mark::Comma)?;
        let before = (0..start.start)
            .rev()
            .take(FARTHEST)
            .take_while(|&at| mark(at).is_none_or(|mark| mark == Mark::Comma));
        before
            .filter_map(|at| Some(self.prose.longest_phrase(start.from(at))?.0))
            .find(|phrase| phrase.is_opener())
    }
}
