//! What a run-time error says.

use std::fmt;

/// Why a letter stopped: arithmetic on `nothing`, a bad index, input that does not fit, and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    location: Option<Location>,
    /// How the words at fault were read, where that is in doubt.
    pub(super) note: Option<&'static str>,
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
    pub(crate) fn new(message: String, location: Option<Location>) -> Self {
        Self { message, location, note: None }
    }

    /// What went wrong, without the place or any note on how it was read.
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
        formatter.write_str(&self.message)?;
        self.note.map_or(Ok(()), |note| write!(formatter, "\n       note: {note}"))
    }
}

impl std::error::Error for Error {}
