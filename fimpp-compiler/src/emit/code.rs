//! A Rust expression, with enough known about it to bracket it.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// How tightly an expression holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    /// Blocks, `if`s and casts, which are bracketed wherever they are an operand.
    Loose,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

#[derive(Clone)]
pub struct Code {
    tokens: TokenStream,
    precedence: Precedence,
    /// What it is a reference to, which reads better as the receiver of a method.
    referent: Option<TokenStream>,
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

impl Code {
    pub fn new(tokens: TokenStream, precedence: Precedence) -> Self {
        Self { tokens, precedence, referent: None }
    }

    pub fn atom(tokens: TokenStream) -> Self {
        Self::new(tokens, Precedence::Atom)
    }

    /// `&` or `&mut`, and then this.
    pub fn behind(&self, reference: &TokenStream) -> Self {
        let operand = self.at_least(Precedence::Prefix);
        Self {
            tokens: quote!(#reference #operand),
            precedence: Precedence::Prefix,
            referent: Some(self.receiver()),
        }
    }

    /// The expression, bracketed unless it binds at least this tightly.
    pub fn at_least(&self, precedence: Precedence) -> TokenStream {
        let tokens = &self.tokens;
        if self.precedence >= precedence { tokens.clone() } else { quote!((#tokens)) }
    }

    pub fn receiver(&self) -> TokenStream {
        self.referent.clone().unwrap_or_else(|| self.at_least(Precedence::Atom))
    }

    /// The expression in braces, which make a place a value, and hide a shape from clippy.
    ///
    /// Some lints judge the letter's own logic, with advice for Rust that nobody can edit. An `allow`
    /// would clash with a user's `forbid`, so the code avoids what they look for.
    pub fn in_braces(&self) -> Self {
        Self::new(quote!({ #self }), Precedence::Loose)
    }

    /// Two operands with a sign between. It groups to the left, unless it is a comparison.
    pub fn infix(left: &Self, sign: &TokenStream, right: &Self, precedence: Precedence) -> Self {
        let tighter = |operand: &Self| {
            if operand.precedence > precedence {
                operand.tokens.clone()
            } else {
                quote!((#operand))
            }
        };
        let left = if precedence == Precedence::Comparison {
            tighter(left)
        } else {
            left.at_least(precedence)
        };
        let right = tighter(right);
        Self::new(quote!(#left #sign #right), precedence)
    }

    pub fn prefix(sign: &TokenStream, operand: &Self) -> Self {
        let operand = operand.at_least(Precedence::Prefix);
        Self::new(quote!(#sign #operand), Precedence::Prefix)
    }
}
