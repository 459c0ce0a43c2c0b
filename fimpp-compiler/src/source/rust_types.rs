//! Reading a Rust type from its tokens.

use proc_macro2::{Delimiter, TokenTree};

use super::tokens::{comma_separated, flatten, is_ident, is_punct};

/// As much of a Rust type as the checker needs to see whether it fits.
pub enum HostType {
    Unit,
    Double,
    /// Any other of Rust's numbers.
    Number(RustNumber),
    Char,
    Bool,
    Str,
    String,
    Vec(Box<Self>),
    Slice(Box<Self>),
    Option(Box<Self>),
    /// With its `Ok` type.
    Result(Box<Self>),
    Rc(Box<Self>),
    Ref(Box<Self>),
    Mut(Box<Self>),
    /// `dyn Name`.
    Trait(String),
    /// A plain name or `impl Name`, which may be one of the letter's classes or interfaces.
    Named(String),
    Other,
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

    pub fn name(self) -> &'static str {
        self.0
    }
}

/// A type that is declared beside the functions, and so hides any standard type of its name.
pub struct OwnType<'a> {
    name: String,
    /// What follows `type Name`.
    alias: Option<&'a [TokenTree]>,
}

impl<'a> OwnType<'a> {
    pub fn declared_by(item: &'a [TokenTree]) -> Option<Self> {
        let declares = |token: &TokenTree| {
            ["struct", "enum", "type", "trait"].iter().any(|word| is_ident(token, word))
        };
        let [keyword, name, rest @ ..] = &item[item.iter().position(declares)?..] else {
            return None;
        };
        Some(Self {
            name: name.to_string(),
            alias: rest.split_last().map(|(_, alias)| alias).filter(|_| is_ident(keyword, "type")),
        })
    }
}

/// Types nested more deeply than this fit no letter.
const DEEPEST: usize = 8;

pub fn classify(tokens: &[TokenTree], own_types: &[OwnType]) -> HostType {
    Classifier { own_types, depth: 0 }.ty(tokens)
}

#[derive(Clone, Copy)]
struct Classifier<'a> {
    own_types: &'a [OwnType<'a>],
    depth: usize,
}

impl Classifier<'_> {
    fn inner(self, tokens: &[TokenTree]) -> Box<HostType> {
        let deeper = Self { depth: self.depth + 1, ..self };
        Box::new(if self.depth < DEEPEST { deeper.ty(tokens) } else { HostType::Other })
    }

    fn ty(self, tokens: &[TokenTree]) -> HostType {
        match tokens {
            [TokenTree::Group(group)] => match (group.delimiter(), &flatten(group.stream())[..]) {
                (Delimiter::Parenthesis, []) => HostType::Unit,
                (Delimiter::Bracket, item) => HostType::Slice(self.inner(item)),
                (_, inside) => *self.inner(inside),
            },
            [ampersand, rest @ ..] if is_punct(ampersand, '&') => match without_lifetime(rest) {
                [mutable, target @ ..] if is_ident(mutable, "mut") => {
                    HostType::Mut(self.inner(target))
                }
                target => HostType::Ref(self.inner(target)),
            },
            [keyword, bound @ ..] if is_ident(keyword, "dyn") => {
                last_segment(bound).map_or(HostType::Other, HostType::Trait)
            }
            [keyword, bound @ ..] if is_ident(keyword, "impl") => {
                last_segment(bound).map_or(HostType::Other, HostType::Named)
            }
            path => self.path(path).unwrap_or(HostType::Other),
        }
    }

    fn path(self, tokens: &[TokenTree]) -> Option<HostType> {
        let open = tokens.iter().position(|token| is_punct(token, '<'));
        let (path, generics) = tokens.split_at(open.unwrap_or(tokens.len()));
        let argument = match generics {
            [_, arguments @ .., _] => Some(self.inner(comma_separated(arguments).first()?)),
            _ => None,
        };
        let (name, is_qualified) = (last_segment(path)?, path.len() > 1);
        if let Some(own) = self.own_types.iter().find(|own| !is_qualified && own.name == name) {
            return self.aliased(own.alias?, argument);
        }
        if let Some(number) = RustNumber::named(&name) {
            return Some(HostType::Number(number));
        }
        Some(match (name.as_str(), argument) {
            ("Result", value) => HostType::Result(value.unwrap_or(Box::new(HostType::Unit))),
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
        })
    }

    /// What an alias stands for. Of generic ones, only those of `Result` are understood.
    fn aliased(self, alias: &[TokenTree], argument: Option<Box<HostType>>) -> Option<HostType> {
        let target = alias.rsplit(|token| is_punct(token, '=')).next()?;

        match (*self.inner(target), argument) {
            (target, None) => Some(target),
            (HostType::Result(value), Some(argument)) => {
                matches!(*value, HostType::Named(parameter) if is_ident(alias.get(1)?, &parameter))
                    .then_some(HostType::Result(argument))
            }
            (_, Some(_)) => None,
        }
    }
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
