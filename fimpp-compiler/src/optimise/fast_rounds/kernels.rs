//! Which loops only do arithmetic along arrays, one item after another.
//!
//! The items that such a loop uses are a run of each array, so one test before it shows that they
//! exist and pass their checks. Then nothing in it can fail, and LLVM can vectorise it.

use super::Candidate;
use crate::optimise::{Facts, FastRounds, Route};
use crate::program::{
    Binary, Expr, ExprKind, PastTheEnd, Place, PlaceKind, Statement, Type, Unary, VariableId,
};

/// Whether it has the shape of a kernel.
pub fn may_be_one(candidate: &Candidate) -> bool {
    let is_plain = |statement: &Statement| {
        matches!(
            statement,
            Statement::Declare(..)
                | Statement::Assign(Place { kind: PlaceKind::Item { .. }, .. }, _)
        )
    };
    candidate.looping.counter().is_some() && candidate.body.iter().all(is_plain)
}

pub fn is_one(candidate: &Candidate, rounds: &FastRounds, facts: &Facts) -> bool {
    let cannot_fail = rounds.attempted.is_empty() && rounds.carried.is_empty();
    let locals = Vec::from_iter(candidate.looping.counter());
    let mut kernel = Reader { rounds, facts, locals, read: Vec::new(), written: Vec::new() };
    let is_plain = cannot_fail
        && matches!(rounds.counter, Some((_, false)))
        && candidate.body.iter().all(|statement| kernel.statement(statement));
    // A loop that reads what it has just appended would never pass the test.
    let is_apart = |(array, index): &(Route, &Expr)| {
        kernel.read.iter().all(|(other, read)| other != array || read.is_like(index))
    };
    is_plain && !kernel.written.is_empty() && kernel.written.iter().all(is_apart)
}

struct Reader<'a> {
    rounds: &'a FastRounds,
    facts: &'a Facts,
    /// With the counter. None is `nothing`.
    locals: Vec<VariableId>,
    read: Vec<(Route, &'a Expr)>,
    written: Vec<(Route, &'a Expr)>,
}

impl<'a> Reader<'a> {
    fn statement(&mut self, statement: &'a Statement) -> bool {
        match statement {
            Statement::Declare(local, Some(value)) => {
                self.locals.push(*local);
                self.value(value)
            }
            Statement::Assign(Place { kind: PlaceKind::Item { array, index }, .. }, value) => {
                let run = self.run(array, index);
                let is_packed = self.facts.is_packed(array);
                let is_plain = match value.element_base() {
                    Some(source) if is_packed => self.facts.is_packed(source) && self.item(value),
                    _ if is_packed => {
                        self.rounds.small_items.contains(&value.id) && self.value(value)
                    }
                    _ => self.value(value),
                };
                self.written.extend(run);
                run.is_some() && is_plain
            }
            _ => false,
        }
    }

    /// Whether it is worked out with no way to fail.
    fn value(&mut self, expr: &'a Expr) -> bool {
        let is_checked = self.rounds.checks.contains_key(&expr.id);
        if let Some(array) = expr.bare().element_base() {
            // The test before the loop stands in for a packed item's check.
            return is_checked == self.facts.is_packed(array) && self.item(expr.bare());
        }
        expr.ty.is_scalar()
            && !is_checked
            && match &expr.kind {
                ExprKind::Literal(_) => true,
                ExprKind::Variable(variable) => {
                    self.locals.contains(variable) || !self.facts.may_be_nothing[expr.id]
                }
                ExprKind::Unary(Unary::Need | Unary::Negate | Unary::SquareRoot, operand) => {
                    self.value(operand)
                }
                ExprKind::Binary(Binary::Arithmetic(_) | Binary::FloorDivide, left, right) => {
                    self.value(left) && self.value(right)
                }
                _ => false,
            }
    }

    /// Whether it reads a run of numbers.
    fn item(&mut self, read: &'a Expr) -> bool {
        let ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails } = &read.kind else {
            return false;
        };
        let run = self.run(base, index).filter(|_| base.ty == Type::NUMBERS);
        self.read.extend(run);
        // The test before the loop cannot see what this round has written.
        let is_packed = self.facts.is_packed(base);
        run.is_some_and(|(array, _)| {
            !is_packed || self.written.iter().all(|(other, _)| *other != array)
        })
    }

    fn run(&self, array: &Expr, index: &'a Expr) -> Option<(Route, &'a Expr)> {
        Some((Route::of(array)?, index))
            .filter(|_| self.rounds.runs.leaders.contains_key(&index.id))
    }
}
