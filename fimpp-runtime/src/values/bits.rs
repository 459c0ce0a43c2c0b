//! Bitwise operators, on 32 bits as in JavaScript.

use super::numeric::Numeric;

#[inline(always)]
pub fn bit_not(a: impl Numeric) -> i64 {
    !a.bits() as i64
}

#[inline(always)]
pub fn bit_and(a: impl Numeric, b: impl Numeric) -> i64 {
    (a.bits() & b.bits()) as i64
}

#[inline(always)]
pub fn bit_or(a: impl Numeric, b: impl Numeric) -> i64 {
    (a.bits() | b.bits()) as i64
}

#[inline(always)]
pub fn bit_xor(a: impl Numeric, b: impl Numeric) -> i64 {
    (a.bits() ^ b.bits()) as i64
}

#[inline(always)]
pub fn doubled(a: impl Numeric, times: impl Numeric) -> i64 {
    a.bits().wrapping_shl(times.bits() as u32) as i64
}

#[inline(always)]
pub fn halved(a: impl Numeric, times: impl Numeric) -> i64 {
    a.bits().wrapping_shr(times.bits() as u32) as i64
}

#[inline(always)]
pub fn rotated(a: impl Numeric, times: impl Numeric) -> i64 {
    (a.bits() as u32).wrapping_shr(times.bits() as u32) as i64
}
