//! `#[cfg(…)]` on the functions that a letter may call, and on their parameters.

use fimpp_compiler::source::items_among;
use fimpp_compiler::source::tokens::{comma_separated, flatten, is_ident, is_punct};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use super::rust_items::{function_keyword, is_group};

/// Each `#[cfg(…)]` among the tokens: the position of its `#`, and its condition.
fn conditions(tokens: &[TokenTree]) -> impl Iterator<Item = (usize, TokenStream)> {
    tokens.windows(2).enumerate().filter_map(|(position, pair)| {
        let [pound, TokenTree::Group(attribute)] = pair else { return None };
        let [name, TokenTree::Group(condition)] = &flatten(attribute.stream())[..] else {
            return None;
        };
        (is_punct(pound, '#') && is_ident(name, "cfg")).then(|| (position, condition.stream()))
    })
}

/// The position of a function's parameters, and their group.
fn parameters(item: &[TokenTree]) -> Option<(usize, &Group)> {
    let keyword = function_keyword(item)?;
    let position = keyword
        + item[keyword..].iter().position(|token| is_group(token, Delimiter::Parenthesis))?;
    if let TokenTree::Group(list) = &item[position] { Some((position, list)) } else { None }
}

pub fn first_condition(items: &[TokenTree]) -> Option<TokenStream> {
    items_among(items).find_map(|item| {
        let list = flatten(parameters(item)?.1.stream());
        conditions(item).chain(conditions(&list)).next().map(|(_, condition)| condition)
    })
}

/// The items as they are where `condition` holds, or where it does not.
pub fn decide(items: &[TokenTree], condition: &TokenStream, holds: bool) -> TokenStream {
    let spelling = condition.to_string();
    let settled = |tokens: &[TokenTree]| {
        let Some((position, _)) = conditions(tokens).find(|(_, own)| own.to_string() == spelling)
        else {
            return Some(tokens.to_vec());
        };
        holds.then(|| [&tokens[..position], &tokens[position + 2..]].concat())
    };
    let mut decided = TokenStream::new();
    for item in items_among(items) {
        // The module's own attributes come before those of its first item.
        let inner = item.chunks(3).take_while(|attribute| {
            attribute.get(1).is_some_and(|bang| is_punct(bang, '!')) && is_punct(&attribute[0], '#')
        });
        let (module_attributes, item) = item.split_at((inner.count() * 3).min(item.len()));
        decided.extend(module_attributes.iter().cloned());
        let Some((position, list)) = parameters(item) else {
            decided.extend(item.iter().cloned());
            continue;
        };
        let written = flatten(list.stream());
        let kept =
            comma_separated(&written).into_iter().filter_map(settled).map(TokenStream::from_iter);
        let (mut item, mut new_list) =
            (item.to_vec(), Group::new(Delimiter::Parenthesis, quote!(#(#kept),*)));
        new_list.set_span(list.span());
        item[position] = new_list.into();
        decided.extend(settled(&item).into_iter().flatten());
    }
    decided
}
