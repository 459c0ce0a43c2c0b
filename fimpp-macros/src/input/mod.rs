//! Reading what rustc hands a macro.

mod bare;
mod editors;
mod inline;
mod invocation;
mod item;
mod line_breaks;

use std::path::PathBuf;

pub use editors::is_guesswork;
use fimpp_compiler::source::{Origin, Source};
pub use inline::read;
pub use invocation::Inline;
pub use item::{Function, Item, Module};
use proc_macro2::Span;

/// Where `token` stands, in one of the files of `source`.
fn origin_of(token: Span, source: &mut Source) -> Origin {
    if !proc_macro::is_available() {
        return Origin::start_of_file(token);
    }
    let (span, file) = (token.unwrap(), source.file_named(file_name(token)));
    Origin { line: span.line().max(1) as u32, column: span.column().max(1) as u32, token, file }
}

fn file_name(token: Span) -> String {
    let name = proc_macro::is_available().then(|| token.unwrap().file());
    name.filter(|name| !name.is_empty()).unwrap_or_else(|| "<inline>".into())
}

/// The Rust file that holds `token`, unless an editor hides it.
pub fn rust_file_of(token: Span) -> Option<PathBuf> {
    proc_macro::is_available().then(|| token.unwrap().local_file())?
}
