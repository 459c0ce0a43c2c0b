//! The slots of an array, which one owner can write to.

use std::mem;
use std::ops::Deref;

use super::number::Number;
use super::numeric::{Numeric, rarely};
use super::position::{WIDEST_GAP, bad_read, bad_write};
use super::slot::{Slot, Storable};
use crate::failure::Site;

/// A count that writes never bring down to zero.
const UNCOUNTED: usize = usize::MAX / 2;

/// A `Vec` that counts its irregular slots. While it has none, it can be lent to Rust with no scan,
/// and a loop need not test each item.
#[derive(Clone)]
pub struct List<S> {
    slots: Vec<S>,
    irregular: usize,
}

impl<S: Slot> List<S> {
    #[inline]
    pub fn without_gaps(slots: Vec<S>) -> Self {
        if S::ONLY_GAPS_ARE_IRREGULAR { Self { slots, irregular: 0 } } else { slots.into() }
    }

    pub fn of<T: Copy + Into<S>>(literals: &[T]) -> Self {
        Self::without_gaps(literals.iter().map(|&literal| literal.into()).collect())
    }

    pub fn into_slots(self) -> Vec<S> {
        self.slots
    }

    pub fn slots(&self) -> &Vec<S> {
        &self.slots
    }

    /// For Rust that leaves no gaps. There must be none.
    #[inline]
    pub fn slots_mut(&mut self) -> &mut Vec<S> {
        self.irregular = 0;
        self.slots_with_gaps(false)
    }

    /// For Rust that moves gaps like any other items, and may bring some from another array.
    #[inline]
    pub fn slots_with_gaps(&mut self, may_gain_gaps: bool) -> &mut Vec<S> {
        if may_gain_gaps || self.irregular > 0 || !S::ONLY_GAPS_ARE_IRREGULAR {
            self.irregular = UNCOUNTED;
        }
        &mut self.slots
    }

    #[inline(always)]
    pub fn is_regular(&self) -> bool {
        self.irregular == 0
    }

    #[inline(always)]
    pub fn has(&self, position: impl Numeric) -> bool {
        position.offset() < self.slots.len()
    }

    /// Writes one item. Past the end, the list grows, and the slots that it skips are gaps.
    #[inline(always)]
    pub fn put(&mut self, position: impl Numeric, item: impl Storable<S>, site: &Site) {
        self.replace(position, item, site);
    }

    /// Like [`Self::put`], and gives the old slot if there was one.
    #[inline(always)]
    pub(super) fn replace(
        &mut self,
        position: impl Numeric,
        item: impl Storable<S>,
        site: &Site,
    ) -> Option<S> {
        let offset = position.offset();
        if offset < self.slots.len() {
            return Some(self.overwrite(offset, item));
        }
        if offset != self.slots.len() {
            rarely();
            if offset > self.slots.len() + WIDEST_GAP {
                bad_write(position.reported(), self.slots.len(), site);
            }
            self.irregular += offset - self.slots.len();
            self.grow(offset - 1, S::GAP, site);
        }
        self.push(item, site);
        None
    }

    #[inline(always)]
    pub(super) fn overwrite(&mut self, offset: usize, item: impl Storable<S>) -> S {
        let (slot, is_regular) = item.into_slot();
        if !is_regular || self.irregular > 0 {
            rarely();
            let was_irregular = !self.slots[offset].is_regular();
            self.irregular =
                (self.irregular + usize::from(!is_regular)).saturating_sub(was_irregular.into());
        }
        mem::replace(&mut self.slots[offset], slot)
    }

    #[inline(always)]
    pub fn push(&mut self, item: impl Storable<S>, site: &Site) {
        let (slot, is_regular) = item.into_slot();
        if !is_regular {
            rarely();
            self.irregular += 1;
        }
        if self.slots.len() == self.slots.capacity() {
            return self.grow(self.slots.len(), slot, site);
        }
        self.slots.push(slot);
    }

    #[inline(always)]
    fn grow(&mut self, offset: usize, last: S, site: &Site) {
        // By value, as a reference handed to a call would pin the `Vec` in memory in every loop.
        self.slots = grown(mem::take(&mut self.slots), offset, last);
        if self.slots.len() <= offset {
            site.out_of_memory();
        }
    }

    /// Gives an empty list room for this many items, if there is memory for them.
    #[inline(always)]
    pub fn reserve(&mut self, count: i64) {
        if self.slots.capacity() == 0 {
            let mut slots = Vec::new();
            let _ = slots.try_reserve_exact(count as usize);
            self.slots = slots;
        }
    }

    #[inline]
    pub fn first_gap(&self) -> Option<usize> {
        if self.is_regular() { None } else { self.iter().position(|slot| slot.load().is_none()) }
    }

    /// Writes the type's zero into each gap.
    pub fn fill_gaps(&mut self)
    where
        S::Item: Default,
    {
        if !self.is_regular() {
            let filled = self.iter().map(|slot| S::holding(slot.load().unwrap_or_default()));
            *self = Self::without_gaps(filled.collect());
        }
    }

    #[inline]
    pub fn view(&self) -> View<'_, S> {
        View { slots: self, first_gap: self.first_gap() }
    }
}

impl<S: Copy> List<S> {
    #[inline(always)]
    fn slot_at(&self, position: impl Numeric, site: &Site) -> S {
        if position.offset() >= self.slots.len() {
            bad_read(position.reported(), self.slots.len(), site);
        }
        self.slots[position.offset()]
    }
}

impl List<Number> {
    /// An item of a list that is known to be regular.
    #[inline(always)]
    pub fn regular_at(&self, position: impl Numeric, site: &Site) -> i64 {
        self.slot_at(position, site).assume_small()
    }
}

impl List<f64> {
    /// An item of a list that is known to have no gap.
    #[inline(always)]
    pub fn regular_at(&self, position: impl Numeric, site: &Site) -> f64 {
        self.slot_at(position, site)
    }
}

/// The slots with `last` at `offset`, or as they were if there is no memory for that.
#[cold]
#[inline(never)]
fn grown<S: Slot>(mut slots: Vec<S>, offset: usize, last: S) -> Vec<S> {
    if slots.try_reserve(offset + 1 - slots.len()).is_ok() {
        slots.resize(offset, S::GAP);
        slots.push(last);
    }
    slots
}

impl<S> Default for List<S> {
    #[inline(always)]
    fn default() -> Self {
        Self { slots: Vec::new(), irregular: 0 }
    }
}

impl<S: Slot> From<Vec<S>> for List<S> {
    #[inline]
    fn from(slots: Vec<S>) -> Self {
        Self { irregular: slots.iter().filter(|slot| !slot.is_regular()).count(), slots }
    }
}

impl<S> Deref for List<S> {
    type Target = [S];

    #[inline(always)]
    fn deref(&self) -> &[S] {
        &self.slots
    }
}

/// Borrowed slots that may be passed on to Rust, and so come with their first gap.
#[derive(Clone, Copy)]
pub struct View<'a, S> {
    pub slots: &'a [S],
    pub first_gap: Option<usize>,
}

impl<S> Deref for View<'_, S> {
    type Target = [S];

    #[inline(always)]
    fn deref(&self) -> &[S] {
        self.slots
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::failure::TEST_SITE;

    #[test]
    fn a_list_finds_the_gaps_that_are_skipped_or_written() {
        let mut list = List::without_gaps(vec![1.0]);
        list.put(4, Some(4.0), TEST_SITE);
        for gap in [1, 2] {
            assert_eq!(list.first_gap(), Some(gap));
            list.put(gap as i64 + 1, Some(0.0), TEST_SITE);
        }
        assert!(list.is_regular());
        list.put(1, None, TEST_SITE);
        assert_eq!(list.first_gap(), Some(0));
    }

    #[test]
    fn a_list_of_numbers_is_regular_while_all_are_moderate_integers() {
        let mut list = List::<Number>::of(&[1.0, -2.0]);
        for oddity in [0.5, -0.0, 2_f64.powi(49), f64::NAN] {
            assert!(list.is_regular() && !List::<Number>::of(&[oddity]).is_regular());
            list.put(2, Some(oddity.into()), TEST_SITE);
            assert!(!list.is_regular());
            list.put(2, 7, TEST_SITE);
        }
    }
}
