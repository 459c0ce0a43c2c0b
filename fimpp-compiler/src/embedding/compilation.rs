//! One way into the compiler's three front ends.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Definition, DefinitionKind, Language, Options, RustItems};
use crate::diagnostic::Diagnostic;
#[cfg(feature = "dialect-2012")]
use crate::grammar_2012;
use crate::letters::{self, Analysis};
use crate::program::{Program, Referent};
use crate::source::{Files, SourceId, Sources};
use crate::{Dialect, Settings, Target, main_path};

/// What to compile, and among what.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// The sources that were asked for, as opposed to those that they import.
    pub named: &'a [SourceId],
    /// How to read them.
    pub options: &'a Options,
    /// The Rust beside them, if they are in a module. Only then can Rust see more than `main`.
    pub rust: Option<&'a RustItems>,
    /// A source could not be opened, so that whatever it was to declare is missing.
    pub lacks_a_source: bool,
}

/// A checked program in any language, and all that is wrong with it.
pub struct Compilation {
    pub(crate) outcome: Outcome,
    pub(crate) target: Target,
    is_in_module: bool,
}

pub(crate) enum Outcome {
    Typed(Box<Analysis>),
    #[cfg(feature = "dialect-2012")]
    Grammar2012(grammar_2012::Checked),
    #[cfg(feature = "lolcode")]
    Lolcode {
        module: Option<TokenStream>,
        diagnostics: Vec<Diagnostic>,
    },
}

impl Compilation {
    /// Checks the named sources, and all that they import.
    pub fn new(files: &mut Files, request: Request) -> Self {
        let Options { language, runtime, is_optimised, .. } = request.options;
        let outcome = match language {
            #[cfg(feature = "dialect-2012")]
            Language::Grammar2012 => {
                let levels = &request.options.levels;
                Outcome::Grammar2012(grammar_2012::check(files, request.named, levels))
            }
            #[cfg(feature = "lolcode")]
            Language::Lolcode => check_lolcode(files, request),
            _ => Outcome::Typed(Box::new(check_typed(files, request))),
        };
        let target = Target {
            runtime: runtime.clone(),
            is_optimised: *is_optimised,
            beside_glob: request.rust.and_then(RustItems::names_beside_glob),
        };
        Self { outcome, target, is_in_module: request.rust.is_some() }
    }

    /// Its errors and warnings, in reading order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        match &self.outcome {
            Outcome::Typed(analysis) => &analysis.checked.diagnostics,
            #[cfg(feature = "dialect-2012")]
            Outcome::Grammar2012(checked) => &checked.diagnostics,
            #[cfg(feature = "lolcode")]
            Outcome::Lolcode { diagnostics, .. } => diagnostics,
        }
    }

    /// Whether any diagnostic is more than a warning.
    pub fn has_errors(&self) -> bool {
        self.diagnostics().iter().any(Diagnostic::is_error)
    }

    /// The checked program. The dynamically typed languages have none.
    pub fn program(&self) -> Option<&Program> {
        Some(&self.analysis()?.checked.program)
    }

    /// Every function, type and member that Rust and the library offer the letter, used or not.
    pub fn definitions(&self) -> &[Definition] {
        self.analysis().map_or(&[], |analysis| &analysis.interop.definitions)
    }

    /// Where a name that the letter mentions is defined, if that is in Rust.
    pub fn definition(&self, referent: Referent) -> Option<&Definition> {
        let kind = match referent {
            Referent::Host(host) => return Some(self.analysis()?.interop.definition_of(host)),
            Referent::Variable(variable) => DefinitionKind::Field(Some(variable)),
            Referent::Class(class) => DefinitionKind::Type(Some(class)),
            Referent::Method(_) => return None,
        };
        self.definitions().iter().find(|definition| definition.kind == kind)
    }

    pub(crate) fn analysis(&self) -> Option<&Analysis> {
        match &self.outcome {
            Outcome::Typed(analysis) => Some(analysis),
            #[cfg(feature = "dialect-2012")]
            Outcome::Grammar2012(_) => None,
            #[cfg(feature = "lolcode")]
            Outcome::Lolcode { .. } => None,
        }
    }

    /// The path of the function among its items that runs it as a whole process, if one does.
    pub fn entry(&self) -> Option<TokenStream> {
        match &self.outcome {
            Outcome::Typed(analysis) => analysis.checked.program.main.map(|_| main_path()),
            #[cfg(feature = "dialect-2012")]
            Outcome::Grammar2012(_) => Some(main_path()),
            #[cfg(feature = "lolcode")]
            Outcome::Lolcode { .. } => Some(quote!(__lolcode::run_and_exit)),
        }
    }

    /// The start of the module that an inline letter becomes: its documentation and its name.
    pub fn module_head(&self, sources: &Sources) -> Option<TokenStream> {
        match &self.outcome {
            Outcome::Typed(analysis) => analysis.checked.module_head(sources),
            #[cfg(feature = "dialect-2012")]
            Outcome::Grammar2012(checked) => Some(checked.module_head()),
            #[cfg(feature = "lolcode")]
            Outcome::Lolcode { .. } => None,
        }
    }

    /// Its items, for the inside of a module or a function, unless it has errors.
    pub fn into_rust(self, sources: &Sources) -> Option<TokenStream> {
        match self.outcome {
            Outcome::Typed(analysis) => analysis.into_rust(sources, &self.target),
            #[cfg(feature = "dialect-2012")]
            Outcome::Grammar2012(checked) => {
                let items = checked.to_rust(sources, &self.target.runtime)?;
                let path = main_path();
                let main = self.is_in_module.then(|| public_main(quote!(#path();)));
                Some(quote!(#items #main))
            }
            #[cfg(feature = "lolcode")]
            Outcome::Lolcode { module, diagnostics } => {
                module.filter(|_| !diagnostics.iter().any(Diagnostic::is_error))
            }
        }
    }

    /// The `compile_error!`s, among public items with no code, so that their callers stay quiet.
    pub fn stubs(&self, sources: &Sources, errors: &[TokenStream]) -> TokenStream {
        if let Some(analysis) = self.analysis() {
            return analysis.stubs(sources, &self.target, errors);
        }
        let main = self.is_in_module.then(|| public_main(TokenStream::new()));
        quote!(#(#errors)* #main)
    }
}

/// All that Rust sees of a letter in the grammar of 2012.
fn public_main(body: TokenStream) -> TokenStream {
    quote!(#[doc = "Runs the letter."] pub fn main() { #body })
}

fn check_typed(files: &mut Files, request: Request) -> Analysis {
    let language = request.options.language;
    let settings = Settings {
        dialect: if language == Language::Sparkle { Dialect::Sparkle } else { Dialect::FimSharp },
        levels: request.options.levels.clone(),
        functions: Vec::new(),
        rust_names: request.rust.map(RustItems::function_names).unwrap_or_default(),
        has_api: request.rust.is_some(),
        lacks_a_source: request.lacks_a_source,
    };
    let declarations = request.rust.map(RustItems::declarations).unwrap_or_default();
    let mut analysis = letters::analyse(
        files,
        request.named,
        &settings,
        &declarations,
        request.options.tries_fixes,
    );
    // The language's feature is off, and the error about that explains all the others.
    if !matches!(language, Language::Sparkle | Language::FimSharp) {
        analysis.checked.diagnostics.clear();
    }
    analysis
}

#[cfg(feature = "lolcode")]
fn check_lolcode(files: &mut Files, request: Request) -> Outcome {
    let compiled = crate::lolcode::compile(files, request.named, &request.options.runtime);
    let mut diagnostics = std::mem::take(&mut files.warnings);
    diagnostics.apply_levels(&request.options.levels);
    let module = compiled.map_err(|errors| diagnostics.0.extend(errors)).ok();
    Outcome::Lolcode { module, diagnostics: diagnostics.in_reading_order() }
}
