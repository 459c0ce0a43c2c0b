//! Objects and their fields.
//!
//! A field is read by copying its value out, so no borrow is held while a method runs.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::ops::Deref;
use std::rc::Rc;

use super::show::Show;
use crate::generated::Shown;

/// A reference to an object, which is equal only to itself.
pub struct Object<T>(Rc<T>);

impl<T> Object<T> {
    pub fn new(state: T) -> Self {
        Self(Rc::new(state))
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

/// A field that leads to other objects. However long the chain, dropping it takes little stack.
#[derive(Default)]
pub struct Link<T: Default + 'static>(Field<T>);

impl<T: Default> Deref for Link<T> {
    type Target = Field<T>;

    #[inline(always)]
    fn deref(&self) -> &Field<T> {
        &self.0
    }
}

/// How many links are dropped one inside another before the rest wait their turn.
const DEEPEST_DROP: u32 = 32;

thread_local! {
    static DROP_DEPTH: Cell<u32> = const { Cell::new(0) };
    /// Has no destructor, so that it still serves static fields as their thread ends.
    static POSTPONED: ManuallyDrop<RefCell<Vec<Box<dyn Any>>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

impl<T: Default> Drop for Link<T> {
    fn drop(&mut self) {
        let linked = std::mem::take(self.0.get_mut());
        let depth = DROP_DEPTH.get();
        if depth == DEEPEST_DROP {
            return POSTPONED.with(|postponed| postponed.borrow_mut().push(Box::new(linked)));
        }
        DROP_DEPTH.set(depth + 1);
        drop(linked);
        if depth == 0 {
            while !POSTPONED.with(|postponed| postponed.take()).is_empty() {}
        }
        DROP_DEPTH.set(depth);
    }
}
