//! `operand_extent`: an operand with no end of its own takes in what reads as the rest of the
//! sentence, or stops short of it.
//!
//! Each file finds the place where a reader would end one kind of operand. The warning is the same
//! for all: it shows both readings in brackets.

mod indexes;
mod sums;
mod tails;

use super::Linter;
use crate::diagnostic::Rule;
use crate::program::{Expr, Operator};
use crate::source::Span;

/// Two ways to bracket the same words.
struct Readings {
    whole: Span,
    /// What was read, in a sentence.
    message: String,
    /// What the other reading does, and the groups that would give it.
    intent: &'static str,
    likely: Vec<Span>,
    /// The groups that keep today's meaning.
    actual: Vec<Span>,
}

/// An operand of a run of arithmetic, with the operator before it.
type Link<'e> = (Option<Operator>, &'e Expr);

impl Linter<'_> {
    fn report_extent(&mut self, Readings { whole, message, intent, likely, actual }: Readings) {
        self.warnings.warn_by(Rule::OperandExtent, whole, message);
        self.offer(intent, whole, likely.into_iter().flat_map(Span::in_brackets));
        self.offer("to keep it as it is", whole, actual.into_iter().flat_map(Span::in_brackets));
    }

    /// The operands of some arithmetic in the order that they are written, whatever its precedence.
    fn links<'e>(&self, arithmetic: &'e Expr) -> Vec<Link<'e>> {
        let Some((operator, left, right)) = self.infix(arithmetic) else {
            return vec![(None, arithmetic)];
        };
        let mut later = self.links(right);
        later[0].0 = Some(operator);
        [self.links(left), later].concat()
    }

    fn are_worded_alike(&self, one: Span, other: Span) -> bool {
        self.sources.text(one) == self.sources.text(other)
    }
}

fn is_additive(operator: Option<Operator>) -> bool {
    matches!(operator, Some(Operator::Add | Operator::Subtract))
}
