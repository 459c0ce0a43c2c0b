//! Whether all the arrays of numbers on this thread are as plain as most programs' always are.
//!
//! While they are, one test before a loop stands in for a test of each item that it reads.

use std::cell::Cell;

thread_local! {
    static IS_REGULAR: Cell<bool> = const { Cell::new(true) };
}

/// Whether no array of numbers has ever had a gap, and no packed one anything but small integers.
#[inline(always)]
pub fn slots_are_regular() -> bool {
    IS_REGULAR.get()
}

/// Whatever makes such a slot calls this. Arrays never leave their thread.
#[inline]
pub(crate) fn note_irregular_slot() {
    IS_REGULAR.set(false);
}
