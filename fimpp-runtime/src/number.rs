//! Arithmetic that runs on integers where it can, and always gives what doubles would.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use Number::{Double, Whole};

/// Up to this size, every integer is exactly a double.
pub(crate) const EXACT: i64 = 1 << 53;

/// A number that is probably whole, but that the compiler could not prove to be.
#[derive(Clone, Copy, Debug)]
pub enum Number {
    /// An integer no further than 2^53 from zero. Negative zero is not one.
    Whole(i64),
    Double(f64),
}

/// Tells the optimiser that a branch is rarely taken.
#[cold]
#[inline]
pub(crate) fn rarely() {}

#[inline(always)]
fn is_exact(whole: i64) -> bool {
    whole.wrapping_add(EXACT) as u64 <= 2 * EXACT as u64
}

/// Where every failed guard lands.
#[cold]
#[inline(never)]
fn from_doubles(result: f64) -> Number {
    Number::from(result)
}

impl Number {
    #[inline(always)]
    pub fn double(self) -> f64 {
        match self {
            Whole(whole) => whole as f64,
            Double(double) => {
                rarely();
                double
            }
        }
    }

    /// `the floor of`, without a call into the maths library.
    #[inline]
    pub fn floor_of(double: f64) -> Self {
        if double >= 1.0 && double <= EXACT as f64 {
            return Whole(double as i64);
        }
        Self::from(double.floor())
    }

    /// `the floor of` a quotient. Below 2^53, rounding never carries one up to an integer.
    #[inline(always)]
    pub fn floor_divide(self, divisor: Self) -> Self {
        match (self, divisor) {
            (Whole(a @ 0..EXACT), Whole(b @ 1..)) => Whole((a as u64 / b as u64) as i64),
            _ => from_doubles((self.double() / divisor.double()).floor()),
        }
    }
}

impl Default for Number {
    fn default() -> Self {
        Whole(0)
    }
}

impl From<f64> for Number {
    #[inline(always)]
    fn from(double: f64) -> Self {
        // Adding 1.5 * 2^52 leaves a small integer in the low bits, more cheaply than `as` does.
        const SHIFT: f64 = (3_u64 << 51) as f64;
        let whole = (double + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits()) as i64;
        if (whole as f64).to_bits() == double.to_bits() && is_exact(whole) {
            return Whole(whole);
        }
        rarely();
        let whole = double as i64;
        let same = (whole as f64).to_bits() == double.to_bits() && is_exact(whole);
        if same { Whole(whole) } else { Double(double) }
    }
}

impl Add for Number {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        match (self, other) {
            (Whole(a), Whole(b)) if is_exact(a + b) => Whole(a + b),
            _ => from_doubles(self.double() + other.double()),
        }
    }
}

impl Sub for Number {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        match (self, other) {
            (Whole(a), Whole(b)) if is_exact(a - b) => Whole(a - b),
            _ => from_doubles(self.double() - other.double()),
        }
    }
}

impl Mul for Number {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        if let (Whole(a), Whole(b)) = (self, other)
            && let Some(product) = a.checked_mul(b)
            // Zero times a negative number is negative zero.
            && ((1..=EXACT).contains(&product) || (product != 0 || a | b >= 0) && is_exact(product))
        {
            return Whole(product);
        }
        from_doubles(self.double() * other.double())
    }
}

impl Div for Number {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        match (self, other) {
            (Whole(a @ 0..), Whole(b @ 1..)) if a % b == 0 => Whole(a / b),
            _ => from_doubles(self.double() / other.double()),
        }
    }
}

impl Rem for Number {
    type Output = Self;

    #[inline(always)]
    fn rem(self, other: Self) -> Self {
        match (self, other) {
            (Whole(a @ 0..), Whole(b @ 1..)) => Whole(a % b),
            _ => rare_remainder(self.double(), other.double()),
        }
    }
}

#[cold]
#[inline(never)]
fn rare_remainder(dividend: f64, divisor: f64) -> Number {
    // Dividends up to 2^63, such as a hash's products, are still far quicker as integers.
    let (a, b) = (dividend as i64, divisor as i64);
    if a as f64 == dividend && b as f64 == divisor && a != i64::MAX && b > 0 && b != i64::MAX {
        return Number::from(((a % b) as f64).copysign(dividend));
    }
    Number::from(dividend % divisor)
}

impl Neg for Number {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        match self {
            Whole(whole) if whole != 0 => Whole(-whole),
            _ => from_doubles(-self.double()),
        }
    }
}

/// Each comparison is spelled out, as `partial_cmp` alone would cost a three-way result.
macro_rules! comparisons {
    ($($name:ident $operator:tt)*) => {$(
        #[inline(always)]
        fn $name(&self, other: &Self) -> bool {
            if let (Whole(a), Whole(b)) = (*self, *other) {
                return a $operator b;
            }
            rarely();
            self.double() $operator other.double()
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

/// Adds one to a whole number. A double stays at 2^53, so this does too.
#[inline(always)]
pub fn increment(whole: i64) -> i64 {
    if whole == EXACT {
        rarely();
        return whole;
    }
    whole + 1
}

/// Takes one from a whole number. A double stays at -2^53, so this does too.
#[inline(always)]
pub fn decrement(whole: i64) -> i64 {
    if whole == -EXACT {
        rarely();
        return whole;
    }
    whole - 1
}

/// The remainder of two doubles, with the dividend's sign.
#[inline]
pub fn remainder(dividend: f64, divisor: f64) -> f64 {
    (Number::from(dividend) % Number::from(divisor)).double()
}

/// `to the power of`.
#[inline]
pub fn power(base: f64, exponent: f64) -> f64 {
    base.powf(exponent)
}

/// A number that picks an item, counting from 1.
pub trait Position: Copy {
    /// The item's offset from 0. For a number that is no position, it is beyond every length.
    fn offset(self) -> usize;
    fn double(self) -> f64;
}

impl Position for i64 {
    #[inline(always)]
    fn offset(self) -> usize {
        usize::try_from(self.wrapping_sub(1) as u64).unwrap_or(usize::MAX)
    }

    fn double(self) -> f64 {
        self as f64
    }
}

impl Position for Number {
    #[inline(always)]
    fn offset(self) -> usize {
        match self {
            Whole(whole) => whole.offset(),
            Double(_) => {
                rarely();
                usize::MAX
            }
        }
    }

    fn double(self) -> f64 {
        Self::double(self)
    }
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
        for whole in [-EXACT, -EXACT + 1, -1, 0, EXACT - 1, EXACT] {
            assert_eq!(increment(whole), (whole as f64 + 1.0) as i64);
            assert_eq!(decrement(whole), (whole as f64 - 1.0) as i64);
        }
    }
}
