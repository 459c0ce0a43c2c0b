//! Arrays on their way between Rust and a letter.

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
    let slots = array.into_vec();
    refuse_gaps(&slots, site);
    slots.into_iter().filter_map(|slot| slot.load().map(&convert)).collect()
}

/// A copy with the type's zero in each gap.
pub fn fill_gaps<S: Slot<Item: Default>>(array: &Array<S>) -> Array<S> {
    array.zero_filled().into()
}

pub fn refuse_gaps<S: Slot>(slots: &[S], site: &Site) {
    if let Some(offset) = slots.iter().position(|slot| slot.load().is_none()) {
        let (subject, position) = (site.subject(), offset + 1);
        site.fail(format_args!(
            "item {position} of `{subject}` is nothing, where Rust expects a value"
        ));
    }
}

/// A `&mut Vec` that a method may write to. Its writes are copied back even if it fails.
pub struct Loan<'a, T, S: Slot> {
    pub array: Array<S>,
    home: &'a mut Vec<T>,
    to_rust: fn(S::Item) -> T,
}

impl<'a, T, S: Slot> Loan<'a, T, S> {
    pub fn new(
        home: &'a mut Vec<T>,
        to_letter: fn(&T) -> S::Item,
        to_rust: fn(S::Item) -> T,
    ) -> Self {
        Self { array: import(home, to_letter).into(), home, to_rust }
    }
}

impl<T, S: Slot> Drop for Loan<'_, T, S> {
    fn drop(&mut self) {
        self.home.clear();
        // After a failure there may be a gap, and only what stands before it keeps its position.
        self.home.extend(self.array.read().iter().map_while(S::load).map(self.to_rust));
    }
}
