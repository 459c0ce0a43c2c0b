//! The signatures of the Rust functions that a letter may call.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};

use super::rust_types::{HostType, OwnType, classify};
use super::tokens::{comma_separated, flatten, is_ident, is_punct};

pub struct HostFunction {
    pub name: Ident,
    /// The signature, or why no letter could call it.
    pub signature: Result<HostSignature, &'static str>,
}

pub struct HostSignature {
    pub parameters: Vec<(String, Typed)>,
    pub result: Typed,
}

pub struct Typed {
    pub ty: HostType,
    /// Its first and its last token.
    pub tokens: [Span; 2],
}

impl HostFunction {
    /// The words of its name, which is how a letter spells it.
    pub fn words(&self) -> Vec<String> {
        let name = self.name.to_string();
        name.trim_start_matches("r#")
            .split('_')
            .filter(|word| !word.is_empty())
            .map(str::to_owned)
            .collect()
    }
}

/// Cuts a module's tokens after each `;` and each pair of braces, which is after every function.
pub fn items_among(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    tokens.split_inclusive(|token| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => is_punct(token, ';'),
    })
}

/// The functions among a module's items, with bodies or without.
pub fn functions_among(tokens: &[TokenTree]) -> Vec<HostFunction> {
    let own_types = Vec::from_iter(items_among(tokens).filter_map(OwnType::declared_by));
    items_among(tokens).filter_map(|item| read(item.split_last()?.1, &own_types)).collect()
}

/// Reads the tokens before an item's body, if they head a function.
fn read(head: &[TokenTree], own_types: &[OwnType]) -> Option<HostFunction> {
    let (qualifiers, rest) = head.split_at(head.iter().position(|token| is_ident(token, "fn"))?);
    let [_, TokenTree::Ident(name), rest @ ..] = rest else { return None };
    let has = |qualifier| qualifiers.iter().any(|token| is_ident(token, qualifier));
    let signature = match without_lifetimes(rest) {
        _ if has("async") => Err("it is `async`"),
        _ if has("unsafe") => Err("it is `unsafe`"),
        None => Err("it is generic"),
        Some(rest) => {
            signature(rest, own_types).ok_or("its signature is not one that fimpp can read")
        }
    };
    Some(HostFunction { name: name.clone(), signature })
}

/// What follows the generics, unless they hold more than lifetimes.
fn without_lifetimes(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    if !is_punct(tokens.first()?, '<') {
        return Some(tokens);
    }
    let close = tokens.iter().position(|token| is_punct(token, '>'))?;
    let mut generics = tokens[1..close].split(|token| is_punct(token, ','));
    let is_lifetime =
        |generic: &[TokenTree]| generic.first().is_none_or(|first| is_punct(first, '\''));
    generics.all(is_lifetime).then(|| &tokens[close + 1..])
}

fn signature(tokens: &[TokenTree], own_types: &[OwnType]) -> Option<HostSignature> {
    let [TokenTree::Group(list), rest @ ..] = tokens else { return None };
    let typed = |tokens: &[TokenTree]| {
        Some(Typed {
            ty: classify(tokens, own_types),
            tokens: [tokens.first()?.span(), tokens.last()?.span()],
        })
    };
    let mut parameters = Vec::new();
    for parameter in comma_separated(&flatten(list.stream())) {
        let (pattern, ty) =
            parameter.split_at(parameter.iter().position(|token| is_punct(token, ':'))?);
        parameters.push((pattern.last()?.to_string(), typed(&ty[1..])?));
    }
    let before_where = rest.split(|token| is_ident(token, "where")).next()?;
    let result = before_where
        .get(2..)
        .and_then(typed)
        .unwrap_or(Typed { ty: HostType::Unit, tokens: [list.span(); 2] });
    Some(HostSignature { parameters, result })
}
