//! `empty_is_nothing`, `bitwise_in_comparison` and `mixed_comparison`.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::{Expr, ExprKind, Literal, Operator, Relation, Type, Unary};
use crate::source::Span;

/// The value that a comparison of unlike types has turned into text.
pub(super) fn as_written(operand: &Expr) -> &Expr {
    match &operand.bare().kind {
        ExprKind::Unary(Unary::Text, value) => value,
        _ => operand.bare(),
    }
}

impl Linter<'_> {
    pub(super) fn empty_is_nothing(&mut self, value: &Expr) {
        // The verb and any `not` stand between the two.
        let next = self.facts.empties.starting_at(&value.span.end()).first().copied();
        let is_verb = |empty: &Span| {
            let between = self.sources.text(value.span.between(*empty));
            (1..=4).contains(&between.split_whitespace().count())
                && !between.contains(['.', ',', ':', '?', '!'])
                && !between.contains("nothing")
        };
        let Some(empty) = next.filter(is_verb).filter(|_| value.ty.element().is_some()) else {
            return;
        };
        let (span, name) = (value.span.to(empty), self.words(value.span));
        let message = format!(
            "`empty` means `nothing`, so this does not ask whether `{name}` has a length of 0"
        );
        self.warnings.warn(Lint::EmptyIsNothing, span, message);
        let is_simple = value.stored().is_some();
        match value.ty {
            Type::WORD => self.offer("to ask that", span, [(empty, "\"\"".into())]),
            _ if is_simple => self.offer(
                "to ask that",
                span,
                [(span.start(), "the length of ".into()), (empty, "0".into())],
            ),
            _ => self.advise("to ask that, write `the length of … is 0`"),
        }
        self.offer("to ask whether it has a value at all", span, [(empty, "nothing".into())]);
    }

    pub(super) fn bitwise_in_comparison(
        &mut self,
        whole: &Expr,
        relation: Relation,
        left: &Expr,
        right: &Expr,
    ) {
        let (mut first, mut links) = (as_written(right), Vec::new());
        while let Some((Operator::BitOr, earlier, later)) = self.infix(first) {
            links.push(earlier.span.between(later.span));
            first = earlier;
        }
        if links.is_empty() {
            return;
        }
        let (span, choices) = (left.span.to(right.span), self.words(right.span));
        let message =
            format!("`{choices}` is one number, as `or` between numbers combines their bits");
        self.warnings.warn(Lint::BitwiseInComparison, whole.span, message);
        let conjunction = if relation == Relation::Unequal { "and" } else { "or" };
        self.offer_each_comparison(whole, [left, right], conjunction, &links, None);
        self.offer("to combine the bits", span, right.span.in_brackets());
    }

    /// Offers to repeat the left side and the verb at each of the right side's `links`, and to take
    /// away the words that `lead` into that side.
    pub(super) fn offer_each_comparison(
        &mut self,
        whole: &Expr,
        [left, right]: [&Expr; 2],
        conjunction: &str,
        links: &[Span],
        lead: Option<Span>,
    ) {
        let subject = as_written(left);
        if subject.effects.any()
            || matches!(self.ungrouped(subject).map(|text| &text.kind), Some(ExprKind::Join(_)))
        {
            return self.advise("to compare with each, keep the value in a variable, and repeat the whole comparison");
        }
        let span = left.span.to(right.span);
        let repeated = self.sources.text(left.span.start().between(right.span)).trim_end();
        let mut edits = Vec::from_iter(lead.map(|lead| (lead, String::new())));
        for &link in links {
            let space =
                if self.sources.text(link).starts_with(char::is_whitespace) { " " } else { "" };
            edits.push((link, format!("{space}{conjunction} {repeated}{space}")));
        }
        // The new `and` or `or` must not take in the words around the comparison.
        let stands_alone = self.facts.groups.contains(&whole.span)
            || self.facts.whole_values.contains_key(&whole.span)
            || self.facts.conditions.contains(&whole.span);
        if !stands_alone {
            edits.extend(span.in_brackets());
        }
        self.offer("to compare with each", span, edits);
    }

    /// The edits that make `value` the operand of a built-in `function`.
    pub(super) fn as_operand_of(&self, function: &str, value: &Expr) -> [(Span, String); 2] {
        let is_simple = value.stored().is_some()
            || matches!(value.kind, ExprKind::Literal(_))
            || self.facts.groups.contains(&value.span);
        let (open, close) = if is_simple { ("", "") } else { ("[", "]") };
        [(value.span.start(), format!("{function} {open}")), (value.span.end(), close.into())]
    }

    pub(super) fn mixed_comparison(
        &mut self,
        whole: &Expr,
        relation: Relation,
        left: &Expr,
        right: &Expr,
    ) {
        let (number, other) = match [as_written(left), as_written(right)] {
            [number, other] | [other, number]
                if number.ty == Type::NUMBER && other.ty != Type::NUMBER =>
            {
                (number, other)
            }
            _ => return,
        };
        // In `"even: " x is 0`, all that stands side by side is compared.
        let last_part = match self.ungrouped(other).map(|other| &other.kind) {
            Some(ExprKind::Join(parts)) if other.span.end <= number.span.start => parts
                .last()
                .filter(|last| last.ty == Type::NUMBER && last.span.end == other.span.end),
            _ => None,
        };
        let is_equality = matches!(relation, Relation::Equal | Relation::Unequal);
        let has_label = other.contains(
            |part| matches!(&part.kind, ExprKind::Literal(Literal::Text(text)) if !text.is_empty()),
        );
        if is_equality && !(last_part.is_some() && has_label) || other.ty == Type::ARGUMENT {
            return;
        }
        let (span, kind) = (left.span.to(right.span), self.program.describe(other.ty));
        let message = format!(
            "`{}` is {kind} and `{}` is a number, so their text is compared",
            self.words(other.span),
            self.words(number.span)
        );
        self.warnings.warn(Lint::MixedComparison, whole.span, message);
        if let Some(last) = last_part {
            return self.offer(
                "to compare only the number",
                span,
                last.span.to(number.span).in_brackets(),
            );
        }
        let functions: &[_] = match other.ty {
            Type::WORD => {
                &[("the number that it spells", "the value of"), ("its length", "the length of")]
            }
            Type::CHARACTER => &[("the digit", "the value of"), ("its code", "the code of")],
            _ => &[("its length", "the length of")],
        };
        for (what, function) in functions {
            let edits = self.as_operand_of(function, other);
            self.offer(&format!("to compare {what}"), span, edits);
        }
        self.offer(
            "to compare their text",
            span,
            [(number.span.start(), "[\"\" ".into()), (number.span.end(), "]".into())],
        );
    }
}
