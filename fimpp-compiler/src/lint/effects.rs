//! `no_effect`, `hidden_change` and `step_as_value`: sentences that do less than they seem to, or more.

use super::Linter;
use crate::diagnostic::{Lint, Rule};
use crate::program::{
    Binary, Expr, ExprKind, Operator, Relation, Statement, Type, Unary, VariableId, VariableKind,
};
use crate::source::Span;

impl Linter<'_> {
    pub(super) fn dropped_value(&mut self, value: &Expr, verb: Option<Span>) {
        let words = self.words(value.span);
        let does = if value.ty == Type::ARGUMENT {
            "only compares"
        } else {
            "works out a value and drops it"
        };
        self.warnings.warn(
            Lint::NoEffect,
            value.span,
            format!("`{words}` {does}, so it changes nothing"),
        );
        match verb.filter(|_| self.could_assign(value)) {
            Some(verb) => self.offer("to assign", value.span, [(verb, "is now".into())]),
            None => {
                self.advise("an assignment is written with `is now`, and a test starts with `If`")
            }
        }
    }

    /// Whether the comparison is of a variable with a value that it could be given.
    fn could_assign(&self, comparison: &Expr) -> bool {
        let subject = match &comparison.kind {
            ExprKind::Binary(Binary::Compare(Relation::Equal), left, right) => {
                let is_converted = matches!(&right.kind, ExprKind::Unary(Unary::Text, value) if !value.ty.is_text());
                Some(left).filter(|_| {
                    !is_converted && self.program.common_type(left.ty, right.ty) == Some(left.ty)
                })
            }
            ExprKind::Unary(Unary::IsNothing, subject) => {
                Some(subject).filter(|subject| subject.span.start == comparison.span.start)
            }
            _ => None,
        };
        subject.is_some_and(|subject| self.is_changeable(subject))
    }

    fn is_changeable(&self, read: &Expr) -> bool {
        let is_fixed = |variable: VariableId| {
            let variable = &self.program.variables[variable];
            variable.is_constant || variable.kind == VariableKind::This
        };
        (read.stored().is_some() || self.program.interface_field(read).is_some())
            && !read.variable().is_some_and(is_fixed)
    }

    pub(super) fn idle_verb(&mut self, verb: Span, operator: Operator, operands: &Expr) {
        let span = verb.to(operands.span);
        self.warnings.warn(
            Lint::NoEffect,
            span,
            format!("`{}` works out a value and drops it, so it changes nothing", self.words(span)),
        );
        let Some((Operator::Add, first, second)) = self.infix(operands) else { return };
        let (link, changed) = match operator {
            Operator::Add => ("to", second),
            Operator::Subtract => ("from", second),
            _ => ("by", first),
        };
        if self.is_changeable(changed) {
            let intent = format!("to change `{}` now", self.words(changed.span));
            self.offer(&intent, span, [(first.span.between(second.span), format!(" {link} "))]);
        } else {
            self.advise("to keep the value, assign it with `is now`");
        }
    }

    pub(super) fn hidden_change(&mut self, whole: Span, place: Span, operator: Operator) {
        let (name, destination) = (self.words(place), self.facts.whole_values.get(&whole).copied());
        // `x is now one more than x` does what it seems to.
        if destination.flatten().is_some_and(|destination| self.words(destination) == name) {
            return;
        }
        let (sign, step) =
            if operator == Operator::Add { ("plus", "more") } else { ("minus", "less") };
        self.warnings.warn(
            Lint::HiddenChange,
            whole,
            format!("`{}` also changes `{name}`", self.words(whole)),
        );
        let (open, close) = if destination.is_some() { ("", "") } else { ("[", "]") };
        let edits = [
            (whole.start().between(place), open.into()),
            (whole.end(), format!(" {sign} 1{close}")),
        ];
        self.offer("to leave it as it is", whole, edits);
        self.advise(format!(
            "to change it, give that a sentence of its own first: `{name} got one {step}.`"
        ));
    }

    /// `n increased by one` as a value, which is the last of the `steps` and then the old `n`.
    pub(super) fn step_as_value(&mut self, whole: &Expr, steps: &[Statement]) {
        let Some(Statement::Assign(place, new)) = steps.last() else { return };
        let ExprKind::Binary(Binary::Arithmetic(operator), ..) = new.kind else { return };
        let verb = self.sources.next_word(place.span).to_lowercase();
        let name = self.words(place.span);
        let is_undone = self
            .facts
            .destination(whole.span)
            .is_some_and(|destination| self.words(destination) == name);
        // `got one more` at least says that something changes.
        if !(verb == "increased" || verb == "decreased" || verb == "got" && is_undone) {
            return;
        }
        let words = self.words(whole.span);
        let message = if is_undone {
            format!("`{words}` gives the old value, so `{name}` ends up as it was")
        } else {
            format!("`{words}` changes `{name}`, and gives its old value")
        };
        self.warnings.warn_by(Rule::StepAsValue, whole.span, message);
        let sum = format!(
            "{} {} 1",
            self.sources.text(place.span),
            if operator == Operator::Add { "plus" } else { "minus" }
        );
        let stands_alone = self.facts.whole_values.contains_key(&whole.span);
        let sum = if stands_alone { sum } else { format!("[{sum}]") };
        self.offer("for the new value", whole.span, [(whole.span, sum)]);
    }
}
