//! Expressions in the fast copy of a loop: the guards that let their arithmetic run on integers.

use super::invariants::{are_one_path, end_of};
use super::speculation::{Input, MODERATE, Source, Speculator};
use crate::lowered::{Expr, Interval, Op, Statement, Ty, VariableKind, Width};
use crate::program::Operator;

/// What a row or a row's length is assumed to lie in, so that their product needs no guard.
const FACTOR: Interval = Interval::new(0, 1 << 26);

/// A guard need not test a sign that was proved beforehand.
fn keep_natural(number: &mut Expr, is_natural: bool) {
    number.is_natural = is_natural;
    if let Some(interval) = number.ty.interval().filter(|all| is_natural && all.most >= 0) {
        number.ty = Ty::whole(Interval::new(interval.least.max(0), interval.most));
    }
}

impl Speculator<'_> {
    pub fn expr(&mut self, expr: &mut Expr, is_index: bool) {
        let is_natural = expr.is_natural;
        match expr.op {
            Op::Read(local) => {
                if let Some(interval) = self.interval_in(&self.state, local) {
                    expr.ty = Ty::whole(
                        expr.ty
                            .interval()
                            .and_then(|known| known.meet(interval))
                            .unwrap_or(interval),
                    );
                }
            }
            Op::And | Op::Or | Op::Conditional => self.branches(expr, is_index),
            _ => self.operation(expr, is_index),
        }
        keep_natural(expr, is_natural);
    }

    fn branches(&mut self, expr: &mut Expr, is_index: bool) {
        let Expr { op, mut operands, ty, .. } = expr.take();
        let mut condition = operands.remove(0);
        self.expr(&mut condition, false);
        let mut branch = |this: &mut Self| {
            let mut value = operands.remove(0);
            let before = this.state.clone();
            this.nested(|this| {
                this.expr(&mut value, is_index);
                if ty.kind == Ty::GUARDED.kind && !ty.is_optional {
                    this.make_integer(&mut value);
                }
                this.state = before;
                value
            })
        };
        let first = branch(self);
        *expr = match op {
            Op::Conditional => {
                let second = branch(self);
                let both = first.1.ty.interval().zip(second.1.ty.interval());
                let ty = both.map_or(ty, |(first, second)| Ty::whole(first.hull(second)));
                self.module.choose(condition, [first, second], ty, &mut self.block)
            }
            _ => self.module.short_circuit(op, condition, first, &mut self.block),
        };
    }

    fn operation(&mut self, expr: &mut Expr, is_index: bool) {
        let was_guarded = expr.working_width() == Some(Width::Guarded);
        let wants_integers =
            was_guarded && !expr.operands.iter().any(|operand| operand.ty.is_optional);
        let may_grow = self.may_grow(expr);
        for index in 0..expr.operands.len() {
            let is_position = matches!((&expr.op, index), (Op::Item(..) | Op::SetItem(_), 1));
            let mut operand = expr.operands[index].take();
            let (steps, ()) = self.nested(|this| {
                this.expr(&mut operand, is_position || is_index && expr.ty.width().is_some());
                if wants_integers {
                    this.make_integer(&mut operand);
                }
            });
            self.after_earlier_operands(&mut expr.operands[..index], steps);
            expr.operands[index] = operand;
        }
        match expr.op {
            Op::Need(..) if !expr.operands[0].ty.is_optional => *expr = expr.operands[0].take(),
            Op::Item(..) => self.trust(expr),
            Op::SetItem(_) => self.assume_item_exists(expr, may_grow),
            Op::Compare(..) => {
                self.gains +=
                    usize::from(was_guarded && expr.working_width() != Some(Width::Guarded))
            }
            Op::Arithmetic(_) | Op::Step { .. } | Op::FloorDivide | Op::Negate | Op::Floor => {
                self.arithmetic(expr, was_guarded, is_index);
                self.gains += usize::from(was_guarded && expr.ty.interval().is_some());
            }
            _ => {}
        }
    }

    /// Pushes the `steps` of an operand. The checks of the `earlier` ones come first, as the steps may
    /// rely on them, or raise errors of their own.
    fn after_earlier_operands(&mut self, earlier: &mut [Expr], steps: Vec<Statement>) {
        if !steps.is_empty() {
            for operand in earlier.iter_mut().filter(|operand| operand.can_fail()) {
                if operand.ty.width().is_some() {
                    *operand = self.module.spill("operand", operand.take(), &mut self.block);
                } else {
                    self.block.push(Statement::Do(operand.clone()));
                }
            }
        }
        self.block.extend(steps);
    }

    fn arithmetic(&mut self, expr: &mut Expr, may_guard: bool, is_index: bool) {
        let exact = |expr: &Expr| {
            let interval =
                |index: usize| expr.operands.get(index).and_then(|operand| operand.ty.interval());
            Interval::apply(&expr.op, interval(0), interval(1))
        };
        let are_integers = expr.operands.iter().all(|operand| operand.ty.interval().is_some());
        if matches!(expr.op, Op::Step { .. }) && are_integers {
            // Short of 2^53, a step needs no test of its own.
            self.assume(&mut expr.operands[0], MODERATE);
        }
        let may_guard = may_guard && expr.ty.interval().is_none();
        if may_guard && are_integers && exact(expr).is_none() {
            self.narrow_operands(expr, is_index);
        }
        if let Some(interval) = exact(expr) {
            expr.ty = Ty::whole(
                expr.ty.interval().and_then(|known| known.meet(interval)).unwrap_or(interval),
            );
            if let Op::Floor = expr.op {
                *expr = expr.operands[0].take();
            }
        } else if may_guard && are_integers && self.state.can_deoptimise {
            let is_invariant = expr.operands.iter().all(|operand| self.is_invariant(operand));
            self.guard_result(expr);
            // A row's start is then tested once, and the sums with it need no test.
            if is_index || is_invariant {
                self.bound(expr, MODERATE);
            }
        }
    }

    /// Narrows the operands towards those for which integers give what doubles would.
    fn narrow_operands(&mut self, expr: &mut Expr, is_index: bool) {
        let [left, right] = &mut expr.operands[..] else { return };
        let positive = |factor: &Expr| {
            factor.ty.interval().filter(|factor| factor.least > 0 && FACTOR.holds(*factor))
        };
        let room_for = |factor: Interval| {
            let most = Interval::EXACT.most / 2 / factor.most;
            Interval::new(-most, most)
        };
        let [ours, theirs] = match expr.op {
            Op::Arithmetic(Operator::Remainder | Operator::Divide) | Op::FloorDivide => {
                [Interval::DIVIDENDS, Interval::DIVISORS]
            }
            Op::Arithmetic(Operator::Multiply) => match (positive(left), positive(right)) {
                (_, Some(factor)) => [room_for(factor), factor],
                (Some(factor), _) => [factor, room_for(factor)],
                _ if is_index
                    && self.input_of(left).is_some()
                    && self.input_of(right).is_some() =>
                {
                    [FACTOR; 2]
                }
                _ => return,
            },
            _ => return,
        };
        self.bound(left, ours);
        let (steps, ()) = self.nested(|this| this.bound(right, theirs));
        self.after_earlier_operands(std::slice::from_mut(left), steps);
    }

    /// Guards an operation on integers whose result may not be what doubles would give.
    fn guard_result(&mut self, expr: &mut Expr) {
        let [left, right] = &expr.operands[..] else { return };
        let Some((left, right)) = left.ty.interval().zip(right.ty.interval()) else { return };
        let (op, interval) = match expr.op {
            Op::Arithmetic(Operator::Multiply) if left.least >= 0 && right.least >= 0 => {
                (Op::ExactProduct, Interval::new(0, Interval::EXACT.most))
            }
            Op::Arithmetic(Operator::Multiply) => (Op::ExactProduct, Interval::EXACT),
            Op::Arithmetic(Operator::Divide) if left.least >= 0 && right.least > 0 => {
                (Op::ExactQuotient, Interval::new(0, left.most / right.least))
            }
            Op::Arithmetic(operator @ (Operator::Add | Operator::Subtract)) => {
                let sums =
                    left.plus(if operator == Operator::Add { right } else { right.negated() });
                // Only the guard makes the sum whole, and one that always failed would not be written.
                if sums.meet(Interval::signed(53)).is_some() {
                    expr.ty = Ty::whole(sums);
                    self.bound(expr, Interval::signed(53));
                }
                return;
            }
            _ => return,
        };
        *expr = self.guard(Expr::new(op, expr.take().operands, Ty::whole(interval).optional(true)));
    }

    /// Makes a number an integer, if that is possible here.
    pub fn make_integer(&mut self, number: &mut Expr) {
        let is_natural = number.is_natural;
        if !self.assume(number, MODERATE) && number.ty.interval().is_none() {
            self.bound(number, if is_natural { Interval::new(0, MODERATE.most) } else { MODERATE });
        }
        keep_natural(number, is_natural);
    }

    /// Makes a number an integer within `bounds`, if that is possible here.
    pub fn bound(&mut self, number: &mut Expr, bounds: Interval) {
        let known = number.ty.interval();
        if known.is_some_and(|known| bounds.holds(known)) || self.assume(number, bounds) {
            return;
        }
        // A literal that is no integer would always fail.
        let can_pass = !matches!(number.op, Op::Literal(_) | Op::Nothing);
        let possible = number.ty.present().interval().unwrap_or(MODERATE);
        if let Some(bounds) =
            possible.meet(bounds).filter(|_| can_pass && self.state.can_deoptimise)
        {
            // `nothing` fails the guard too, and the general copy then reports it.
            let value = if let Op::Need(..) = number.op {
                number.operands[0].take()
            } else {
                number.take()
            };
            if let Some(local) = value.local().filter(|_| !self.is_outer(&value)) {
                self.state.intervals.insert(local, Some(bounds));
            }
            *number = self.guard(value.under(Op::Within(bounds), Ty::whole(bounds).optional(true)));
        }
    }

    /// If the number is an input, assumes that it is within `bounds`, and tells whether it does.
    fn assume(&mut self, number: &mut Expr, bounds: Interval) -> bool {
        let known = number.ty.interval();
        if known.is_some_and(|known| bounds.holds(known)) {
            return true;
        }
        let Some(index) = self.input_of(number).or_else(|| self.add_invariant(number)) else {
            return false;
        };
        let Input { local, interval: Some(interval), .. } = &mut self.inputs[index] else {
            return false;
        };
        let Some(narrower) = interval.meet(bounds) else { return false };
        *interval = narrower;
        *number = Expr::leaf(
            Op::Read(*local),
            Ty::whole(known.and_then(|known| known.meet(narrower)).unwrap_or(narrower)),
        );
        true
    }

    fn is_invariant(&self, number: &Expr) -> bool {
        self.input_of(number)
            .is_some_and(|index| matches!(self.inputs[index].source, Source::Invariant(_)))
    }

    /// The index of the input that a number still is.
    fn input_of(&self, number: &Expr) -> Option<usize> {
        let number = number.unchecked();
        self.inputs.iter().position(|input| match &input.source {
            Source::Invariant(path) if are_one_path(path, number) => true,
            _ => {
                number.local() == Some(input.local)
                    && !self.state.intervals.contains_key(&input.local)
            }
        })
    }

    fn add_invariant(&mut self, number: &Expr) -> Option<usize> {
        let path = self.outer_path(number.unchecked())?;
        let interval = match path.ty.width()? {
            Width::Whole(interval) => interval,
            Width::Guarded | Width::Double => MODERATE,
        };
        let name = self.module.variables[end_of(&path)?].name.clone();
        let local = self.module.add_variable(&name, Ty::whole(interval), VariableKind::Local);
        self.inputs.push(Input {
            local,
            source: Source::Invariant(path),
            interval: Some(interval),
        });
        Some(self.inputs.len() - 1)
    }
}
