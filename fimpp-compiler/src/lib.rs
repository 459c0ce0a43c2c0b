//! The compiler behind [`fimpp`](https://docs.rs/fimpp), for tools. To run letters, depend on that.
//!
//! Data passes through its stages once, in this order:
//!
//! ```text
//! source → words → syntax → check → [ program ] → lint → lower → [ lowered ] → optimise → emit
//! ```
//!
//! ```
//! use fimpp_compiler::source::Files;
//! use fimpp_compiler::{Settings, check};
//!
//! let mut files = Files::default();
//! files.set_unsaved("hi.fpp".as_ref(), "Dear Celestia: Hi. Today I learned it. I said hay. \
//!                                       That's all about it. Your faithful student, Spike.");
//! let letter = files.open_path("hi.fpp".as_ref()).unwrap();
//! let checked = check(&mut files, &[letter], &Settings::default());
//!
//! assert_eq!(files.sources.text(checked.diagnostics[0].span), "hay");
//! ```

#![warn(missing_docs)]

mod advice;
mod back_end;
#[cfg(any(feature = "lolcode", feature = "dialect-2012"))]
mod dynamic;
#[cfg(feature = "editor")]
pub mod editor;
pub mod embedding;
mod emit;
#[cfg(feature = "dialect-2012")]
pub mod grammar_2012;
mod letters;
mod lint;
#[cfg(feature = "lolcode")]
pub mod lolcode;
mod optimise;
pub mod program;
mod reading;
pub mod source;

#[cfg(any(feature = "dialect-2012", feature = "editor", feature = "lolcode"))]
use fimpp_front_end::words;
use fimpp_front_end::{check, syntax};
use fimpp_lowering::{lower, lowered};
#[doc(inline)]
pub use fimpp_program::{diagnostic, limits, order, table};

pub use check::Dialect;
pub use emit::main_path;
pub use letters::{Checked, Settings, Target, check};
