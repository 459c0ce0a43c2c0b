//! Dropping a long chain of objects without deep recursion.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;

/// How many links are dropped one inside another before the rest wait their turn.
const DEEPEST_DROP: u32 = 32;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };

    /// Has no destructor, so that it still serves static fields as their thread ends.
    static POSTPONED: ManuallyDrop<RefCell<Vec<Box<dyn Any>>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

#[inline]
pub fn drop_in_turn<T: 'static>(linked: T) {
    let depth = DEPTH.get();
    if depth == DEEPEST_DROP {
        return postpone(Box::new(linked));
    }
    DEPTH.set(depth + 1);

    let _restore = Restore(depth);
    drop(linked);
    if depth == 0 {
        finish();
    }
}

/// A Rust value's own `Drop` may panic.
struct Restore(u32);

impl Drop for Restore {
    #[inline(always)]
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}

#[cold]
fn postpone(linked: Box<dyn Any>) {
    POSTPONED.with(|postponed| postponed.borrow_mut().push(linked));
}

/// Dropping one batch may postpone another.
fn finish() {
    loop {
        let batch = POSTPONED.with(|postponed| postponed.take());
        if batch.is_empty() {
            return;
        }
    }
}
