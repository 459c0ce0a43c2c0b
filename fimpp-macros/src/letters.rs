//! The three shapes that a letter's expansion takes.

use fimpp_compiler::source::HostFunction;
use fimpp_compiler::{Checked, Dialect, Settings};
use proc_macro2::TokenStream;
use quote::quote;
use syn::Error;

use crate::call::Call;
use crate::input::{Attribute, Inline, Item, Options};

/// `fimpp! { … }`: a module named after the principal letter.
pub fn inline(input: TokenStream) -> TokenStream {
    let inline = Inline::parse(input);
    let mut call = Call::new(inline.error.clone());
    call.add_inline(inline.source());
    let checked = check(&mut call, &inline.options, Vec::new(), true);
    let Some(head) = checked.module_head(&call.files.sources) else {
        return TokenStream::from_iter(call.compile_errors());
    };
    let items = items(&call, checked, &inline.options);
    quote!(#head { #items })
}

/// `#[friendship_report("…")]`, on a module or on a function.
pub fn attribute(arguments: TokenStream, tokens: TokenStream) -> TokenStream {
    let item = match Item::parse(tokens.clone()) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), tokens]),
    };
    let Attribute { paths, options, error } = Attribute::parse(arguments);
    let mut call = Call::new(error);
    call.open_all(&paths);
    match item {
        Item::Module(module) => {
            let checked = check(&mut call, &options, module.functions(), true);
            module.with_items(items(&call, checked, &options))
        }
        Item::Function(function) => {
            call.errors.extend(function.check_result(None));
            let checked = check(&mut call, &options, Vec::new(), false);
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

fn check(
    call: &mut Call,
    options: &Options,
    functions: Vec<HostFunction>,
    has_api: bool,
) -> Checked {
    let dialect = dialect(call, options);
    let settings = Settings {
        dialect,
        levels: options.levels.clone(),
        functions,
        has_api,
        lacks_a_source: !call.errors.is_empty(),
    };
    let checked = fimpp_compiler::check(&mut call.files, &call.named, &settings);
    call.report(&checked.diagnostics);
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
    let items = if errors.is_empty() {
        checked.into_rust(sources, &options.target)
    } else {
        Some(checked.stubs(sources, &options.target, &errors))
    };
    let (watchers, warnings) = (call.watchers(), &call.warnings);
    quote!(#watchers #warnings #items)
}
