//! Reading what rustc hands a macro.

mod bare;
mod inline;
mod invocation;
mod item;

use std::path::PathBuf;

use fimpp_compiler::source::Origin;
pub use invocation::{Attribute, Inline, Options};
pub use item::Item;
use proc_macro2::Span;

fn origin_of(token: Span) -> Origin {
    if !proc_macro::is_available() {
        return Origin::start_of_file(token);
    }
    let span = token.unwrap();
    Origin { line: span.line().max(1) as u32, column: span.column().max(1) as u32, token }
}

/// The Rust file that holds `token`, unless an editor hides it.
pub fn rust_file_of(token: Span) -> Option<PathBuf> {
    proc_macro::is_available().then(|| token.unwrap().local_file())?
}
