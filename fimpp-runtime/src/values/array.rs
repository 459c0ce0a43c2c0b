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

/// An array that several variables may share. No borrow of it outlives one operation, save
/// where the compiler has proved that nothing else reaches it meanwhile.
pub struct Array<S>(Rc<Shelf<S>>);

struct Shelf<S> {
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

impl<S> Array<S> {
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
    fn grow(&self, position: impl Position, slot: S, site: &Site)
    where
        S: Slot,
    {
        self.write().put_slot(position, slot, site);
    }

    /// Gives every holder of this array these items.
    pub fn replace_items(&self, slots: Vec<S>) {
        self.0.checked.take();
        let old = std::mem::replace(&mut *self.write(), slots);
        drop(old);
    }

    /// The items, copied only if something else still holds them.
    pub(crate) fn take_or_copy(&self) -> Vec<S>
    where
        S: Clone,
    {
        if Rc::strong_count(&self.0) == 1 { self.0.slots.take() } else { self.read().clone() }
    }
}

/// Whether each array that is `written` has its address to itself, so that all can be borrowed.
#[inline]
pub fn are_apart(written: &[usize], read: &[usize]) -> bool {
    let is_alone = |(index, array)| !written[..index].contains(array) && !read.contains(array);
    written.iter().enumerate().all(is_alone)
}

impl<S> Clone for Array<S> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<S> Default for Array<S> {
    fn default() -> Self {
        Vec::new().into()
    }
}

impl<S> From<Vec<S>> for Array<S> {
    fn from(slots: Vec<S>) -> Self {
        Self(Rc::new(Shelf { slots: RefCell::new(slots), checked: Cell::default() }))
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
