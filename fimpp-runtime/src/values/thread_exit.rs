//! Cleaning up as a thread ends.
//!
//! A Rust value that a letter holds may run a letter as it is dropped. So static fields have no
//! destructors of their own: first they let go of their objects, while all else is still there,
//! and only after every other thread-local has gone is their memory freed.

use std::cell::RefCell;
use std::io::Write;
use std::mem::ManuallyDrop;

use crate::failure::attempt;

#[derive(Clone, Copy)]
pub struct Cleanup {
    /// Lets go of objects, and so may run any code.
    pub release: fn(),
    pub free: fn(),
}

struct Trigger;

thread_local! {
    static CLEANUPS: ManuallyDrop<RefCell<Vec<Cleanup>>> = const { ManuallyDrop::new(RefCell::new(Vec::new())) };
    static TRIGGER: Trigger = const { Trigger };
}

pub fn at_thread_exit(cleanup: Cleanup) {
    CLEANUPS.with(|cleanups| cleanups.borrow_mut().push(cleanup));
    // This fails only once the thread is ending, and the list is being worked through.
    let _ = TRIGGER.try_with(|_| ());
}

impl Drop for Trigger {
    fn drop(&mut self) {
        let nth = |index| CLEANUPS.with(|cleanups| cleanups.borrow().get(index).copied());
        for cleanup in (0..).map_while(nth) {
            report_failure(cleanup.release);
        }
        fimpp_platform::after_thread_locals(|| {
            while let Some(cleanup) = CLEANUPS.with(|cleanups| cleanups.borrow_mut().pop()) {
                report_failure(cleanup.free);
            }
            CLEANUPS.with(|cleanups| cleanups.take());
        });
    }
}

/// Nobody is left to catch an error, and a panic here would abort the process.
fn report_failure(work: fn()) {
    if let Err(error) = attempt(work) {
        let _ = writeln!(std::io::stderr(), "error: {error}");
    }
}
