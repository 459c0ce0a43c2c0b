//! Rust's own values behind a letter's interfaces.

use std::rc::Rc;

use crate::process::output::flush;
use crate::values::object::State;

/// A Rust value that a letter keeps. Its title is that of the interface.
pub struct Outsider<T: ?Sized>(pub Rc<T>);

/// The `dyn` of an interface's trait.
pub trait Interface: 'static {
    const TITLE: &'static str;
}

impl<T: Interface + ?Sized> State for Outsider<T> {
    const TITLE: &'static str = T::TITLE;
    const HAS_LINKS: bool = true;
}

impl<T: ?Sized> Drop for Outsider<T> {
    fn drop(&mut self) {
        flush_before_drop();
    }
}

/// A Rust value's own `Drop` may print, and must not overtake what the letter has said.
pub(super) fn flush_before_drop() {
    // A failure has saved the output already, or does so once the letter has unwound.
    if !std::thread::panicking() {
        flush();
    }
}

/// An interface's object that is only lent, for a Rust function that needs a sized type.
pub struct Borrowed<'a, T: ?Sized>(pub &'a T);

/// The identity of a Rust value.
#[inline]
pub fn address<T: ?Sized>(value: &T) -> usize {
    std::ptr::from_ref(value).addr()
}
