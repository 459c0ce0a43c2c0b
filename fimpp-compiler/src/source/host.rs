//! The signatures of the Rust functions that a letter may call.

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::rust_types::{HostType, classify};
use super::tokens::{comma_separated, flatten, is_ident, is_punct};

pub struct HostFunction {
    pub name: Ident,
    /// The signature, or why no letter could call it.
    pub signature: Result<HostSignature, &'static str>,
}

pub struct HostSignature {
    pub parameters: Vec<(String, HostType)>,
    pub result: HostType,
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

/// The functions among a module's items.
pub fn functions_among(tokens: &[TokenTree]) -> Vec<HostFunction> {
    let is_end = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => is_punct(token, ';'),
    };
    let own_types = Vec::from_iter(tokens.windows(2).filter_map(|pair| {
        let declares =
            ["struct", "enum", "type", "trait"].iter().any(|word| is_ident(&pair[0], word));
        declares.then(|| pair[1].to_string())
    }));
    tokens.split(is_end).filter_map(|item| read(item, &own_types)).collect()
}

/// Reads the tokens before an item's body, if they head a function.
fn read(head: &[TokenTree], own_types: &[String]) -> Option<HostFunction> {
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

fn signature(tokens: &[TokenTree], own_types: &[String]) -> Option<HostSignature> {
    let [TokenTree::Group(list), rest @ ..] = tokens else { return None };
    let mut parameters = Vec::new();
    for parameter in comma_separated(&flatten(list.stream())) {
        let (pattern, ty) =
            parameter.split_at(parameter.iter().position(|token| is_punct(token, ':'))?);
        parameters.push((pattern.last()?.to_string(), classify(&ty[1..], own_types)));
    }
    let before_where = rest.split(|token| is_ident(token, "where")).next()?;
    let result = before_where.get(2..).map_or(HostType::Unit, |ty| classify(ty, own_types));
    Some(HostSignature { parameters, result })
}
