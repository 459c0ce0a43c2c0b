//! Objects and their fields.
//!
//! A field is read by copying its value out, so no borrow is held while a method runs.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use super::dropping::drop_in_turn;
use super::show::{Show, Shown};
use super::spares::{Retiring, Reusable, allocate};

/// A reference to an object, which is equal only to itself.
pub struct Object<T>(Rc<T>);

impl<T: Reusable> Object<T> {
    #[inline(always)]
    pub fn new(state: T) -> Self {
        Self(allocate(state))
    }
}

impl<T> Clone for Object<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T> Deref for Object<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> PartialEq for Object<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: Show> Show for Object<T> {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        self.0.show(text)
    }
}

/// What tells one object from another, whatever their types.
#[inline]
pub fn address<T: ?Sized>(object: &T) -> usize {
    std::ptr::from_ref(object).addr()
}

/// A field whose value is not `Copy`.
pub type Field<T> = RefCell<T>;

/// The two methods of `Cell` that a [`Field`] lacks.
pub trait Shared<T> {
    fn get(&self) -> T;
    fn set(&self, value: T);
}

impl<T: Clone> Shared<T> for Field<T> {
    #[inline(always)]
    fn get(&self) -> T {
        self.borrow().clone()
    }

    #[inline]
    fn set(&self, value: T) {
        // The old value is dropped after the borrow ends, as that may run a Rust object's code.
        drop(self.replace(value));
    }
}

/// A field that holds an object. However long the chain, dropping it takes little stack.
pub struct Link<T: Reusable>(Cell<Option<Object<T>>>);

impl<T: Reusable> Default for Link<T> {
    #[inline(always)]
    fn default() -> Self {
        Self(Cell::new(None))
    }
}

impl<T: Reusable> Link<T> {
    #[inline(always)]
    pub fn get(&self) -> Option<Object<T>> {
        let object = self.0.take();
        let copy = object.clone();
        std::mem::forget(self.0.replace(object));
        copy
    }

    /// With no change to a count of references.
    #[inline(always)]
    pub fn is_nothing(&self) -> bool {
        let object = self.0.take();
        let is_nothing = object.is_none();
        std::mem::forget(self.0.replace(object));
        is_nothing
    }

    #[inline(always)]
    pub fn set(&self, object: Option<Object<T>>) {
        drop(self.0.replace(object));
    }
}

impl<T: Reusable> Drop for Link<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(object) = self.0.take().filter(|object| Rc::strong_count(&object.0) == 1) {
            drop_in_turn(Retiring(Some(object.0)));
        }
    }
}

/// Like [`Link`], for a field that holds an array of objects.
#[derive(Default)]
pub struct Links<T: Default + 'static>(Field<T>);

impl<T: Default> Deref for Links<T> {
    type Target = Field<T>;

    #[inline(always)]
    fn deref(&self) -> &Field<T> {
        &self.0
    }
}

impl<T: Default> Drop for Links<T> {
    fn drop(&mut self) {
        drop_in_turn(std::mem::take(self.0.get_mut()));
    }
}
