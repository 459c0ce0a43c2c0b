//! One macro call's sources, and what has gone wrong with them.

use std::env;
use std::path::PathBuf;

use fimpp_compiler::diagnostic::Diagnostic;
use fimpp_compiler::source::{Files, RustPackage, SourceId};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, LitStr};

use crate::input::Inline;
use crate::{input, report};

pub struct Call {
    pub files: Files,
    /// The sources that the call names, as opposed to those that they import.
    pub named: Vec<SourceId>,
    pub errors: Vec<Error>,
    /// Items that make rustc warn.
    pub warnings: TokenStream,
    /// An editor has shown us the text only in part, so rustc's own run is left to report on it.
    is_guesswork: bool,
}

impl Call {
    /// Starts with the `error` in the call's own arguments, if there is one.
    pub fn new(error: Option<Error>) -> Self {
        let root = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let files = Files::for_package(RustPackage { root, file_of: input::rust_file_of });
        Self {
            files,
            named: Vec::new(),
            errors: Vec::from_iter(error),
            warnings: TokenStream::new(),
            is_guesswork: false,
        }
    }

    pub fn add_inline(&mut self, inline: &Inline) {
        let source = inline.source();
        self.is_guesswork = input::is_guesswork(&source, &inline.tokens);
        match self.files.add_inline(source) {
            Ok(source) => self.named.push(source),
            Err(why) => self.errors.push(Error::new(Span::call_site(), why)),
        }
    }

    /// Opens the paths of an attribute, each once.
    pub fn open_all(&mut self, paths: &[LitStr]) {
        for path in paths {
            match self.files.open(&path.value(), path.span()) {
                Ok(source) if self.named.contains(&source) => {}
                Ok(source) => self.named.push(source),
                Err(why) => self.errors.push(Error::new(path.span(), why)),
            }
        }
    }

    pub fn report(&mut self, diagnostics: &[Diagnostic]) {
        let (errors, warnings): (Vec<_>, Vec<_>) =
            diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
        self.errors.extend(report::errors(&errors, &self.files.sources));
        self.warnings.extend(report::warnings(&warnings, &self.files.sources));
    }

    pub fn compile_errors(&self) -> Vec<TokenStream> {
        self.errors.iter().filter(|_| !self.is_guesswork).map(Error::to_compile_error).collect()
    }

    /// Items that make cargo rebuild the crate when anything that was read changes.
    pub fn watchers(&self) -> TokenStream {
        let paths = self.files.paths_read.iter().filter_map(|path| path.to_str());
        let variables = self.files.variables_read.iter();
        quote! {
            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#paths);)*
            #(const _: ::core::primitive::bool = ::core::option_env!(#variables).is_some();)*
        }
    }
}
