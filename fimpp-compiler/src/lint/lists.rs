//! `arithmetic_list`: `and` adds, or `either … or` combines bits, where English would list.

use super::Linter;
use super::comparisons::as_written;
use crate::diagnostic::Rule;
use crate::program::{Binary, Expr, ExprKind, Operator, Place, PlaceKind, Relation, VariableId};
use crate::source::Span;

impl Linter<'_> {
    /// The first operand of a sum, and each `and` that adds in it.
    pub(super) fn ands_in<'e>(&self, mut sum: &'e Expr) -> (&'e Expr, Vec<Span>) {
        let mut ands = Vec::new();
        while let Some((Operator::Add | Operator::Subtract, left, right)) = self.infix(sum) {
            let between = left.span.between(right.span);
            let later = self.facts.adding_ands.starting_at(&between.start());
            ands.extend(later.iter().take_while(|and| **and < between.end()));
            sum = left;
        }
        (sum, ands)
    }

    /// Warns of a sum that is made with `and`, and offers what `as_list` makes of those words.
    fn report_sum(&mut self, sum: &Expr, as_list: &dyn Fn(&mut Self, &[Span])) {
        let (_, ands) = self.ands_in(sum);
        if ands.is_empty() {
            return;
        }
        let message =
            format!("`and` adds numbers, so `{}` is one number: their sum", self.words(sum.span));
        self.warnings.warn_by(Rule::ArithmeticList, sum.span, message);
        as_list(self, &ands);
        self.offer("if a sum is meant", sum.span, ands.into_iter().map(|and| (and, "plus".into())));
    }

    /// `a is more than b and c`, and `a is either 1 or 2`.
    pub(super) fn list_in_comparison(
        &mut self,
        whole: &Expr,
        relation: Relation,
        left: &Expr,
        right: &Expr,
    ) {
        let choices = as_written(right);
        // Nothing equals both 2 and 3, so there the sum is the likelier reading.
        if relation != Relation::Equal || self.ands_in(choices).0.number().is_none() {
            self.report_sum(choices, &|linter, ands| {
                linter.offer_each_comparison(whole, [left, right], "and", ands, None)
            });
        }
        let Some(ExprKind::Binary(Binary::Arithmetic(Operator::BitXor), first, second)) =
            self.ungrouped(choices).map(|choices| &choices.kind)
        else {
            return;
        };
        let message = format!(
            "`{}` is one number, as `either` combines the bits of numbers",
            self.words(choices.span)
        );
        self.warnings.warn_by(Rule::ArithmeticList, choices.span, message);
        let conjunction = if relation == Relation::Unequal { "and" } else { "or" };
        let either = choices.span.start().between(first.span);
        self.offer_each_comparison(
            whole,
            [left, right],
            conjunction,
            &[first.span.between(second.span)],
            Some(either),
        );
        self.offer("to combine the bits", left.span.to(right.span), choices.span.in_brackets());
    }

    /// `add 2 and 3 to xs`.
    pub(super) fn list_of_items(&mut self, place: &Place, value: &Expr) {
        if matches!(place.kind, PlaceKind::Item { .. }) && value.span.end < place.span.start {
            self.report_sum(value, &|linter, ands| {
                let restart = format!("to {}. add", linter.sources.text(place.span));
                let edits = Vec::from_iter(ands.iter().map(|&and| (and, restart.clone())));
                let advice = format!(
                    "to append each, write `add {}`",
                    linter.edited(value.span.to(place.span), &edits)
                );
                linter.fix(advice, edits);
            });
        }
    }

    /// `Did you know that xs are 1 and 2?`
    pub(super) fn list_without_type(&mut self, variable: VariableId, value: &Expr) {
        let declared = &self.program.variables[variable];
        let verb = self.sources.next_word(declared.span);
        let is_plural = ["are", "were", "have", "has", "had"].contains(&verb)
            || declared.name.ends_with('s') && self.ands_in(value).0.number().is_some();
        if is_plural && declared.span.end < value.span.start {
            self.report_sum(value, &|linter, _| {
                linter.offer(
                    "for a list",
                    value.span,
                    [(value.span.start(), "the numbers ".into())],
                )
            });
        }
    }

    /// `I said a and b`.
    pub(super) fn list_in_output(&mut self, part: &Expr) {
        if self.ands_in(part).0.number().is_none() {
            self.report_sum(part, &|linter, ands| {
                let edits = ands.iter().map(|&and| (and, "\" and \"".into()));
                linter.offer("to print each", part.span, edits);
            });
        }
    }
}
