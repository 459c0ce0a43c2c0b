//! The cells of fields that are assigned after their object is made.
//!
//! Such a field is read by copying its value out, so no borrow is held while a method runs.

use std::cell::{Cell, RefCell};

use super::array::Array;
use super::items::Items;
use super::numeric::Numeric;
use super::slot::{Slot, Storable};
use super::word::Word;
use crate::failure::Site;

/// A field whose value is not `Copy`. An array or a word can be used in it, with no clone.
pub struct Field<T>(RefCell<T>);

impl<T: Clone> Field<T> {
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(RefCell::new(value))
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        self.0.borrow().clone()
    }

    #[inline]
    pub fn set(&self, value: T) {
        drop(self.0.replace(value));
    }
}

impl<S: Slot> Items<S> for Field<Array<S>> {
    #[inline(always)]
    fn with<T>(&self, read: impl FnOnce(&[S]) -> T) -> T {
        self.0.borrow().with(read)
    }
}

impl<S: Slot> Field<Array<S>> {
    /// Dropping the old item must run no code of the user's.
    #[inline(always)]
    pub fn put(&self, position: impl Numeric, item: impl Storable<S>, site: &Site) {
        self.0.borrow().put(position, item, site);
    }

    #[inline(always)]
    pub fn push(&self, item: impl Storable<S>, site: &Site) {
        self.0.borrow().push(item, site);
    }
}

impl Field<Word> {
    #[inline(always)]
    pub fn length(&self) -> i64 {
        self.0.borrow().length()
    }

    #[inline(always)]
    pub fn at(&self, position: impl Numeric, site: &Site) -> char {
        self.0.borrow().at(position, site)
    }
}

/// A field that holds an object or `nothing`, in no more room than that takes.
pub struct Link<T>(Cell<Option<T>>);

impl<T: Clone> Link<T> {
    #[inline(always)]
    pub fn new(object: Option<T>) -> Self {
        Self(Cell::new(object))
    }

    #[inline(always)]
    pub fn get(&self) -> Option<T> {
        self.peek(T::clone)
    }

    /// Looks at the object with no change to its count. `look` must not read any link.
    #[inline(always)]
    pub fn peek<U>(&self, look: impl FnOnce(&T) -> U) -> Option<U> {
        let object = self.0.take();
        let seen = object.as_ref().map(look);
        std::mem::forget(self.0.replace(object));
        seen
    }

    #[inline(always)]
    pub fn set(&self, object: Option<T>) {
        drop(self.0.replace(object));
    }
}
