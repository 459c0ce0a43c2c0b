//! How an array holds an item or `nothing` in no extra room.

use super::number::Number;
use super::numeric::Numeric;

/// One place in an array, which holds an item or is a gap.
pub trait Slot: Clone {
    type Item;

    const GAP: Self;
    const ONLY_GAPS_ARE_IRREGULAR: bool = true;

    fn holding(item: Self::Item) -> Self;
    fn into_item(self) -> Option<Self::Item>;
    /// It is no gap, and a `Number` is an integer less than 2^49 from zero.
    fn is_regular(&self) -> bool;

    #[inline(always)]
    fn store(item: Option<Self::Item>) -> Self {
        match item {
            Some(item) => Self::holding(item),
            None => Self::GAP,
        }
    }

    #[inline(always)]
    fn load(&self) -> Option<Self::Item> {
        self.clone().into_item()
    }

    /// The item, if it is a number. Arrays of numbers are ordered by their sums.
    fn as_double(&self) -> Option<f64> {
        None
    }
}

impl Slot for f64 {
    type Item = f64;

    /// A NaN that arithmetic never produces. It is a quiet one, as x87 changes a signalling NaN on
    /// its way through a register.
    const GAP: Self = f64::from_bits(0x7ffc_6e6f_7468_696e);

    #[inline(always)]
    fn holding(item: f64) -> Self {
        item
    }

    #[inline(always)]
    fn into_item(self) -> Option<f64> {
        if self.to_bits() == Self::GAP.to_bits() { None } else { Some(self) }
    }

    #[inline(always)]
    fn is_regular(&self) -> bool {
        self.to_bits() != Self::GAP.to_bits()
    }

    fn as_double(&self) -> Option<f64> {
        self.load()
    }
}

impl Slot for Number {
    type Item = Self;

    const GAP: Self = Self::GAP;
    const ONLY_GAPS_ARE_IRREGULAR: bool = false;

    #[inline(always)]
    fn holding(item: Self) -> Self {
        item
    }

    #[inline(always)]
    fn into_item(self) -> Option<Self> {
        if self.assume_small() == Self::GAP.assume_small() { None } else { Some(self) }
    }

    #[inline(always)]
    fn is_regular(&self) -> bool {
        self.within(-1 << 49, (1 << 49) - 1).is_some()
    }

    fn as_double(&self) -> Option<f64> {
        self.load().map(Self::double)
    }
}

impl<T: Clone> Slot for Option<T> {
    type Item = T;

    const GAP: Self = None;

    #[inline(always)]
    fn holding(item: T) -> Self {
        Some(item)
    }

    #[inline(always)]
    fn into_item(self) -> Option<T> {
        self
    }

    #[inline(always)]
    fn is_regular(&self) -> bool {
        self.is_some()
    }
}

/// What can be written to an array.
pub trait Storable<S> {
    /// The slot, and whether it is regular.
    fn into_slot(self) -> (S, bool);
}

impl<S: Slot> Storable<S> for Option<S::Item> {
    #[inline(always)]
    fn into_slot(self) -> (S, bool) {
        let is_present = self.is_some();
        let slot = S::store(self);
        let is_regular = if S::ONLY_GAPS_ARE_IRREGULAR { is_present } else { slot.is_regular() };
        (slot, is_regular)
    }
}

/// An integer that the compiler has proved to be regular.
impl Storable<Number> for i64 {
    #[inline(always)]
    fn into_slot(self) -> (Number, bool) {
        (Number::small(self), true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_is_no_nan_of_a_letters() {
        assert_eq!(f64::store(None).load(), None);
        assert_ne!(f64::GAP.to_bits() & 1 << 51, 0, "the marker must be a quiet NaN");
        assert!(f64::holding(f64::NAN).load().is_some_and(f64::is_nan));
        assert!(Number::from(-f64::NAN).as_double().is_some_and(f64::is_nan));
    }
}
