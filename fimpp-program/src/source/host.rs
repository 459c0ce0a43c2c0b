//! Rust's plain functions alone, as the compiler's `Settings` takes them.
//!
//! This is a narrower view of what `rust` reads: it has no types of Rust's own, and no generics.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use super::rust::{
    Declarations, Function, Generic, Header, Parameter, RustNumber, RustType, Signature,
    WrittenType, is_group,
};
use super::tokens::is_punct;

/// A Rust function that a letter may call.
pub struct HostFunction {
    /// Its name in Rust.
    pub name: Ident,
    /// The signature, or why no letter could call it.
    pub signature: Result<HostSignature, &'static str>,
}

/// What a [`HostFunction`] takes and gives.
pub struct HostSignature {
    /// The name and the type of each.
    pub parameters: Vec<(String, Typed)>,
    /// [`HostType::Unit`] where none is written.
    pub result: Typed,
}

/// A type, and where it is written.
pub struct Typed {
    /// What the tokens mean.
    pub ty: HostType,
    /// Its first and its last token.
    pub tokens: [Span; 2],
}

/// As much of a Rust type as tells whether a letter's value fits it.
pub enum HostType {
    /// `()`.
    Unit,
    /// `f64`.
    Double,
    /// Any other of Rust's numbers.
    Number(RustNumber),
    /// `char`.
    Char,
    /// `bool`.
    Bool,
    /// `str`.
    Str,
    /// `String`.
    String,
    /// `Vec<T>`.
    Vec(Box<Self>),
    /// `[T]`.
    Slice(Box<Self>),
    /// `Option<T>`.
    Option(Box<Self>),
    /// A `Result`, with its `Ok` type.
    Result(Box<Self>),
    /// `Rc<T>`.
    Rc(Box<Self>),
    /// `&T`.
    Ref(Box<Self>),
    /// `&mut T`.
    Mut(Box<Self>),
    /// `dyn Name`.
    Trait(String),
    /// A plain name or `impl Name`, which may be one of the letter's classes or interfaces.
    Named(String),
    /// Anything else.
    Other,
}

/// Cuts a module's tokens after each `;` and each pair of braces, which is after every function.
pub fn items_among(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    tokens.split_inclusive(|token| is_group(token, Delimiter::Brace) || is_punct(token, ';'))
}

/// The functions among a module's items, with bodies or without.
pub fn functions_among(tokens: &[TokenTree]) -> Vec<HostFunction> {
    Declarations::read(tokens).functions.iter().map(HostFunction::narrowed_from).collect()
}

impl Declarations {
    /// These functions, and no types.
    pub fn of_functions(functions: &[HostFunction]) -> Self {
        Self { functions: functions.iter().map(HostFunction::widened).collect(), types: Vec::new() }
    }

    /// Only the plain functions, under their own names.
    pub fn narrowed(&self) -> Self {
        Self::of_functions(&Vec::from_iter(self.functions.iter().map(HostFunction::narrowed_from)))
    }
}

impl HostFunction {
    /// The words of its name, which is how a letter spells it.
    pub fn words(&self) -> Vec<String> {
        let name = self.name.to_string();
        let words = name.trim_start_matches("r#").split('_');
        words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
    }

    fn narrowed_from(function: &Function) -> Self {
        let signature = match &function.signature {
            Err(why) => Err(*why),
            Ok(signature) if signature.generics.iter().any(|generic| generic.name.is_some()) => {
                Err("it is generic")
            }
            Ok(Signature { generics, parameters, result, .. }) => {
                let typed = |written: &WrittenType| Typed {
                    ty: narrowed(&written.ty, generics),
                    tokens: written.tokens,
                };
                let parameter = |Parameter { name, ty }: &Parameter| (name.clone(), typed(ty));
                let parameters = parameters.iter().map(parameter).collect();
                Ok(HostSignature { parameters, result: typed(result) })
            }
        };
        Self { name: function.header.name.clone(), signature }
    }

    fn widened(&self) -> Function {
        let written = |typed: &Typed| WrittenType { ty: widened(&typed.ty), tokens: typed.tokens };
        let parameter =
            |(name, ty): &(String, Typed)| Parameter { name: name.clone(), ty: written(ty) };
        let signature = self.signature.as_ref().map_err(|why| *why).map(|signature| Signature {
            generics: Vec::new(),
            parameters: signature.parameters.iter().map(parameter).collect(),
            takes_self: false,
            result: written(&signature.result),
        });
        let header = Header {
            name: self.name.clone(),
            is_public: true,
            docs: String::new(),
            tokens: TokenStream::new(),
        };
        Function {
            spellings: vec![header.spelling()],
            header,
            is_declaration: false,
            is_variant: false,
            signature,
        }
    }
}

fn narrowed(ty: &RustType, generics: &[Generic]) -> HostType {
    let boxed = |inner: &RustType| Box::new(narrowed(inner, generics));
    match ty {
        RustType::Unit => HostType::Unit,
        RustType::Double => HostType::Double,
        RustType::Number(number) => HostType::Number(*number),
        RustType::Char => HostType::Char,
        RustType::Bool => HostType::Bool,
        RustType::Str => HostType::Str,
        RustType::String => HostType::String,
        RustType::Vec(inner) => HostType::Vec(boxed(inner)),
        RustType::Slice(inner) => HostType::Slice(boxed(inner)),
        RustType::Option(inner) => HostType::Option(boxed(inner)),
        RustType::Result(inner) => HostType::Result(boxed(inner)),
        RustType::Rc(inner) => HostType::Rc(boxed(inner)),
        RustType::Ref(inner) => HostType::Ref(boxed(inner)),
        RustType::Mut(inner) => HostType::Mut(boxed(inner)),
        RustType::Dyn(name) => HostType::Trait(name.clone()),
        RustType::Named(name) => HostType::Named(name.clone()),
        RustType::Alias(_, target) => narrowed(target, generics),
        RustType::Parameter(position) => match &generics[*position].bounds[..] {
            [only] => HostType::Named(only.clone()),
            _ => HostType::Other,
        },
        RustType::Characters | RustType::Own(_) | RustType::Opaque | RustType::Other => {
            HostType::Other
        }
    }
}

fn widened(ty: &HostType) -> RustType {
    let boxed = |inner: &HostType| Box::new(widened(inner));
    match ty {
        HostType::Unit => RustType::Unit,
        HostType::Double => RustType::Double,
        HostType::Number(number) => RustType::Number(*number),
        HostType::Char => RustType::Char,
        HostType::Bool => RustType::Bool,
        HostType::Str => RustType::Str,
        HostType::String => RustType::String,
        HostType::Vec(inner) => RustType::Vec(boxed(inner)),
        HostType::Slice(inner) => RustType::Slice(boxed(inner)),
        HostType::Option(inner) => RustType::Option(boxed(inner)),
        HostType::Result(inner) => RustType::Result(boxed(inner)),
        HostType::Rc(inner) => RustType::Rc(boxed(inner)),
        HostType::Ref(inner) => RustType::Ref(boxed(inner)),
        HostType::Mut(inner) => RustType::Mut(boxed(inner)),
        HostType::Trait(name) => RustType::Dyn(name.clone()),
        HostType::Named(name) => RustType::Named(name.clone()),
        HostType::Other => RustType::Other,
    }
}
