//! Reading a Rust type from its tokens.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};

use super::{Generic, Item, ItemKind, ends_of, find_outside_angles};
use crate::source::tokens::{comma_separated, flatten, is_ident, is_punct};

/// Types nested more deeply than this fit no letter.
const DEEPEST: usize = 8;

/// As much of a Rust type as the checker needs to see whether it fits.
#[derive(Clone)]
pub enum RustType {
    Unit,
    Double,
    /// Any other of Rust's numbers.
    Number(RustNumber),
    Char,
    Bool,
    Str,
    String,
    /// `impl Iterator<Item = char>`, or one of its subtraits.
    Characters,
    Vec(Box<Self>),
    Slice(Box<Self>),
    Option(Box<Self>),
    /// With its `Ok` type.
    Result(Box<Self>),
    Rc(Box<Self>),
    Ref(Box<Self>),
    Mut(Box<Self>),
    /// `dyn Name`.
    Dyn(String),
    /// A struct, an enum or a declared type among the items.
    Own(String),
    /// An alias among the items, and what it stands for.
    Alias(String, Box<Self>),
    /// A type parameter or an `impl Trait`, by its position among its function's generics.
    Parameter(usize),
    /// Any other plain name, which may be one of the letter's classes.
    Named(String),
    /// A result with an `impl Trait` in it.
    Opaque,
    Other,
}

/// A type, and where it is written.
#[derive(Clone)]
pub struct WrittenType {
    pub ty: RustType,
    /// Its first and its last token.
    pub tokens: [Span; 2],
}

/// A number type that a double must be converted to, and may not fit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct RustNumber(&'static str);

impl RustNumber {
    fn named(name: &str) -> Option<Self> {
        const ALL: [&str; 13] = [
            "f32", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128",
            "usize",
        ];
        ALL.into_iter().find(|known| *known == name).map(Self)
    }

    /// As Rust spells it.
    pub fn name(self) -> &'static str {
        self.0
    }
}

impl RustType {
    /// The type that this one wraps, refers to or stands for.
    pub fn inner(&self) -> Option<&Self> {
        match self {
            Self::Vec(inner)
            | Self::Slice(inner)
            | Self::Option(inner)
            | Self::Result(inner)
            | Self::Rc(inner)
            | Self::Ref(inner)
            | Self::Mut(inner)
            | Self::Alias(_, inner) => Some(inner),
            _ => None,
        }
    }

    /// This type, the one inside it, and so on.
    pub fn layers(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |layer| layer.inner())
    }

    pub fn innermost(&self) -> &Self {
        self.layers().last().unwrap_or(self)
    }

    pub fn holds_reference(&self) -> bool {
        self.layers().any(|layer| matches!(layer, Self::Ref(_) | Self::Mut(_)))
    }
}

/// What the names in a type can refer to.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    /// A type among these hides any standard type of its name.
    pub items: &'a [Item<'a>],
    pub self_type: Option<&'a Ident>,
}

pub struct TypeReader<'a> {
    scope: Scope<'a>,
    /// The function's type parameters, to which each `impl Trait` adds one.
    pub generics: Vec<Generic>,
    depth: usize,
}

impl<'a> TypeReader<'a> {
    pub fn new(scope: Scope<'a>) -> Self {
        Self { scope, generics: Vec::new(), depth: 0 }
    }

    pub fn written(&mut self, tokens: &[TokenTree]) -> Option<WrittenType> {
        Some(WrittenType { tokens: ends_of(tokens)?, ty: self.read(tokens) })
    }

    pub fn read(&mut self, tokens: &[TokenTree]) -> RustType {
        match tokens {
            [TokenTree::Group(group)] => match (group.delimiter(), &flatten(group.stream())[..]) {
                (Delimiter::Parenthesis, []) => RustType::Unit,
                (Delimiter::Bracket, item) => RustType::Slice(self.inner(item)),
                (_, inside) => *self.inner(inside),
            },
            [ampersand, rest @ ..] if is_punct(ampersand, '&') => match without_lifetime(rest) {
                [mutable, target @ ..] if is_ident(mutable, "mut") => {
                    RustType::Mut(self.inner(target))
                }
                target => RustType::Ref(self.inner(target)),
            },
            [keyword, bound @ ..] if is_ident(keyword, "dyn") => {
                last_segment(bound).map_or(RustType::Other, RustType::Dyn)
            }
            [keyword, bounds @ ..] if is_ident(keyword, "impl") => self.anonymous(bounds),
            path => self.path(path).unwrap_or(RustType::Other),
        }
    }

    fn inner(&mut self, tokens: &[TokenTree]) -> Box<RustType> {
        self.depth += 1;
        let ty = if self.depth <= DEEPEST { self.read(tokens) } else { RustType::Other };
        self.depth -= 1;
        Box::new(ty)
    }

    fn anonymous(&mut self, tokens: &[TokenTree]) -> RustType {
        let bounds = bound_names(tokens);
        let is_iterator = |bound: &String| {
            matches!(&**bound, "Iterator" | "ExactSizeIterator" | "DoubleEndedIterator")
        };
        let gives_characters =
            tokens.windows(2).any(|pair| is_punct(&pair[0], '=') && is_ident(&pair[1], "char"));
        if gives_characters && bounds.iter().any(is_iterator) {
            return RustType::Characters;
        }
        self.generics.push(Generic { name: None, bounds });
        RustType::Parameter(self.generics.len() - 1)
    }

    fn path(&mut self, tokens: &[TokenTree]) -> Option<RustType> {
        let open = tokens.iter().position(|token| is_punct(token, '<'));
        let (path, arguments) = tokens.split_at(open.unwrap_or(tokens.len()));
        let argument = match arguments {
            [_, arguments @ .., _] => Some(self.inner(comma_separated(arguments).first()?)),
            _ => None,
        };
        let is_qualified = path.len() > 1;
        let name = match (last_segment(path)?, self.scope.self_type) {
            (name, Some(own)) if name == "Self" => own.to_string(),
            (name, _) => name,
        };
        let is_parameter = |generic: &Generic| generic.name.as_ref() == Some(&name);
        if !is_qualified && let Some(position) = self.generics.iter().position(is_parameter) {
            return Some(RustType::Parameter(position));
        }
        let declares_it = |item: &&Item| {
            (item.kind.is_type() || item.kind == ItemKind::Trait)
                && item.name().is_some_and(|own| *own == name)
        };
        if !is_qualified && let Some(item) = self.scope.items.iter().find(declares_it) {
            return self.declared_by(item, name, argument);
        }
        if let Some(number) = RustNumber::named(&name) {
            return Some(RustType::Number(number));
        }
        Some(match (name.as_str(), argument) {
            ("Result", value) => RustType::Result(value.unwrap_or(Box::new(RustType::Unit))),
            ("f64", None) => RustType::Double,
            ("char", None) => RustType::Char,
            ("bool", None) => RustType::Bool,
            ("str", None) => RustType::Str,
            ("String", None) => RustType::String,
            ("Vec", Some(item)) => RustType::Vec(item),
            ("Option", Some(value)) => RustType::Option(value),
            ("Rc", Some(value)) => RustType::Rc(value),
            (_, None) if !is_qualified => RustType::Named(name),
            (_, None) if names_the_library(path) => RustType::Named(name),
            _ => RustType::Other,
        })
    }

    /// Of the generic types among the items, only the aliases of `Result` are understood.
    fn declared_by(
        &mut self,
        item: &Item,
        name: String,
        argument: Option<Box<RustType>>,
    ) -> Option<RustType> {
        let Some(target) = item.aliased_type() else {
            return (item.kind.is_type() && !item.is_generic()).then_some(RustType::Own(name));
        };
        // The function's own type parameters mean nothing inside the alias.
        let target = Self { depth: self.depth, ..Self::new(self.scope) }.inner(target);
        match (*target, argument) {
            (target, None) => Some(RustType::Alias(name, Box::new(target))),
            (RustType::Result(value), Some(argument)) => {
                let RustType::Named(parameter) = *value else { return None };
                is_ident(item.rest.get(3)?, &parameter).then_some(RustType::Result(argument))
            }
            (_, Some(_)) => None,
        }
    }
}

/// Whether the path ends in `library::Name`.
fn names_the_library(path: &[TokenTree]) -> bool {
    matches!(path, [.., module, _, _, _] if is_ident(module, "library"))
}

/// The name of each trait or lifetime in `A + b::B<C> + ?Sized`, without paths and arguments.
pub fn bound_names(mut tokens: &[TokenTree]) -> Vec<String> {
    let mut names = Vec::new();
    while !tokens.is_empty() {
        let end = find_outside_angles(tokens, &|token| is_punct(token, '+'));
        let bound = &tokens[..end.unwrap_or(tokens.len())];
        let has_arguments =
            |token: &TokenTree| is_punct(token, '<') || matches!(token, TokenTree::Group(_));
        let path = bound.split(has_arguments).next().unwrap_or_default();
        names.extend(path.last().map(TokenTree::to_string));
        tokens = end.map_or(&[], |end| &tokens[end + 1..]);
    }
    names
}

fn without_lifetime(tokens: &[TokenTree]) -> &[TokenTree] {
    match tokens {
        [tick, _, rest @ ..] if is_punct(tick, '\'') => rest,
        _ => tokens,
    }
}

/// The last name of a path, if the tokens are nothing but one.
fn last_segment(tokens: &[TokenTree]) -> Option<String> {
    let mut segments = tokens.split(|token| is_punct(token, ':')).filter(|run| !run.is_empty());
    let is_name = |segment: &[TokenTree]| matches!(segment, [TokenTree::Ident(_)]);
    let last = segments.next_back().filter(|last| is_name(last))?;
    segments.all(is_name).then(|| last[0].to_string())
}
