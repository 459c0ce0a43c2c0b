//! The operations on integers and on doubles that Rust's operators do not do as a letter needs.

use std::hint::black_box;

use super::number::Number;
use super::numeric::{EXACT, Numeric, rarely};

/// The product, if a double would hold just that: it is not too large, and not negative zero.
#[inline(always)]
pub fn exact_product(a: i64, b: i64) -> Option<i64> {
    let (product, overflows) = a.overflowing_mul(b);
    if !overflows && (product.wrapping_sub(1) as u64) < EXACT as u64 {
        return Some(product);
    }
    if overflows || product.unsigned_abs() > EXACT as u64 || product == 0 && a | b < 0 {
        rarely();
        return None;
    }
    Some(product)
}

// For the next three, the dividend is not negative and the divisor is positive.

#[inline(always)]
pub fn exact_quotient(dividend: i64, divisor: i64) -> Option<i64> {
    if whole_remainder(dividend, divisor) != 0 {
        return None;
    }
    Some(whole_quotient(dividend, divisor))
}

#[inline(always)]
pub fn whole_quotient(dividend: i64, divisor: i64) -> i64 {
    (dividend as u64 / divisor as u64) as i64
}

#[inline(always)]
pub fn whole_remainder(dividend: i64, divisor: i64) -> i64 {
    (dividend as u64 % divisor as u64) as i64
}

/// `whole` plus one. A double stays at 2^53, as the sum rounds back to it.
#[inline(always)]
pub fn one_more(whole: i64) -> i64 {
    whole + (whole < EXACT) as i64
}

#[inline(always)]
pub fn one_less(whole: i64) -> i64 {
    whole - (whole > -EXACT) as i64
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

/// For a dividend of zero, where clippy objects to the operator.
#[inline(always)]
pub fn quotient(dividend: f64, divisor: f64) -> f64 {
    dividend / divisor
}

/// Clippy objects to `==` between doubles.
#[inline(always)]
pub fn same(left: f64, right: f64) -> bool {
    left == right
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_of_one_stop_where_doubles_do() {
        for whole in [-EXACT, 1 - EXACT, -1, 0, EXACT - 1, EXACT] {
            assert_eq!(one_more(whole) as f64, whole as f64 + 1.0);
            assert_eq!(one_less(whole) as f64, whole as f64 - 1.0);
        }
    }
}
