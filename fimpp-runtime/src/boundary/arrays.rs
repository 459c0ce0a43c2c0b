//! Arrays that are copied or moved on their way between Rust and a letter.

use std::mem;

use crate::failure::Site;
use crate::values::list::List;
use crate::values::slot::Slot;

/// Rust's items as a letter's.
pub fn import<T, S: Slot>(items: &[T], convert: impl Fn(&T) -> S::Item) -> List<S> {
    List::without_gaps(items.iter().map(|item| S::holding(convert(item))).collect())
}

/// A letter's items as Rust's, which have no room for a gap.
pub fn export<T, S: Slot>(slots: Vec<S>, convert: impl Fn(S::Item) -> T, site: &Site) -> Vec<T> {
    let convert = |(offset, slot): (usize, S)| match slot.into_item() {
        Some(item) => convert(item),
        None => gap_reaches_rust(offset, site),
    };
    slots.into_iter().enumerate().map(convert).collect()
}

#[inline]
pub fn refuse_gaps<S: Slot>(list: &List<S>, site: &Site) {
    if let Some(offset) = list.first_gap() {
        gap_reaches_rust(offset, site);
    }
}

#[cold]
pub(super) fn gap_reaches_rust(offset: usize, site: &Site) -> ! {
    let subject = site.subject();
    let position = offset + 1;
    site.fail(format_args!("item {position} of `{subject}` is nothing, where Rust expects a value"))
}

/// A `&mut Vec` that a method may write to, as a `List` or an `Array`. Its writes go back to Rust
/// even if the method fails.
pub struct Loan<'a, T, H: Default, F: Fn(H, &mut Vec<T>)> {
    pub array: H,
    pub(super) home: &'a mut Vec<T>,
    pub(super) write_back: F,
}

/// Numbers need no copy. After a failure, a gap among them is a NaN.
#[inline]
pub fn lend_numbers<H>(home: &mut Vec<f64>) -> Loan<'_, f64, H, impl Fn(H, &mut Vec<f64>) + use<H>>
where
    H: Default + From<List<f64>> + Into<List<f64>>,
{
    let write_back = |array: H, home: &mut Vec<f64>| *home = array.into().into_slots();
    Loan { array: List::without_gaps(mem::take(home)).into(), home, write_back }
}

/// After a failure, the old item stays in each gap, and `zero` stands in one beyond them.
pub fn lend_copy<T, S: Slot, H>(
    home: &mut Vec<T>,
    to_letter: fn(&T) -> S::Item,
    to_rust: fn(S::Item) -> T,
    zero: fn() -> Option<T>,
) -> Loan<'_, T, H, impl Fn(H, &mut Vec<T>) + use<T, S, H>>
where
    H: Default + From<List<S>> + Into<List<S>>,
{
    let write_back = move |array: H, home: &mut Vec<T>| {
        let mut old_items = mem::take(home).into_iter();
        for slot in array.into().into_slots() {
            let old = old_items.next();
            home.extend(slot.into_item().map(to_rust).or(old).or_else(zero));
        }
    };
    Loan { array: import(home, to_letter).into(), home, write_back }
}

impl<T, H: Default, F: Fn(H, &mut Vec<T>)> Drop for Loan<'_, T, H, F> {
    #[inline]
    fn drop(&mut self) {
        (self.write_back)(mem::take(&mut self.array), self.home);
    }
}
