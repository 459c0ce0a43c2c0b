//! Shared arrays. One that has a single owner is a plain [`List`] instead.

use std::cell::{Ref, RefCell, RefMut};
use std::mem::{self, ManuallyDrop};
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use super::items::Items;
use super::list::List;
use super::numeric::Numeric;
use super::slot::{Slot, Storable};
use crate::failure::{Error, Site, raise};

/// An array that several variables may share. No borrow of it outlives one operation, save
/// where the compiler has proved that nothing else reaches it meanwhile.
pub struct Array<S>(Rc<RefCell<List<S>>>);

/// Only Rust code that has been lent an array, and calls the letter back, can find it borrowed.
#[cold]
#[inline(never)]
fn held_by_rust() -> ! {
    let message =
        "this array cannot be used now: Rust holds it as `&mut`, and has called the letter back";
    raise(Error::new(message.into(), None))
}

impl<S: Slot> Array<S> {
    #[inline(always)]
    pub fn try_read(&self) -> Option<Ref<'_, List<S>>> {
        self.0.try_borrow().ok()
    }

    #[inline(always)]
    pub fn read(&self) -> Ref<'_, List<S>> {
        self.0.try_borrow().unwrap_or_else(|_| held_by_rust())
    }

    #[inline(always)]
    pub fn write(&self) -> RefMut<'_, List<S>> {
        self.0.try_borrow_mut().unwrap_or_else(|_| held_by_rust())
    }

    /// Moves the slots out until the result is dropped, so that a loop keeps them in registers.
    /// It fails if they are borrowed, which is how a loop finds that two arrays are one.
    #[inline(always)]
    pub fn try_lend(&self) -> Option<Lent<'_, S>> {
        let mut home = self.0.try_borrow_mut().ok()?;
        Some(Lent { list: ManuallyDrop::new(mem::take(&mut home)), home })
    }

    #[inline(always)]
    pub fn put(&self, position: impl Numeric, item: impl Storable<S>, site: &Site) {
        let old = self.write().replace(position, item, site);
        // The old item goes after the borrow ends, as that may run a Rust object's code.
        drop(old);
    }

    #[inline]
    pub fn push(&self, item: impl Storable<S>, site: &Site) {
        self.write().push(item, site);
    }

    #[inline]
    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    /// Gives every holder of this array these items.
    pub fn replace_items(&self, list: List<S>) {
        let old = mem::replace(&mut *self.write(), list);
        drop(old);
    }
}

impl<S> Clone for Array<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<S> Default for Array<S> {
    fn default() -> Self {
        List::default().into()
    }
}

impl<S> From<List<S>> for Array<S> {
    #[inline]
    fn from(list: List<S>) -> Self {
        Self(Rc::new(RefCell::new(list)))
    }
}

/// The slots are copied only if something else still holds them.
impl<S: Slot> From<Array<S>> for List<S> {
    fn from(array: Array<S>) -> Self {
        Rc::try_unwrap(array.0)
            .map_or_else(|shared| Array(shared).read().clone(), RefCell::into_inner)
    }
}

impl<S: Slot> Items<S> for Array<S> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        read(&self.read())
    }
}

/// A shared array's slots, while one loop has them to itself.
pub struct Lent<'a, S> {
    /// Never dropped here, which keeps the drop small enough to inline on unwinding paths too.
    list: ManuallyDrop<List<S>>,
    /// Stays borrowed, so that no other use can mistake the array for an empty one.
    home: RefMut<'a, List<S>>,
}

impl<S> Deref for Lent<'_, S> {
    type Target = List<S>;

    #[inline(always)]
    fn deref(&self) -> &List<S> {
        &self.list
    }
}

impl<S> DerefMut for Lent<'_, S> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut List<S> {
        &mut self.list
    }
}

impl<S> Drop for Lent<'_, S> {
    #[inline(always)]
    fn drop(&mut self) {
        // What stood in for the slots holds no memory.
        mem::forget(mem::replace(&mut *self.home, mem::take(&mut self.list)));
    }
}
