//! The three shapes that a letter's expansion takes.

use fimpp_compiler::{Checked, Dialect, Settings};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Error;

use crate::call::Call;
#[cfg(feature = "dialect-2012")]
use crate::grammar_2012::Letter;
use crate::input::{Attribute, Inline, Item, Options, RustItems};

/// `fimpp! { … }`: a module named after the principal letter.
pub fn inline(input: TokenStream) -> TokenStream {
    let mut inline = Inline::parse(input);
    inline.take_functions();
    let Inline { options: Options { target, .. }, option_tokens, tokens, rust, .. } = &inline;
    let runtime = &target.runtime;
    if let Some(calls) = rust.split_on_cfg(
        |functions| quote!(#runtime::fimpp! { #option_tokens #functions #(#tokens)* }),
    ) {
        return calls;
    }
    if tokens.is_empty() {
        let message = "there is no letter here\nhelp: a letter starts with `Dear Princess Celestia:` and a title";
        return Error::new(Span::call_site(), message).into_compile_error();
    }
    // The functions see what is around the macro, as they seem to.
    let (functions, outer_names) = (
        rust.with_bodies(),
        (!rust.is_empty()).then(|| {
            quote!(
                use super::*;
            )
        }),
    );
    inline.options.target.beside_glob = outer_names.is_some().then(|| inline.rust.item_names());
    let mut call = Call::new(inline.error.clone());
    call.add_inline(&inline);
    #[cfg(feature = "dialect-2012")]
    if let Some(letter) = Letter::check(&mut call, &inline.options) {
        let (head, items) = (letter.module_head(), letter.with_main(&call, &inline.options));
        return quote!(#head { #outer_names #functions #items });
    }
    let checked = check(&mut call, &inline.options, Some(&inline.rust));
    let Some(head) = checked.module_head(&call.files.sources) else {
        return TokenStream::from_iter(call.compile_errors());
    };
    let items = items(&call, checked, &inline.options);
    quote!(#head { #outer_names #functions #items })
}

/// `#[friendship_report("…")]`, on a module or on a function.
pub fn attribute(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let item = match Item::parse(tokens.clone()) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), tokens]),
    };
    let Attribute { paths, mut options, error } = Attribute::parse(arguments.clone());
    let mut call = Call::new(error);
    call.open_all(&paths);
    match item {
        Item::Module(module) => {
            let (rust, runtime) = (module.items(), &options.target.runtime);
            let call_again = |items| {
                let module = module.with_items(items);
                quote!(#[#runtime::friendship_report(#arguments)] #module)
            };
            if let Some(calls) = rust.split_on_cfg(call_again) {
                return calls;
            }
            #[cfg(feature = "dialect-2012")]
            if let Some(letter) = Letter::check(&mut call, &options) {
                return module.with_items(TokenStream::from_iter([
                    rust.with_bodies(),
                    letter.with_main(&call, &options),
                ]));
            }
            options.target.beside_glob = rust.has_glob_import().then(|| rust.item_names());
            let checked = check(&mut call, &options, Some(&rust));
            module.with_items(TokenStream::from_iter([
                rust.with_bodies(),
                items(&call, checked, &options),
            ]))
        }
        Item::Function(function) => {
            call.errors.extend(function.check_result(None));
            #[cfg(feature = "dialect-2012")]
            if let Some(letter) = Letter::check(&mut call, &options) {
                let entry = call.errors.is_empty().then(fimpp_compiler::main_path);
                return function.running(
                    &letter.items(&call, &options),
                    entry,
                    &options.target.runtime,
                );
            }
            let checked = check(&mut call, &options, None);
            if checked.program.main.is_none() && call.errors.is_empty() {
                let message = "this function has nothing to run, as no letter here has a main method\n\
                               help: start one with `Today I learned`, or put the attribute on a `mod`";
                call.errors.push(Error::new(function.name.span(), message));
            }
            let entry = call.errors.is_empty().then(fimpp_compiler::main_path);
            function.running(&items(&call, checked, &options), entry, &options.target.runtime)
        }
    }
}

/// A letter has an API exactly where it is in a module, with `rust` beside it.
fn check(call: &mut Call, options: &Options, rust: Option<&RustItems>) -> Checked {
    let settings = Settings {
        dialect: dialect(call, options),
        levels: options.levels.clone(),
        functions: rust.map(RustItems::functions).unwrap_or_default(),
        rust_names: rust.map(RustItems::function_names).unwrap_or_default(),
        has_api: rust.is_some(),
        lacks_a_source: !call.errors.is_empty(),
    };
    let checked = fimpp_compiler::check(&mut call.files, &call.named, &settings);
    // With that feature off, the error about it explains all the others.
    if !options.is_2012() {
        call.report(&checked.diagnostics);
    }
    checked
}

fn dialect(call: &mut Call, options: &Options) -> Dialect {
    let Some(name) = &options.dialect else { return Dialect::default() };
    Dialect::named(&name.value()).unwrap_or_else(|why| {
        call.errors.push(Error::new(name.span(), why));
        // The laxer one, so that this mistake causes no others.
        Dialect::FimSharp
    })
}

fn items(call: &Call, checked: Checked, options: &Options) -> TokenStream {
    let (sources, errors) = (&call.files.sources, call.compile_errors());
    let items = if call.errors.is_empty() {
        checked.into_rust(sources, &options.target)
    } else {
        Some(checked.stubs(sources, &options.target, &errors))
    };
    let (watchers, warnings) = (call.watchers(), &call.warnings);
    quote!(#watchers #warnings #items)
}
