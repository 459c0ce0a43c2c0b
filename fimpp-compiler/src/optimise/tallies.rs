//! Which `If`s only count the times that they hold, and so can add their condition without a branch.
//!
//! LLVM would leave the branch, as it merges an item's test for truth with its test for `nothing`.

use super::{ByValue, Code, Width};
use crate::program::{Binary, ExprId, ExprKind, Operator, Part, Statement, VariableId};
use crate::table::Map;

#[derive(Clone, Copy)]
pub struct Tally {
    pub count: VariableId,
    /// The sum that the `If` would assign.
    pub step: ExprId,
}

/// Each tally, by its condition.
pub fn analyse(
    code: &Code,
    width: &ByValue<Width>,
    may_be_nothing: &ByValue<bool>,
) -> Map<ExprId, Tally> {
    let is_plain = |&(_, Tally { count, .. }): &(ExprId, Tally)| {
        let is_integer = width[count] == Width::Whole && !may_be_nothing[count];
        !code.program.is_field(count) && (is_integer || width[count] == Width::Double)
    };
    code.parts().filter_map(|(_, part)| tally(part)).filter(is_plain).collect()
}

fn tally(part: Part) -> Option<(ExprId, Tally)> {
    let Part::Statement(Statement::If(arms, otherwise)) = part else { return None };
    let [(condition, body)] = &arms[..] else { return None };
    let [Statement::Assign(place, value)] = &body[..] else { return None };
    let ExprKind::Binary(Binary::Arithmetic(Operator::Add), old, step) = &value.kind else {
        return None;
    };
    let count = place.variable()?;
    let is_step = old.bare().variable() == Some(count) && step.number() == Some(1.0);
    (is_step && otherwise.is_empty() && !condition.effects.any())
        .then_some((condition.id, Tally { count, step: value.id }))
}
