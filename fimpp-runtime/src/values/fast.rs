//! What the fast copy of a loop calls. Each `None` or `false` hands a round to the general copy.

use super::number::{Number, is_exact, rarely};

/// A number, in any of its forms.
pub trait Within: Copy {
    /// The integer that it is, if it is one from `least` to `most`.
    fn within(self, least: i64, most: i64) -> Option<i64>;
}

impl Within for i64 {
    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        // Written the other way round, this costs a second wide constant in a hot loop.
        if (self.wrapping_sub(least) as u64) < (most - least + 1) as u64 {
            return Some(self);
        }
        rarely();
        None
    }
}

impl Within for Number {
    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        self.whole_or_far_below().within(least, most)
    }
}

/// The bounds must be no further than 2^51 from zero. A gap is a NaN, and so is in none.
impl Within for f64 {
    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        // Adding 1.5 * 2^52 leaves a small integer in the low bits, more cheaply than `as` does.
        const SHIFT: f64 = (3_u64 << 51) as f64;
        let shifted = self + SHIFT;
        if (shifted - SHIFT).to_bits() != self.to_bits() {
            rarely();
            return None;
        }
        (shifted.to_bits().wrapping_sub(SHIFT.to_bits()) as i64).within(least, most)
    }
}

impl<N: Within> Within for Option<N> {
    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        self?.within(least, most)
    }
}

#[inline(always)]
pub fn at_least(whole: i64, least: i64) -> Option<i64> {
    if whole < least {
        rarely();
        return None;
    }
    Some(whole)
}

#[inline(always)]
pub fn at_most(whole: i64, most: i64) -> Option<i64> {
    if whole > most {
        rarely();
        return None;
    }
    Some(whole)
}

/// A choice with no branch, which data would mislead.
#[inline(always)]
pub fn choose(condition: bool, first: i64, second: i64) -> i64 {
    std::hint::select_unpredictable(condition, first, second)
}

/// The value, hidden from LLVM, which would else move work on it to where it costs more.
#[inline(always)]
pub fn opaque<T>(value: T) -> T {
    std::hint::black_box(value)
}

#[inline(always)]
pub fn exact_product(a: i64, b: i64) -> Option<i64> {
    // Two small factors need no test for overflow, nor for negative zero.
    if (a | b) as u64 >> 26 == 0 {
        return Some(a * b);
    }
    let (product, overflows) = a.overflowing_mul(b);
    if overflows || !is_exact(product) || product == 0 && a | b < 0 {
        rarely();
        return None;
    }
    Some(product)
}

// The compiler has proved that the next three do not overflow.

#[inline(always)]
pub fn sum(a: i64, b: i64) -> i64 {
    a.wrapping_add(b)
}

#[inline(always)]
pub fn difference(a: i64, b: i64) -> i64 {
    a.wrapping_sub(b)
}

#[inline(always)]
pub fn product(a: i64, b: i64) -> i64 {
    a.wrapping_mul(b)
}

/// The divisor is positive. Where doubles give negative zero, this gives zero.
#[inline(always)]
pub fn signed_remainder(dividend: i64, divisor: i64) -> i64 {
    dividend % divisor
}

// For the next three, the dividend is not negative and the divisor is positive.

#[inline(always)]
pub fn exact_quotient(dividend: i64, divisor: i64) -> Option<i64> {
    (whole_remainder(dividend, divisor) == 0).then(|| whole_quotient(dividend, divisor))
}

#[inline(always)]
pub fn whole_quotient(dividend: i64, divisor: i64) -> i64 {
    (dividend as u64 / divisor as u64) as i64
}

#[inline(always)]
pub fn whole_remainder(dividend: i64, divisor: i64) -> i64 {
    (dividend as u64 % divisor as u64) as i64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::slot::Slot;

    #[test]
    fn only_whole_doubles_are_within_bounds() {
        let edge = (1_i64 << 51) as f64;
        let doubles = [
            -0.0,
            0.0,
            0.5,
            -3.0,
            edge - 1.0,
            edge - 0.5,
            edge,
            -edge,
            -edge - 1.0,
            1e300,
            f64::NAN,
            f64::GAP,
        ];
        let expected = [
            None,
            Some(0),
            None,
            Some(-3),
            Some((1 << 51) - 1),
            None,
            None,
            Some(-1 << 51),
            None,
            None,
            None,
            None,
        ];
        assert_eq!(doubles.map(|double| double.within(-1 << 51, (1 << 51) - 1)), expected);
    }
}
