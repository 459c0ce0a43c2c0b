//! The two shapes that a LOLCODE program's expansion takes.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Error;

use crate::call::Call;
use crate::input::{Attribute, Inline, Item, Options};

/// `lolcode! { fn name; … }`.
pub fn inline(input: TokenStream) -> TokenStream {
    let mut inline = Inline::parse(input);
    let Some(head) = inline.take_function_head() else {
        let message =
            "expected the function's name first, as in `pub fn count;`, and then the program";
        let span = inline.tokens.first().map_or_else(Span::call_site, TokenTree::span);
        return Error::new(span, message).into_compile_error();
    };
    let mut call = Call::new(inline.error.clone());
    call.add_inline(&inline);
    let (items, is_sound) = compile(call, &inline.options);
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
    let mut call = Call::new(error);
    call.errors.extend(function.check_result(Some("i32")));
    call.open_all(&paths);
    let (items, is_sound) = compile(call, &options);
    let entry = match function.has_result() {
        true => quote!(__lolcode::run),
        false if function.name == "main" => quote!(__lolcode::run_and_exit),
        false => quote!(__lolcode::run_and_forget),
    };
    function.running(&items, is_sound.then_some(entry), &options.target.runtime)
}

/// The items for the function's body, and whether they hold a program rather than errors.
fn compile(mut call: Call, options: &Options) -> (TokenStream, bool) {
    call.errors.extend(
        options.dialect.as_ref().map(|name| Error::new(name.span(), "LOLCODE has no dialects")),
    );
    let module =
        fimpp_compiler::lolcode::compile(&mut call.files, &call.named, &options.target.runtime)
            .map_err(|mistakes| call.report(&mistakes))
            .ok()
            .filter(|_| call.errors.is_empty());
    let mut warnings = std::mem::take(&mut call.files.warnings);
    warnings.apply_levels(&options.levels);
    call.report(&warnings.in_reading_order());
    let (watchers, errors, warnings) = (call.watchers(), call.compile_errors(), &call.warnings);
    (quote!(#(#errors)* #warnings #watchers #module), module.is_some())
}
