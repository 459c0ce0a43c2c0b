//! `#[cfg(…)]` on what a letter may use: functions, types, `impl`s, parameters and fields.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use crate::source::rust::{Item, ItemKind, inside, items};
use crate::source::tokens::{comma_separated, flatten, is_ident};

/// What becomes of the items under one condition.
struct Decision {
    /// The condition as text, which is how two are compared.
    condition: String,
    holds: bool,
}

pub fn first_condition(tokens: &[TokenTree]) -> Option<TokenStream> {
    items(tokens).iter().filter(|item| matters(item)).find_map(|item| {
        let own = conditions(item).into_iter().next().map(|(_, condition)| condition);
        own.or_else(|| {
            let inner = flatten(members(item)?.1.stream());
            if item.kind == ItemKind::Impl {
                return first_condition(&inner);
            }
            let listed = comma_separated(&inner).into_iter().map(Item::starting);
            listed.flat_map(|member| conditions(&member)).next().map(|(_, condition)| condition)
        })
    })
}

/// The items as they are where `condition` holds, or where it does not.
pub fn decide(tokens: &[TokenTree], condition: &TokenStream, holds: bool) -> TokenStream {
    Decision { condition: condition.to_string(), holds }.items(tokens)
}

impl Decision {
    fn items(&self, tokens: &[TokenTree]) -> TokenStream {
        let mut decided = TokenStream::new();
        for item in items(tokens) {
            if !matters(&item) {
                decided.extend(item.tokens.iter().cloned());
                continue;
            }
            let mut tokens = item.tokens.to_vec();
            if let Some((position, group)) = members(&item) {
                let inner = flatten(group.stream());
                let kept = if item.kind == ItemKind::Impl {
                    self.items(&inner)
                } else {
                    self.list(&inner)
                };
                let mut replacement = Group::new(group.delimiter(), kept);
                replacement.set_span(group.span());
                tokens[position] = replacement.into();
            }
            decided.extend(self.one(&tokens));
        }
        decided
    }

    fn list(&self, tokens: &[TokenTree]) -> TokenStream {
        let kept = comma_separated(tokens).into_iter().filter_map(|member| self.one(member));
        quote!(#(#kept),*)
    }

    /// An item, a parameter or a field without this condition, unless that leaves it out.
    fn one(&self, tokens: &[TokenTree]) -> Option<TokenStream> {
        let mut own = conditions(&Item::starting(tokens)).into_iter();
        let Some((position, _)) = own.find(|(_, own)| own.to_string() == self.condition) else {
            return Some(tokens.iter().cloned().collect());
        };
        let others = tokens[..position].iter().chain(&tokens[position + 2..]);
        self.holds.then(|| others.cloned().collect())
    }
}

fn matters(item: &Item) -> bool {
    item.kind == ItemKind::Function || item.kind.is_type() || item.implemented_type().is_some()
}

/// Each `#[cfg(…)]` on the item: the position of its `#`, and its condition.
fn conditions(item: &Item) -> Vec<(usize, TokenStream)> {
    let condition = |(index, attribute): (usize, &[TokenTree])| {
        let [name, TokenTree::Group(condition)] = &inside(&attribute[1], Delimiter::Bracket)?[..]
        else {
            return None;
        };
        is_ident(name, "cfg").then(|| (index * 2, condition.stream()))
    };
    item.attributes.chunks(2).enumerate().filter_map(condition).collect()
}

/// A function's parameters, a struct's fields or an `impl`'s items, and their position.
fn members<'a>(item: &Item<'a>) -> Option<(usize, &'a Group)> {
    let position = match item.kind {
        ItemKind::Function => item.tokens.len() - item.rest.len() + item.parameter_list()?,
        ItemKind::Struct | ItemKind::Impl if item.body().is_some() => item.tokens.len() - 1,
        _ => return None,
    };
    let TokenTree::Group(group) = &item.tokens[position] else { return None };
    Some((position, group))
}
