//! When integer arithmetic gives, bit for bit, what doubles would.

use super::interval::Interval;
use super::prover::Prover;
use super::values::{Input, NARROW_BITS, Value};
use crate::optimise::Width;
use crate::program::{Binary, Expr, ExprKind, Operator};

impl Prover<'_> {
    pub fn arithmetic(
        &mut self,
        expr: &Expr,
        operator: Binary,
        left: &Expr,
        right: &Expr,
    ) -> Option<Value> {
        // Nothing needs its result to be an integer, so it is one only where that costs no test.
        if self.facts.width[expr.id] == Width::Double {
            let (first, second) = (self.expr(left), self.expr(right));
            let (first, second) = (first?, second?);
            let value = match operator {
                Binary::Arithmetic(Operator::Add) => first.plus(second),
                Binary::Arithmetic(Operator::Subtract) => first.minus(second),
                Binary::Arithmetic(Operator::Multiply)
                    if !first.interval.may_give_negative_zero(second.interval) =>
                {
                    first.times(second)
                }
                _ => return None,
            };
            return Interval::EXACT.holds(value.interval).then_some(value);
        }
        // Added to an integer, negative zero does what zero does.
        let is_sum = operator == Binary::Arithmetic(Operator::Add);
        let is_added_to_integer = is_sum
            && matches!(right.bare().kind, ExprKind::Literal(_) | ExprKind::Variable(_))
            && !left.effects.any()
            && self.expr(right).is_some();
        if is_added_to_integer {
            self.signless.push(left.id);
        }
        let first = Operand::read(self, left);
        if first.is_some()
            && !is_added_to_integer
            && (is_sum || operator == Binary::Arithmetic(Operator::Subtract))
        {
            self.signless.push(right.id);
        }
        let second = Operand::read(self, right);
        let (first, second) = (first?, second?);
        match operator {
            Binary::Arithmetic(Operator::Add) => {
                self.fit(expr, first.value.plus(second.value), [first, second])
            }
            Binary::Arithmetic(Operator::Subtract) => {
                self.fit(expr, first.value.minus(second.value), [first, second])
            }
            Binary::Arithmetic(Operator::Multiply) => self.product(expr, first, second),
            Binary::Arithmetic(Operator::Remainder | Operator::Divide) | Binary::FloorDivide => {
                self.division(expr, operator, first, second)
            }
            _ => None,
        }
    }

    fn product(&mut self, expr: &Expr, first: Operand, second: Operand) -> Option<Value> {
        let is_safe = |this: &Self, [first, second]: [Operand; 2]| {
            this.signless.contains(&expr.id)
                || !first.value.interval.may_give_negative_zero(second.value.interval)
        };
        let mut factors = [first, second];
        if !is_safe(self, factors) && self.may_assume_more(first.value.inputs | second.value.inputs)
        {
            // A factor that is plainly negative at times needs a partner that is never zero.
            factors = match factors.map(|factor| factor.is_often_negative()) {
                [false, false] => [self.at_least(first, 0)?, self.at_least(second, 0)?],
                [true, false] => [first, self.at_least(second, 1)?],
                [false, true] => [self.at_least(first, 1)?, second],
                [true, true] => factors,
            };
        }
        let product = factors[0].value.times(factors[1].value);
        if is_safe(self, factors)
            && let Some(value) = self.fit(expr, product, factors)
        {
            return Some(value);
        }
        self.attempt(expr, product.interval.clamped(Interval::EXACT))
    }

    /// Integers and doubles agree where the dividend is not negative and the divisor is positive.
    fn division(
        &mut self,
        expr: &Expr,
        operator: Binary,
        dividend: Operand,
        divisor: Operand,
    ) -> Option<Value> {
        if operator == Binary::Arithmetic(Operator::Remainder)
            && self.signless.contains(&expr.id)
            && dividend.is_often_negative()
        {
            let Value { interval, inputs, .. } = self.at_least(divisor, 1)?.value;
            self.rounds.signed_remainders.insert(expr.id);
            return Some(Value::new(Interval::new(1 - interval.most, interval.most - 1), inputs));
        }
        let (dividend, divisor) =
            (self.at_least(dividend, 0)?.value, self.at_least(divisor, 1)?.value);
        // At 2^53 itself, rounding could carry a quotient up to the next integer.
        let quotient = Interval::new(0, dividend.interval.most / divisor.interval.least);
        match operator {
            Binary::FloorDivide if Interval::EXACT.holds(dividend.interval) => {
                Some(Value::new(quotient, dividend.inputs))
            }
            Binary::Arithmetic(Operator::Remainder) => {
                let interval =
                    Interval::new(0, dividend.interval.most.min(divisor.interval.most - 1));
                Some(Value::new(interval, divisor.inputs))
            }
            Binary::Arithmetic(Operator::Divide) => self.attempt(expr, quotient),
            _ => None,
        }
    }

    /// Works the expression out in a way that fails the round unless its result is exact.
    fn attempt(&mut self, expr: &Expr, interval: Interval) -> Option<Value> {
        self.state.can_fail.then(|| {
            self.may_fail_here();
            self.rounds.attempted.insert(expr.id);
            Value::fixed(interval)
        })
    }

    /// Assuming more of what changes turns away rounds that a check would let through, so that is
    /// only for where a check cannot be.
    fn may_assume_more(&self, inputs: u64) -> bool {
        !self.state.can_fail
            || chosen(&self.inputs, inputs).all(|index| self.inputs[index].is_tested_once())
    }

    /// The result of a sum or a product, once it is sure to be exact.
    fn fit(&mut self, expr: &Expr, result: Value, operands: [Operand; 2]) -> Option<Value> {
        let (Value { interval, inputs, .. }, value) = (result, result.clamped(Interval::EXACT));
        let is_product =
            matches!(expr.kind, ExprKind::Binary(Binary::Arithmetic(Operator::Multiply), ..));
        let is_shared = is_product && operands.iter().all(|operand| operand.value.inputs != 0);
        let excess = interval.excess_bits(Interval::EXACT).div_ceil(if is_shared { 2 } else { 1 });
        if Interval::EXACT.holds(interval)
            || self.may_assume_more(inputs) && self.narrow(inputs, excess)
        {
            return Some(value);
        }
        (self.state.can_fail && Interval::MACHINE.holds(interval)).then(|| {
            self.check(expr, interval.test_for(Interval::EXACT));
            value
        })
    }

    /// Whether the value, once it has passed any check, fits in a packed slot as it is.
    pub fn make_small(&mut self, expr: &Expr, Value { interval, inputs, .. }: Value) -> bool {
        let may_assume = self.for_kernel
            || chosen(&self.inputs, inputs).all(|index| self.inputs[index].is_tested_once());
        if Interval::SMALL.holds(interval)
            || may_assume && self.narrow(inputs, interval.excess_bits(Interval::SMALL))
        {
            return true;
        }
        if self.state.can_fail {
            self.check(expr, interval.test_for(Interval::SMALL));
        }
        self.state.can_fail
    }

    /// Assumes that the inputs are smaller, if they can be.
    fn narrow(&mut self, inputs: u64, excess: u32) -> bool {
        let widest =
            chosen(&self.inputs, inputs).map(|index| self.inputs[index].bits()).max().unwrap_or(0);
        let bits = widest.saturating_sub(excess).max(NARROW_BITS);
        if bits >= widest {
            return false;
        }
        for index in Vec::from_iter(chosen(&self.inputs, inputs)) {
            self.inputs[index].narrow_to(bits);
        }
        self.must_walk_again = true;
        true
    }

    /// The operand, once it is sure not to be below `least`.
    fn at_least<'e>(&mut self, operand: Operand<'e>, least: i128) -> Option<Operand<'e>> {
        let Operand { value, expr, could_fail } = operand;
        if value.interval.least >= least {
            return Some(operand);
        }
        let bounds = Interval::new(least, value.interval.most.max(least));
        let raised = Operand { value: value.clamped(bounds), ..operand };
        let is_lower =
            |index: &usize| self.inputs[*index].least.is_none_or(|assumed| assumed < least);
        let lower = Vec::from_iter(chosen(&self.inputs, value.inputs).filter(is_lower));
        if !lower.is_empty() && (value.is_input || !could_fail) {
            lower.into_iter().for_each(|index| self.inputs[index].least = Some(least));
            self.must_walk_again = true;
            return Some(raised);
        }
        (could_fail && value.interval.most >= least).then(|| {
            self.check(expr, value.interval.test_for(bounds));
            raised
        })
    }
}

#[derive(Clone, Copy)]
struct Operand<'e> {
    expr: &'e Expr,
    value: Value,
    /// The round could still fail just after it, so that it can be checked.
    could_fail: bool,
}

impl<'e> Operand<'e> {
    /// Whether assuming that it is not negative would turn many rounds away.
    fn is_often_negative(&self) -> bool {
        let is_difference = matches!(self.expr.bare().kind, ExprKind::Binary(Binary::Arithmetic(Operator::Subtract), _, ref taken) if taken.number() != Some(1.0));
        self.value.interval.least < 0
            && (self.value.inputs == 0 && self.value.interval.size() < 1 << NARROW_BITS
                || is_difference)
    }

    fn read(prover: &mut Prover, expr: &'e Expr) -> Option<Self> {
        let value = prover.integer(expr)?;
        Some(Self { expr, value, could_fail: prover.state.can_fail })
    }
}

/// The indexes of the inputs that are among the `bits`.
fn chosen(inputs: &[Input], bits: u64) -> impl Iterator<Item = usize> {
    (0..inputs.len()).filter(move |&index| bits & 1_u64.rotate_left(index as u32) != 0)
}
