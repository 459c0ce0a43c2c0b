//! Where the compiler refuses, so that no input exhausts rustc's stack or a reader's patience.

/// Of all the files and inline text of one macro call together.
pub const SOURCE_BYTES: usize = 16 << 20;

/// Of blocks, of expressions, and of superclasses.
pub const NESTING: usize = 128;

/// Errors beyond these are only counted.
pub const ERRORS_SHOWN: usize = 40;

/// Names and phrases that one macro call may compare with its misspellings, in all.
pub const GUESSES: usize = 30_000;
