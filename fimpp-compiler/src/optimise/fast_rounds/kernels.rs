//! Which loops only do arithmetic along arrays of numbers, one item after another.
//!
//! The items that such a loop uses are a run of each array, so one test before it shows that they
//! exist and hold no gap. Then nothing in it can fail, and LLVM can vectorise it.

use super::Candidate;
use crate::optimise::{ByValue, FastRounds, Route};
use crate::program::{
    Binary, Expr, ExprKind, Item, Looping, Operator, PastTheEnd, Place, PlaceKind, Statement, Type,
    Unary, VariableId,
};
use crate::table::Map;

pub fn is_kernel(
    candidate: Candidate,
    rounds: &FastRounds,
    may_be_nothing: &ByValue<bool>,
) -> bool {
    let Looping::Count { counter, step: None, .. } = candidate.looping else { return false };
    let cannot_fail =
        rounds.checks.is_empty() && rounds.attempted.is_empty() && rounds.carried.is_empty();
    let mut kernel = Kernel {
        rounds,
        may_be_nothing,
        slopes: Map::from_iter([(*counter, Some(1))]),
        read: Vec::new(),
        written: Vec::new(),
    };
    let is_plain = cannot_fail
        && matches!(rounds.counter, Some((_, false)))
        && candidate.body.iter().all(|statement| kernel.statement(statement));
    // A loop that reads what it has just appended would never pass the test.
    let is_apart = |(array, index): &(Route, &Expr)| {
        kernel.read.iter().all(|(other, read)| {
            other != array || read.variable().is_some() && read.variable() == index.variable()
        })
    };
    is_plain && !kernel.written.is_empty() && kernel.written.iter().all(is_apart)
}

struct Kernel<'a> {
    rounds: &'a FastRounds,
    may_be_nothing: &'a ByValue<bool>,
    /// For the counter and each local, how much it grows by in each round, if it is an index.
    slopes: Map<VariableId, Option<i64>>,
    read: Vec<(Route, &'a Expr)>,
    written: Vec<(Route, &'a Expr)>,
}

impl<'a> Kernel<'a> {
    fn statement(&mut self, statement: &'a Statement) -> bool {
        match statement {
            Statement::Declare(local, Some(value)) => {
                let slope = self.slope(value).filter(|_| self.rounds.integers.contains(local));
                self.slopes.insert(*local, slope);
                self.value(value) && (slope.is_some() || !self.rounds.integers.contains(local))
            }
            Statement::Assign(Place { kind: PlaceKind::Item { array, index }, .. }, value) => {
                let run = self.run(array, index);
                self.written.extend(run);
                run.is_some() && self.value(value)
            }
            _ => false,
        }
    }

    /// Whether it is a number that is worked out with no way to fail.
    fn value(&mut self, expr: &'a Expr) -> bool {
        expr.ty == Type::NUMBER
            && match &expr.kind {
                ExprKind::Literal(_) => true,
                ExprKind::Variable(variable) => {
                    self.slopes.contains_key(variable) || !self.may_be_nothing[expr.id]
                }
                ExprKind::Unary(Unary::Need | Unary::Negate | Unary::SquareRoot, operand) => {
                    self.value(operand)
                }
                ExprKind::Binary(Binary::Arithmetic(_) | Binary::FloorDivide, left, right) => {
                    self.value(left) && self.value(right)
                }
                ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails } => {
                    let run = self.run(base, index);
                    self.read.extend(run);
                    run.is_some()
                }
                _ => false,
            }
    }

    fn run(&self, array: &Expr, index: &'a Expr) -> Option<(Route, &'a Expr)> {
        let is_there = !array.contains(|inner| self.may_be_nothing[inner.id]);
        let route =
            Route::of(array).filter(|_| is_there && array.ty == Type::Many(Item::Number))?;
        (self.slope(index)? == 1).then_some((route, index))
    }

    fn slope(&self, index: &Expr) -> Option<i64> {
        match &index.bare().kind {
            _ if !self.rounds.exact.contains(&index.id) => None,
            ExprKind::Literal(_) | ExprKind::Field(..) => Some(0),
            ExprKind::Variable(variable) => self.slopes.get(variable).copied().unwrap_or(Some(0)),
            ExprKind::Binary(operator, left, right) => {
                match (operator, self.slope(left)?, self.slope(right)?) {
                    (Binary::Arithmetic(Operator::Add), left, right) => Some(left + right),
                    (Binary::Arithmetic(Operator::Subtract), left, right) => Some(left - right),
                    (_, 0, 0) => Some(0),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}
