//! The user's Rust beside a letter.

use std::collections::BTreeSet;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::{Options, configuration, forwarding};
use crate::source::rust::{Declarations, ItemKind, items, leading_item};
use crate::source::tokens::{flatten, is_ident, is_punct};

/// The items of an attribute's module, or those at the start of `fimpp!`.
#[derive(Clone, Default)]
pub struct RustItems(TokenStream);

impl RustItems {
    /// The items that these tokens are.
    pub fn new(tokens: TokenStream) -> Self {
        Self(tokens)
    }

    /// Takes the items from the start of `tokens`, and leaves the letter that follows them.
    pub fn take_from(tokens: &mut &[TokenTree]) -> Self {
        let mut taken = TokenStream::new();
        while let Some(item) = leading_item(tokens) {
            taken.extend(item.tokens.iter().cloned());
            *tokens = &tokens[item.tokens.len()..];
        }
        Self(taken)
    }

    /// The same items, which see all that the enclosing module does, as they seem to.
    pub fn seeing_outer_names(&self) -> Self {
        let items = &self.0;
        Self(if items.is_empty() { TokenStream::new() } else { quote!(use super::*; #items) })
    }

    /// A macro cannot evaluate a `#[cfg]`. So where a letter might depend on one, this gives two
    /// new calls under opposite conditions, of which rustc keeps one.
    pub fn split_on_cfg(
        &self,
        call_again: &dyn Fn(TokenStream) -> TokenStream,
    ) -> Option<TokenStream> {
        let tokens = self.tokens();
        let condition = configuration::first_condition(&tokens)?;
        let kept = call_again(configuration::decide(&tokens, &condition, true));
        let dropped = call_again(configuration::decide(&tokens, &condition, false));
        Some(quote!(#[cfg(#condition)] #kept #[cfg(not(#condition))] #dropped))
    }

    /// The items as Rust must see them, with each declaration bound to what it declares.
    pub fn to_rust(&self, options: &Options) -> TokenStream {
        forwarding::complete(&self.tokens(), &options.runtime).unwrap_or_else(|| self.0.clone())
    }

    pub(crate) fn declarations(&self) -> Declarations {
        Declarations::read(&self.tokens())
    }

    /// If there is a glob import: the names of the items, and of all that is imported by name.
    pub(crate) fn names_beside_glob(&self) -> Option<BTreeSet<String>> {
        let tokens = self.tokens();
        let mut names = BTreeSet::new();
        let mut has_glob = false;
        for item in items(&tokens) {
            names.extend(item.name().map(ToString::to_string));
            if item.kind == ItemKind::Use {
                let path = leaves(item.head().iter().cloned().collect());
                has_glob |= path.iter().any(|token| is_punct(token, '*'));
                // What a `::` or an `as` follows is only a step on the way.
                let is_step = |next: &TokenTree| is_punct(next, ':') || is_ident(next, "as");
                let ends = (1..path.len()).filter(|&at| !path.get(at + 1).is_some_and(is_step));
                names.extend(ends.map(|at| path[at].to_string()));
            }
        }
        has_glob.then_some(names)
    }

    /// The names of all functions, those in `impl`s included.
    pub(crate) fn function_names(&self) -> BTreeSet<String> {
        let tokens = leaves(self.0.clone());
        let headers = tokens.windows(2).filter(|pair| is_ident(&pair[0], "fn"));
        // Collecting would cost every user's build a sort.
        let mut names = BTreeSet::new();
        names.extend(headers.map(|pair| pair[1].to_string()));
        names
    }

    fn tokens(&self) -> Vec<TokenTree> {
        flatten(self.0.clone())
    }
}

/// Every token that is no group, however deep.
fn leaves(stream: TokenStream) -> Vec<TokenTree> {
    let open = |token| match token {
        TokenTree::Group(group) => leaves(group.stream()),
        leaf => vec![leaf],
    };
    stream.into_iter().flat_map(open).collect()
}
