//! What stands in a macro call besides the letter: paths and options.

use fimpp_compiler::Target;
use fimpp_compiler::diagnostic::{Level, Levels};
use fimpp_compiler::source::Source;
use fimpp_compiler::source::tokens::{flatten, is_punct};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, LitStr, Token};

use super::{RustItems, inline};

pub struct Options {
    pub target: Target,
    /// The dialect's name, for the compiler to judge.
    pub dialect: Option<LitStr>,
    pub levels: Levels,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            target: Target { runtime: quote!(::fimpp), is_optimised: true, beside_glob: None },
            dialect: None,
            levels: Levels::default(),
        }
    }
}

/// A path such as `::pony` or `crate::deps::fimpp`.
fn module_path(input: ParseStream) -> syn::Result<TokenStream> {
    let mut path = input.parse::<Option<Token![::]>>()?.into_token_stream();
    loop {
        input.call(Ident::parse_any)?.to_tokens(&mut path);
        let Some(separator) = input.parse::<Option<Token![::]>>()? else { return Ok(path) };
        separator.to_tokens(&mut path);
    }
}

impl Options {
    pub fn is_2012(&self) -> bool {
        self.dialect.as_ref().is_some_and(|name| name.value() == "2012")
    }

    fn parse_one(&mut self, input: ParseStream) -> syn::Result<()> {
        const EXPECTED: &str =
            "expected a path in quotes, `dialect = \"…\"`, `allow(…)`, `deny(…)` or `crate = path`";
        let name =
            input.call(Ident::parse_any).map_err(|error| Error::new(error.span(), EXPECTED))?;
        // Undocumented: the tests compare the builds with and without it.
        if name == "__unoptimised" {
            self.target.is_optimised = false;
            return Ok(());
        }
        if name == "allow" || name == "deny" {
            return self
                .parse_lints(input, if name == "allow" { Level::Allow } else { Level::Deny });
        }
        if name != "dialect" && name != "crate" {
            return Err(Error::new(name.span(), format!("unknown option `{name}`: {EXPECTED}")));
        }
        input.parse::<Token![=]>()?;
        if name == "crate" {
            self.target.runtime = match input.parse::<Option<LitStr>>()? {
                Some(quoted) => quoted.parse_with(module_path)?,
                None => input.call(module_path)?,
            };
        } else if self.dialect.replace(input.parse()?).is_some() {
            return Err(Error::new(name.span(), "the dialect is given twice"));
        }
        Ok(())
    }

    fn parse_lints(&mut self, input: ParseStream, level: Level) -> syn::Result<()> {
        let list;
        syn::parenthesized!(list in input);
        for name in list.parse_terminated(Ident::parse_any, Token![,])? {
            self.levels
                .set(&name.to_string(), level)
                .map_err(|why| Error::new(name.span(), why))?;
        }
        Ok(())
    }

    /// Parses options and, where there is room for them, paths.
    fn parse_list(
        &mut self,
        tokens: TokenStream,
        mut paths: Option<&mut Vec<LitStr>>,
    ) -> Option<Error> {
        let parser = |input: ParseStream| {
            while !input.is_empty() {
                match &mut paths {
                    Some(paths) if input.peek(LitStr) => paths.push(input.parse()?),
                    _ => self.parse_one(input)?,
                }
                if !input.is_empty() {
                    input.parse::<Token![,]>()?;
                }
            }
            Ok(())
        };
        parser.parse2(tokens).err()
    }
}

/// The arguments of an attribute that names files.
pub struct Attribute {
    pub paths: Vec<LitStr>,
    pub options: Options,
    /// What was wrong with them. The rest holds as much as could be read.
    pub error: Option<Error>,
}

impl Attribute {
    pub fn parse(arguments: TokenStream) -> Self {
        let mut options = Options::default();
        let mut paths = Vec::new();
        let error = options.parse_list(arguments, Some(&mut paths)).or_else(|| {
            let message = "name at least one file, in quotes, between the attribute's parentheses";
            paths.is_empty().then(|| Error::new(Span::call_site(), message))
        });
        Self { paths, options, error }
    }
}

/// The input of an inline macro, after the `[$crate]` that its wrapper puts first.
pub struct Inline {
    pub options: Options,
    pub error: Option<Error>,
    /// The options as they were written.
    pub option_tokens: TokenStream,
    pub rust: RustItems,
    pub tokens: Vec<TokenTree>,
}

impl Inline {
    pub fn parse(input: TokenStream) -> Self {
        let mut options = Options::default();
        let (mut error, mut option_tokens) = (None, TokenStream::new());
        let tokens = flatten(input);
        let mut rest = &tokens[..];
        if let [TokenTree::Group(runtime), after @ ..] = rest {
            (options.target.runtime, rest) = (runtime.stream(), after);
        }
        loop {
            rest = match rest {
                [pound, bang, TokenTree::Group(list), after @ ..]
                    if is_punct(pound, '#')
                        && is_punct(bang, '!')
                        && list.delimiter() == Delimiter::Bracket =>
                {
                    error = error.or(options.parse_list(list.stream(), None));
                    option_tokens.extend(rest[..3].iter().cloned());
                    after
                }
                [open, inside @ .., close] if is_punct(open, '<') && is_punct(close, '>') => inside,
                _ => {
                    return Self {
                        options,
                        error,
                        option_tokens,
                        rust: RustItems::default(),
                        tokens: rest.to_vec(),
                    };
                }
            };
        }
    }

    /// Takes the Rust functions that stand before the letter.
    pub fn take_functions(&mut self) {
        let mut rest = &self.tokens[..];
        self.rust.take_functions(&mut rest);
        self.tokens = match rest {
            [open, inside @ .., close] if is_punct(open, '<') && is_punct(close, '>') => {
                inside.to_vec()
            }
            _ => rest.to_vec(),
        };
    }

    /// Takes a leading `pub fn name;`, and gives it without its semicolon.
    #[cfg(feature = "lolcode")]
    pub fn take_function_head(&mut self) -> Option<TokenStream> {
        let end = self.tokens.iter().position(|token| is_punct(token, ';'))?;
        let [.., keyword, TokenTree::Ident(_)] = &self.tokens[..end] else { return None };
        let program = matches!(keyword, TokenTree::Ident(word) if word == "fn")
            .then(|| self.tokens[end + 1..].to_vec())?;
        Some(std::mem::replace(&mut self.tokens, program).into_iter().take(end).collect())
    }

    pub fn source(&self) -> Source {
        inline::read(&self.tokens)
    }
}
