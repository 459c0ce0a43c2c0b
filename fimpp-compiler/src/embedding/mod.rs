//! All that a macro, the command and the language server have in common.
//!
//! | To | Use |
//! |---|---|
//! | choose the language | [`Language`] |
//! | read an attribute's paths and options | [`Arguments`], [`Options`] |
//! | find those paths | [`Files::open`](crate::source::Files::open), [`Files::locate`](crate::source::Files::locate) |
//! | read the Rust beside a letter | [`RustItems`] |
//! | find the attributes in a Rust file | `Inclusion`, with the feature `editor` |
//! | check a program in any language, and write its Rust | [`Compilation`] |

mod compilation;
mod configuration;
mod forwarding;
#[cfg(feature = "editor")]
mod inclusions;
mod language;
mod mistake;
mod options;
#[cfg(feature = "editor")]
mod repair;
mod rust_items;

#[cfg(feature = "editor")]
pub(crate) use compilation::Outcome;
pub use compilation::{Compilation, Request};
#[cfg(feature = "editor")]
pub use inclusions::Inclusion;
pub use language::Language;
pub use mistake::Mistake;
pub use options::{Arguments, Options, WrittenPath};
pub use rust_items::RustItems;

pub use crate::program::interop::{Definition, DefinitionKind};
