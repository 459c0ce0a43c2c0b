//! `input_is_text`: an undeclared input stays a word, and is used as though it were a number.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::{Expr, Relation, Type, Variable, VariableId};
use crate::source::Span;

impl Linter<'_> {
    /// The input that `value` reads, if nothing has made it a number.
    fn text_input(&self, value: &Expr) -> Option<VariableId> {
        value
            .unwrapped()
            .variable()
            .filter(|input| value.ty == Type::WORD && self.facts.untyped_inputs.contains(input))
    }

    pub(super) fn added_inputs(&mut self, parts: &[Expr]) {
        let is_added = |part: &Expr| self.facts.joined_by_plus.contains(&part.span.start);
        // After `"Dear " plus`, a further `plus` plainly joins too.
        let mut pairs = parts
            .windows(2)
            .enumerate()
            .filter(|(index, pair)| is_added(&pair[1]) && (*index == 0 || !is_added(&pair[0])));
        let is_numeric = |part: &Expr| part.ty == Type::NUMBER || self.text_input(part).is_some();
        let Some((_, [left, right])) = pairs.find(|(_, pair)| pair.iter().all(is_numeric)) else {
            return;
        };
        let span = Span {
            start: left.span.start.min(right.span.start),
            end: left.span.end.max(right.span.end),
        };
        self.report_inputs(span, [left, right], "joins text");
    }

    pub(super) fn ordered_inputs(
        &mut self,
        whole: &Expr,
        relation: Relation,
        operands: [&Expr; 2],
    ) {
        let is_ordering = !matches!(relation, Relation::Equal | Relation::Unequal);
        if is_ordering && operands.iter().all(|operand| self.text_input(operand).is_some()) {
            self.report_inputs(whole.span, operands, "orders text");
        }
    }

    fn report_inputs(&mut self, span: Span, operands: [&Expr; 2], does: &str) {
        let mut inputs =
            Vec::from_iter(operands.into_iter().filter_map(|operand| self.text_input(operand)));
        inputs.dedup();
        let Some(&first) = inputs.first() else { return };
        let Variable { name, span: declared, .. } = &self.program.variables[first];
        let message = format!("`{name}` is a word, so `{}` {does}", self.words(span));
        let warning = self.warnings.warn(Lint::InputIsText, span, message);
        warning.related(*declared, "an input that has no type is a word");
        for ty in ["number", "word"] {
            let edits = inputs.iter().map(|&input| {
                (self.program.variables[input].span.end(), format!(" the next {ty}"))
            });
            warning.fix(format!("to read a {ty}, write `{name} the next {ty}` there"), edits);
        }
    }
}
