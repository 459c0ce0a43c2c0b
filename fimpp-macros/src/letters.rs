//! The three shapes that a letter's expansion takes.

use fimpp_compiler::embedding::{Arguments, Language, Mistake};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::call::Call;
use crate::input::{Function, Inline, Item, Module};

/// `fimpp! { … }`: a module named after the principal letter.
pub fn inline(input: TokenStream) -> TokenStream {
    let mut inline = Inline::parse(Language::Sparkle, input);
    if let Some(mistake) = inline.included_text("friendship_report") {
        return mistake.to_compile_error();
    }
    let rust = inline.take_items();
    let Inline { arguments, option_tokens, tokens } = inline;
    let runtime = &arguments.options.runtime;
    let call_again = |items| quote!(#runtime::fimpp! { #option_tokens #items #(#tokens)* });
    if let Some(calls) = rust.split_on_cfg(&call_again) {
        return calls;
    }
    if tokens.is_empty() {
        let message = "there is no letter here\nhelp: a letter starts with `Dear Princess Celestia:` and a title";
        return Mistake::new(Span::call_site(), message).to_compile_error();
    }
    let rust = rust.seeing_outer_names();
    let mut call = Call::new(arguments);
    call.add_inline(&tokens);
    let compilation = call.check(Some(&rust));
    let Some(head) = call.module_head(&compilation) else {
        return TokenStream::from_iter(call.compile_errors());
    };
    let lints = &call.options.rust_lints;
    let own_items = rust.to_rust(&call.options);
    let items = call.items(compilation);
    quote!(#lints #head { #own_items #items })
}

/// `#[friendship_report("…")]`, on a module or on a function.
pub fn attribute(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let item = match Item::parse(tokens.clone()) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([error.to_compile_error(), tokens]),
    };
    let call = Call::new(Arguments::of_attribute(Language::Sparkle, arguments.clone()));
    match item {
        Item::Module(module) => in_module(call, &module, &arguments),
        Item::Function(function) => as_function(call, &function),
    }
}

fn in_module(mut call: Call, module: &Module, arguments: &TokenStream) -> TokenStream {
    let rust = module.items();
    let runtime = &call.options.runtime;
    let call_again = |items| {
        let module = module.with_items(items);
        quote!(#[#runtime::friendship_report(#arguments)] #module)
    };
    if let Some(calls) = rust.split_on_cfg(&call_again) {
        return calls;
    }
    let compilation = call.check(Some(&rust));
    let module = module
        .with_items(TokenStream::from_iter([rust.to_rust(&call.options), call.items(compilation)]));
    let lints = &call.options.rust_lints;
    quote!(#lints #module)
}

fn as_function(mut call: Call, function: &Function) -> TokenStream {
    call.errors.extend(function.check_result(None));
    let compilation = call.check(None);
    if compilation.entry().is_none() && call.errors.is_empty() {
        let message = "this function has nothing to run, as no letter here has a main method\n\
                       help: start one with `Today I learned`, or put the attribute on a `mod`";
        call.errors.push(Mistake::new(function.name.span(), message));
    }
    let entry = compilation.entry().filter(|_| call.errors.is_empty());
    function.running(&call.items(compilation), entry, &call.options)
}
