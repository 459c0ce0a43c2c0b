//! What the fast copy of a loop calls. Each `None` or `false` hands a round to the general copy.

use super::number::{Number, is_exact, rarely};
use super::position::Position;
use super::slot::Slot;

/// A number, in any of its forms.
pub trait Within: Copy {
    /// The integer that it is, if it is one from `least` to `most`.
    fn within(self, least: i64, most: i64) -> Option<i64>;
}

impl Within for i64 {
    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        if self.wrapping_sub(least) as u64 > (most - least) as u64 {
            rarely();
            return None;
        }
        Some(self)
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
pub fn exact_product(a: i64, b: i64) -> Option<i64> {
    // Two small factors need no test for overflow, nor for negative zero.
    if (a | b) as u64 >> 26 == 0 {
        return Some(a * b);
    }
    a.checked_mul(b).filter(|&product| is_exact(product) && (product != 0 || a | b >= 0))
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

#[inline(always)]
pub fn offset(position: i64) -> usize {
    position.offset()
}

/// Whether `count` items from `first` on exist, and none is a gap.
#[inline]
pub fn has_run(slots: &[f64], first: i64, count: usize) -> bool {
    let Some(run) = slots.get(first.offset()..).and_then(|rest| rest.get(..count)) else {
        return false;
    };
    // Any NaN makes a sum one. Several sums at once, with no branch, are what LLVM can vectorise.
    let (blocks, rest) = run.as_chunks::<8>();
    let sums = blocks
        .iter()
        .fold([0.0; 8], |sums, block| std::array::from_fn(|lane| sums[lane] + block[lane]));
    let is_whole = |run: &[f64]| run.iter().all(|slot| slot.load().is_some());
    if sums.iter().sum::<f64>().is_nan() { is_whole(run) } else { is_whole(rest) }
}

/// Whether `count` items can be written from `first` on without leaving a gap. Reserves the room.
#[inline]
pub fn has_room(slots: &mut Vec<f64>, first: i64, count: usize) -> bool {
    first.offset() <= slots.len()
        && slots.try_reserve((first.offset() + count).saturating_sub(slots.len())).is_ok()
}

/// Grows the array to hold that run, all of which the caller is sure to write.
#[inline]
pub fn make_room(slots: &mut Vec<f64>, first: i64, count: usize) {
    slots.resize(slots.len().max(first.offset() + count), 0.0);
}

#[cfg(test)]
mod tests {
    use super::*;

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

    #[test]
    fn a_run_may_hold_a_nan_but_no_gap() {
        for length in [3, 8, 20] {
            for place in 0..length {
                let mut slots = vec![1.0; length];
                slots[place] = f64::NAN;
                assert!(
                    has_run(&slots, 1, length)
                        && !has_run(&slots, 2, length)
                        && !has_run(&slots, 0, 1)
                );
                slots[place] = f64::GAP;
                assert!(!has_run(&slots, 1, length) && has_run(&slots, 1, place));
            }
        }
    }
}
