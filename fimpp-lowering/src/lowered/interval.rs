//! Sets of integers, as their two ends, and when arithmetic on them gives what doubles would.

use super::Op;
use crate::program::Operator;

/// Up to this size, every integer is exactly a double.
const EXACT: i64 = 1 << 53;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub least: i64,
    pub most: i64,
}

impl Interval {
    pub const EXACT: Self = Self::new(-EXACT, EXACT);
    /// What the runtime's `Number` stores as an integer.
    pub const SMALL: Self = Self::signed(51);
    /// What the items of a regular array lie in. A sum of a few such numbers is still [small](Self::SMALL).
    pub const REGULAR: Self = Self::signed(49);
    /// What an index lies in once it has been used, as no array fills a 64-bit address space.
    pub const POSITIONS: Self = Self::new(1, 1 << 47);
    pub const LENGTHS: Self = Self::new(0, Self::POSITIONS.most);
    pub const CODES: Self = Self::new(0, char::MAX as i64);
    /// A negative one may leave a remainder of negative zero.
    pub const DIVIDENDS: Self = Self::new(0, EXACT);
    pub const DIVISORS: Self = Self::new(1, EXACT);
    /// What a bitwise operator gives, with a sign or without.
    pub const BITS: Self = Self::new(i32::MIN as i64, u32::MAX as i64);

    pub const fn new(least: i64, most: i64) -> Self {
        Self { least, most }
    }

    pub const fn signed(bits: u32) -> Self {
        Self::new(-(1 << bits), (1 << bits) - 1)
    }

    /// The one number, unless it has a fraction, is too large, or is negative zero.
    pub fn of(number: f64) -> Option<Self> {
        let only = Self::new(number as i64, number as i64);
        let is_exact = (only.least as f64).to_bits() == number.to_bits() && Self::EXACT.holds(only);
        is_exact.then_some(only)
    }

    pub fn only(self) -> Option<i64> {
        (self.least == self.most).then_some(self.least)
    }

    pub fn holds(self, other: Self) -> bool {
        self.least <= other.least && other.most <= self.most
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(self.least.min(other.least), self.most.max(other.most))
    }

    pub fn meet(self, other: Self) -> Option<Self> {
        let both = Self::new(self.least.max(other.least), self.most.min(other.most));
        (both.least <= both.most).then_some(both)
    }

    pub fn plus(self, other: Self) -> Self {
        Self::new(self.least + other.least, self.most + other.most)
    }

    pub fn negated(self) -> Self {
        Self::new(-self.most, -self.least)
    }

    /// The products, if each is exact and none is negative zero.
    fn times(self, other: Self) -> Option<Self> {
        let zero = Self::new(0, 0);
        if self.holds(zero) && other.least < 0 || other.holds(zero) && self.least < 0 {
            return None;
        }
        self.products(other)
    }

    fn products(self, other: Self) -> Option<Self> {
        let scaled = |factor: i64| {
            let ends = [self.least.checked_mul(factor)?, self.most.checked_mul(factor)?];
            Some(Self::new(ends[0].min(ends[1]), ends[0].max(ends[1])))
        };
        Some(scaled(other.least)?.hull(scaled(other.most)?))
    }

    /// The floors of the quotients. Up to 2^53, rounding never carries a quotient to an integer.
    fn floor_divided(self, divisors: Self) -> Option<Self> {
        let by = |divisor| Self::new(self.least.div_euclid(divisor), self.most.div_euclid(divisor));
        (divisors.least >= 1).then(|| by(divisors.least).hull(by(divisors.most)))
    }

    /// Each number plus one, or minus one. At 2^53 such a step stops moving a double, and so it does
    /// the integer that stands for it.
    pub fn stepped(self, is_up: bool) -> Self {
        let step = |end: i64| (end + if is_up { 1 } else { -1 }).clamp(-EXACT, EXACT);
        Self::new(step(self.least), step(self.most))
    }

    /// Like [`Self::apply`], where negative zero would do just what zero does.
    pub fn apply_but_for_sign(op: &Op, left: Self, right: Option<Self>) -> Option<Self> {
        let result = match op {
            Op::Arithmetic(Operator::Multiply) => left.products(right?)?,
            Op::Arithmetic(Operator::Remainder) if left.least < 0 && right?.least >= 1 => {
                Self::new(1 - right?.most, right?.most - 1)
            }
            Op::Negate => left.negated(),
            _ => return Self::apply(op, Some(left), right),
        };
        Self::EXACT.holds(result).then_some(result)
    }

    /// What `op` gives, if it is sure to be an integer. An operand is `None` if it may be any number.
    pub fn apply(op: &Op, left: Option<Self>, right: Option<Self>) -> Option<Self> {
        let result = match op {
            Op::Arithmetic(Operator::Add) => left?.plus(right?),
            Op::Arithmetic(Operator::Subtract) => left?.plus(right?.negated()),
            Op::Arithmetic(Operator::Multiply) => left?.times(right?)?,
            Op::Arithmetic(Operator::Remainder) if left?.least >= 0 && right?.least >= 1 => {
                Self::new(0, right?.most - 1)
            }
            Op::FloorDivide => left?.floor_divided(right?)?,
            Op::Arithmetic(Operator::Remainder | Operator::Divide | Operator::Power) => {
                return None;
            }
            Op::Arithmetic(operator) => Self::bitwise(*operator, left, right),
            Op::Step { is_up } => left?.stepped(*is_up),
            Op::BitNot => Self::signed(31),
            Op::Negate if !left?.holds(Self::new(0, 0)) => left?.negated(),
            Op::Floor | Op::PositiveStep(_) => left?,
            _ => return None,
        };
        Self::EXACT.holds(result).then_some(result)
    }

    fn bitwise(operator: Operator, left: Option<Self>, right: Option<Self>) -> Self {
        // The largest value of an operand whose sign bit is clear.
        let most = |operand: Option<Self>| {
            operand.filter(|bits| Self::new(0, i32::MAX.into()).holds(*bits)).map(|bits| bits.most)
        };
        let bound = match (operator, most(left), most(right)) {
            (Operator::BitAnd, Some(left), Some(right)) => left.min(right),
            (Operator::BitAnd, Some(most), None) | (Operator::BitAnd, None, Some(most)) => most,
            (Operator::BitOr | Operator::BitXor, Some(left), Some(right)) => {
                (left.max(right) as u64 + 1).next_power_of_two() as i64 - 1
            }
            (Operator::ShiftRight | Operator::ShiftRightUnsigned, Some(most), _) => most,
            (Operator::ShiftRightUnsigned, ..) => u32::MAX.into(),
            _ => return Self::signed(31),
        };
        Self::new(0, bound)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interval_holds_just_what_doubles_give() {
        let ends = [-EXACT, -94_906_267, -3, -1, 0, 1, 2, 7, 94_906_267, EXACT - 1, EXACT];
        type InDoubles = fn(f64, f64) -> f64;
        let operations: [(Op, InDoubles); 5] = [
            (Op::Arithmetic(Operator::Add), |a, b| a + b),
            (Op::Arithmetic(Operator::Subtract), |a, b| a - b),
            (Op::Arithmetic(Operator::Multiply), |a, b| a * b),
            (Op::Arithmetic(Operator::Remainder), |a, b| a % b),
            (Op::FloorDivide, |a, b| (a / b).floor()),
        ];
        let intervals = ends.iter().flat_map(|&least| ends.map(|most| Interval::new(least, most)));
        let intervals = Vec::from_iter(intervals.filter(|ends| ends.least <= ends.most));
        for (op, in_doubles) in operations {
            for (left, right) in
                intervals.iter().flat_map(|&a| intervals.iter().map(move |&b| (a, b)))
            {
                let Some(result) = Interval::apply(&op, Some(left), Some(right)) else { continue };
                let inside = |interval: Interval| {
                    ends.into_iter().filter(move |&end| interval.holds(Interval::new(end, end)))
                };
                for (a, b) in inside(left).flat_map(|a| inside(right).map(move |b| (a, b))) {
                    let found = Interval::of(in_doubles(a as f64, b as f64));
                    assert!(found.is_some_and(|found| result.holds(found)), "{a} and {b}");
                }
            }
        }
    }
}
