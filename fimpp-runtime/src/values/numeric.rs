//! What the three representations of a number have in common.

use super::position::Reported;

/// Up to this size, every integer is exactly a double.
pub(crate) const EXACT: i64 = 1 << 53;

/// Tells LLVM that a branch is rarely taken.
#[cold]
#[inline]
pub fn rarely() {}

/// An `i64` that is proved to be exact, a [`Number`](super::number::Number) or an `f64`.
pub trait Numeric: Copy + PartialOrd {
    fn double(self) -> f64;

    /// The integer that it is, if it is one from `least` to `most`. Negative zero is none.
    ///
    /// Except for an `i64`, the bounds must be less than 2^51 from zero.
    fn within(self, least: i64, most: i64) -> Option<i64>;

    /// The offset of the item at this position. For no position, it is beyond every length.
    fn offset(self) -> usize;

    #[inline(always)]
    fn reported(self) -> Reported {
        Reported::Double(self.double())
    }

    /// Its low 32 bits, as JavaScript takes them.
    #[inline(always)]
    fn bits(self) -> i32 {
        match self.within(-1 << 50, (1 << 50) - 1) {
            Some(whole) => whole as i32,
            // NaN and the infinities leave NaN, which the cast makes 0.
            None => (self.double() % 4_294_967_296.0) as i64 as i32,
        }
    }
}

#[inline(always)]
pub fn within(number: impl Numeric, least: i64, most: i64) -> Option<i64> {
    number.within(least, most)
}

/// Like [`within`], for a number that may be `nothing`.
#[inline(always)]
pub fn present_within(number: Option<impl Numeric>, least: i64, most: i64) -> Option<i64> {
    number?.within(least, most)
}

// Here and in other hot helpers, a combinator would be a call in a debug build.
impl Numeric for i64 {
    #[inline(always)]
    fn double(self) -> f64 {
        self as f64
    }

    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        // The bounds are constants. A shift needs no wide ones, which would crowd the registers.
        let size = most.wrapping_add(1);
        let is_within = match size.trailing_zeros() {
            bits @ 32..63 if size == 1 << bits && least == -size => {
                ((self >> bits) + 1) as u64 <= 1
            }
            _ => self.wrapping_sub(least) as u64 <= most.wrapping_sub(least) as u64,
        };
        if is_within {
            return Some(self);
        }
        rarely();
        None
    }

    #[inline(always)]
    fn offset(self) -> usize {
        let offset = self.wrapping_sub(1) as u64;
        if offset as usize as u64 == offset { offset as usize } else { usize::MAX }
    }

    #[inline(always)]
    fn reported(self) -> Reported {
        Reported::Offset(self.wrapping_sub(1))
    }

    #[inline(always)]
    fn bits(self) -> i32 {
        self as i32
    }
}

impl Numeric for f64 {
    #[inline(always)]
    fn double(self) -> f64 {
        self
    }

    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        // Adding 1.5 * 2^52 leaves a small integer in the low bits, more cheaply than `as` does.
        const SHIFT: f64 = (3_u64 << 51) as f64;
        let shifted = self + SHIFT;
        if (shifted - SHIFT).to_bits() != self.to_bits() {
            return None;
        }
        (shifted.to_bits().wrapping_sub(SHIFT.to_bits()) as i64).within(least, most)
    }

    #[inline(always)]
    fn offset(self) -> usize {
        match self.within(1, 1 << 50) {
            Some(position) => position.offset(),
            None => usize::MAX,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_doubles_are_within_bounds() {
        let edge = 1_i64 << 51;
        let within = |double: f64| double.within(-edge, edge - 1);
        for whole in [0, -3, edge - 1, -edge] {
            assert_eq!(within(whole as f64), Some(whole));
        }
        let edge = edge as f64;
        for double in [-0.0, 0.5, edge - 0.5, edge, -edge - 1.0, 1e300, f64::NAN] {
            assert_eq!(within(double), None, "{double:?}");
        }
    }
}
