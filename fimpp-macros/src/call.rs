//! One macro call's sources, and what has gone wrong with them.

use std::env;
use std::path::PathBuf;

use fimpp_compiler::diagnostic::Diagnostic;
use fimpp_compiler::embedding::{Arguments, Compilation, Mistake, Options, Request, RustItems};
use fimpp_compiler::source::{Files, RustPackage, SourceId};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::{input, report};

pub struct Call {
    pub options: Options,
    pub errors: Vec<Mistake>,
    files: Files,
    /// The sources that the call names, as opposed to those that they import.
    named: Vec<SourceId>,
    /// Items that make rustc warn.
    warnings: TokenStream,
    /// An editor has shown us the text only in part, so rustc's own run is left to report on it.
    is_guesswork: bool,
}

impl Call {
    /// Opens the paths among the `arguments`, each once.
    pub fn new(arguments: Arguments) -> Self {
        let root = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let mut call = Self {
            options: arguments.options,
            errors: arguments.mistakes,
            files: Files::for_package(RustPackage { root, file_of: input::rust_file_of }),
            named: Vec::new(),
            warnings: TokenStream::new(),
            is_guesswork: false,
        };
        for written in &arguments.paths {
            let opened = call.files.open(&written.path, written.token);
            call.add(opened, written.token);
        }
        call
    }

    /// Adds the text that an inline macro's tokens hold.
    pub fn add_inline(&mut self, tokens: &[TokenTree]) {
        let source = input::read(tokens);
        self.is_guesswork = input::is_guesswork(&source, tokens);
        let added = self.files.add_inline(source);
        self.add(added, Span::call_site());
    }

    fn add(&mut self, source: Result<SourceId, String>, token: Span) {
        match source {
            Ok(source) if self.named.contains(&source) => {}
            Ok(source) => self.named.push(source),
            Err(why) => self.errors.push(Mistake::new(token, why)),
        }
    }

    /// Checks the sources. A letter has an API exactly where it is in a module, beside some `rust`.
    pub fn check(&mut self, rust: Option<&RustItems>) -> Compilation {
        let lacks_a_source = !self.errors.is_empty();
        let request = Request { named: &self.named, options: &self.options, rust, lacks_a_source };
        let compilation = Compilation::new(&mut self.files, request);
        self.report(compilation.diagnostics());
        compilation
    }

    fn report(&mut self, diagnostics: &[Diagnostic]) {
        let (errors, warnings): (Vec<_>, Vec<_>) =
            diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
        self.errors.extend(report::errors(&errors, &self.files.sources));
        self.warnings.extend(report::warnings(&warnings, &self.files.sources));
    }

    /// The start of the module that an inline letter becomes, unless there is no letter.
    pub fn module_head(&self, compilation: &Compilation) -> Option<TokenStream> {
        compilation.module_head(&self.files.sources)
    }

    pub fn compile_errors(&self) -> Vec<TokenStream> {
        self.errors.iter().filter(|_| !self.is_guesswork).map(Mistake::to_compile_error).collect()
    }

    /// The program's items with its warnings, or else its errors.
    pub fn items(&self, compilation: Compilation) -> TokenStream {
        let items = if self.errors.is_empty() {
            compilation.into_rust(&self.files.sources)
        } else {
            Some(compilation.stubs(&self.files.sources, &self.compile_errors()))
        };
        let watchers = self.watchers();
        let warnings = &self.warnings;
        quote!(#watchers #warnings #items)
    }

    /// Items that make cargo rebuild the crate when anything that was read changes.
    fn watchers(&self) -> TokenStream {
        let paths = self.files.paths_read.iter().filter_map(|path| path.to_str());
        let variables = self.files.variables_read.iter();
        quote! {
            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#paths);)*
            #(const _: ::core::primitive::bool = ::core::option_env!(#variables).is_some();)*
        }
    }
}
