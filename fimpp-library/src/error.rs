//! What is wrong with an argument.

use std::collections::TryReserveError;
use std::fmt;

/// An argument that is out of range. In a letter, it is a run-time error at the sentence.
#[derive(Debug)]
pub struct Error(pub(crate) String);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self("there is not enough memory for a value this long".into())
    }
}

/// A number as a letter says it.
pub(crate) fn spoken(number: f64) -> String {
    ryu_js::Buffer::new().format(number).into()
}
