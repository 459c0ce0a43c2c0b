//! Cutting Rust's tokens into items, and telling their kinds apart.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};

use super::{find_outside_angles, inside, is_group, string_value};
use crate::source::tokens::{comma_separated, flatten, is_ident, is_punct};

/// An item, or a field of a struct.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub kind: ItemKind,
    /// All of it.
    pub tokens: &'a [TokenTree],
    /// Each is a `#` and a group.
    pub attributes: &'a [TokenTree],
    pub visibility: &'a [TokenTree],
    /// What stands between the visibility and the keyword, such as `const` or `unsafe`.
    pub qualifiers: &'a [TokenTree],
    /// From the keyword on.
    pub rest: &'a [TokenTree],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ItemKind {
    Function,
    Struct,
    /// An enum or a union.
    Enum,
    /// `type Name = …;` or `type Name;`.
    Alias,
    Trait,
    Impl,
    Use,
    /// A `const` or a `static`.
    Value,
    /// A module, an `extern` item or a macro.
    Opaque,
    /// `#![…]`, which belongs to the enclosing module.
    InnerAttribute,
    Unknown,
}

impl ItemKind {
    pub fn is_type(self) -> bool {
        matches!(self, Self::Struct | Self::Enum | Self::Alias)
    }

    fn of(rest: &[TokenTree]) -> Self {
        let [first, second, after @ ..] = rest else { return Self::Unknown };
        let names_something = matches!(second, TokenTree::Ident(_));
        match first.to_string().as_str() {
            "fn" if names_something && after.first().is_some_and(starts_signature) => {
                Self::Function
            }
            "struct" if names_something => Self::Struct,
            "enum" | "union" if names_something => Self::Enum,
            "type" if names_something => Self::Alias,
            "trait" if names_something => Self::Trait,
            "const" | "static" if names_something => Self::Value,
            "mod" | "crate" if names_something => Self::Opaque,
            "impl" => Self::Impl,
            "use" => Self::Use,
            _ if is_macro_call(rest) => Self::Opaque,
            _ => Self::Unknown,
        }
    }
}

fn starts_signature(token: &TokenTree) -> bool {
    is_punct(token, '<') || is_group(token, Delimiter::Parenthesis)
}

/// `path! { … }`, `path!(…);` or `macro_rules! name { … }`.
fn is_macro_call(tokens: &[TokenTree]) -> bool {
    let is_in_path = |(position, token): &(usize, &TokenTree)| {
        let follows_name = *position > 0 && matches!(tokens[position - 1], TokenTree::Ident(_));
        is_punct(token, ':') || matches!(token, TokenTree::Ident(_)) && !follows_name
    };
    let path_length = tokens.iter().enumerate().take_while(is_in_path).count();
    match &tokens[path_length..] {
        [bang, ..] if !is_punct(bang, '!') => false,
        [_, TokenTree::Ident(_), TokenTree::Group(_), ..] => is_ident(&tokens[0], "macro_rules"),
        [_, TokenTree::Group(body), after @ ..] => {
            body.delimiter() == Delimiter::Brace
                || after.first().is_some_and(|next| is_punct(next, ';'))
        }
        _ => false,
    }
}

/// All the items of a module or an `impl`. Together they hold every token.
pub fn items(mut tokens: &[TokenTree]) -> Vec<Item<'_>> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let start = Item::starting(tokens);
        let item = start.cut_to_length().unwrap_or(start);
        tokens = &tokens[item.tokens.len()..];
        items.push(item);
    }
    items
}

/// The whole item that the tokens start with, where they might start with a letter instead.
pub fn leading_item(tokens: &[TokenTree]) -> Option<Item<'_>> {
    let start = Item::starting(tokens);
    match start.kind {
        ItemKind::Unknown | ItemKind::InnerAttribute => None,
        ItemKind::Function => start.cut_to_length().or(Some(start)),
        ItemKind::Value => start.cut_to_length(),
        // A sentence may start with a keyword too, but it soon has a full stop.
        _ => start.cut_to_length().filter(|item| !item.rest.iter().any(|at| is_punct(at, '.'))),
    }
}

impl<'a> Item<'a> {
    /// Reads the start of an item, and takes all the tokens for its own.
    pub fn starting(tokens: &'a [TokenTree]) -> Self {
        let is_attribute = |pair: &&[TokenTree]| matches!(pair, [pound, list] if is_punct(pound, '#') && is_group(list, Delimiter::Bracket));
        let (attributes, rest) =
            tokens.split_at(tokens.chunks(2).take_while(is_attribute).count() * 2);
        let (visibility, rest) = rest.split_at(match rest {
            [first, ..] if !is_ident(first, "pub") => 0,
            [_, scope, ..] if is_group(scope, Delimiter::Parenthesis) => 2,
            _ => rest.len().min(1),
        });
        let (qualifiers, rest) = rest.split_at(qualifier_count(rest));
        let kind = match rest {
            [pound, bang, _, ..] if is_punct(pound, '#') && is_punct(bang, '!') => {
                ItemKind::InnerAttribute
            }
            [block, ..] if !qualifiers.is_empty() && is_group(block, Delimiter::Brace) => {
                ItemKind::Opaque
            }
            _ => ItemKind::of(rest),
        };
        Self { kind, tokens, attributes, visibility, qualifiers, rest }
    }

    /// This item without what follows it, unless it never ends.
    fn cut_to_length(self) -> Option<Self> {
        let ends_at_braces =
            !matches!(self.kind, ItemKind::Alias | ItemKind::Use | ItemKind::Value);
        let is_last = |token: &TokenTree| match self.kind {
            ItemKind::InnerAttribute => matches!(token, TokenTree::Group(_)),
            _ => is_punct(token, ';') || ends_at_braces && is_group(token, Delimiter::Brace),
        };
        let length = self.rest.iter().position(is_last)? + 1;
        let tokens = &self.tokens[..self.tokens.len() - self.rest.len() + length];
        Some(Self { tokens, rest: &self.rest[..length], ..self })
    }

    /// The name that follows its keyword.
    pub fn name(&self) -> Option<&'a Ident> {
        match (self.kind, self.rest) {
            (ItemKind::Impl | ItemKind::Use | ItemKind::Unknown | ItemKind::Opaque, _) => None,
            (_, [_, mutable, TokenTree::Ident(name), ..]) if is_ident(mutable, "mut") => Some(name),
            (_, [_, TokenTree::Ident(name), ..]) => Some(name),
            _ => None,
        }
    }

    pub fn is_generic(&self) -> bool {
        self.rest.get(2).is_some_and(|token| is_punct(token, '<'))
    }

    pub fn has_qualifier(&self, name: &str) -> bool {
        self.qualifiers.iter().any(|token| is_ident(token, name))
    }

    /// The braces that it ends with.
    pub fn body(&self) -> Option<&'a Group> {
        match self.rest.last()? {
            TokenTree::Group(body) if body.delimiter() == Delimiter::Brace => Some(body),
            _ => None,
        }
    }

    pub fn body_tokens(&self) -> Vec<TokenTree> {
        self.body().map(|body| flatten(body.stream())).unwrap_or_default()
    }

    /// From its keyword up to its body or its `;`.
    pub fn head(&self) -> &'a [TokenTree] {
        match self.rest {
            [head @ .., last] if is_punct(last, ';') || self.body().is_some() => head,
            head => head,
        }
    }

    /// Whether it is `fn name(…);` or `type Name;`, which declares something defined elsewhere.
    pub fn is_declaration(&self) -> bool {
        let is_bare = match self.kind {
            ItemKind::Function => true,
            ItemKind::Alias => self.rest.len() == 3,
            _ => false,
        };
        is_bare && self.rest.last().is_some_and(|last| is_punct(last, ';'))
    }

    /// The position in [`Self::rest`] of a function's parameters.
    pub fn parameter_list(&self) -> Option<usize> {
        find_outside_angles(self.rest, &|token| is_group(token, Delimiter::Parenthesis))
            .filter(|_| self.kind == ItemKind::Function)
    }

    /// The `T` of `impl T { … }`.
    pub fn implemented_type(&self) -> Option<&'a Ident> {
        match self.rest {
            [_, TokenTree::Ident(name), _] if self.kind == ItemKind::Impl => Some(name),
            _ => None,
        }
    }

    /// The `T` of `type Name = T;`.
    pub fn aliased_type(&self) -> Option<&'a [TokenTree]> {
        let head = Some(self.head()).filter(|_| self.kind == ItemKind::Alias)?;
        Some(&head[find_outside_angles(head, &|token| is_punct(token, '='))? + 1..])
    }

    /// What follows `doc` in each attribute that starts with it.
    fn doc_attributes(&self) -> Vec<Vec<TokenTree>> {
        let lists = self.attributes.iter().filter_map(|list| inside(list, Delimiter::Bracket));
        let is_doc = |list: &Vec<TokenTree>| list.first().is_some_and(|name| is_ident(name, "doc"));
        lists.filter(is_doc).map(|list| list[1..].to_vec()).collect()
    }

    /// The text of its `///` lines.
    pub fn docs(&self) -> String {
        let mut docs = String::new();
        for line in self.doc_attributes().iter().filter_map(|list| string_value(list.get(1)?)) {
            docs.extend([line.strip_prefix(' ').unwrap_or(&line), "\n"]);
        }
        docs
    }

    /// The names in `#[doc(alias = "…")]` and `#[doc(alias("…", "…"))]`.
    pub fn doc_aliases(&self) -> Vec<String> {
        let mut aliases = Vec::new();
        for list in self.doc_attributes() {
            let settings = list.first().and_then(|group| inside(group, Delimiter::Parenthesis));
            for setting in comma_separated(&settings.unwrap_or_default()) {
                if let [name, .., value] = setting
                    && is_ident(name, "alias")
                {
                    let values =
                        inside(value, Delimiter::Parenthesis).unwrap_or(vec![value.clone()]);
                    aliases.extend(values.iter().filter_map(string_value));
                }
            }
        }
        aliases
    }
}

/// How many tokens such as `const`, `unsafe` and `extern "C"` come before an item's keyword.
fn qualifier_count(tokens: &[TokenTree]) -> usize {
    let is_qualifier =
        |token: &TokenTree| ["async", "unsafe", "extern"].iter().any(|word| is_ident(token, word));
    let mut count = 0;
    while let [token, next, ..] = &tokens[count..] {
        let is_abi = count > 0 && matches!(token, TokenTree::Literal(_));
        let is_const_fn = is_ident(token, "const") && (is_ident(next, "fn") || is_qualifier(next));
        if !(is_qualifier(token) || is_abi || is_const_fn) {
            break;
        }
        count += 1;
    }
    count
}
