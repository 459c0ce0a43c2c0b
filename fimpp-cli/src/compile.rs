//! One way into the compiler's three languages.

use std::path::Path;

use clap::{Args, ValueEnum};
use fimpp_compiler::diagnostic::{Diagnostic, Level, Levels};
use fimpp_compiler::program::Program;
use fimpp_compiler::source::{Files, HostFunction, SourceId};
use fimpp_compiler::{Checked, Settings, Target, grammar_2012, lolcode, main_path};
use proc_macro2::TokenStream;
use quote::quote;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Dialect {
    #[default]
    Sparkle,
    Fimsharp,
    #[value(name = "2012")]
    Grammar2012,
}

#[derive(Args, Clone, Default)]
pub struct Options {
    /// How to read the letter
    #[arg(long, value_enum, default_value_t)]
    pub dialect: Dialect,
    /// Silence a lint, or `all`
    #[arg(short = 'A', long, value_name = "LINT", value_delimiter = ',')]
    pub allow: Vec<String>,
    /// Make a lint, or `all`, an error
    #[arg(short = 'D', long, value_name = "LINT", value_delimiter = ',')]
    pub deny: Vec<String>,
}

/// All that decides how some files are read.
#[derive(Default)]
pub struct Surroundings {
    pub dialect: Dialect,
    pub levels: Levels,
    pub is_lolcode: bool,
    /// The Rust functions beside the letter, if it is in a module.
    pub functions: Option<Vec<HostFunction>>,
}

pub fn is_lolcode(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("lol"))
}

impl Options {
    pub fn for_file(&self, path: &Path) -> Result<Surroundings, String> {
        let mut named = Vec::from_iter(
            self.allow
                .iter()
                .map(|name| (name, Level::Allow))
                .chain(self.deny.iter().map(|name| (name, Level::Deny))),
        );
        // A lint's own name wins over `all`.
        named.sort_by_key(|(name, _)| *name != "all");
        let mut levels = Levels::default();
        named.into_iter().try_for_each(|(name, level)| levels.set(name, level))?;
        Ok(Surroundings {
            dialect: self.dialect,
            levels,
            is_lolcode: is_lolcode(path),
            functions: None,
        })
    }
}

pub struct Compilation {
    pub files: Files,
    outcome: Outcome,
}

enum Outcome {
    Typed(Box<Checked>),
    Grammar2012(grammar_2012::Checked),
    Lolcode(Result<TokenStream, Vec<Diagnostic>>),
}

/// A letter's items, and the path of the function among them that runs it, if one does.
pub struct Rust {
    pub items: TokenStream,
    pub entry: Option<TokenStream>,
}

fn runtime() -> TokenStream {
    quote!(::fimpp)
}

impl Compilation {
    pub fn new(mut files: Files, named: &[SourceId], surroundings: Surroundings) -> Self {
        let Surroundings { dialect, levels, is_lolcode, functions } = surroundings;
        let outcome = match dialect {
            _ if is_lolcode => Outcome::Lolcode(lolcode::compile(&mut files, named, &runtime())),
            Dialect::Grammar2012 => {
                Outcome::Grammar2012(grammar_2012::check(&mut files, named, &levels))
            }
            Dialect::Sparkle | Dialect::Fimsharp => {
                let dialect = if dialect == Dialect::Fimsharp {
                    fimpp_compiler::Dialect::FimSharp
                } else {
                    fimpp_compiler::Dialect::Sparkle
                };
                let settings = Settings {
                    dialect,
                    levels,
                    has_api: functions.is_some(),
                    functions: functions.unwrap_or_default(),
                    ..Settings::default()
                };
                Outcome::Typed(Box::new(fimpp_compiler::check(&mut files, named, &settings)))
            }
        };
        Self { files, outcome }
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        match &self.outcome {
            Outcome::Typed(checked) => &checked.diagnostics,
            Outcome::Grammar2012(checked) => &checked.diagnostics,
            Outcome::Lolcode(module) => module.as_ref().err().map_or(&[], Vec::as_slice),
        }
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics().iter().any(Diagnostic::is_error)
    }

    /// The dynamically typed languages have none.
    pub fn program(&self) -> Option<&Program> {
        if let Outcome::Typed(checked) = &self.outcome { Some(&checked.program) } else { None }
    }

    /// `None` if it has errors.
    pub fn into_rust(self) -> Option<Rust> {
        let sources = &self.files.sources;
        Some(match self.outcome {
            Outcome::Typed(checked) => {
                let target = Target { runtime: runtime(), is_optimised: true, beside_glob: None };
                Rust {
                    entry: checked.program.main.map(|_| main_path()),
                    items: checked.into_rust(sources, &target)?,
                }
            }
            Outcome::Grammar2012(checked) => {
                Rust { items: checked.to_rust(sources, &runtime())?, entry: Some(main_path()) }
            }
            Outcome::Lolcode(module) => {
                Rust { items: module.ok()?, entry: Some(quote!(__lolcode::run_and_exit)) }
            }
        })
    }
}

impl Rust {
    /// A crate that depends on `fimpp`.
    pub fn file(&self) -> TokenStream {
        let (items, runtime, entry) = (&self.items, runtime(), self.entry.iter());
        quote!(#items #(fn main() { #runtime::__private::run_program(#entry, false) })*)
    }
}
