//! Arrays that are copied on their way between Rust and a letter.

use super::array::Array;
use super::items::Items;
use super::slot::Slot;
use crate::failure::Site;

/// Rust's items as a letter's slots.
pub fn import<T, S: Slot>(items: &[T], convert: impl Fn(&T) -> S::Item) -> Vec<S> {
    items.iter().map(|item| S::store(Some(convert(item)))).collect()
}

/// A letter's array as Rust's items, which have no room for a gap.
pub fn export<T, S: Slot>(array: Array<S>, convert: impl Fn(S::Item) -> T, site: &Site) -> Vec<T> {
    let slots = array.take_or_copy();
    refuse_gaps(&slots, site);
    slots.into_iter().filter_map(|slot| slot.load().map(&convert)).collect()
}

/// A copy with the type's zero in each gap.
pub fn fill_gaps<S: Slot<Item: Default>>(array: &Array<S>) -> Array<S> {
    array.zero_filled().into()
}

pub fn refuse_gaps<S: Slot>(slots: &[S], site: &Site) {
    if let Some(offset) = slots.iter().position(|slot| slot.load().is_none()) {
        gap_reaches_rust(offset, site);
    }
}

pub(super) fn gap_reaches_rust(offset: usize, site: &Site) -> ! {
    let (subject, position) = (site.subject(), offset + 1);
    site.fail(format_args!("item {position} of `{subject}` is nothing, where Rust expects a value"))
}

/// A `&mut Vec` that a method may write to. Its writes are copied back even if it fails.
pub struct Loan<'a, T, S: Slot> {
    pub array: Array<S>,
    home: &'a mut Vec<T>,
    to_rust: fn(S::Item) -> T,
    /// What stands for a gap beyond the old items, if the type has a zero.
    zero: fn() -> Option<T>,
}

impl<'a, T, S: Slot> Loan<'a, T, S> {
    pub fn new(
        home: &'a mut Vec<T>,
        to_letter: fn(&T) -> S::Item,
        to_rust: fn(S::Item) -> T,
        zero: fn() -> Option<T>,
    ) -> Self {
        Self { array: import(home, to_letter).into(), home, to_rust, zero }
    }
}

impl<T, S: Slot> Drop for Loan<'_, T, S> {
    fn drop(&mut self) {
        // After a failure there may be gaps. The old item stays in each, to keep the others in place.
        let mut old_items = std::mem::take(self.home).into_iter();
        for slot in self.array.take_or_copy() {
            let old = old_items.next();
            self.home.extend(slot.into_item().map(self.to_rust).or(old).or_else(self.zero));
        }
    }
}

/// A [`Loan`] of numbers, which need no copy. After a failure, a gap among them is a NaN.
pub struct NumbersLoan<'a> {
    pub array: Array<f64>,
    home: &'a mut Vec<f64>,
}

impl<'a> NumbersLoan<'a> {
    pub fn new(home: &'a mut Vec<f64>) -> Self {
        Self { array: std::mem::take(home).into(), home }
    }
}

impl Drop for NumbersLoan<'_> {
    fn drop(&mut self) {
        *self.home = self.array.take_or_copy();
    }
}

/// An interface's object that is only lent, for a Rust function that needs a sized type.
pub struct Borrowed<'a, T: ?Sized>(pub &'a T);
