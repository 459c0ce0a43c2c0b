//! Locating an inline letter's code at its sentences, for backtraces and breakpoints.
//!
//! Only the tokens' locations change. They still resolve as the macro's, so lints pass them over.

use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::quote;

use super::Emitter;
use crate::lowered::Expr;
use crate::source::{Sources, Span};

/// Two tokens that no Rust code here has. They stand before what the sentence at `span` became.
pub fn marker(span: Span) -> TokenStream {
    let position = Literal::u32_unsuffixed(span.start);
    quote!(@ #position)
}

impl Emitter<'_> {
    pub fn sentence_marker(&self, expr: &Expr) -> Option<TokenStream> {
        let in_operands = || expr.operands.iter().find_map(|operand| self.sentence_marker(operand));
        self.locates.then(|| expr.sentence.map(marker).or_else(in_operands))?
    }

    /// Takes the markers out. Each token goes where the last one said, or else to `start`.
    pub fn located(&self, tokens: TokenStream, start: Span) -> TokenStream {
        if !self.locates {
            return tokens;
        }
        relocate(tokens, place_of(start, self.sources), self.sources)
    }
}

fn place_of(span: Span, sources: &Sources) -> proc_macro2::Span {
    let [token, _] = sources.rust_tokens(span);
    proc_macro2::Span::call_site().located_at(token)
}

fn relocate(tokens: TokenStream, mut place: proc_macro2::Span, sources: &Sources) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let mut relocated = Vec::new();
    while let Some(mut token) = tokens.next() {
        match &token {
            TokenTree::Punct(punct) if punct.as_char() == '@' => {
                let start = tokens.next().and_then(|position| position.to_string().parse().ok());
                place = start.map_or(place, |start| place_of(Span { start, end: start }, sources));
                continue;
            }
            TokenTree::Group(group) => {
                token =
                    Group::new(group.delimiter(), relocate(group.stream(), place, sources)).into();
            }
            _ => {}
        }
        token.set_span(place);
        relocated.push(token);
    }
    relocated.into_iter().collect()
}
