//! Which `If`s pick the least or the greatest of a round's own numbers, and so need no branch.
//!
//! In a table of costs such a branch goes either way at random, and LLVM may still choose to keep it.

use super::{Candidate, FastRounds};
use crate::program::{Binary, Expr, ExprId, ExprKind, Operator, Part, Relation, Statement};
use crate::table::Set;

/// The condition of each.
pub fn find(candidate: &Candidate, rounds: &FastRounds) -> Set<ExprId> {
    let mut found = Set::default();
    Part::Block(candidate.body).walk(&mut |part| {
        if let Part::Statement(Statement::If(arms, otherwise)) = part
            && let ([(condition, body)], []) = (&arms[..], &otherwise[..])
            && let [Statement::Assign(place, value)] = &body[..]
            && let Some(best) = place
                .variable()
                .filter(|&best| rounds.integers.contains(&best) && !candidate.carries(best))
            && let ExprKind::Binary(Binary::Compare(relation), left, right) = &condition.kind
            && !matches!(relation, Relation::Equal | Relation::Unequal)
            && !condition.effects.any()
            && [left, right].iter().any(|side| side.bare().variable() == Some(best))
            && is_harmless(value, condition, rounds)
        {
            found.insert(condition.id);
        }
    });
    found
}

/// Whether the value can be worked out even where the condition does not hold.
fn is_harmless(value: &Expr, condition: &Expr, rounds: &FastRounds) -> bool {
    let is_plain = rounds.exact.contains(&value.id) && !rounds.checks.contains_key(&value.id);
    match &value.bare().kind {
        ExprKind::Element { .. } => {
            let mut is_compared = false;
            Part::Expr(condition)
                .for_each_expr(&mut |side| is_compared |= is_sure_to_read(side, value));
            is_compared
        }
        ExprKind::Literal(_) | ExprKind::Variable(_) => is_plain,
        ExprKind::Binary(Binary::Arithmetic(Operator::Add | Operator::Subtract), left, right) => {
            is_plain
                && is_harmless(left, condition, rounds)
                && is_harmless(right, condition, rounds)
        }
        _ => false,
    }
}

fn is_sure_to_read(number: &Expr, item: &Expr) -> bool {
    match &number.bare().kind {
        ExprKind::Binary(Binary::Arithmetic(_), left, right) => {
            is_sure_to_read(left, item) || is_sure_to_read(right, item)
        }
        _ => number.is_like(item),
    }
}
