//! Arithmetic that runs on integers where it can, and always gives what doubles would.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use super::arithmetic::{exact_product, whole_quotient, whole_remainder};
use super::numeric::{Numeric, rarely};

/// An integer from `-SMALL` up to `SMALL - 1` is stored as itself.
const SMALL: i64 = 1 << 51;
/// The one NaN that is stored, apart from its sign. The others' codes are the integers'.
const NAN: u64 = 0x7ff0_0000_0000_0001;

/// Any double, for a number that is probably whole but that the compiler could not prove to be.
#[derive(Copy, Debug, Default)]
pub struct Number(i64);

/// A derived one is a call in a debug build.
impl Clone for Number {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl Number {
    /// The code of no number, which marks a gap in an array.
    pub(super) const GAP: Self = Self(-SMALL - 1);

    /// An integer that the compiler has proved to be less than 2^51 from zero.
    #[inline(always)]
    pub const fn small(whole: i64) -> Self {
        Self(whole)
    }

    /// The inverse of [`Self::small`], under the same proof.
    #[inline(always)]
    pub const fn assume_small(self) -> i64 {
        self.0
    }

    #[inline(always)]
    pub(super) fn as_small(self) -> Option<i64> {
        self.0.within(-SMALL, SMALL - 1)
    }

    /// With its sign moved to the lowest bit, every double lies below the spare codes of NaNs.
    #[inline]
    fn encode(double: f64) -> Self {
        let double = if double.is_nan() { f64::from_bits(NAN).copysign(double) } else { double };
        Self((double.to_bits().rotate_left(1) as i64).wrapping_add(SMALL))
    }

    #[inline]
    fn decode(self) -> f64 {
        let double = f64::from_bits((self.0.wrapping_sub(SMALL) as u64).rotate_right(1));
        if double.is_nan() { f64::NAN.copysign(double) } else { double }
    }

    /// Both as integers, if they are so small that their sum is [small](Self::small) too.
    #[inline(always)]
    fn both_whole(self, other: Self) -> Option<(i64, i64)> {
        // Each has its own test, which LLVM drops if it knows that number's range.
        match (self.0.within(-SMALL / 2, SMALL / 2 - 1), other.0.within(-SMALL / 2, SMALL / 2 - 1))
        {
            (Some(ours), Some(theirs)) => Some((ours, theirs)),
            _ => None,
        }
    }

    /// Both as integers, if they are not negative and the divisor is not zero.
    #[inline(always)]
    fn for_division(self, divisor: Self) -> Option<(i64, i64)> {
        let is_plain = (self.0 | divisor.0.wrapping_sub(1)) >> 50 == 0;
        if is_plain { Some((self.0, divisor.0)) } else { None }
    }

    /// `the floor of`, without a call into the maths library.
    #[inline]
    pub fn floor_of(double: f64) -> Self {
        if double.is_sign_positive() && double < SMALL as f64 {
            return Self(double as i64);
        }
        Self::from(double.floor())
    }

    /// `the floor of` a quotient. Below 2^53, rounding never carries one up to an integer.
    #[inline(always)]
    pub fn floor_divide(self, divisor: Self) -> Self {
        match self.for_division(divisor) {
            Some((a, b)) => Self(whole_quotient(a, b)),
            None => in_doubles(self, divisor, |a, b| (a / b).floor()),
        }
    }
}

/// The slow path of every operation. It is compiled with its caller, so that LLVM can see that it
/// writes to no memory, and keep fields in registers across it.
#[cold]
#[inline(never)]
fn in_doubles(a: Number, b: Number, operation: impl Fn(f64, f64) -> f64) -> Number {
    Number::from(operation(a.double(), b.double()))
}

impl Numeric for Number {
    #[inline(always)]
    fn double(self) -> f64 {
        match self.as_small() {
            Some(whole) => whole as f64,
            None => self.decode(),
        }
    }

    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        self.0.within(least, most)
    }

    /// Every code but an integer's is too far from zero to be an offset.
    #[inline(always)]
    fn offset(self) -> usize {
        self.0.offset()
    }
}

impl From<f64> for Number {
    #[inline(always)]
    fn from(double: f64) -> Self {
        match double.within(-SMALL, SMALL - 1) {
            Some(whole) => Self(whole),
            None => Self::encode(double),
        }
    }
}

impl Number {
    /// The inverse of [`Self::whole`], for a number that the compiler has proved to be one.
    #[inline(always)]
    pub fn assume_whole(self) -> i64 {
        match self.as_small() {
            Some(small) => small,
            None => self.decode() as i64,
        }
    }

    /// An integer that is no further than 2^53 from zero.
    #[inline(always)]
    pub fn whole(whole: i64) -> Self {
        match whole.within(-SMALL, SMALL - 1) {
            Some(small) => Self(small),
            None => Self::encode(whole as f64),
        }
    }
}

impl Add for Number {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        match self.both_whole(other) {
            Some((a, b)) => Self(a.wrapping_add(b)),
            None => in_doubles(self, other, f64::add),
        }
    }
}

impl Sub for Number {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        match self.both_whole(other) {
            Some((a, b)) => Self(a.wrapping_sub(b)),
            None => in_doubles(self, other, f64::sub),
        }
    }
}

impl Mul for Number {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        if let Some((a, b)) = self.both_whole(other)
            && let Some(product) = exact_product(a, b)
        {
            return Self::whole(product);
        }
        in_doubles(self, other, f64::mul)
    }
}

impl Div for Number {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        match self.for_division(other) {
            Some((a, b)) if whole_remainder(a, b) == 0 => Self(whole_quotient(a, b)),
            _ => in_doubles(self, other, f64::div),
        }
    }
}

impl Rem for Number {
    type Output = Self;

    #[inline(always)]
    fn rem(self, other: Self) -> Self {
        match self.for_division(other) {
            Some((a, b)) => Self(whole_remainder(a, b)),
            None => in_doubles(self, other, rare_remainder),
        }
    }
}

#[inline]
fn rare_remainder(dividend: f64, divisor: f64) -> f64 {
    // Dividends up to 2^63, such as a hash's products, are still far quicker as integers.
    let a = dividend as i64;
    let b = divisor as i64;
    if a as f64 == dividend && b as f64 == divisor && a != i64::MAX && b > 0 && b != i64::MAX {
        return ((a % b) as f64).copysign(dividend);
    }
    dividend % divisor
}

impl Neg for Number {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        match self.both_whole(self) {
            Some((whole, _)) if whole != 0 => Self(-whole),
            _ => in_doubles(self, self, |double, _| -double),
        }
    }
}

/// Each comparison is spelled out, as `partial_cmp` alone would cost a three-way result.
macro_rules! comparisons {
    ($($name:ident $operator:tt)*) => {$(
        #[inline(always)]
        fn $name(&self, other: &Self) -> bool {
            if let Some((a, b)) = self.both_whole(*other) {
                return a $operator b;
            }
            rarely();
            matches!(self.partial_cmp(other), Some(order) if order $operator Ordering::Equal)
        }
    )*};
}

impl PartialEq for Number {
    comparisons!(eq ==);
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.double().partial_cmp(&other.double())
    }

    comparisons!(lt < le <= gt > ge >=);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges() -> Vec<f64> {
        let mut sizes = vec![0.0, 5e-324, 0.5, 1.0, 2.0, 3.0, 7.25, 94_906_267.0, 1e19, f64::MAX];
        for power in [49, 50, 51, 52, 53, 63].map(|bits| 2_f64.powi(bits)) {
            sizes.extend([power - 1.0, power - 0.5, power, power + 1.0, power + 2.0]);
        }
        sizes.extend([f64::INFINITY, f64::NAN]);
        sizes.iter().flat_map(|&size| [size, -size]).collect()
    }

    #[track_caller]
    fn assert_same(actual: Number, expected: f64, inputs: (f64, f64)) {
        assert_eq!(actual.0, Number::from(actual.double()).0, "{inputs:?} gave a second code");
        let actual = actual.double();
        let same = actual.to_bits() == expected.to_bits() || actual.is_nan() && expected.is_nan();
        assert!(same, "{inputs:?} gave {actual:?}, not {expected:?}");
    }

    #[test]
    fn every_operation_matches_doubles_bit_for_bit() {
        for a in edges() {
            let x = Number::from(a);
            assert_eq!(x.double().to_bits(), a.to_bits());
            assert_same(-x, -a, (a, a));
            assert_same(Number::floor_of(a), a.floor(), (a, a));
            for b in edges() {
                let y = Number::from(b);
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
    fn no_nan_is_taken_for_a_gap_or_an_integer() {
        for bits in [u64::MAX, u64::MAX >> 1, 0x7ff0_0000_0000_0001, 0xfffb_ffff_ffff_ffff] {
            let number = Number::from(f64::from_bits(bits));
            assert!(number.double().is_nan() && number.0 != Number::GAP.0, "{bits:x}");
        }
    }
}
