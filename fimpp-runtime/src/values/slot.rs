//! How an array holds an item or `nothing` in no extra room.

use std::cell::{Cell, RefCell};

use super::array::Shelves;
use super::number::rarely;
use super::regularity::note_irregular_slot;

/// One place in an array, which holds an item or `nothing`.
pub trait Slot: Clone {
    type Item;

    /// To leave one in an array, store `None` instead, which takes note of it.
    const GAP: Self;

    fn store(item: Option<Self::Item>) -> Self;
    fn into_item(self) -> Option<Self::Item>;

    #[inline(always)]
    fn load(&self) -> Option<Self::Item> {
        self.clone().into_item()
    }

    /// The item, if it is a number. Arrays of numbers are ordered by their sums.
    fn as_double(&self) -> Option<f64> {
        None
    }

    /// Works on this thread's spare shelves, if arrays of this kind keep any.
    #[inline(always)]
    fn with_spare_shelves<T>(_work: impl FnOnce(&mut Shelves<Self>) -> T) -> Option<T> {
        None
    }

    /// A gap for the slots that a write skips.
    fn skipped() -> Self {
        Self::store(None)
    }
}

/// A NaN that arithmetic never produces, so that a number or `nothing` fits in eight bytes. It is a
/// quiet one, as x87 changes a signalling NaN on its way through a register.
const GAP: u64 = 0x7ffc_6e6f_7468_696e;

thread_local! {
    static SHELVES: RefCell<Shelves<f64>> = const { RefCell::new(Vec::new()) };
    static ERASURES: Cell<u32> = const { Cell::new(0) };

}

/// How often this thread has stored `nothing` among numbers. It stops at `u32::MAX`.
///
/// While it stays the same, the only new gaps are those left by a write past an array's end.
pub(crate) fn erasures() -> u32 {
    ERASURES.get()
}

#[cold]
fn erased() -> f64 {
    note_irregular_slot();
    ERASURES.set(ERASURES.get().saturating_add(1));
    f64::GAP
}

impl Slot for f64 {
    type Item = f64;

    const GAP: Self = f64::from_bits(GAP);

    #[inline(always)]
    fn store(item: Option<f64>) -> Self {
        item.unwrap_or_else(erased)
    }

    #[inline(always)]
    fn into_item(self) -> Option<f64> {
        if self.to_bits() == GAP {
            rarely();
            return None;
        }
        Some(self)
    }

    fn as_double(&self) -> Option<f64> {
        self.load()
    }

    #[inline(always)]
    fn with_spare_shelves<T>(work: impl FnOnce(&mut Shelves<Self>) -> T) -> Option<T> {
        SHELVES.try_with(|shelves| work(&mut shelves.borrow_mut())).ok()
    }

    /// It is no erasure.
    fn skipped() -> Self {
        note_irregular_slot();
        Self::GAP
    }
}

impl<T: Clone> Slot for Option<T> {
    type Item = T;

    const GAP: Self = None;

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
        assert_ne!(GAP & 1 << 51, 0, "the marker must be a quiet NaN");
        assert!(f64::store(Some(f64::NAN)).load().is_some_and(f64::is_nan));
    }
}
