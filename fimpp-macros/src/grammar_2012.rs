//! The items of a letter in the grammar of 2012, of which Rust sees `main` alone.

use fimpp_compiler::grammar_2012::{self, Checked};
use proc_macro2::TokenStream;
use quote::quote;

use crate::call::Call;
use crate::input::Options;

pub struct Letter(Checked);

impl Letter {
    /// `None` unless the options choose this grammar.
    pub fn check(call: &mut Call, options: &Options) -> Option<Self> {
        options.is_2012().then(|| {
            let checked = grammar_2012::check(&mut call.files, &call.named, &options.levels);
            call.report(&checked.diagnostics);
            Self(checked)
        })
    }

    pub fn module_head(&self) -> TokenStream {
        self.0.module_head()
    }

    /// For the inside of a function.
    pub fn items(&self, call: &Call, options: &Options) -> TokenStream {
        let module = self
            .0
            .to_rust(&call.files.sources, &options.target.runtime)
            .filter(|_| call.errors.is_empty());
        let (errors, watchers, warnings) = (call.compile_errors(), call.watchers(), &call.warnings);
        quote!(#(#errors)* #watchers #warnings #module)
    }

    /// For the inside of a module. Despite errors it has a `main`, so that its callers have none.
    pub fn with_main(&self, call: &Call, options: &Options) -> TokenStream {
        let items = self.items(call, options);
        let run =
            call.errors.is_empty().then(fimpp_compiler::main_path).map(|main| quote!(#main();));
        quote!(#items #[doc = "Runs the letter."] pub fn main() { #run })
    }
}
