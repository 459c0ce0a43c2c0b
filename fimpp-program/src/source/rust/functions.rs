//! Reading a function's signature.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use quote::format_ident;

use super::types::{Scope, TypeReader, bound_names};
use super::{Header, Item, RustType, WrittenType, ends_of, find_outside_angles, inside};
use crate::source::tokens::{comma_separated, is_ident, is_punct};

const UNREADABLE: &str = "its signature is not one that fimpp can read";

pub struct Function {
    pub header: Header,
    /// Its names as a letter spells them: any from `#[doc(alias = "…")]`, and then its own.
    pub spellings: Vec<String>,
    /// It has no body, and stands for a function that is defined elsewhere.
    pub is_declaration: bool,
    /// It stands for an enum's variant without fields, which is named and not called.
    pub is_variant: bool,
    /// The signature, or why no letter could call it.
    pub signature: Result<Signature, &'static str>,
}

pub struct Signature {
    pub generics: Vec<Generic>,
    /// With `self` first, if it has one.
    pub parameters: Vec<Parameter>,
    pub takes_self: bool,
    pub result: WrittenType,
}

pub struct Generic {
    /// An `impl Trait` has none.
    pub name: Option<String>,
    /// The last name in the path of each.
    pub bounds: Vec<String>,
}

pub struct Parameter {
    pub name: String,
    pub ty: WrittenType,
}

impl Function {
    pub(super) fn read(item: &Item, scope: Scope) -> Option<Self> {
        let list = item.parameter_list()?;
        let signature = if item.has_qualifier("async") {
            Err("it is `async`")
        } else if item.has_qualifier("unsafe") {
            Err("it is `unsafe`")
        } else {
            Signature::read(item.head(), list, scope)
        };
        let header = Header::of(item, item.name()?);
        let mut spellings = item.doc_aliases();
        spellings.push(header.spelling());
        Some(Self {
            header,
            spellings,
            is_declaration: item.is_declaration(),
            is_variant: false,
            signature,
        })
    }

    /// What gives a variant of the enum `owner`, unless the variant has fields.
    pub(super) fn of_variant(variant: &Item, owner: &Ident) -> Option<Self> {
        let name = match variant.rest {
            [TokenTree::Ident(name)] => name,
            [TokenTree::Ident(name), sign, ..] if is_punct(sign, '=') => name,
            _ => return None,
        };
        let header = Header::of(variant, name);
        let result = WrittenType { ty: RustType::Own(owner.to_string()), tokens: [name.span(); 2] };
        Some(Self {
            spellings: vec![header.title()],
            header,
            is_declaration: false,
            is_variant: true,
            signature: Ok(Signature {
                generics: Vec::new(),
                parameters: Vec::new(),
                takes_self: false,
                result,
            }),
        })
    }
}

impl Signature {
    /// Reads `fn name<…>(…) -> … where …`, whose parameters are at `list`.
    fn read(head: &[TokenTree], list: usize, scope: Scope) -> Result<Self, &'static str> {
        let after = &head[list + 1..];
        let clause = after.iter().position(|token| is_ident(token, "where"));
        let (arrow, clause) = after.split_at(clause.unwrap_or(after.len()));
        let mut reader = TypeReader::new(scope);
        reader.generics = generics(head.get(3..list - 1).unwrap_or_default())?;
        add_where_clause(&mut reader.generics, clause.get(1..).unwrap_or_default());

        let tokens = inside(&head[list], Delimiter::Parenthesis).unwrap_or_default();
        let mut parameters = Vec::new();
        for parameter in comma_separated(&tokens) {
            parameters.push(Parameter::read(parameter, &mut reader).ok_or(UNREADABLE)?);
        }
        let settled = reader.generics.len();
        let unit = WrittenType { ty: RustType::Unit, tokens: [head[list].span(); 2] };
        let mut result = arrow.get(2..).and_then(|ty| reader.written(ty)).unwrap_or(unit);
        // The function chooses an `impl Trait` that it gives, so no argument settles that.
        if reader.generics.len() > settled {
            result.ty = RustType::Opaque;
            reader.generics.truncate(settled);
        }
        let takes_self = parameters.first().is_some_and(|first| first.name == "self");
        Ok(Self { generics: reader.generics, parameters, takes_self, result })
    }
}

impl Parameter {
    fn read(tokens: &[TokenTree], reader: &mut TypeReader) -> Option<Self> {
        let tokens = Item::starting(tokens).rest;
        if let Some(colon) = tokens.iter().position(|token| is_punct(token, ':')) {
            let name = tokens[..colon].last()?.to_string();
            return Some(Self { name, ty: reader.written(&tokens[colon + 1..])? });
        }
        let receiver =
            WrittenType { ty: reader.read(&receiver_type(tokens)?), tokens: ends_of(tokens)? };
        Some(Self { name: "self".into(), ty: receiver })
    }
}

/// `&mut Self` for `&mut self`, and so on.
fn receiver_type(tokens: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let (last, before) = tokens.split_last().filter(|(last, _)| is_ident(last, "self"))?;
    let is_reference = before.first().is_some_and(|first| is_punct(first, '&'));
    let mut ty = if is_reference { before.to_vec() } else { Vec::new() };
    ty.push(Ident::new("Self", last.span()).into());
    Some(ty)
}

/// Reads what stands between a function's angle brackets.
fn generics(tokens: &[TokenTree]) -> Result<Vec<Generic>, &'static str> {
    let mut generics = Vec::new();
    for parameter in comma_separated(tokens) {
        match parameter {
            [tick, ..] if is_punct(tick, '\'') => {}
            [keyword, ..] if is_ident(keyword, "const") => {
                return Err("it has a `const` parameter");
            }
            [TokenTree::Ident(name), bounds @ ..] => generics.push(Generic {
                name: Some(name.to_string()),
                bounds: bound_names(bounds.get(1..).unwrap_or_default()),
            }),
            _ => return Err(UNREADABLE),
        }
    }
    Ok(generics)
}

/// A bound on a type such as `Vec<T>` may ask anything of any parameter, so it counts for all.
fn add_where_clause(generics: &mut [Generic], clause: &[TokenTree]) {
    for predicate in comma_separated(clause) {
        let Some(colon) = find_outside_angles(predicate, &|token| is_punct(token, ':')) else {
            continue;
        };
        for generic in generics.iter_mut() {
            let is_about_it = match (&predicate[..colon], &generic.name) {
                ([only], Some(name)) => is_ident(only, name),
                (subject, _) => !subject.first().is_some_and(|first| is_punct(first, '\'')),
            };
            if is_about_it {
                generic.bounds.extend(bound_names(&predicate[colon + 1..]));
            }
        }
    }
}

/// The trait through which a letter calls a method that an `impl` only declares.
pub fn forwarder_name(owner: &Ident, method: &Ident) -> Ident {
    format_ident!("__{}_{}", owner, method, span = Span::call_site())
}
