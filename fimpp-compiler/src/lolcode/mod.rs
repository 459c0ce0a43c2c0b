//! LOLCODE 1.0, which shares sources, diagnostics, limits and the console with FiM++.
//!
//! Its values are dynamically typed and its names are single words, so three stages suffice:
//! `lexer → parser → emit`.

mod emit;
mod expressions;
mod later_versions;
#[cfg(feature = "editor")]
mod layout;
mod lexer;
mod parser;
mod statements;
mod tree;

use proc_macro2::TokenStream;

use crate::diagnostic::Diagnostic;
use crate::source::{Files, SourceId};

/// The module `__lolcode`, whose `run` gives the exit status, or else the errors.
pub fn compile(
    files: &mut Files,
    sources: &[SourceId],
    runtime: &TokenStream,
) -> Result<TokenStream, Vec<Diagnostic>> {
    let (program, mistakes) = parser::parse(files, sources);
    if !mistakes.is_empty() {
        return Err(mistakes.in_reading_order());
    }
    Ok(emit::module(&program, &files.sources, runtime))
}
