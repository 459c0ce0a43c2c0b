//! Arrays: a plain `Vec` where nothing else can see it, and an [`Array`] where something can.

use std::cell::{Ref, RefCell};
use std::cmp::Ordering;
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use crate::error::{DIALECT_NOTE, Site};
use crate::number::{Position, rarely};
use crate::object::Field;
use crate::word::text_of;

/// The most slots that one write may skip.
pub(crate) const WIDEST_GAP: usize = 1 << 24;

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

/// An array that several variables may share. No borrow of it outlives one operation, save
/// where the compiler has proved that nothing else reaches it meanwhile.
pub struct Array<S>(Rc<RefCell<Vec<S>>>);

impl<S> Array<S> {
    #[inline]
    pub fn read(&self) -> Ref<'_, Vec<S>> {
        self.0.borrow()
    }

    /// Moves the items out until the result is dropped, so that a loop keeps them in registers.
    #[inline]
    pub fn lend(&self) -> Lent<'_, S> {
        Lent { items: ManuallyDrop::new(self.0.take()), home: &self.0 }
    }

    #[inline(never)]
    fn grow(&self, position: impl Position, item: Option<S::Item>, site: &Site)
    where
        S: Slot,
    {
        self.0.borrow_mut().put(position, item, site);
    }

    /// Gives every holder of this array the items of `other`.
    pub fn replace_items(&self, other: Self) {
        self.0.replace(other.0.take());
    }

    /// The items, copied only if the letter still holds them.
    pub(crate) fn into_vec(self) -> Vec<S>
    where
        S: Clone,
    {
        Rc::unwrap_or_clone(self.0).into_inner()
    }
}

impl<S> Clone for Array<S> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<S> Default for Array<S> {
    fn default() -> Self {
        Self(Rc::default())
    }
}

impl<S> From<Vec<S>> for Array<S> {
    fn from(slots: Vec<S>) -> Self {
        Self(Rc::new(RefCell::new(slots)))
    }
}

/// A shared array's items, while one loop or call has them to itself.
pub struct Lent<'a, S> {
    /// Never dropped here, which keeps the drop small enough to inline on unwinding paths too.
    items: ManuallyDrop<Vec<S>>,
    home: &'a RefCell<Vec<S>>,
}

impl<S> Deref for Lent<'_, S> {
    type Target = Vec<S>;

    #[inline(always)]
    fn deref(&self) -> &Vec<S> {
        &self.items
    }
}

impl<S> DerefMut for Lent<'_, S> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Vec<S> {
        &mut self.items
    }
}

impl<S> Drop for Lent<'_, S> {
    #[inline(always)]
    fn drop(&mut self) {
        give_back(std::mem::take(&mut self.items), self.home);
    }
}

#[inline(never)]
fn give_back<S>(items: Vec<S>, home: &RefCell<Vec<S>>) {
    home.replace(items);
}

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
        self.with(|slots| slots.get(offset).cloned())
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
                "cannot order the arrays in `{}`, as one holds nothing{DIALECT_NOTE}",
                site.subject()
            )),
        };
        let sum = |slots: &[S]| {
            slots.iter().for_each(|slot| drop(item(slot)));
            S::numbers(slots).map(|numbers| numbers.iter().sum::<f64>())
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

impl<S: Slot> Items<S> for Array<S> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        read(&self.read())
    }
}

impl<S: Slot> Items<S> for Field<Array<S>> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        self.borrow().with(read)
    }
}

/// Writing to a shared array, as [`ItemsMut`] does.
pub trait SharedItems<S: Slot> {
    fn put(&self, position: impl Position, item: Option<S::Item>, site: &Site);
}

impl<S: Slot> SharedItems<S> for Array<S> {
    #[inline(always)]
    fn put(&self, position: impl Position, item: Option<S::Item>, site: &Site) {
        if let Some(slot) = self.0.borrow_mut().get_mut(position.offset()) {
            return *slot = S::store(item);
        }
        self.grow(position, item, site);
    }
}

impl<S: Slot> SharedItems<S> for Field<Array<S>> {
    #[inline(always)]
    fn put(&self, position: impl Position, item: Option<S::Item>, site: &Site) {
        self.borrow().put(position, item, site);
    }
}

/// Writing to an array that is not shared.
pub trait ItemsMut<S: Slot> {
    /// Writes one item. Past the end, the array grows and the gap holds `nothing`.
    fn put(&mut self, position: impl Position, item: Option<S::Item>, site: &Site);
}

impl<S: Slot> ItemsMut<S> for Vec<S> {
    #[inline(always)]
    fn put(&mut self, position: impl Position, item: Option<S::Item>, site: &Site) {
        let offset = position.offset();
        if let Some(slot) = self.get_mut(offset) {
            *slot = S::store(item);
        } else if offset == self.len() && offset != self.capacity() {
            self.push(S::store(item));
        } else if offset.wrapping_sub(self.len()) > WIDEST_GAP {
            bad_write(position.double(), self.len() as i64, site);
        } else {
            // By value: a reference handed to a call would pin the `Vec` in memory in every loop.
            *self = grown(std::mem::take(self), offset, S::store(item));
        }
    }
}

#[cold]
#[inline(never)]
fn grown<S: Slot>(mut slots: Vec<S>, offset: usize, last: S) -> Vec<S> {
    slots.reserve(offset + 1 - slots.len());
    slots.resize(offset, S::store(None));
    slots.push(last);
    slots
}

fn is_position(position: f64) -> bool {
    position >= 1.0 && position.fract() == 0.0
}

#[cold]
#[inline(never)]
pub(crate) fn past_the_end<T>(position: f64, site: &Site) -> Option<T> {
    if !is_position(position) {
        bad_index(position, 0, "", site);
    }
    None
}

#[cold]
#[inline(never)]
pub(crate) fn bad_read(position: f64, length: i64, site: &Site) -> ! {
    bad_index(position, length, DIALECT_NOTE, site)
}

#[cold]
#[inline(never)]
fn bad_write(position: f64, length: i64, site: &Site) -> ! {
    bad_index(position, length, &format!(", and a write may skip at most {WIDEST_GAP} slots"), site)
}

#[cold]
#[inline(never)]
pub(crate) fn bad_index(position: f64, length: i64, remark: &str, site: &Site) -> ! {
    let (subject, index) = (site.subject(), text_of(&position));
    if is_position(position) {
        site.fail(format_args!("`{subject}` has no item {index}: its length is {length}{remark}"))
    }
    site.fail(format_args!("`{subject}` has no item {index}: indexes are whole, and start at 1"))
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
