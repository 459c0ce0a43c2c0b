//! What a letter gets from `Remember when I wrote about the Library.`
//!
//! This is ordinary Rust. The compiler reads its signatures just as it reads those beside a letter,
//! and has no list of its names. Functions that share a `#[doc(alias)]` are one name to a letter,
//! whose first argument chooses among them.
//!
//! Nothing here uses the console or calls a letter back, which generated code relies on. Whatever
//! brings in much generic code is `#[inline]`, so that only those who use it pay to compile it.
//!
//! The page `docs/library.md` is made from the doc comments. In their examples, which are tested,
//! each `P.S.` is a line of the output.

#![warn(missing_docs)]

#[cfg(feature = "code")]
mod arrays;
#[cfg(feature = "code")]
mod error;
#[cfg(feature = "code")]
mod key;
#[cfg(feature = "code")]
mod maps;
#[cfg(feature = "code")]
mod numbers;
#[cfg(feature = "code")]
mod ordered_map;
#[cfg(feature = "code")]
mod positions;
#[doc(hidden)]
pub mod sources;
#[cfg(feature = "code")]
mod text;

#[cfg(feature = "code")]
pub use {arrays::*, error::Error, maps::*, numbers::*, text::*};
