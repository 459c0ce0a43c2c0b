//! Numbers that have no fraction, but that an `i64` cannot stand for.
//!
//! A sum may pass 2^53 and be rounded, and a product may be negative zero. Knowing that they are
//! still integers makes a remainder of the one, or a sum with the other, whole again.

use crate::lowered::{Interval, Op};
use crate::program::Operator;

/// Finite doubles with no fraction. Rounding keeps order, so the ends are worked out as doubles too.
#[derive(Clone, Copy, PartialEq)]
pub struct Integers {
    pub least: f64,
    pub most: f64,
    has_negative_zero: bool,
}

impl From<Interval> for Integers {
    fn from(Interval { least, most }: Interval) -> Self {
        Self { least: least as f64, most: most as f64, has_negative_zero: false }
    }
}

impl Integers {
    /// The same numbers, if none is negative zero or may have been rounded.
    pub fn interval(self) -> Option<Interval> {
        let exact = Interval::EXACT.most as f64;
        let is_exact = !self.has_negative_zero && -exact < self.least && self.most < exact;
        is_exact.then_some(Interval::new(self.least as i64, self.most as i64))
    }

    pub fn hull(self, other: Self) -> Self {
        Self {
            least: self.least.min(other.least),
            most: self.most.max(other.most),
            has_negative_zero: self.has_negative_zero || other.has_negative_zero,
        }
    }

    /// Those from `least` to `most`, if there are any.
    pub fn between(self, least: f64, most: f64) -> Option<Self> {
        let mut left = Self { least: self.least.max(least), most: self.most.min(most), ..self };
        left.has_negative_zero &= left.has_zero();
        (left.least <= left.most).then_some(left)
    }

    pub fn is_finite(self) -> bool {
        self.least.is_finite() && self.most.is_finite()
    }

    fn has_zero(self) -> bool {
        self.least <= 0.0 && 0.0 <= self.most
    }

    fn has_sign(self) -> bool {
        self.least < 0.0 || self.has_negative_zero
    }

    fn negated(self) -> Self {
        Self { least: -self.most, most: -self.least, has_negative_zero: self.has_zero() }
    }

    /// Each one's distance from zero.
    pub fn sizes(self) -> Self {
        let least = self.least.max(-self.most).max(0.0);
        Self { least, most: self.most.max(-self.least), has_negative_zero: false }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            least: self.least + other.least,
            most: self.most + other.most,
            has_negative_zero: self.has_negative_zero && other.has_negative_zero,
        }
    }

    fn times(self, other: Self) -> Self {
        let scaled = |factor: f64| Self {
            least: (self.least * factor).min(self.most * factor),
            most: (self.least * factor).max(self.most * factor),
            has_negative_zero: (self.has_zero() || other.has_zero())
                && (self.has_sign() || other.has_sign()),
        };
        scaled(other.least).hull(scaled(other.most))
    }

    /// What `op` gives, if it is sure to be such a number.
    pub fn apply(op: &Op, left: Self, right: Option<Self>) -> Option<Self> {
        let divisor = right.filter(|divisor| divisor.least >= 1.0);
        let result = match op {
            Op::Arithmetic(Operator::Add) => left.plus(right?),
            Op::Arithmetic(Operator::Subtract) => left.plus(right?.negated()),
            Op::Arithmetic(Operator::Multiply) => left.times(right?),
            Op::Arithmetic(Operator::Remainder) => Self {
                least: if left.least < 0.0 { 1.0 - divisor?.most } else { 0.0 },
                most: divisor?.most - 1.0,
                has_negative_zero: left.has_sign(),
            },
            Op::FloorDivide => Self {
                least: (left.least / divisor?.least).floor().min(0.0),
                most: (left.most / divisor?.least).floor().max(0.0),
                ..left
            },
            Op::Step { is_up: true } => left.plus(Interval::new(1, 1).into()),
            Op::Step { is_up: false } => left.plus(Interval::new(-1, -1).into()),
            Op::Negate => left.negated(),
            Op::Floor | Op::PositiveStep(_) => left,
            _ => return None,
        };
        result.is_finite().then_some(result)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLES: [f64; 13] =
        [-1e200, -9.1e15, -7.0, -1.0, -0.0, 0.0, 1.0, 2.0, 7.0, 9e15, 9.1e15, 1e30, 1e200];

    fn holds(integers: Integers, number: f64) -> bool {
        let is_negative_zero = number == 0.0 && number.is_sign_negative();
        (integers.least..=integers.most).contains(&number)
            && number.fract() == 0.0
            && (integers.has_negative_zero || !is_negative_zero)
    }

    #[test]
    fn a_result_holds_all_that_doubles_give() {
        type InDoubles = fn(f64, f64) -> f64;
        let operations: [(Op, InDoubles); 7] = [
            (Op::Arithmetic(Operator::Add), |a, b| a + b),
            (Op::Arithmetic(Operator::Subtract), |a, b| a - b),
            (Op::Arithmetic(Operator::Multiply), |a, b| a * b),
            (Op::Arithmetic(Operator::Remainder), |a, b| a % b),
            (Op::FloorDivide, |a, b| (a / b).floor()),
            (Op::Step { is_up: true }, |a, _| a + 1.0),
            (Op::Negate, |a, _| -a),
        ];
        let mut sets = Vec::new();
        for has_negative_zero in [false, true] {
            let all = Integers { least: f64::MIN, most: f64::MAX, has_negative_zero };
            for least in SAMPLES {
                sets.extend(SAMPLES.iter().filter_map(|&most| all.between(least, most)));
            }
        }
        let members = |set: Integers| SAMPLES.into_iter().filter(move |&number| holds(set, number));
        for (op, in_doubles) in operations {
            for (&left, &right) in sets.iter().flat_map(|a| sets.iter().map(move |b| (a, b))) {
                let Some(result) = Integers::apply(&op, left, Some(right)) else { continue };
                for (a, b) in members(left).flat_map(|a| members(right).map(move |b| (a, b))) {
                    assert!(holds(result, in_doubles(a, b)), "{op:?} of {a} and {b}");
                }
            }
        }
    }
}
