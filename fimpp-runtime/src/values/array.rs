//! Shared arrays. One that nothing else can see is a plain `Vec` instead.

use std::cell::{Cell, Ref, RefCell, RefMut};
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use super::items::{Items, ItemsMut};
use super::object::{Field, Shared, address};
use super::position::Position;
use super::show::Show;
use super::slot::Slot;
use crate::failure::{Error, Site, raise};
use crate::generated::Shown;

/// Of one kind of slot, on one thread.
const MOST_SPARE_SHELVES: usize = 64;

pub type Shelves<S> = Vec<Rc<Shelf<S>>>;

/// An array that several variables may share. No borrow of it outlives one operation, save
/// where the compiler has proved that nothing else reaches it meanwhile.
pub struct Array<S: Slot>(Rc<Shelf<S>>);

pub struct Shelf<S> {
    slots: RefCell<Vec<S>>,
    checked: Cell<Checked>,
}

/// How many of an array's first slots were last seen to hold no gap, and when.
#[derive(Clone, Copy, Default)]
pub(crate) struct Checked {
    pub length: u32,
    pub erasures: u32,
}

/// Only Rust code that has been lent an array, and calls the letter back, can find it borrowed.
#[cold]
#[inline(never)]
fn held_by_rust() -> ! {
    raise(Error::new(
        "this array cannot be used now: Rust holds it as `&mut`, and has called the letter back"
            .into(),
        None,
    ))
}

impl<S: Slot> Array<S> {
    #[inline]
    pub fn read(&self) -> Ref<'_, Vec<S>> {
        self.0.slots.try_borrow().unwrap_or_else(|_| held_by_rust())
    }

    #[inline]
    pub fn write(&self) -> RefMut<'_, Vec<S>> {
        self.0.slots.try_borrow_mut().unwrap_or_else(|_| held_by_rust())
    }

    pub(crate) fn checked(&self) -> &Cell<Checked> {
        &self.0.checked
    }

    /// Moves the items out until the result is dropped, so that a loop keeps them in registers.
    #[inline]
    pub fn lend(&self) -> Lent<'_, S> {
        Lent { items: ManuallyDrop::new(std::mem::take(&mut self.write())), home: &self.0.slots }
    }

    #[inline]
    pub fn address(&self) -> usize {
        address(&*self.0)
    }

    #[inline(never)]
    fn grow(&self, position: impl Position, slot: S, site: &Site) {
        self.write().put_slot(position, slot, site);
    }

    /// Gives every holder of this array these items.
    pub fn replace_items(&self, slots: Vec<S>) {
        self.0.checked.take();
        let old = std::mem::replace(&mut *self.write(), slots);
        drop(old);
    }

    /// The items, copied only if something else still holds them.
    pub(crate) fn take_or_copy(&self) -> Vec<S> {
        if Rc::strong_count(&self.0) == 1 { self.0.slots.take() } else { self.read().clone() }
    }
}

/// Whether each array that is `written` has its address to itself, so that all can be borrowed.
#[inline]
pub fn are_apart(written: &[usize], read: &[usize]) -> bool {
    let is_alone = |(index, array)| !written[..index].contains(array) && !read.contains(array);
    written.iter().enumerate().all(is_alone)
}

impl<S: Slot> Clone for Array<S> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<S: Slot> Default for Array<S> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<S: Slot> From<Vec<S>> for Array<S> {
    #[inline(always)]
    fn from(slots: Vec<S>) -> Self {
        let Some(spare) = S::with_spare_shelves(Vec::pop).flatten() else {
            return Self(Rc::new(Shelf { slots: RefCell::new(slots), checked: Cell::default() }));
        };
        std::mem::forget(spare.slots.replace(slots));
        Self(spare)
    }
}

/// Keeping the emptied shelf leaves a short-lived array with one allocation, as a `Vec` has.
impl<S: Slot> Drop for Array<S> {
    #[inline]
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 {
            S::with_spare_shelves(|spares| {
                if spares.len() < MOST_SPARE_SHELVES {
                    self.0.checked.take();
                    self.0.slots.take();
                    spares.push(Rc::clone(&self.0));
                }
            });
        }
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
        // What stood in for the items holds no memory.
        std::mem::forget(self.home.replace(std::mem::take(&mut self.items)));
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
    #[inline(always)]
    fn put(&self, position: impl Position, item: Option<S::Item>, site: &Site) {
        self.put_slot(position, S::store(item), site);
    }

    fn put_slot(&self, position: impl Position, slot: S, site: &Site);
}

impl<S: Slot> Array<S> {
    pub fn change(&self, position: impl Position, site: &Site, change: impl FnOnce(&mut S)) {
        self.write().change(position, site, change);
    }

    pub fn put_zero_if_unset(&self, position: impl Position, site: &Site)
    where
        S::Item: Default,
    {
        self.write().put_zero_if_unset(position, site);
    }
}

impl<S: Slot> SharedItems<S> for Array<S> {
    #[inline(always)]
    fn put_slot(&self, position: impl Position, slot: S, site: &Site) {
        let mut slots = self.write();
        if let Some(old) = slots.get_mut(position.offset()) {
            let old = std::mem::replace(old, slot);
            // The old item goes after the borrow ends, as that may run a Rust object's code.
            drop(slots);
            return drop(old);
        }
        drop(slots);
        self.grow(position, slot, site);
    }
}

impl<S: Slot> SharedItems<S> for Field<Array<S>> {
    #[inline(always)]
    fn put_slot(&self, position: impl Position, slot: S, site: &Site) {
        if std::mem::needs_drop::<S>() {
            // Dropping the old item may call the letter back, to assign this very field.
            return self.get().put_slot(position, slot, site);
        }
        self.borrow().put_slot(position, slot, site);
    }
}

impl<S: Slot<Item: Show>> Show for Array<S> {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        self.read().show(text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shelf_is_used_again_only_once_its_last_holder_has_gone() {
        let first = Array::from(vec![1.0]);
        let (holder, address) = (first.clone(), first.address());
        first.checked().set(Checked { length: 1, erasures: 0 });
        drop(first);
        let second = Array::from(vec![2.0]);
        assert_ne!(second.address(), address);
        assert_eq!(*holder.read(), [1.0]);

        drop(holder);
        let third = Array::from(vec![3.0]);
        assert_eq!((third.address(), third.checked().get().length), (address, 0));
        assert_eq!(*third.read(), [3.0]);
    }
}
