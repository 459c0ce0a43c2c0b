//! FiM++'s first grammar, of 2012, whose values are dynamically typed.
//!
//! ```text
//! lexer → lines → parser → [ tree ] → scopes → emit
//! ```

mod cursor;
mod emit;
mod expressions;
#[cfg(feature = "editor")]
mod layout;
mod lexer;
mod lines;
mod parser;
mod scopes;
mod tree;
mod unset_names;
mod values;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tree::Letter;

use crate::diagnostic::{Diagnostic, Diagnostics, Levels};
use crate::program::spelling::snake_case;
use crate::source::{Files, SourceId, Sources};

/// A letter, and all that is wrong with it.
pub struct Checked {
    letter: Letter,
    /// In reading order.
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks the one letter among the `named` sources, and applies the `levels` to its warnings.
pub fn check(files: &mut Files, named: &[SourceId], levels: &Levels) -> Checked {
    let mut mistakes = Diagnostics::default();
    let letter = named
        .first()
        .map(|&source| parser::parse(&files.sources, source, &mut mistakes))
        .unwrap_or_default();
    for &surplus in named.iter().skip(1) {
        mistakes.error(
            files.sources.get(surplus).span(0, 0),
            "in the grammar of 2012 a program is one letter, and this is another",
        );
    }
    if !mistakes.0.iter().any(Diagnostic::is_error) {
        unset_names::warn_of_unset_names(&letter, &files.sources, &mut mistakes);
        mistakes.append(std::mem::take(&mut files.warnings));
        mistakes.apply_levels(levels);
    } else {
        mistakes.0.retain(Diagnostic::is_error);
    }
    Checked { letter, diagnostics: mistakes.in_reading_order() }
}

/// How many errors a source has in this grammar, unless the parser gave up before any sentence.
pub(crate) fn count_errors(sources: &Sources, source: SourceId) -> Option<usize> {
    let mut mistakes = Diagnostics::default();
    let letter = parser::parse(sources, source, &mut mistakes);
    let errors = mistakes.0.iter().filter(|mistake| mistake.is_error()).count();
    (!letter.main.is_empty()).then_some(errors)
}

impl Checked {
    /// The items behind [`crate::main_path`], unless the letter has errors.
    pub fn to_rust(&self, sources: &Sources, runtime: &TokenStream) -> Option<TokenStream> {
        let is_sound = !self.diagnostics.iter().any(Diagnostic::is_error);
        is_sound.then(|| emit::module(&self.letter, sources, runtime))
    }

    /// The start of the module that an inline letter becomes: its documentation and its name.
    pub fn module_head(&self) -> TokenStream {
        let name = Ident::new(&snake_case(&self.letter.title), proc_macro2::Span::call_site());
        quote!(#[doc = "A letter in the grammar of 2012."] pub mod #name)
    }
}
