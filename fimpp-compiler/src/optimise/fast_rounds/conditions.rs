//! What a condition tells of its numbers, where it holds and where it does not.

use std::mem::replace;

use super::interval::Interval;
use super::prover::{Prover, State};
use super::values::{Origin, Value};
use crate::optimise::Width;
use crate::program::{Binary, Expr, ExprKind, Relation, Type, Unary};

impl Prover<'_> {
    /// Walks a condition. The state is then that in which it holds, and the other one is returned.
    pub fn condition(&mut self, condition: &Expr) -> State {
        match &condition.kind {
            ExprKind::Binary(Binary::And, left, right) => {
                let mut otherwise = self.condition(left);
                otherwise.merge(&self.condition(right));
                otherwise
            }
            ExprKind::Binary(Binary::Or, left, right) => {
                let left_fails = self.condition(left);
                let left_holds = replace(&mut self.state, left_fails);
                let otherwise = self.condition(right);
                self.state.merge(&left_holds);
                otherwise
            }
            ExprKind::Unary(Unary::Not, operand) => {
                let holds = self.condition(operand);
                replace(&mut self.state, holds)
            }
            ExprKind::Binary(Binary::Compare(relation), left, right) if left.ty == Type::NUMBER => {
                self.comparison(condition, *relation, [left, right])
            }
            _ => {
                self.expr(condition);
                self.state.clone()
            }
        }
    }

    /// Where a loop runs only while a variable is above a literal, guesses that it stops right there.
    pub fn assume_floor(&mut self, condition: &Expr) {
        match &condition.kind {
            ExprKind::Binary(Binary::And, first, _) => self.assume_floor(first),
            ExprKind::Binary(
                Binary::Compare(relation @ (Relation::Greater | Relation::AtLeast)),
                left,
                right,
            ) => {
                if let (Some(variable), Some(floor @ 0.0..=2.0)) =
                    (left.bare().variable(), right.number())
                    && self.candidate.carries(variable)
                    && self.may_be_integer(variable)
                {
                    let index = self.input_index(Origin::Carried(variable));
                    let least = floor as i128 - i128::from(*relation == Relation::AtLeast);
                    self.must_walk_again |= self.inputs[index].guess_least(least);
                }
            }
            _ => {}
        }
    }

    fn comparison(&mut self, whole: &Expr, relation: Relation, sides: [&Expr; 2]) -> State {
        let [left, right] = sides;
        let is_of_doubles =
            self.facts.width[left.id].max(self.facts.width[right.id]) == Width::Double;
        let values = match is_of_doubles {
            true => (self.expr(left), self.expr(right)),
            false => (self.integer(left), self.integer(right)),
        };
        let mut otherwise = self.state.clone();
        let (Some(first), Some(second)) = values else { return otherwise };
        if whole.effects.assigns {
            return otherwise;
        }
        // Each order, as the side that is lower where it holds, and by how much at least.
        let (lower, higher, margin) = match relation {
            Relation::Less => ((left, first), (right, second), 1),
            Relation::AtMost => ((left, first), (right, second), 0),
            Relation::Greater => ((right, second), (left, first), 1),
            Relation::AtLeast => ((right, second), (left, first), 0),
            Relation::Equal | Relation::Unequal => return otherwise,
        };
        if let Some(literal) = lower.0.number()
            && let Some(variable) = higher.0.bare().variable()
            && higher.1.interval.least == literal as i128 + margin - 1
        {
            self.rounds.floors.insert(whole.id, higher.1.interval.least);
            if self.candidate.carries(variable) && self.may_be_integer(variable) {
                self.rounds.falling = Some(variable);
            }
        }
        self.state.note_order(lower, higher, margin);
        otherwise.note_order(higher, lower, 1 - margin);
        otherwise
    }
}

impl State {
    /// Notes that `lower` plus `margin` is no more than `higher`.
    fn note_order(&mut self, lower: (&Expr, Value), higher: (&Expr, Value), margin: i128) {
        let Interval { least, most } = Interval::MACHINE;
        self.narrow(lower.0, Interval::new(least, higher.1.interval.most - margin));
        self.narrow(higher.0, Interval::new(lower.1.interval.least + margin, most));
    }
}
