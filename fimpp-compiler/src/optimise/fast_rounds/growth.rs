//! Which arrays a counting loop is sure to fill, so that one allocation can serve all its rounds.

use super::Candidate;
use crate::optimise::{Facts, Route};
use crate::program::{
    Binary, Expr, ExprKind, Looping, Operator, Part, Place, PlaceKind, Statement, Unary, VariableId,
};

/// Where each round writes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Growth {
    AtTheCounter,
    PastTheEnd,
}

pub fn find(facts: &Facts, candidate: &Candidate) -> Vec<(Route, Growth)> {
    let Looping::Count { counter, step: None, .. } = candidate.looping else { return Vec::new() };
    let mut growing = on_every_path(candidate.body, *counter);
    if growing.is_empty() {
        return growing;
    }
    let mut may_leave = false;
    Part::Block(candidate.body)
        .walk(&mut |part| may_leave |= matches!(part, Part::Statement(Statement::Return(_))));
    growing.retain(|&(array, _)| !may_leave && candidate.holds(array, facts));
    growing
}

fn on_every_path(block: &[Statement], counter: VariableId) -> Vec<(Route, Growth)> {
    let mut found = Vec::new();
    for statement in block {
        match statement {
            Statement::Assign(Place { kind: PlaceKind::Item { array, index }, .. }, _) => {
                found.extend(Route::of(array).and_then(|route| growth(route, index, counter)));
            }
            Statement::Scope(inner) => found.extend(on_every_path(inner, counter)),
            Statement::If(arms, otherwise) => {
                let mut shared = on_every_path(otherwise, counter);
                for (_, arm) in arms {
                    let in_arm = on_every_path(arm, counter);
                    shared.retain(|write| in_arm.contains(write));
                }
                found.extend(shared);
            }
            _ => {}
        }
    }
    found
}

fn growth(array: Route, index: &Expr, counter: VariableId) -> Option<(Route, Growth)> {
    match &index.bare().kind {
        ExprKind::Variable(variable) if *variable == counter => Some((array, Growth::AtTheCounter)),
        ExprKind::Binary(Binary::Arithmetic(Operator::Add), length, _) => {
            let ExprKind::Unary(Unary::Length, measured) = &length.kind else { return None };
            (Route::of(measured) == Some(array)).then_some((array, Growth::PastTheEnd))
        }
        _ => None,
    }
}
