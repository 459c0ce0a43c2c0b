//! An error among Rust's tokens.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::quote_spanned;

use crate::source::rust::ends_of;

/// An error that rustc is to report.
#[derive(Clone, Debug)]
pub struct Mistake {
    /// The first and the last token to underline.
    pub tokens: [Span; 2],
    /// It may go on in lines that start with `help:` or `note:`.
    pub message: String,
}

impl Mistake {
    /// An error in one token.
    pub fn new(token: Span, message: impl Into<String>) -> Self {
        Self { tokens: [token; 2], message: message.into() }
    }

    /// An error in a run of tokens, or in the whole macro call if there are none.
    pub fn among(tokens: &[TokenTree], message: impl Into<String>) -> Self {
        Self { tokens: ends_of(tokens).unwrap_or([Span::call_site(); 2]), message: message.into() }
    }

    /// A `compile_error!`. rustc underlines from its path to its braces.
    pub fn to_compile_error(&self) -> TokenStream {
        let [first, last] = self.tokens;
        let mut message = Literal::string(&self.message);
        message.set_span(last);
        let mut braces = Group::new(Delimiter::Brace, TokenTree::from(message).into());
        braces.set_span(last);
        quote_spanned!(first=> ::core::compile_error! #braces)
    }
}
