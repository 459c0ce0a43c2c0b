//! LOLCODE 1.0, which shares sources, diagnostics, limits and the console with FiM++.
//!
//! Its values are dynamically typed and its names are single words, so three stages suffice:
//! `lexer → parser → emit`.

mod emit;
mod expressions;
mod later_versions;
mod lexer;
mod parser;
mod statements;
mod tree;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Error;

use crate::diagnostic::{self, compile_errors};
use crate::source::{Attribute, Files, Inline, Item, Options, SourceId};

/// `lolcode! { fn name; … }`.
pub fn inline(input: TokenStream) -> TokenStream {
    let mut call = Inline::parse(input);
    let Some(head) = call.take_function_head() else {
        let message =
            "expected the function's name first, as in `pub fn count;`, and then the program";
        let span = call.tokens.first().map_or_else(Span::call_site, TokenTree::span);
        return Error::new(span, message).into_compile_error();
    };
    let (mut files, mut errors) = (Files::default(), Vec::from_iter(call.error.clone()));
    let source = files
        .add_inline(call.source())
        .map_err(|why| errors.push(Error::new(Span::call_site(), why)));
    let (items, is_sound) = compile(files, &Vec::from_iter(source), &call.options, errors);
    let run = if is_sound { quote!(__lolcode::run()) } else { quote!(::core::unreachable!()) };
    quote! {
        #[doc = "Runs a LOLCODE program, and gives its exit status.\n"]
        #head () -> ::core::primitive::i32 { #items #run }
    }
}

/// `#[lolcode_program("…")]`, on a function.
pub fn attribute(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let function = match Item::parse(tokens.clone()) {
        Ok(Item::Function(function)) => function,
        Ok(Item::Module(_)) => {
            let message =
                "a LOLCODE program has no functions to export, so this belongs on an empty `fn`";
            return TokenStream::from_iter([
                Error::new(Span::call_site(), message).into_compile_error(),
                tokens,
            ]);
        }
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), tokens]),
    };
    let Attribute { paths, options, error } = Attribute::parse(arguments);
    let (mut files, mut errors) = (Files::default(), Vec::from_iter(error));
    errors.extend(function.check_result(Some("i32")));
    let sources = files.open_all(&paths, &mut errors);
    let (items, is_sound) = compile(files, &sources, &options, errors);
    let entry = match function.has_result() {
        true => quote!(__lolcode::run),
        false if function.name == "main" => quote!(__lolcode::run_and_exit),
        false => quote!(__lolcode::run_and_forget),
    };
    function.running(&items, is_sound.then_some(entry), &options.runtime)
}

/// The items for the function's body, and whether they hold a program rather than errors.
fn compile(
    mut files: Files,
    sources: &[SourceId],
    options: &Options,
    mut errors: Vec<Error>,
) -> (TokenStream, bool) {
    errors.extend(
        options.dialect.as_ref().map(|name| Error::new(name.span(), "LOLCODE has no dialects")),
    );
    let (program, mistakes) = parser::parse(&mut files, sources);
    errors.extend(diagnostic::render(mistakes, &files.sources));
    let module =
        errors.is_empty().then(|| emit::module(&program, &files.sources, &options.runtime));
    let (watchers, reported) = (files.watchers(), compile_errors(&errors));
    (quote!(#reported #watchers #module), errors.is_empty())
}
