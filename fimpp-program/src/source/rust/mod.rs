//! Reading the Rust beside a letter: its functions, its types and their members.
//!
//! Tokens are scanned, not parsed. So half-typed Rust passes through for rustc to judge, and no
//! user pays for building a parser of the whole language.

mod functions;
mod items;
mod types;

pub use functions::{Function, Generic, Parameter, Signature, forwarder_name};
pub use items::{Item, ItemKind, items, leading_item};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
pub use types::{RustNumber, RustType, WrittenType};
use types::{Scope, TypeReader};

use super::tokens::{comma_separated, flatten, is_ident, is_punct};

/// What some Rust items offer a letter.
#[derive(Default)]
pub struct Declarations {
    pub functions: Vec<Function>,
    pub types: Vec<NamedType>,
}

/// What every declaration has.
#[derive(Clone)]
pub struct Header {
    pub name: Ident,
    pub is_public: bool,
    /// Its `///` lines.
    pub docs: String,
    /// The declaration up to its body, without attributes.
    pub tokens: TokenStream,
}

/// A struct, an enum or an alias without generic parameters, or a type declared as `type Name;`.
pub struct NamedType {
    pub header: Header,
    pub alias_of: Option<RustType>,
    /// Only rustc knows for sure, unless the type is defined here with no word of `Copy`.
    pub may_be_copy: bool,
    /// Its `pub` fields.
    pub fields: Vec<Field>,
    pub private_fields: Vec<Header>,
    /// The functions of its inherent `impl`s, and one for each variant without fields.
    pub functions: Vec<Function>,
}

pub struct Field {
    pub header: Header,
    pub ty: WrittenType,
}

impl Declarations {
    pub fn read(tokens: &[TokenTree]) -> Self {
        let items = items(tokens);
        let scope = Scope { items: &items, self_type: None };
        let types = items.iter().filter_map(|item| NamedType::read(item, scope));
        Self { functions: functions_in(&items, scope), types: types.collect() }
    }

    /// The name of each function and type, as a letter spells it.
    pub fn spellings(&self) -> Vec<String> {
        let functions = self.functions.iter().flat_map(|function| function.spellings.clone());
        functions.chain(self.types.iter().map(NamedType::spelling)).collect()
    }
}

impl Header {
    fn of(item: &Item, name: &Ident) -> Self {
        Self {
            name: name.clone(),
            is_public: !item.visibility.is_empty(),
            docs: item.docs(),
            tokens: item.head().iter().cloned().collect(),
        }
    }

    /// Its name as a letter spells it, with spaces for underscores.
    pub fn spelling(&self) -> String {
        let name = self.name.to_string();
        let words = name.trim_start_matches("r#").split('_').filter(|word| !word.is_empty());
        Vec::from_iter(words).join(" ")
    }

    /// `Shopping List` for `ShoppingList`, and `HTTP Client` for `HTTPClient`.
    fn title(&self) -> String {
        let name = Vec::from_iter(self.spelling().chars());
        let mut spelling = String::new();
        for (position, &character) in name.iter().enumerate() {
            let starts_word = position > 0 && character.is_uppercase() && {
                let before = name[position - 1];
                let is_last_capital =
                    name.get(position + 1).is_some_and(|next| next.is_lowercase());
                before != ' ' && (!before.is_uppercase() || is_last_capital)
            };
            spelling.extend(starts_word.then_some(' '));
            spelling.push(character);
        }
        spelling
    }
}

impl NamedType {
    /// Its name as a letter spells it.
    pub fn spelling(&self) -> String {
        self.header.title()
    }

    fn read(item: &Item, scope: Scope) -> Option<Self> {
        let name = item.name().filter(|_| item.kind.is_type() && !item.is_generic())?;
        let scope = Scope { self_type: Some(name), ..scope };
        let mut functions = Vec::new();
        for other in scope.items.iter().filter(|other| other.implemented_type() == Some(name)) {
            functions.extend(functions_in(&items(&other.body_tokens()), scope));
        }
        if item.kind == ItemKind::Enum {
            let body = item.body_tokens();
            let variants = body.split(|token| is_punct(token, ',')).map(Item::starting);
            functions.extend(variants.filter_map(|variant| Function::of_variant(&variant, name)));
        }
        let (fields, private_fields): (Vec<_>, Vec<_>) = match item.kind {
            ItemKind::Struct => {
                named_fields(item, scope).into_iter().partition(|field| field.header.is_public)
            }
            _ => Default::default(),
        };
        let private_fields = private_fields.into_iter().map(|field| field.header).collect();
        let alias_of = item.aliased_type().map(|target| TypeReader::new(scope).read(target));
        let implements_copy = |other: &Item| matches!(other.head(), [.., copy, _, ty] if is_ident(copy, "Copy") && is_ident(ty, &name.to_string()));
        let may_be_copy = item.kind == ItemKind::Alias
            || mentions(item.attributes, "Copy")
            || scope.items.iter().any(implements_copy);
        Some(Self {
            header: Header::of(item, name),
            alias_of,
            may_be_copy,
            fields,
            private_fields,
            functions,
        })
    }
}

fn functions_in(items: &[Item], scope: Scope) -> Vec<Function> {
    items.iter().filter_map(|item| Function::read(item, scope)).collect()
}

fn named_fields(structure: &Item, scope: Scope) -> Vec<Field> {
    let read = |tokens| {
        let field = Item::starting(tokens);
        let [TokenTree::Ident(name), colon, ty @ ..] = field.rest else { return None };
        let ty = TypeReader::new(scope).written(ty).filter(|_| is_punct(colon, ':'))?;
        Some(Field { header: Header::of(&field, name), ty })
    };
    comma_separated(&structure.body_tokens()).into_iter().filter_map(read).collect()
}

/// Whether the name is among the tokens, at any depth.
fn mentions(tokens: &[TokenTree], name: &str) -> bool {
    tokens.iter().any(|token| match token {
        TokenTree::Group(group) => mentions(&flatten(group.stream()), name),
        _ => is_ident(token, name),
    })
}

/// The tokens inside `token`, if it is a group with this delimiter.
pub fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(flatten(group.stream())),
        _ => None,
    }
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

/// The value of a string literal.
pub fn string_value(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    Some(litrs::StringLit::parse(literal.to_string()).ok()?.value().into())
}

/// The spans of the first and the last token.
pub fn ends_of(tokens: &[TokenTree]) -> Option<[Span; 2]> {
    Some([tokens.first()?.span(), tokens.last()?.span()])
}

/// The position of the first token outside angle brackets that `wanted` accepts.
pub fn find_outside_angles(
    tokens: &[TokenTree],
    wanted: &dyn Fn(&TokenTree) -> bool,
) -> Option<usize> {
    let mut depth = 0_usize;
    for (position, token) in tokens.iter().enumerate() {
        let ends_arrow = position > 0 && is_punct(&tokens[position - 1], '-');
        depth = depth.saturating_sub(usize::from(is_punct(token, '>') && !ends_arrow));
        if depth == 0 && wanted(token) && !(ends_arrow && is_punct(token, '>')) {
            return Some(position);
        }
        depth += usize::from(is_punct(token, '<'));
    }
    None
}
