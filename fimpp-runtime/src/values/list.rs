//! The slots of an array, which one owner can write to.

use std::cell::Cell;
use std::ops::Deref;

use super::numeric::{Numeric, rarely};
use super::position::{WIDEST_GAP, bad_write};
use super::slot::Slot;
use crate::failure::Site;

/// A range that any other widens.
const NO_DOUBT: (usize, usize) = (usize::MAX, 0);

/// A `Vec` that knows where it may have gaps, so that lending it to Rust needs no scan.
#[derive(Clone)]
pub struct List<S> {
    slots: Vec<S>,
    /// The start and the end of the offsets at which there may be gaps.
    doubtful: Cell<(usize, usize)>,
}

impl<S> List<S> {
    /// The slots must hold no gap.
    #[inline(always)]
    pub const fn without_gaps(slots: Vec<S>) -> Self {
        Self { slots, doubtful: Cell::new(NO_DOUBT) }
    }

    pub fn into_slots(self) -> Vec<S> {
        self.slots
    }

    pub fn slots(&self) -> &Vec<S> {
        &self.slots
    }

    /// For Rust that moves gaps like any other items, and may bring some from another array.
    #[inline]
    pub fn slots_with_gaps(&mut self, may_gain_gaps: bool) -> &mut Vec<S> {
        if may_gain_gaps || self.doubtful.get() != NO_DOUBT {
            self.doubt(0, usize::MAX);
        }
        &mut self.slots
    }

    /// For Rust, which leaves no gaps. There must be none, as it may move the slots.
    pub fn slots_mut(&mut self) -> &mut Vec<S> {
        &mut self.slots
    }

    #[inline(always)]
    fn doubt(&self, start: usize, end: usize) {
        rarely();
        let (old_start, old_end) = self.doubtful.get();
        self.doubtful.set((old_start.min(start), old_end.max(end)));
    }
}

impl<S: Slot> List<S> {
    pub fn of<T: Copy + Into<S>>(literals: &[T]) -> Self {
        Self::without_gaps(literals.iter().map(|&literal| literal.into()).collect())
    }

    /// Writes one item. Past the end, the list grows, and the slots that it skips are gaps.
    #[inline(always)]
    pub fn put(&mut self, position: impl Numeric, item: Option<S::Item>, site: &Site) {
        self.replace(position, item, site);
    }

    /// Like [`Self::put`], and gives the old slot if there was one.
    #[inline(always)]
    pub(super) fn replace(
        &mut self,
        position: impl Numeric,
        item: Option<S::Item>,
        site: &Site,
    ) -> Option<S> {
        let offset = position.offset();
        if S::IS_LENT && item.is_none() {
            self.doubt(offset, offset.saturating_add(1));
        }
        let slot = S::store(item);
        let length = self.slots.len();
        if offset < length {
            return Some(std::mem::replace(&mut self.slots[offset], slot));
        }
        if offset == length && length != self.slots.capacity() {
            self.slots.push(slot);
            return None;
        }
        if offset > length + WIDEST_GAP {
            bad_write(position.double(), length, site);
        }
        if S::IS_LENT && offset > length {
            self.doubt(length, offset);
        }
        // By value, as a reference handed to a call would pin the `Vec` in memory in every loop.
        self.slots = grown(std::mem::take(&mut self.slots), offset, slot);
        if self.slots.len() <= offset {
            site.out_of_memory();
        }
        None
    }

    #[inline(always)]
    pub fn push(&mut self, item: Option<S::Item>, site: &Site) {
        self.put(self.slots.len() as i64 + 1, item, site);
    }

    /// Leaves a gap at this offset, and gives the slot that was there.
    pub(super) fn take(&mut self, offset: usize) -> Option<S> {
        self.doubt(offset, offset + 1);
        Some(std::mem::replace(self.slots.get_mut(offset)?, S::GAP))
    }

    /// The offset of the first gap. No slot is scanned twice, unless a gap is made beside it.
    #[inline]
    pub fn first_gap(&self) -> Option<usize> {
        let (start, end) = if S::IS_LENT { self.doubtful.get() } else { (0, usize::MAX) };
        let gap = (start..end.min(self.len())).find(|&offset| self[offset].load().is_none());
        self.doubtful.set(gap.map_or(NO_DOUBT, |gap| (gap, end)));
        gap
    }

    /// Writes the type's zero into each gap.
    pub fn fill_gaps(&mut self)
    where
        S::Item: Default,
    {
        let first = self.first_gap().unwrap_or(self.len());
        for slot in &mut self.slots[first..] {
            *slot = S::holding(slot.load().unwrap_or_default());
        }
    }

    #[inline]
    pub fn view(&self) -> View<'_, S> {
        View { slots: self, first_gap: self.first_gap() }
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
        Self::without_gaps(Vec::new())
    }
}

impl<S> From<Vec<S>> for List<S> {
    #[inline]
    fn from(slots: Vec<S>) -> Self {
        Self { doubtful: Cell::new((0, slots.len())), slots }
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
        assert_eq!(list.first_gap(), None);
        list.put(1, None, TEST_SITE);
        assert_eq!(list.first_gap(), Some(0));
    }
}
