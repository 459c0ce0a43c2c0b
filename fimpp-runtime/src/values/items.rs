//! Reading and writing the items of an array, however it is held.

use std::cmp::Ordering;

use super::number::rarely;
use super::position::{Position, WIDEST_GAP, bad_read, bad_write, past_the_end};
use super::slot::Slot;
use crate::failure::Site;

/// Reading an array, however it is held.
pub trait Items<S: Slot> {
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T;

    #[inline(always)]
    fn length(&self) -> i64 {
        self.with(|slots| slots.len() as i64)
    }

    /// A copy of one slot.
    #[inline(always)]
    fn slot(&self, offset: usize) -> Option<S> {
        self.with(
            #[inline(always)]
            |slots| if offset < slots.len() { Some(slots[offset].clone()) } else { None },
        )
    }

    /// How many slots have been written.
    fn written(&self) -> i64 {
        self.with(|slots| slots.iter().filter(|slot| slot.load().is_some()).count() as i64)
    }

    #[inline(always)]
    fn at(&self, position: impl Position, site: &Site) -> Option<S::Item> {
        match self.slot(position.offset()) {
            Some(slot) => slot.into_item(),
            None => bad_read(position.double(), self.length(), site),
        }
    }

    /// The slot itself, for a caller that tells a gap in its own way.
    #[inline(always)]
    fn slot_at(&self, position: impl Position, site: &Site) -> S {
        match self.slot(position.offset()) {
            Some(slot) => slot,
            None => bad_read(position.double(), self.length(), site),
        }
    }

    /// Like [`Self::at`], but `nothing` past the end.
    #[inline(always)]
    fn at_or_past(&self, position: impl Position, site: &Site) -> Option<S::Item> {
        match self.slot(position.offset()) {
            Some(slot) => slot.into_item(),
            None => past_the_end(position.double(), site),
        }
    }

    /// A copy with the type's zero in each gap.
    fn zero_filled(&self) -> Vec<S>
    where
        S::Item: Default,
    {
        let fill = |slot: &S| S::store(Some(slot.load().unwrap_or_default()));
        self.with(|slots| slots.iter().map(fill).collect())
    }

    fn equals(&self, other: &(impl Items<S> + ?Sized)) -> bool
    where
        S::Item: PartialEq,
    {
        self.with(|ours| {
            other.with(|theirs| ours.iter().map(S::load).eq(theirs.iter().map(S::load)))
        })
    }

    /// Orders by length, then by sum or item by item.
    fn order(&self, other: &(impl Items<S> + ?Sized), site: &Site) -> Option<Ordering>
    where
        S::Item: PartialOrd,
    {
        let item = |slot: &S| match slot.load() {
            Some(item) => item,
            None => site.fail(format_args!(
                "cannot order the arrays in `{}`, as one holds nothing{}",
                site.subject(),
                site.dialect_note()
            )),
        };
        let sum = |slots: &[S]| {
            slots.iter().for_each(|slot| drop(item(slot)));
            slots.iter().map(S::as_double).sum::<Option<f64>>()
        };
        self.with(|ours| {
            other.with(|theirs| match ours.len().cmp(&theirs.len()) {
                Ordering::Equal => match (sum(ours), sum(theirs)) {
                    (Some(ours), Some(theirs)) => ours.partial_cmp(&theirs),
                    _ => ours.iter().map(item).partial_cmp(theirs.iter().map(item)),
                },
                unequal => Some(unequal),
            })
        })
    }
}

impl<S: Slot> Items<S> for [S] {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        read(self)
    }
}

impl<S: Slot> Items<S> for Vec<S> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        read(self)
    }
}

/// Writing to an array that is not shared.
pub trait ItemsMut<S: Slot> {
    /// Writes one item. Past the end, the array grows and the gap holds `nothing`.
    #[inline(always)]
    fn put(&mut self, position: impl Position, item: Option<S::Item>, site: &Site) {
        self.put_slot(position, S::store(item), site);
    }

    fn put_slot(&mut self, position: impl Position, slot: S, site: &Site);

    /// Changes an item where it is.
    fn change(&mut self, position: impl Position, site: &Site, change: impl FnOnce(&mut S));

    /// Writes the type's zero unless the item has a value.
    fn put_zero_if_unset(&mut self, position: impl Position, site: &Site)
    where
        S::Item: Default,
        Self: Items<S>,
    {
        if self.at_or_past(position, site).is_none() {
            self.put(position, Some(S::Item::default()), site);
        }
    }
}

impl<S: Slot> ItemsMut<S> for Vec<S> {
    #[inline]
    fn change(&mut self, position: impl Position, site: &Site, change: impl FnOnce(&mut S)) {
        let length = self.length();
        match self.get_mut(position.offset()) {
            Some(slot) => change(slot),
            None => bad_read(position.double(), length, site),
        }
    }

    #[inline(always)]
    fn put_slot(&mut self, position: impl Position, slot: S, site: &Site) {
        let offset = position.offset();
        if let Some(old) = self.get_mut(offset) {
            *old = slot;
        } else if offset == self.len() && offset != self.capacity() {
            self.push(slot);
        } else if offset > self.len() + WIDEST_GAP {
            bad_write(position.double(), self.len() as i64, site);
        } else {
            // By value: a reference handed to a call would pin the `Vec` in memory in every loop.
            *self = grown(std::mem::take(self), offset, slot);
            if self.len() <= offset {
                site.out_of_memory();
            }
        }
    }
}

/// A slot, to look at where it is.
#[inline(always)]
pub fn slot_in<'a, S>(slots: &'a [S], position: impl Position, site: &Site) -> &'a S {
    slots
        .get(position.offset())
        .unwrap_or_else(|| bad_read(position.double(), slots.len() as i64, site))
}

/// Writes an item if it exists. With no way to grow, the array's length stays in a register.
#[inline(always)]
pub fn overwrite<S>(slots: &mut [S], position: impl Position, slot: S) -> bool {
    let offset = position.offset();
    if offset >= slots.len() {
        rarely();
        return false;
    }
    slots[offset] = slot;
    true
}

/// Writes an item if that leaves no gap, and there is memory for it.
#[inline(always)]
pub fn overwrite_or_push<S: Slot>(slots: &mut Vec<S>, position: impl Position, slot: S) -> bool {
    let offset = position.offset();
    if let Some(old) = slots.get_mut(offset) {
        *old = slot;
    } else if offset != slots.len() {
        rarely();
        return false;
    } else if offset != slots.capacity() {
        slots.push(slot);
    } else {
        *slots = grown(std::mem::take(slots), offset, slot);
        return offset < slots.len();
    }
    true
}

/// The slots with `last` at `offset`, or as they were if there is no memory for that.
#[cold]
#[inline(never)]
fn grown<S: Slot>(mut slots: Vec<S>, offset: usize, last: S) -> Vec<S> {
    if slots.try_reserve(offset + 1 - slots.len()).is_ok() {
        if offset > slots.len() {
            slots.resize(offset, S::skipped());
        }
        slots.push(last);
    }
    slots
}
