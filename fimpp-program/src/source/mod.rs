//! Stage 1: files and other text become sources with positions.
//!
//! Only this stage knows about the file system, encodings and the Rust code around a letter.

mod decode;
mod files;
mod host;
#[doc(hidden)]
pub mod library;
mod map;
#[doc(hidden)]
pub mod rust;
mod search;
pub mod tokens;

pub use decode::unify_line_ends;
pub use files::{Files, RustPackage};
pub use host::{HostFunction, HostType, Typed, functions_among, items_among};
pub use map::{Form, Location, Origin, Source, SourceId, Sources, Span};
pub use rust::RustNumber;
