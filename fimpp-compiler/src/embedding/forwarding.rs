//! Making Rust of the declarations that only a letter's module may hold.
//!
//! | Declared | Becomes |
//! |---|---|
//! | `fn f(…);` | a function that calls the enclosing module's `f` |
//! | `type T;` | `use super::T;` |
//! | `impl T { fn f(…); }` | a private trait whose method calls that one, since `T` may be another crate's |
//!
//! The new tokens point at the declaration's name, and so do rustc's errors about them.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use crate::source::rust::{Item, ItemKind, forwarder_name, inside, items};
use crate::source::tokens::{comma_separated, is_ident, is_punct};

/// The items with their declarations replaced, if there are any.
pub fn complete(tokens: &[TokenTree], runtime: &TokenStream) -> Option<TokenStream> {
    let mut completed = TokenStream::new();
    let mut has_any = false;
    for item in items(tokens) {
        let replacement = match item.kind {
            ItemKind::Function if item.is_declaration() => function(&item, runtime),
            ItemKind::Alias if item.is_declaration() => imported_type(&item),
            ItemKind::Impl => implementation(&item),
            _ => None,
        };
        has_any |= replacement.is_some();
        completed.extend(replacement.unwrap_or_else(|| item.tokens.iter().cloned().collect()));
    }
    has_any.then_some(completed)
}

fn imported_type(item: &Item) -> Option<TokenStream> {
    let Item { attributes, visibility, .. } = item;
    let name = item.name()?;
    Some(quote_spanned!(name.span()=> #(#attributes)* #(#visibility)* use super::#name;))
}

fn function(item: &Item, runtime: &TokenStream) -> Option<TokenStream> {
    let Item { attributes, visibility, qualifiers, .. } = item;
    let name = item.name()?;
    let Forwarded { signature, arguments, .. } = Forwarded::of(item)?;
    let fallback = unless_found(name, arguments.len(), runtime);
    let call = quote_spanned!(name.span()=> #name(#(#arguments),*));
    let body = quote!({ #fallback { use super::*; #call } });
    Some(quote_spanned! {name.span()=>
        #(#attributes)* #(#visibility)* #(#qualifiers)* fn #name #signature #body
    })
}

/// A function for a call to fall back on where the glob brings in none. Its bound cannot be met,
/// and the trait has rustc say why.
fn unless_found(name: &Ident, parameter_count: usize, runtime: &TokenStream) -> TokenStream {
    let place = Span::call_site().located_at(name.span());
    let mut name = name.clone();
    name.set_span(place);
    let parameters = Vec::from_iter((0..parameter_count).map(|index| format_ident!("P{index}")));
    quote_spanned! {place=>
        const fn #name<#(#parameters,)* R: #runtime::__private::Missing>(#(_: #parameters),*) -> R {
            ::core::unreachable!()
        }
    }
}

/// An `impl` without its declarations, and a trait for each of those.
fn implementation(item: &Item) -> Option<TokenStream> {
    let owner = item.implemented_type()?;
    let body = item.body_tokens();
    let mut forwarders = TokenStream::new();
    let mut kept = TokenStream::new();
    for member in items(&body) {
        let is_declared = member.kind == ItemKind::Function && member.is_declaration();
        match is_declared.then(|| method(owner, &member)).flatten() {
            Some(forwarder) => forwarders.extend(forwarder),
            None => kept.extend(member.tokens.iter().cloned()),
        }
    }
    if forwarders.is_empty() {
        return None;
    }
    if !kept.is_empty() {
        let mut braces = Group::new(Delimiter::Brace, kept);
        braces.set_span(item.body()?.span());
        forwarders.extend(item.tokens[..item.tokens.len() - 1].iter().cloned());
        forwarders.extend([TokenTree::from(braces)]);
    }
    Some(forwarders)
}

/// A method call, unlike a path, also finds what comes through `Deref` or an imported trait.
fn method(owner: &Ident, item: &Item) -> Option<TokenStream> {
    let name = item.name()?;
    let Forwarded { signature, receiver, arguments } = Forwarded::of(item)?;
    let call = match receiver {
        Some(receiver) => quote_spanned!(name.span()=> #receiver.#name(#(#arguments),*)),
        None => quote_spanned!(name.span()=> <#owner>::#name(#(#arguments),*)),
    };
    let forwarder = forwarder_name(owner, name);
    let qualifiers = item.qualifiers.iter().filter(|qualifier| !is_ident(qualifier, "const"));
    let header = quote!(#(#qualifiers)* fn __forward #signature);
    Some(quote! {
        trait #forwarder: ::core::marker::Sized { #header; }
        impl #forwarder for #owner { #[inline] #header { #call } }
    })
}

/// A declaration's signature from its name on, with a plain name for each parameter.
struct Forwarded {
    signature: TokenStream,
    /// Its `self`, if it has one.
    receiver: Option<TokenTree>,
    arguments: Vec<Ident>,
}

impl Forwarded {
    fn of(item: &Item) -> Option<Self> {
        let head = item.head();
        let list = item.parameter_list()?;
        let mut parameters = TokenStream::new();
        let mut receiver = None;
        let mut arguments = Vec::new();
        for parameter in comma_separated(&inside(&head[list], Delimiter::Parenthesis)?) {
            let colon = parameter.iter().position(|token| is_punct(token, ':'));
            let (pattern, typed) = parameter.split_at(colon.unwrap_or(parameter.len()));
            if pattern.last().is_some_and(|last| is_ident(last, "self")) {
                receiver = pattern.last().cloned();
                let written = &parameter[usize::from(is_ident(&parameter[0], "mut"))..];
                parameters.extend(quote!(#(#written)*,));
                continue;
            }
            let argument =
                format_ident!("argument_{}", arguments.len(), span = parameter[0].span());
            parameters.extend(quote!(#argument #(#typed)*,));
            arguments.push(argument);
        }
        let mut parameters = Group::new(Delimiter::Parenthesis, parameters);
        parameters.set_span(head[list].span());
        let generics = &head[2..list];
        let result = &head[list + 1..];
        Some(Self { signature: quote!(#(#generics)* #parameters #(#result)*), receiver, arguments })
    }
}
