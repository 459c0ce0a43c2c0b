//! The signatures of the Rust functions that a letter may call.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{GenericArgument, PathArguments, Token, Type, TypeParamBound};

use super::inline::{is_ident, is_punct};

pub struct HostFunction {
    pub name: Ident,
    /// The signature, or why no letter could call it.
    pub signature: Result<HostSignature, &'static str>,
}

pub struct HostSignature {
    pub parameters: Vec<(String, HostType)>,
    pub result: HostType,
}

/// As much of a Rust type as the checker needs to see whether it fits.
pub enum HostType {
    Unit,
    Double,
    Char,
    Bool,
    Str,
    String,
    Vec(Box<Self>),
    Slice(Box<Self>),
    Option(Box<Self>),
    Rc(Box<Self>),
    Ref(Box<Self>),
    Mut(Box<Self>),
    /// `dyn Name`.
    Trait(String),
    /// A plain name or `impl Name`, which may be one of the letter's classes or interfaces.
    Named(String),
    Other,
}

impl HostFunction {
    /// The words of its name, which is how a letter spells it.
    pub fn words(&self) -> Vec<String> {
        let name = self.name.unraw().to_string();
        name.split('_').filter(|word| !word.is_empty()).map(str::to_owned).collect()
    }
}

/// Reads the tokens before an item's body, if they head a function.
pub(super) fn read(head: &[TokenTree], own_types: &[String]) -> Option<HostFunction> {
    let (qualifiers, rest) = head.split_at(head.iter().position(|token| is_ident(token, "fn"))?);
    let [_, TokenTree::Ident(name), rest @ ..] = rest else { return None };
    let has = |qualifier| qualifiers.iter().any(|token| is_ident(token, qualifier));
    let signature = match without_lifetimes(rest) {
        _ if has("async") => Err("it is `async`"),
        _ if has("unsafe") => Err("it is `unsafe`"),
        None => Err("it is generic"),
        Some(rest) => (|input: ParseStream| signature(input, own_types))
            .parse2(rest.iter().cloned().collect())
            .map_err(|_| "its signature is not one that fimpp can read"),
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

fn signature(input: ParseStream, own_types: &[String]) -> syn::Result<HostSignature> {
    let list;
    syn::parenthesized!(list in input);
    let mut parameters = Vec::new();
    while !list.is_empty() {
        let mut name = String::new();
        while !list.peek(Token![:]) {
            name = list.parse::<TokenTree>()?.to_string();
        }
        list.parse::<Token![:]>()?;
        parameters.push((name, classify(&list.parse()?, own_types)));
        list.parse::<Option<Token![,]>>()?;
    }
    let result = match input.parse::<Option<Token![->]>>()? {
        Some(_) => classify(&input.parse()?, own_types),
        None => HostType::Unit,
    };
    input.parse::<TokenStream>()?;
    Ok(HostSignature { parameters, result })
}

fn classify(ty: &Type, own_types: &[String]) -> HostType {
    let inner = |ty: &Type| Box::new(classify(ty, own_types));
    let only_trait = |bounds: Vec<&TypeParamBound>| match bounds[..] {
        [TypeParamBound::Trait(bound)] => {
            bound.path.segments.last().map(|last| last.ident.to_string())
        }
        _ => None,
    };
    match ty {
        Type::Group(group) => classify(&group.elem, own_types),
        Type::Paren(paren) => classify(&paren.elem, own_types),
        Type::Tuple(tuple) if tuple.elems.is_empty() => HostType::Unit,
        Type::Slice(slice) => HostType::Slice(inner(&slice.elem)),
        Type::Reference(to) if to.mutability.is_some() => HostType::Mut(inner(&to.elem)),
        Type::Reference(to) => HostType::Ref(inner(&to.elem)),
        Type::TraitObject(any) => {
            only_trait(any.bounds.iter().collect()).map_or(HostType::Other, HostType::Trait)
        }
        Type::ImplTrait(any) => {
            only_trait(any.bounds.iter().collect()).map_or(HostType::Other, HostType::Named)
        }
        Type::Path(path) => {
            let Some(last) = path.path.segments.last() else { return HostType::Other };
            let name = last.ident.to_string();
            let argument = match &last.arguments {
                PathArguments::AngleBracketed(list) => match list.args.first() {
                    Some(GenericArgument::Type(argument)) => Some(inner(argument)),
                    _ => return HostType::Other,
                },
                _ => None,
            };
            let is_qualified = path.path.segments.len() > 1;
            match (name.as_str(), argument) {
                _ if !is_qualified && own_types.contains(&name) => HostType::Other,
                ("f64", None) => HostType::Double,
                ("char", None) => HostType::Char,
                ("bool", None) => HostType::Bool,
                ("str", None) => HostType::Str,
                ("String", None) => HostType::String,
                ("Vec", Some(item)) => HostType::Vec(item),
                ("Option", Some(value)) => HostType::Option(value),
                ("Rc", Some(value)) => HostType::Rc(value),
                (_, None) if !is_qualified => HostType::Named(name),
                _ => HostType::Other,
            }
        }
        _ => HostType::Other,
    }
}
