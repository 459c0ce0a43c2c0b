//! Where a sum starts: after text, each `plus` joins.

use super::Readings;
use crate::lint::Linter;
use crate::lint::types::literal_text;
use crate::program::{Expr, Type};

impl Linter<'_> {
    /// `"Sum: " plus a plus b`, where the `rest` of a text follows the `caption`.
    pub(in crate::lint) fn sum_after_caption(&mut self, caption: &Expr, rest: &[Expr]) {
        // After `""`, or a text that is being built, digits are joined on purpose.
        let text = literal_text(self.facts.only_value(caption.unwrapped()).unwrap_or(caption));
        if text.is_none_or(str::is_empty) {
            return;
        }
        let is_term = |part: &&Expr| part.ty == Type::NUMBER && self.follows_joining_plus(part);
        let [first, second, ..] = rest else { return };
        let Some(last) = rest.iter().take_while(is_term).skip(1).last() else { return };
        if self.sources.text(first.span.between(second.span)).contains(']') {
            return;
        }
        let sum = first.span.to(last.span);
        self.report_extent(Readings {
            whole: caption.span.to(sum),
            message: format!(
                "after text, each `plus` joins, so `{}` puts the numbers side by side",
                self.words(sum)
            ),
            intent: "to add them",
            likely: vec![sum],
            actual: vec![caption.span.to(first.span)],
        });
    }
}
