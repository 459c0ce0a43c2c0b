//! The user's Rust beside a letter: the items of an attributed module, or the functions in `fimpp!`.

use std::collections::BTreeSet;

use fimpp_compiler::source::tokens::{comma_separated, flatten, is_ident, is_punct};
use fimpp_compiler::source::{HostFunction, functions_among, items_among};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use super::configuration;

#[derive(Clone, Default)]
pub struct RustItems(TokenStream);

/// The position of `fn`, if the tokens start with a function and nothing else.
pub fn function_keyword(tokens: &[TokenTree]) -> Option<usize> {
    let may_come_first = |token: &TokenTree| match token {
        TokenTree::Ident(word) => {
            ["pub", "const", "async", "unsafe", "extern"].iter().any(|known| word == known)
        }
        TokenTree::Punct(mark) => matches!(mark.as_char(), '#' | '!'),
        TokenTree::Group(_) | TokenTree::Literal(_) => true,
    };
    let keyword = tokens.iter().position(|token| !may_come_first(token))?;
    let [first, TokenTree::Ident(_), next, ..] = &tokens[keyword..] else { return None };
    (is_ident(first, "fn") && (is_punct(next, '<') || is_group(next, Delimiter::Parenthesis)))
        .then_some(keyword)
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

impl RustItems {
    pub fn new(tokens: TokenStream) -> Self {
        Self(tokens)
    }

    /// Takes the functions from the start of `tokens`.
    pub fn take_functions(&mut self, tokens: &mut &[TokenTree]) {
        while function_keyword(tokens).is_some()
            && let Some(function) = items_among(tokens).next()
        {
            self.0.extend(function.iter().cloned());
            *tokens = &tokens[function.len()..];
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn functions(&self) -> Vec<HostFunction> {
        functions_among(&flatten(self.0.clone()))
    }

    /// A macro cannot evaluate a `#[cfg]`. So where a function or a parameter has one, this gives two
    /// new calls under opposite conditions, of which rustc keeps one.
    pub fn split_on_cfg(
        &self,
        call_again: impl Fn(TokenStream) -> TokenStream,
    ) -> Option<TokenStream> {
        let tokens = flatten(self.0.clone());
        let condition = configuration::first_condition(&tokens)?;
        let [kept, dropped] = [true, false]
            .map(|holds| call_again(configuration::decide(&tokens, &condition, holds)));
        Some(quote!(#[cfg(#condition)] #kept #[cfg(not(#condition))] #dropped))
    }

    pub fn has_glob_import(&self) -> bool {
        let tokens = flatten(self.0.clone());
        imports(&tokens).any(|token| is_punct(&token, '*'))
    }

    /// The names of the items, and of all that is imported by name.
    pub fn item_names(&self) -> BTreeSet<String> {
        const KEYWORDS: [&str; 9] =
            ["fn", "const", "static", "mut", "struct", "enum", "union", "type", "trait"];
        let tokens = flatten(self.0.clone());
        let declares =
            |pair: &&[TokenTree]| KEYWORDS.iter().any(|keyword| is_ident(&pair[0], keyword));
        let declared = tokens.windows(2).filter(declares).map(|pair| pair[1].to_string());
        // What a `::` or an `as` follows is only a step on the way.
        let imported = Vec::from_iter(imports(&tokens));
        let is_last = |index: usize| {
            imported.get(index + 1).is_none_or(|next| !is_punct(next, ':') && !is_ident(next, "as"))
        };
        declared
            .chain(
                (0..imported.len())
                    .filter(|&index| is_last(index))
                    .map(|index| imported[index].to_string()),
            )
            .collect()
    }

    /// The names of all functions, those in `impl`s included.
    pub fn function_names(&self) -> BTreeSet<String> {
        let tokens = leaves(self.0.clone());
        tokens
            .windows(2)
            .filter(|pair| is_ident(&pair[0], "fn"))
            .map(|pair| pair[1].to_string())
            .collect()
    }

    /// The items, where each function that has no body calls its namesake in the enclosing module.
    pub fn with_bodies(&self) -> TokenStream {
        let tokens = flatten(self.0.clone());
        if items_among(&tokens).all(|item| forwarding(item).is_none()) {
            return self.0.clone();
        }
        items_among(&tokens)
            .map(|item| forwarding(item).unwrap_or_else(|| item.iter().cloned().collect()))
            .collect()
    }
}

/// Every token that is no group, however deep.
fn leaves(stream: TokenStream) -> Vec<TokenTree> {
    let open = |token| {
        if let TokenTree::Group(group) = token { leaves(group.stream()) } else { vec![token] }
    };
    stream.into_iter().flat_map(open).collect()
}

/// The tokens of every `use` item.
fn imports(tokens: &[TokenTree]) -> impl Iterator<Item = TokenTree> {
    let paths = items_among(tokens)
        .filter_map(|item| item.splitn(2, |token| is_ident(token, "use")).nth(1));
    paths
        .filter(|path| !path.first().is_some_and(|first| is_punct(first, '<')))
        .flat_map(|path| leaves(path.iter().cloned().collect()))
}

/// A body for `fn name(…);`, whose tokens all point at that name, and so do rustc's errors.
fn forwarding(item: &[TokenTree]) -> Option<TokenStream> {
    let (head, keyword) =
        (item.split_last().filter(|(last, _)| is_punct(last, ';'))?.1, function_keyword(item)?);
    let list = keyword
        + head[keyword..].iter().position(|token| is_group(token, Delimiter::Parenthesis))?;
    let (TokenTree::Ident(name), TokenTree::Group(written)) = (&head[keyword + 1], &head[list])
    else {
        return None;
    };
    let (mut parameters, mut arguments) = (TokenStream::new(), Vec::<Ident>::new());
    for parameter in comma_separated(&flatten(written.stream())) {
        let typed = &parameter[parameter.iter().position(|token| is_punct(token, ':'))?..];
        let argument = format_ident!("argument_{}", arguments.len(), span = parameter[0].span());
        parameters.extend(quote!(#argument #(#typed)*,));
        arguments.push(argument);
    }
    let mut parameters = Group::new(Delimiter::Parenthesis, parameters);
    parameters.set_span(written.span());
    let (before, after) = (&head[..list], &head[list + 1..]);
    Some(
        quote_spanned!(name.span()=> #(#before)* #parameters #(#after)* { super::#name(#(#arguments),*) }),
    )
}
