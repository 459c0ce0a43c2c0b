//! Getting a run-time error as a value.

use super::output::flush_after_failure;
use crate::failure::{Error, attempt};

/// Runs `letter`, and returns its run-time error instead of panicking.
///
/// Calls nest, and act on the current thread alone. Any other panic passes through.
///
/// # Errors
///
/// The error that stopped a letter inside the closure. Under `panic = "abort"` nothing can be
/// caught, so the error is printed and the process aborts.
pub fn catch<T>(letter: impl FnOnce() -> T) -> Result<T, Error> {
    attempt(letter).inspect_err(|_| flush_after_failure())
}
