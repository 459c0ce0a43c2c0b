//! Emptied objects, kept for the next `new`.
//!
//! A letter runs on a thread of its own, and once a process has two, each `malloc` and `free` takes
//! an atomic operation.

use std::cell::RefCell;
use std::rc::Rc;
use std::thread::LocalKey;

/// Of one family of classes, on one thread.
const MOST_SPARES: usize = 1 << 16;

pub type Spares<T> = RefCell<Vec<Rc<T>>>;

/// The state of an object.
pub trait Reusable: Sized + 'static {
    /// `None` for a family whose objects are not worth keeping, or may wrap a Rust value.
    const SPARES: Option<&'static LocalKey<Spares<Self>>> = None;

    /// Lets go of all that its fields hold.
    fn clear(&mut self) {}
}

#[inline(always)]
pub fn allocate<T: Reusable>(state: T) -> Rc<T> {
    let spare =
        T::SPARES.and_then(|spares| spares.try_with(|spares| spares.borrow_mut().pop()).ok()?);
    if let Some(mut spare) = spare
        && let Some(room) = Rc::get_mut(&mut spare)
    {
        *room = state;
        return spare;
    }
    Rc::new(state)
}

/// An object that becomes a spare when this is dropped, unless it is still in use.
pub struct Retiring<T: Reusable>(pub Option<Rc<T>>);

impl<T: Reusable> Drop for Retiring<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if let (Some(spares), Some(mut object)) = (T::SPARES, self.0.take())
            && let Some(state) = Rc::get_mut(&mut object)
        {
            state.clear();
            // As its thread ends there are no spares, and the object is freed.
            let _ = spares.try_with(|spares| {
                let mut spares = spares.borrow_mut();
                if spares.len() < MOST_SPARES {
                    spares.push(object);
                }
            });
        }
    }
}
