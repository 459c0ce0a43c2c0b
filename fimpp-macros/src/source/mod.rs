//! Stage 1: macro input and files become text with positions.
//!
//! Only this stage knows about the file system, encodings and `proc_macro` spans.

mod bare;
mod decode;
mod files;
mod host;
mod inline;
mod invocation;
mod item;
mod map;

pub use files::Files;
pub use host::{HostFunction, HostType};
pub use invocation::{Attribute, Inline, Options};
pub use item::Item;
pub use map::{Form, Source, SourceId, Sources, Span};
