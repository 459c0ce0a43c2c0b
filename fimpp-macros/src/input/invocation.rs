//! The parts of an inline macro's input: options, Rust items, and the letter.

use fimpp_compiler::embedding::{Arguments, Language, Mistake, RustItems};
use fimpp_compiler::source::tokens::{flatten, is_ident, is_punct};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The input of an inline macro, after the `[$crate]` that its wrapper puts first.
pub struct Inline {
    pub arguments: Arguments,
    /// The options as they were written.
    pub option_tokens: TokenStream,
    /// What has not been taken yet.
    pub tokens: Vec<TokenTree>,
}

impl Inline {
    pub fn parse(language: Language, input: TokenStream) -> Self {
        let mut arguments = Arguments::new(language);
        let mut option_tokens = TokenStream::new();
        let tokens = flatten(input);
        let mut rest = &tokens[..];
        if let [TokenTree::Group(runtime), after @ ..] = rest {
            arguments.options.runtime = runtime.stream();
            rest = after;
        }
        loop {
            rest = match rest {
                [pound, bang, TokenTree::Group(list), after @ ..]
                    if is_punct(pound, '#')
                        && is_punct(bang, '!')
                        && list.delimiter() == Delimiter::Bracket =>
                {
                    arguments.add_options(list.stream());
                    option_tokens.extend(rest[..3].iter().cloned());
                    after
                }
                [open, inside @ .., close] if is_punct(open, '<') && is_punct(close, '>') => inside,
                _ => return Self { arguments, option_tokens, tokens: rest.to_vec() },
            };
        }
    }

    /// Takes the Rust items that stand before the letter.
    pub fn take_items(&mut self) -> RustItems {
        let mut rest = &self.tokens[..];
        let items = RustItems::take_from(&mut rest);
        self.tokens = match rest {
            [open, inside @ .., close] if is_punct(open, '<') && is_punct(close, '>') => {
                inside.to_vec()
            }
            _ => rest.to_vec(),
        };
        items
    }

    /// Takes a leading `pub fn name;`, and gives it without its semicolon.
    #[cfg(feature = "lolcode")]
    pub fn take_function_head(&mut self) -> Option<TokenStream> {
        let end = self.tokens.iter().position(|token| is_punct(token, ';'))?;
        let [.., keyword, TokenTree::Ident(_)] = &self.tokens[..end] else { return None };
        let program = is_ident(keyword, "fn").then(|| self.tokens[end + 1..].to_vec())?;
        Some(std::mem::replace(&mut self.tokens, program).into_iter().take(end).collect())
    }

    /// The error for a letter that is given as `include_str!(…)`, naming the `attribute` to use.
    pub fn included_text(&self, attribute: &str) -> Option<Mistake> {
        let [.., name, bang, TokenTree::Group(_)] = &self.tokens[..] else { return None };
        let includes = is_ident(name, "include_str") || is_ident(name, "include");
        (includes && is_punct(bang, '!')).then(|| {
            let message = format!(
                "this macro cannot run `{name}!`\n\
                 help: for a file, write `#[fimpp::{attribute}(\"path\")]` before the item that it fills"
            );
            Mistake::among(&self.tokens[self.tokens.len() - 3..], message)
        })
    }
}
