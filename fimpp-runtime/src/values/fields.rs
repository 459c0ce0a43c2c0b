//! The cells of fields that are assigned after their object is made.
//!
//! Such a field is read by copying its value out, so no borrow is held while a method runs.

use std::cell::{Cell, RefCell};

/// A field whose value is not `Copy`.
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
        // The old value is dropped after the borrow ends, as that may run a Rust object's code.
        drop(self.0.replace(value));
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
