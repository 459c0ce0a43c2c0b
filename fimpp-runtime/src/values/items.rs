//! Reading the items of an array, however it is held.

use std::cmp::Ordering;

use super::list::{List, View};
use super::numeric::Numeric;
use super::position::{bad_read, past_the_end};
use super::slot::Slot;
use crate::failure::Site;

pub trait Items<S: Slot> {
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T;

    /// Itself, through however many references.
    fn as_items(&self) -> &Self {
        self
    }

    #[inline(always)]
    fn length(&self) -> i64 {
        self.with(|slots| slots.len() as i64)
    }

    /// How many slots are not gaps.
    fn written(&self) -> i64 {
        self.with(|slots| slots.iter().filter(|slot| slot.load().is_some()).count() as i64)
    }

    /// A copy of the slot at this offset, or else the array's length.
    #[inline(always)]
    fn slot(&self, offset: usize) -> Result<S, usize> {
        self.with(
            #[inline(always)]
            |slots| if offset < slots.len() { Ok(slots[offset].clone()) } else { Err(slots.len()) },
        )
    }

    #[inline(always)]
    fn at(&self, position: impl Numeric, site: &Site) -> Option<S::Item> {
        match self.slot(position.offset()) {
            Ok(slot) => slot.into_item(),
            Err(length) => bad_read(position.reported(), length, site),
        }
    }

    /// Like [`Self::at`], but `nothing` past the end.
    #[inline(always)]
    fn at_or_past(&self, position: impl Numeric, site: &Site) -> Option<S::Item> {
        match self.slot(position.offset()) {
            Ok(slot) => slot.into_item(),
            Err(_) => past_the_end(position.double(), site),
        }
    }

    /// A copy with the type's zero in each gap.
    fn zero_filled(&self) -> List<S>
    where
        S::Item: Default,
    {
        let fill = |slot: &S| S::holding(slot.load().unwrap_or_default());
        List::without_gaps(self.with(|slots| slots.iter().map(fill).collect()))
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

impl<S: Slot> Items<S> for List<S> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        read(self)
    }
}

impl<S: Slot> Items<S> for View<'_, S> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        read(self)
    }
}

/// A word or an object, to look at where it is.
#[inline(always)]
pub fn item_in<'a, T>(
    slots: &'a [Option<T>],
    position: impl Numeric,
    site: &Site,
) -> Option<&'a T> {
    match slots.get(position.offset()) {
        Some(slot) => slot.as_ref(),
        None => bad_read(position.reported(), slots.len(), site),
    }
}
