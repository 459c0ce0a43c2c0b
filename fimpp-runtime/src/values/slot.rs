//! How an array holds an item or `nothing` in no extra room.

use super::number::rarely;

/// One place in an array, which holds an item or `nothing`.
pub trait Slot: Clone {
    type Item;

    fn store(item: Option<Self::Item>) -> Self;
    fn into_item(self) -> Option<Self::Item>;

    #[inline(always)]
    fn load(&self) -> Option<Self::Item> {
        self.clone().into_item()
    }

    /// The slots as numbers, which is how arrays of them are ordered.
    fn numbers(_slots: &[Self]) -> Option<&[f64]> {
        None
    }
}

/// A NaN that arithmetic never produces, so that a number or `nothing` fits in eight bytes.
const GAP: u64 = 0x7ff4_6e6f_7468_696e;

impl Slot for f64 {
    type Item = f64;

    #[inline(always)]
    fn store(item: Option<f64>) -> Self {
        item.unwrap_or(f64::from_bits(GAP))
    }

    #[inline(always)]
    fn into_item(self) -> Option<f64> {
        if self.to_bits() == GAP {
            rarely();
            return None;
        }
        Some(self)
    }

    fn numbers(slots: &[f64]) -> Option<&[f64]> {
        Some(slots)
    }
}

impl<T: Clone> Slot for Option<T> {
    type Item = T;

    #[inline(always)]
    fn store(item: Option<T>) -> Self {
        item
    }

    #[inline(always)]
    fn into_item(self) -> Option<T> {
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_take_no_extra_room_and_are_not_nan() {
        assert_eq!(size_of::<Option<bool>>(), 1);
        assert_eq!(f64::store(None).load(), None);
        assert!(f64::store(Some(f64::NAN)).load().is_some_and(f64::is_nan));
    }
}
