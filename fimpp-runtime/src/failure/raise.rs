//! Where a run-time error goes: to a catcher, out of the process, or into an ordinary panic.

use std::cell::Cell;
use std::io::Write;
use std::panic::{self, AssertUnwindSafe};

use super::Error;

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    static STANDALONE: Cell<bool> = const { Cell::new(false) };
    static BEFORE_FAILING: Cell<fn()> = const { Cell::new(|| ()) };
}

/// Has `save_output` run before any error is raised on this thread.
#[inline]
pub fn before_failing(save_output: fn()) {
    BEFORE_FAILING.set(save_output);
}

/// Declares that this thread runs a letter that owns the process.
pub fn exit_on_failure() {
    STANDALONE.set(true);
}

pub fn is_standalone() -> bool {
    STANDALONE.get()
}

pub fn is_catching() -> bool {
    CATCHING.get()
}

/// Gives the error that stops `work`. Any other panic passes through.
pub fn attempt<T>(work: impl FnOnce() -> T) -> Result<T, Error> {
    let outer = CATCHING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    CATCHING.set(outer);
    outcome.map_err(|payload| match payload.downcast() {
        Ok(error) => *error,
        Err(other) => panic::resume_unwind(other),
    })
}

pub fn raise(error: Error) -> ! {
    raise_through(error, |error| panic!("{error}"))
}

pub fn raise_through(error: Error, panic: fn(&Error) -> !) -> ! {
    BEFORE_FAILING.get()();
    if is_catching() && cfg!(panic = "unwind") {
        // Unlike `panic!`, this skips the hook that would print a message.
        panic::resume_unwind(Box::new(error));
    }
    if is_standalone() {
        // If standard error is closed too, the status is all that is left to tell.
        let _ = writeln!(std::io::stderr(), "error: {error}");
        std::process::exit(1)
    }
    panic(&error)
}
