//! Bitwise operators, on 32 bits as in JavaScript.

use super::number::Number;

#[inline(always)]
fn bits(number: Number) -> i32 {
    match number.as_whole() {
        Some(whole) => whole as i32,
        // NaN and the infinities leave NaN, which the cast makes 0.
        None => (number.double() % 4_294_967_296.0) as i64 as i32,
    }
}

#[inline]
pub fn bit_not(a: Number) -> i64 {
    (!bits(a)).into()
}

#[inline]
pub fn bit_and(a: Number, b: Number) -> i64 {
    (bits(a) & bits(b)).into()
}

#[inline]
pub fn bit_or(a: Number, b: Number) -> i64 {
    (bits(a) | bits(b)).into()
}

#[inline]
pub fn bit_xor(a: Number, b: Number) -> i64 {
    (bits(a) ^ bits(b)).into()
}

#[inline]
pub fn doubled(a: Number, times: Number) -> i64 {
    bits(a).wrapping_shl(bits(times) as u32).into()
}

#[inline]
pub fn halved(a: Number, times: Number) -> i64 {
    bits(a).wrapping_shr(bits(times) as u32).into()
}

#[inline]
pub fn rotated(a: Number, times: Number) -> i64 {
    (bits(a) as u32).wrapping_shr(bits(times) as u32).into()
}
