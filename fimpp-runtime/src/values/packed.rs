//! The slots of an array that is expected to hold whole numbers.

use std::cell::RefCell;

use super::array::Shelves;
use super::fast::Within;
use super::number::Number;
use super::regularity::note_irregular_slot;
use super::slot::Slot;

/// A whole number from `-SMALL` up to `SMALL - 1` is stored as itself.
pub(crate) const SMALL: i64 = 1 << 48;

thread_local! {
    static SHELVES: RefCell<Shelves<Packed>> = const { RefCell::new(Vec::new()) };
}

/// Any number, or `nothing`, in eight bytes.
///
/// Other doubles move out of the way of the small integers, into codes that NaNs would have had.
/// So one test of range shows that a slot is no gap, is whole, and is small enough for its use.
#[derive(Copy)]
pub struct Packed(i64);

/// A derived one is a call in a debug build.
impl Clone for Packed {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl Packed {
    /// A number that the compiler has proved to be small.
    #[inline(always)]
    pub const fn small(whole: i64) -> Self {
        Self(whole)
    }

    /// The number in a slot that has been tested, or is known to be regular.
    #[inline(always)]
    pub const fn assume_small(self) -> i64 {
        self.0
    }

    /// With its sign moved to the lowest bit, every double lies below the codes of spare NaNs.
    #[inline]
    fn from_double(double: f64) -> Self {
        note_irregular_slot();
        let double = if double.is_nan() { f64::NAN.copysign(double) } else { double };
        Self((double.to_bits().rotate_left(1) as i64).wrapping_add(SMALL))
    }

    #[inline]
    fn to_double(self) -> f64 {
        f64::from_bits((self.0.wrapping_sub(SMALL) as u64).rotate_right(1))
    }
}

/// The bounds must be those of small numbers, or narrower.
impl Within for Packed {
    #[inline(always)]
    fn within(self, least: i64, most: i64) -> Option<i64> {
        self.0.within(least, most)
    }
}

impl Slot for Packed {
    type Item = Number;

    const GAP: Self = Self(-SMALL - 1);

    #[inline(always)]
    fn store(item: Option<Number>) -> Self {
        let Some(number) = item else {
            note_irregular_slot();
            return Self::GAP;
        };
        match number.within(-SMALL, SMALL - 1) {
            Some(whole) => Self(whole),
            None => Self::from_double(number.double()),
        }
    }

    #[inline(always)]
    fn into_item(self) -> Option<Number> {
        match self.within(-SMALL, SMALL - 1) {
            Some(whole) => Some(Number::whole(whole)),
            None => (self.0 != Self::GAP.0).then(|| Number::double_only(self.to_double())),
        }
    }

    #[inline(always)]
    fn with_spare_shelves<T>(work: impl FnOnce(&mut Shelves<Self>) -> T) -> Option<T> {
        SHELVES.try_with(|shelves| work(&mut shelves.borrow_mut())).ok()
    }

    fn as_double(&self) -> Option<f64> {
        self.load().map(Number::double)
    }
}

/// The slots of a list of numbers, in the same memory.
pub fn packed(doubles: Vec<f64>) -> Vec<Packed> {
    doubles.into_iter().map(|slot| Packed::store(slot.load().map(Number::from))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pack(double: f64) -> Packed {
        Packed::store(Some(double.into()))
    }

    #[test]
    fn every_kind_of_number_comes_back_bit_for_bit() {
        let edge = SMALL as f64;
        let near_the_edge = [edge - 1.0, edge - 0.5, edge, edge + 1.0, edge * 8.0];
        let others = [0.0, 5e-324, 0.5, 1.0, f64::MAX, f64::INFINITY, f64::NAN];
        for double in near_the_edge.into_iter().chain(others).flat_map(|size| [size, -size]) {
            let unpacked = pack(double).as_double().map(f64::to_bits);
            assert_eq!(unpacked, Some(double.to_bits()), "{double:?}");
        }
    }

    #[test]
    fn no_nan_is_taken_for_a_gap_or_an_integer() {
        for bits in [u64::MAX, u64::MAX >> 1, 0x7ff0_0000_0000_0001, 0xfffb_ffff_ffff_ffff] {
            assert!(pack(f64::from_bits(bits)).as_double().is_some_and(f64::is_nan), "{bits:x}");
        }
    }

    #[test]
    fn only_small_whole_numbers_pass_a_test_of_range() {
        let within = |slot: Packed| slot.within(-SMALL, SMALL - 1);
        assert_eq!(within(pack(-SMALL as f64)), Some(-SMALL));
        assert_eq!(within(pack(7.0)), Some(7));
        for double in [-0.0, 5e-324, 0.5, SMALL as f64, f64::NEG_INFINITY, -f64::NAN] {
            assert_eq!(within(pack(double)), None, "{double:?}");
        }
        assert_eq!(within(Packed::store(None)), None);
        assert_eq!(Packed::store(None).as_double(), None);
    }
}
