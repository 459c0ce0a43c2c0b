//! Shared arrays. One that nothing else can see is a plain `Vec` instead.

use std::cell::{Ref, RefCell};
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use super::items::{Items, ItemsMut};
use super::object::{Field, address};
use super::position::Position;
use super::show::Show;
use super::slot::Slot;
use crate::failure::Site;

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

    #[inline]
    pub fn address(&self) -> usize {
        address(&*self.0)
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

impl<S: Slot> Array<S> {
    pub fn change(&self, position: impl Position, site: &Site, change: impl FnOnce(&mut S)) {
        self.0.borrow_mut().change(position, site, change);
    }

    pub fn put_zero_if_unset(&self, position: impl Position, site: &Site)
    where
        S::Item: Default,
    {
        self.0.borrow_mut().put_zero_if_unset(position, site);
    }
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

impl<S: Slot<Item: Show>> Show for Array<S> {
    fn show(&self, text: &mut Vec<u8>) {
        self.read().show(text);
    }
}
