//! `backwards_range`: a plain `to` turns round when its end falls on the other side of its start.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::{Binary, Expr, ExprKind, Literal, Operator, Unary};
use crate::source::Span;

/// How many variables are looked through, on the way to the value that they were given.
const LONGEST_TRAIL: usize = 4;

impl Linter<'_> {
    pub(super) fn backwards_range(&mut self, from: &Expr, to: &Expr, link: Span) {
        let (way, other_way, size, fixed_end) = match [from, to]
            .map(|end| self.least_size(end, LONGEST_TRAIL))
        {
            [None, Some(least)] => ("up", "downwards", (to, least), from),
            [Some(least), None] if to.number().is_some() => ("down", "upwards", (from, least), to),
            _ => return,
        };
        let (size, least) = size;
        if fixed_end.number().is_some_and(|fixed| least >= fixed) {
            return;
        }
        let (span, size, fixed_end) =
            (from.span.to(to.span), self.words(size.span), self.words(fixed_end.span));
        let message =
            format!("this loop counts {other_way} when `{size}` is less than `{fixed_end}`");
        self.warnings.warn(Lint::BackwardsRange, span, message);
        self.offer("to run no rounds then", span, [(link.start(), format!("{way} "))]);
    }

    /// If the number comes from a length or a square root, the least that it can be.
    fn least_size(&self, number: &Expr, trail: usize) -> Option<f64> {
        match &number.unwrapped().kind {
            ExprKind::Unary(Unary::Length | Unary::Written, measured) => {
                Some(self.least_length(measured))
            }
            ExprKind::Unary(Unary::SquareRoot, square) => {
                Some(square.number().map_or(0.0, f64::sqrt))
            }
            ExprKind::Unary(Unary::Floor, inner) => self.least_size(inner, trail).map(f64::floor),
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                let least = self.least_size(left, trail)?;
                match (operator, right.number()) {
                    (Operator::Add, Some(amount)) => Some(least + amount),
                    (Operator::Subtract, Some(amount)) => Some(least - amount),
                    (Operator::Divide, Some(parts)) => Some(least / parts),
                    (Operator::Subtract, None) => Some(f64::NEG_INFINITY),
                    _ => None,
                }
            }
            _ => self.least_size(self.facts.only_value(number)?, trail.checked_sub(1)?),
        }
    }

    /// Arrays and words never shrink, unless they are replaced.
    fn least_length(&self, measured: &Expr) -> f64 {
        // Whoever tests the length has thought of the short case.
        if measured.variable().is_some_and(|variable| self.facts.measured.contains(&variable)) {
            return f64::INFINITY;
        }
        match &self.facts.only_value(measured).unwrap_or(measured).kind {
            ExprKind::List(items) => items.len() as f64,
            ExprKind::Literal(Literal::Text(text)) => text.chars().count() as f64,
            _ => 0.0,
        }
    }
}
