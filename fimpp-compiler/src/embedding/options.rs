//! What stands in a macro call besides the letter: paths and options.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::{Language, Mistake};
use crate::diagnostic::{Level, Levels};
use crate::source::rust::{inside, string_value};
use crate::source::tokens::{comma_separated, flatten, is_punct};

const EXPECTED: &str =
    "expected a path in quotes, `dialect = \"…\"`, `allow(…)`, `deny(…)` or `crate = path`";

/// How the names of rustc's lints start, of those that Rust beside a letter may well trip.
const RUSTC_LINTS: [&str; 9] = [
    "dead_code",
    "deprecated",
    "missing_",
    "non_",
    "nonstandard_style",
    "private_",
    "unreachable_",
    "unused",
    "warnings",
];

/// How some sources are to be compiled.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The language that they are read in.
    pub language: Language,
    /// The levels of fimpp's own lints.
    pub levels: Levels,
    /// An `#[allow(…)]` or a `#[deny(…)]` for each lint of rustc's or clippy's that was named.
    pub rust_lints: TokenStream,
    /// The path of the `fimpp` crate.
    pub runtime: TokenStream,
    /// Without the optimiser the code is slower and means the same, which tests rely on.
    pub is_optimised: bool,
    /// Whether each fix is tried before it is offered. That takes a check of its own.
    pub tries_fixes: bool,
}

impl Options {
    /// The defaults for a language.
    pub fn new(language: Language) -> Self {
        Self {
            language,
            levels: Levels::default(),
            rust_lints: TokenStream::new(),
            runtime: quote!(::fimpp),
            is_optimised: true,
            tries_fixes: true,
        }
    }
}

/// A path as it stands in an attribute.
#[derive(Clone)]
pub struct WrittenPath {
    /// The literal's value.
    pub path: String,
    /// The literal.
    pub token: Span,
}

/// The paths and the options of a macro call, as far as they could be read.
#[derive(Clone)]
pub struct Arguments {
    /// In the order written.
    pub paths: Vec<WrittenPath>,
    /// The defaults, with what was written.
    pub options: Options,
    /// What was wrong with them.
    pub mistakes: Vec<Mistake>,
    has_dialect: bool,
}

impl Arguments {
    /// No paths, and the defaults for the macro's own `language`.
    pub fn new(language: Language) -> Self {
        let options = Options::new(language);
        Self { paths: Vec::new(), options, mistakes: Vec::new(), has_dialect: false }
    }

    /// Reads what stands between the parentheses of an attribute that names files.
    pub fn of_attribute(language: Language, tokens: TokenStream) -> Self {
        let mut arguments = Self::new(language);
        for argument in comma_separated(&flatten(tokens)) {
            if let [literal] = argument
                && let Some(path) = string_value(literal)
            {
                arguments.paths.push(WrittenPath { path, token: literal.span() });
            } else {
                arguments.add_option(argument);
            }
        }
        if arguments.paths.is_empty() && arguments.mistakes.is_empty() {
            let message = "name at least one file, in quotes, between the attribute's parentheses";
            arguments.mistakes.push(Mistake::new(Span::call_site(), message));
        }
        arguments
    }

    /// Reads what stands between the brackets of an inline letter's `#![…]`.
    pub fn add_options(&mut self, tokens: TokenStream) {
        comma_separated(&flatten(tokens)).into_iter().for_each(|option| self.add_option(option));
    }

    fn add_option(&mut self, tokens: &[TokenTree]) {
        let outcome = match tokens {
            [TokenTree::Ident(name), value @ ..] => self.set(name, value, tokens),
            [_, surplus, ..] if string_value(&tokens[0]).is_some() => {
                Err(Mistake::new(surplus.span(), "expected `,`"))
            }
            _ => Err(Mistake::among(tokens, EXPECTED)),
        };
        self.mistakes.extend(outcome.err());
    }

    fn set(
        &mut self,
        name: &Ident,
        rest: &[TokenTree],
        whole: &[TokenTree],
    ) -> Result<(), Mistake> {
        let expected = |form: &str| Mistake::among(whole, format!("expected `{form}`"));
        let assigned = rest.split_first().filter(|(sign, _)| is_punct(sign, '='));
        let value = assigned.map_or(&[][..], |(_, value)| value);
        match (name.to_string().as_str(), rest) {
            // Undocumented: the tests compare the builds with and without it.
            ("__unoptimised", []) => self.options.is_optimised = false,
            ("allow" | "deny", _) => {
                let list = rest.first().filter(|_| rest.len() == 1);
                let lints = list.and_then(|list| inside(list, Delimiter::Parenthesis));
                let lints = lints.ok_or_else(|| expected(&format!("{name}(lint, …)")))?;
                comma_separated(&lints)
                    .into_iter()
                    .try_for_each(|lint| self.set_lint(name, lint))?
            }
            ("crate", _) => {
                self.options.runtime = module_path(value).ok_or_else(|| expected("crate = path"))?
            }
            ("dialect", _) => {
                let text = value.first().filter(|_| value.len() == 1).and_then(string_value);
                self.set_dialect(name, &text.ok_or_else(|| expected("dialect = \"…\""))?, value)?
            }
            (_, [bang, ..]) if is_punct(bang, '!') => {
                let message = format!(
                    "an attribute cannot run `{name}!`, so a path is one string literal\n\
                     help: a path may name a variable, as in \"$CARGO_MANIFEST_DIR/letter.fpp\" or \"$OUT_DIR/letter.fpp\""
                );
                return Err(Mistake::among(whole, message));
            }
            _ => {
                return Err(Mistake::new(
                    name.span(),
                    format!("unknown option `{name}`: {EXPECTED}"),
                ));
            }
        }
        Ok(())
    }

    fn set_dialect(
        &mut self,
        option: &Ident,
        name: &str,
        value: &[TokenTree],
    ) -> Result<(), Mistake> {
        if std::mem::replace(&mut self.has_dialect, true) {
            return Err(Mistake::new(option.span(), "the dialect is given twice"));
        }
        if self.options.language == Language::Lolcode {
            return Err(Mistake::among(value, "LOLCODE has no dialects"));
        }
        let language = Language::of_dialect(name);
        // After a mistake, the language in which it causes the fewest others.
        let fallback = if name == "2012" { Language::Grammar2012 } else { Language::FimSharp };
        self.options.language = *language.as_ref().unwrap_or(&fallback);
        language.map(drop).map_err(|why| Mistake::among(value, why))
    }

    /// Sets one of our lints, and passes on one of rustc's or of a tool's. A name may be both.
    fn set_lint(&mut self, level_name: &Ident, lint: &[TokenTree]) -> Result<(), Mistake> {
        let level = if level_name == "allow" { Level::Allow } else { Level::Deny };
        let name = String::from_iter(lint.iter().map(TokenTree::to_string));
        let is_rusts = match self.options.levels.set(&name, level) {
            Ok(()) => RUSTC_LINTS.contains(&&*name),
            Err(why) => {
                let may_be_rustcs = RUSTC_LINTS.iter().any(|start| name.starts_with(start));
                if !(may_be_rustcs || name.contains("::")) || module_path(lint).is_none() {
                    return Err(Mistake::among(lint, why));
                }
                true
            }
        };
        let attribute = quote_spanned!(level_name.span()=> #[#level_name(#(#lint)*)]);
        self.options.rust_lints.extend(is_rusts.then_some(attribute));
        Ok(())
    }
}

/// A path such as `::pony` or `crate::deps::fimpp`, in quotes or not.
fn module_path(tokens: &[TokenTree]) -> Option<TokenStream> {
    if let [literal] = tokens
        && let Some(text) = string_value(literal)
    {
        let mut unquoted = flatten(text.parse().ok()?);
        unquoted.iter_mut().for_each(|token| token.set_span(literal.span()));
        return module_path(&unquoted);
    }
    let is_separator = |pair: &[TokenTree]| pair.iter().all(|colon| is_punct(colon, ':'));
    let relative = match tokens.split_at_checked(2) {
        Some((start, rest)) if is_separator(start) => rest,
        _ => tokens,
    };
    let is_step =
        |step: &[TokenTree]| matches!(step[0], TokenTree::Ident(_)) && is_separator(&step[1..]);
    let is_path = relative.len() % 3 == 1 && relative.chunks(3).all(is_step);
    is_path.then(|| tokens.iter().cloned().collect())
}
