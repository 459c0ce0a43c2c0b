//! `short_operand`: a built-in function stops before arithmetic that is plainly meant for it.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::{Expr, ExprKind, Operator, Type, Unary};
use crate::source::Span;

impl Linter<'_> {
    pub(super) fn short_operand(
        &mut self,
        whole: &Expr,
        operator: Operator,
        left: &Expr,
        right: &Expr,
    ) {
        let end = self.arithmetic_ends.get(&whole.id).copied().unwrap_or(right.span);
        for operand in [left, right] {
            if let Some(operand) = self.ungrouped(operand) {
                self.arithmetic_ends.insert(operand.id, end);
            }
        }
        let function = self.last_operand(left);
        let Some(ExprKind::Unary(operation, operand)) =
            self.ungrouped(function).map(|function| &function.kind)
        else {
            return;
        };
        let is_infix = left.span.end <= right.span.start
            && (whole.span.start == left.span.start || self.facts.groups.contains(&whole.span));
        let is_delimited = self.facts.groups.contains(&operand.span)
            || matches!(operand.kind, ExprKind::Binary(..) | ExprKind::Block(..));
        let is_fraction = right.number().is_some_and(|number| number.fract() != 0.0);
        let is_meant_for_it = match (operation, operator) {
            (Unary::Floor, Operator::Divide) => true,
            (Unary::Floor, Operator::Add | Operator::Subtract) => {
                is_fraction || matches!(self.infix(right), Some((Operator::Divide, ..)))
            }
            (Unary::Floor, Operator::Multiply) => is_fraction,
            (Unary::SquareRoot, Operator::Multiply) => {
                self.words(operand.span) == self.words(right.span)
            }
            _ => false,
        };
        if is_infix && is_meant_for_it && !is_delimited {
            self.report_short(function.span, operand.span, right.span, end);
        }
    }

    /// `the character for 97 plus i`, where `plus` joins the character to the number.
    pub(super) fn short_character(&mut self, parts: &[Expr]) {
        for (index, function) in parts.iter().enumerate() {
            let Some(ExprKind::Unary(Unary::Character, operand)) =
                self.ungrouped(function).map(|function| &function.kind)
            else {
                continue;
            };
            let is_added_number = |part: &&Expr| {
                part.ty == Type::NUMBER && self.facts.joined_by_plus.contains(&part.span.start)
            };
            if let Some(last) = parts[index + 1..].iter().take_while(is_added_number).last()
                && !self.facts.groups.contains(&operand.span)
            {
                self.report_short(function.span, operand.span, last.span, last.span);
            }
        }
    }

    /// The arithmetic that is plainly meant for the function runs to `last`, and all of it to `end`.
    fn report_short(&mut self, function: Span, operand: Span, last: Span, end: Span) {
        let name = self.words(function.start().between(operand));
        let whole = function.to(end);
        let message = format!(
            "`{}` takes only `{}`, and the rest comes after it",
            name.trim_end(),
            self.words(operand)
        );
        self.warnings.warn(Lint::ShortOperand, whole, message);
        self.offer("to give it all the arithmetic", whole, operand.to(end).in_brackets());
        if last.end < end.end {
            self.offer("to give it only the next step", whole, operand.to(last).in_brackets());
        }
        self.offer("to keep it as it is", whole, function.in_brackets());
    }
}
