//! Run-time errors: how they are raised, and where they go.

use std::cell::Cell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use crate::{output, program};

/// Why a letter stopped: arithmetic on `nothing`, a bad index, input that does not fit, and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    location: Option<Location>,
}

/// A place in a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    /// The letter's path, or that of the Rust file which holds it.
    pub file: &'static str,
    /// The line, from 1.
    pub line: u32,
    /// The column, from 1, counted in characters.
    pub column: u32,
}

impl Error {
    /// What went wrong, without the place.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The words at fault. Only a failure to write buffered output has none.
    #[must_use]
    pub fn location(&self) -> Option<Location> {
        self.location
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Location { file, line, column }) = self.location {
            write!(formatter, "{file}:{line}:{column}: ")?;
        }
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// Runs `letter`, and returns its run-time error instead of panicking.
///
/// Calls nest, and act on the current thread alone. Any other panic passes through.
///
/// # Errors
///
/// The error that stopped a letter inside the closure. Under `panic = "abort"` nothing can be
/// caught, so the error is printed and the process aborts.
pub fn catch<T>(letter: impl FnOnce() -> T) -> Result<T, Error> {
    let outer = CATCHING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(letter));
    CATCHING.set(outer);
    outcome.map_err(|payload| match payload.downcast() {
        Ok(error) => *error,
        Err(other) => panic::resume_unwind(other),
    })
}

pub(crate) fn is_catching() -> bool {
    CATCHING.get()
}

pub(crate) fn raise(message: String, location: Option<Location>) -> ! {
    let error = Error { message, location };
    if is_catching() && cfg!(panic = "unwind") {
        // Unlike `panic!`, this skips the hook that would print a message.
        panic::resume_unwind(Box::new(error));
    }
    if program::is_standalone() {
        program::exit_with(&error);
    }
    panic!("{error}");
}

/// The file, line and column of something that can fail, and the words that stand there.
pub struct Site(pub &'static str, pub u32, pub u32, pub &'static str);

/// Follows each error that the other dialect's zero values would have avoided.
pub(crate) const DIALECT_NOTE: &str = "\nnote: `dialect = \"fimsharp\"` would use the type's zero";

impl Site {
    pub(crate) fn subject(&self) -> &'static str {
        self.3
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn fail(&self, message: fmt::Arguments<'_>) -> ! {
        output::flush();
        let &Self(file, line, column, _) = self;
        raise(message.to_string(), Some(Location { file, line, column }))
    }

    #[cold]
    #[inline(never)]
    fn fail_with(&self, before: &str, after: &str, note: &str) -> ! {
        self.fail(format_args!("{before}`{}`{after}{note}", self.subject()))
    }
}

/// The value, where `nothing` will not do.
#[inline]
pub fn need<T>(value: Option<T>, site: &Site) -> T {
    match value {
        Some(value) => value,
        None => site.fail_with("", " is nothing, but a value is needed here", DIALECT_NOTE),
    }
}

/// The object whose member is wanted.
#[inline]
pub fn need_object<T>(object: Option<T>, site: &Site) -> T {
    match object {
        Some(object) => object,
        None => site.fail_with("", " is nothing, but an object is needed here", ""),
    }
}

/// A value on its way into a Rust type that has no room for `nothing`.
#[inline]
pub fn reaching_rust<T>(value: Option<T>, site: &Site) -> T {
    match value {
        Some(value) => value,
        None => site.fail_with("", " gave nothing, where Rust expects a value", ""),
    }
}

/// A value that the compiler has proved not to be `nothing`.
#[inline]
pub fn known<T>(value: Option<T>) -> T {
    value.expect("fimpp proved that this is not nothing")
}

/// The end of a method that promised a value.
pub fn missing_return(site: &Site) -> ! {
    site.fail_with("", " reached its end without a `Then you get`", DIALECT_NOTE)
}
