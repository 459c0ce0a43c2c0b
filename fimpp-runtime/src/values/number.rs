//! Arithmetic that runs on integers where it can, and always gives what doubles would.

use std::cmp::Ordering;
use std::hint::black_box;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use crate::generated::exact_product;

/// Up to this size, every integer is exactly a double.
pub(crate) const EXACT: i64 = 1 << 53;

/// Stands in for the integer of a number that has none. It is so far out of range that most
/// guards reject it in the very test that they need anyway.
const NOT_WHOLE: i64 = -(1 << 62);

/// A number that is probably whole, but that the compiler could not prove to be.
#[derive(Clone, Copy, Debug, Default)]
pub struct Number {
    /// An integer no further than 2^53 from zero, or [`NOT_WHOLE`]. Negative zero is not one.
    whole: i64,
    /// Counts only beside [`NOT_WHOLE`].
    double: f64,
}

/// Tells the optimiser that a branch is rarely taken.
#[cold]
#[inline]
pub fn rarely() {}

/// A shift needs no wide constants, which would crowd a hot loop's registers. It turns away 2^53
/// itself, which then merely takes the slow path.
#[inline(always)]
pub(crate) fn is_exact(whole: i64) -> bool {
    ((whole >> f64::MANTISSA_DIGITS) + 1) as u64 <= 1
}

/// Where every failed guard lands. It is compiled with its caller, so that LLVM can see that it
/// writes to no memory, and keep fields in registers across it.
#[cold]
#[inline]
fn in_doubles(a: Number, operation: impl Fn(f64, f64) -> f64, b: Number) -> Number {
    let result = operation(a.double(), b.double());
    let whole = result as i64;
    if (whole as f64).to_bits() == result.to_bits() && is_exact(whole) {
        Number::whole(whole)
    } else {
        Number::double_only(result)
    }
}

impl Number {
    #[inline(always)]
    pub const fn whole(whole: i64) -> Self {
        Self { whole, double: 0.0 }
    }

    /// A double that no guard would take for a whole number.
    #[inline(always)]
    pub const fn double_only(double: f64) -> Self {
        Self { whole: NOT_WHOLE, double }
    }

    #[inline(always)]
    pub(crate) fn as_whole(self) -> Option<i64> {
        if self.whole == NOT_WHOLE {
            rarely();
            return None;
        }
        Some(self.whole)
    }

    #[inline(always)]
    pub fn double(self) -> f64 {
        self.as_whole().map_or(self.double, |whole| whole as f64)
    }

    /// For tests of range, which need not ask first whether the number is whole.
    #[inline(always)]
    pub(crate) fn whole_or_far_below(self) -> i64 {
        self.whole
    }

    /// `the floor of`, without a call into the maths library.
    #[inline]
    pub fn floor_of(double: f64) -> Self {
        if double.is_sign_positive() && double <= EXACT as f64 {
            return Self::whole(double as i64);
        }
        Self::from(double.floor())
    }

    /// `the floor of` a quotient. Below 2^53, rounding never carries one up to an integer.
    #[inline(always)]
    pub fn floor_divide(self, divisor: Self) -> Self {
        match (self.whole, divisor.whole) {
            (a @ 0..EXACT, b @ 1..) => Self::whole(a / b),
            _ => in_doubles(self, |a, b| (a / b).floor(), divisor),
        }
    }
}

impl From<f64> for Number {
    #[inline(always)]
    fn from(double: f64) -> Self {
        // Adding 1.5 * 2^52 leaves a small integer in the low bits, more cheaply than `as` does.
        const SHIFT: f64 = (3_u64 << 51) as f64;
        let whole = (double + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits()) as i64;
        if (whole as f64).to_bits() == double.to_bits() && is_exact(whole) {
            return Self::whole(whole);
        }
        in_doubles(Self::double_only(double), |double, _| double, Self::default())
    }
}

impl Add for Number {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = self.whole + other.whole;
        if is_exact(sum) { Self::whole(sum) } else { in_doubles(self, f64::add, other) }
    }
}

impl Sub for Number {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        let difference = self.whole - other.whole;
        if is_exact(difference) && other.whole != NOT_WHOLE {
            Self::whole(difference)
        } else {
            in_doubles(self, f64::sub, other)
        }
    }
}

impl Mul for Number {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        match exact_product(self.whole, other.whole) {
            Some(product) => Self::whole(product),
            None => in_doubles(self, f64::mul, other),
        }
    }
}

impl Div for Number {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        match (self.whole, other.whole) {
            (a @ 0.., b @ 1..) if a % b == 0 => Self::whole(a / b),
            _ => in_doubles(self, f64::div, other),
        }
    }
}

impl Rem for Number {
    type Output = Self;

    #[inline(always)]
    fn rem(self, other: Self) -> Self {
        match (self.whole, other.whole) {
            (a @ 0.., b @ 1..) => Self::whole(a % b),
            _ => in_doubles(self, rare_remainder, other),
        }
    }
}

#[inline]
fn rare_remainder(dividend: f64, divisor: f64) -> f64 {
    // Dividends up to 2^63, such as a hash's products, are still far quicker as integers.
    let (a, b) = (dividend as i64, divisor as i64);
    if a as f64 == dividend && b as f64 == divisor && a != i64::MAX && b > 0 && b != i64::MAX {
        return ((a % b) as f64).copysign(dividend);
    }
    dividend % divisor
}

impl Neg for Number {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        match self.whole {
            0 | NOT_WHOLE => in_doubles(self, |double, _| -double, self),
            whole => Self::whole(-whole),
        }
    }
}

/// Each comparison is spelled out, as `partial_cmp` alone would cost a three-way result.
macro_rules! comparisons {
    ($($name:ident $operator:tt)*) => {$(
        #[inline(always)]
        fn $name(&self, other: &Self) -> bool {
            match (self.as_whole(), other.as_whole()) {
                (Some(a), Some(b)) => a $operator b,
                _ => self.double() $operator other.double(),
            }
        }
    )*};
}

impl PartialEq for Number {
    comparisons!(eq ==);
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.double().partial_cmp(&other.double())
    }

    comparisons!(lt < le <= gt > ge >=);
}

/// The remainder of two doubles, with the dividend's sign.
#[inline]
pub fn remainder(dividend: f64, divisor: f64) -> f64 {
    (Number::from(dividend) % Number::from(divisor)).double()
}

/// `to the power of`, with the same bits in every build.
#[inline]
pub fn power(base: f64, exponent: f64) -> f64 {
    if exponent == 2.0 {
        return base * base;
    }
    // Shown a constant, LLVM would call `exp2` or `sqrt` instead, which round differently.
    black_box(base).powf(black_box(exponent))
}

#[inline(always)]
pub fn quotient(dividend: f64, divisor: f64) -> f64 {
    dividend / divisor
}

#[inline(always)]
pub fn same(left: f64, right: f64) -> bool {
    left == right
}

/// `whole` plus one. A double stays at 2^53, as the sum rounds back to it.
#[inline(always)]
pub fn one_more(whole: i64) -> i64 {
    (whole + 1).min(EXACT)
}

#[inline(always)]
pub fn tally(whole: i64, counts: bool) -> i64 {
    (whole + i64::from(counts)).min(EXACT)
}

/// Taking away zero changes no number, not even negative zero.
#[inline(always)]
pub fn tally_double(number: f64, counts: bool) -> f64 {
    const STEPS: [f64; 2] = [0.0, -1.0];
    // LLVM turns any choice between two doubles that it can see into a branch.
    number - STEPS[usize::from(std::hint::black_box(counts))]
}

#[inline(always)]
pub fn one_less(whole: i64) -> i64 {
    (whole - 1).max(-EXACT)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges() -> Vec<f64> {
        let exact = EXACT as f64;
        let mut sizes = vec![0.0, 0.5, 1.0, 2.0, 3.0, 7.25, 94_906_267.0, 1e19, f64::INFINITY];
        for power in [exact / 4.0, exact / 2.0, exact, exact * 1024.0] {
            sizes.extend([power - 1.0, power - 0.5, power, power + 2.0]);
        }
        sizes.iter().flat_map(|&size| [size, -size]).chain([f64::NAN]).collect()
    }

    #[track_caller]
    fn assert_same(actual: Number, expected: f64, inputs: (f64, f64)) {
        let actual = actual.double();
        let same = actual.to_bits() == expected.to_bits() || actual.is_nan() && expected.is_nan();
        assert!(same, "{inputs:?} gave {actual:?}, not {expected:?}");
    }

    #[test]
    fn every_operation_matches_doubles_bit_for_bit() {
        for a in edges() {
            assert_same(-Number::from(a), -a, (a, a));
            assert_same(Number::floor_of(a), a.floor(), (a, a));
            for b in edges() {
                let (x, y) = (Number::from(a), Number::from(b));
                assert_same(x + y, a + b, (a, b));
                assert_same(x - y, a - b, (a, b));
                assert_same(x * y, a * b, (a, b));
                assert_same(x / y, a / b, (a, b));
                assert_same(x % y, a % b, (a, b));
                assert_same(x.floor_divide(y), (a / b).floor(), (a, b));
                assert_eq!([x == y, x < y, x >= y], [a == b, a < b, a >= b], "{a} {b}");
            }
        }
    }

    #[test]
    fn steps_of_one_stop_where_doubles_do() {
        for whole in [-EXACT, 1 - EXACT, -1, 0, EXACT - 1, EXACT] {
            let double = whole as f64;
            assert_eq!(
                [one_more(whole), one_less(whole), tally(whole, true)].map(|next| next as f64),
                [double + 1.0, double - 1.0, double + 1.0]
            );
        }
    }

    #[test]
    fn the_largest_whole_number_acts_alike_in_either_form() {
        let exact = EXACT as f64;
        for x in [Number::whole(EXACT), Number::double_only(exact)] {
            for b in edges() {
                let y = Number::from(b);
                assert_same(x + y, exact + b, (exact, b));
                assert_same(y - x, b - exact, (b, exact));
                assert_same(x * y, exact * b, (exact, b));
                assert_same(y % x, b % exact, (b, exact));
                assert_eq!([x == y, x > y], [exact == b, exact > b], "{b}");
            }
        }
    }
}
