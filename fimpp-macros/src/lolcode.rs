//! The two shapes that a LOLCODE program's expansion takes.

use fimpp_compiler::embedding::{Arguments, Language, Mistake};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::call::Call;
use crate::input::{Inline, Item};

/// `lolcode! { fn name; … }`.
pub fn inline(input: TokenStream) -> TokenStream {
    let mut inline = Inline::parse(Language::Lolcode, input);
    let head = inline.take_function_head();
    if let Some(mistake) = inline.included_text("lolcode_program") {
        return mistake.to_compile_error();
    }
    let Some(head) = head else {
        let message =
            "expected the function's name first, as in `pub fn count;`, and then the program";
        let span = inline.tokens.first().map_or_else(Span::call_site, TokenTree::span);
        return Mistake::new(span, message).to_compile_error();
    };
    let mut call = Call::new(inline.arguments);
    call.add_inline(&inline.tokens);
    let compilation = call.check(None);
    let items = call.items(compilation);
    let run = match call.errors.is_empty() {
        true => quote!(__lolcode::run()),
        false => quote!(::core::unreachable!()),
    };
    let lints = &call.options.rust_lints;
    quote! {
        #[doc = "Runs a LOLCODE program, and gives its exit status.\n"]
        #lints #head () -> ::core::primitive::i32 { #items #run }
    }
}

/// `#[lolcode_program("…")]`, on a function.
pub fn attribute(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let function = Item::parse(tokens.clone()).and_then(|item| match item {
        Item::Function(function) => Ok(function),
        Item::Module(_) => Err(Mistake::new(
            Span::call_site(),
            "a LOLCODE program has no functions to export, so this belongs on an empty `fn`",
        )),
    });
    let function = match function {
        Ok(function) => function,
        Err(error) => return TokenStream::from_iter([error.to_compile_error(), tokens]),
    };
    let mut call = Call::new(Arguments::of_attribute(Language::Lolcode, arguments));
    call.errors.extend(function.check_result(Some("i32")));
    let compilation = call.check(None);
    let entry = match function.has_result() {
        true => Some(quote!(__lolcode::run)),
        false if function.name == "main" => compilation.entry(),
        false => Some(quote!(__lolcode::run_and_forget)),
    };
    let entry = entry.filter(|_| call.errors.is_empty());
    function.running(&call.items(compilation), entry, &call.options)
}
