//! The cells of fields that are assigned after their object is made.
//!
//! Such a field is read by copying its value out, so no borrow is held while a method runs.

use std::cell::Cell;

use crate::failure::known;

/// A field whose value is not `Copy`. It is empty only while it is being read.
pub struct Field<T>(Link<T>);

impl<T: Clone> Field<T> {
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(Link::new(Some(value)))
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        known(self.0.get())
    }

    #[inline]
    pub fn set(&self, value: T) {
        self.0.set(Some(value));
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
