//! FiM++'s stages, wired together.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;

use crate::check::{Dialect, Outside};
use crate::diagnostic::{Diagnostic, Diagnostics, Levels};
use crate::optimise::Facts;
use crate::program::{Program, Wording};
use crate::source::{Files, HostFunction, SourceId, Sources};
use crate::syntax::{Outline, Prose};
use crate::table::Set;
use crate::{emit, optimise, syntax};

/// What a letter's surroundings decide.
#[derive(Default)]
pub struct Settings {
    pub dialect: Dialect,
    pub levels: Levels,
    /// The Rust functions that the letter may call.
    pub functions: Vec<HostFunction>,
    /// The names of the user's own items in the module, and of the methods in its `impl`s.
    pub rust_names: BTreeSet<String>,
    /// Whether Rust code can see more than `main`.
    pub has_api: bool,
    /// A source could not be opened, so that whatever it was to declare is missing.
    pub lacks_a_source: bool,
}

/// How the Rust is to be written.
pub struct Target {
    /// The path of the `fimpp` crate.
    pub runtime: TokenStream,
    /// Without the optimiser the code is slower and means the same, which tests rely on.
    pub is_optimised: bool,
    /// Where the module has a glob import, which would clash with ours: the names of its own items.
    pub beside_glob: Option<BTreeSet<String>>,
}

/// A program, and all that is wrong with it. Despite errors, it is good enough for its signatures.
pub struct Checked {
    pub program: Program,
    /// In reading order.
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks the `named` sources and all that they import.
pub fn check(files: &mut Files, named: &[SourceId], settings: &Settings) -> Checked {
    let (mut prose, mut mistakes) = (Prose::new(), Diagnostics::default());
    let (outlines, has_all_imports) = outline(files, named, &mut prose, &mut mistakes);
    let old_grammar =
        Vec::from_iter(outlines.iter().filter_map(|outline| outline.old_grammar.clone()));
    let outside = Outside::new(&mut prose, &settings.functions);
    let letters = syntax::parse(&mut prose, &outlines, &mut mistakes);
    let input = crate::check::Input {
        sources: &files.sources,
        prose: &prose,
        letters: &letters,
        named,
        outside: &outside,
        has_api: settings.has_api,
        rust_names: &settings.rust_names,
    };
    // Without one of its files, the checker would only report what that file was to declare.
    let mut ignored = mistakes.clone();
    let is_complete = has_all_imports && !settings.lacks_a_source;
    let errors = if is_complete { &mut mistakes } else { &mut ignored };
    let mut program = crate::check::check(&input, settings.dialect, errors);
    let observations = std::mem::take(&mut program.wording.observations);
    program.wording = Wording { observations, ..prose.wording };
    if !old_grammar.is_empty() {
        mistakes = Diagnostics(old_grammar);
    }
    // A mistake changes how the words around it are read, so warnings wait until there are none.
    if mistakes.is_empty() && is_complete {
        mistakes = crate::lint::lint(&program, &files.sources);
        mistakes.append(std::mem::take(&mut files.warnings));
        mistakes.apply_levels(&settings.levels);
    }
    Checked { program, diagnostics: mistakes.in_reading_order() }
}

/// Outlines the named sources and all that they import, and tells whether each was found.
fn outline(
    files: &mut Files,
    named: &[SourceId],
    prose: &mut Prose,
    mistakes: &mut Diagnostics,
) -> (Vec<Outline>, bool) {
    let (mut outlines, mut is_complete) = (Vec::new(), true);
    let (mut sources, mut seen) = (named.to_vec(), Set::from_iter(named.iter().copied()));
    while let Some(&source) = sources.get(outlines.len()) {
        let tokens = prose.add(files.sources.get(source), mistakes);
        let outline = syntax::outline(prose, source, tokens, mistakes);
        for (path, mention) in &outline.imports {
            match files.import(path, *mention) {
                Ok(imported) => sources.extend(seen.insert(imported).then_some(imported)),
                Err(why) => {
                    mistakes.error(*mention, why);
                    is_complete = false;
                }
            }
        }
        outlines.push(outline);
    }
    (outlines, is_complete)
}

impl Checked {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The letter's items, for the inside of a module or a function, unless it has errors.
    pub fn into_rust(self, sources: &Sources, target: &Target) -> Option<TokenStream> {
        if self.has_errors() {
            return None;
        }
        let mut program = self.program;
        if target.is_optimised {
            optimise::rewrite(&mut program);
        }
        let facts = if target.is_optimised { Facts::find(&program) } else { Facts::none(&program) };
        let context = emit::Context {
            program: &program,
            sources,
            runtime: &target.runtime,
            beside_glob: target.beside_glob.as_ref(),
        };
        Some(emit::items(&context, &facts))
    }

    /// The public items with no code behind them, and the `compile_error!`s among them.
    pub fn stubs(&self, sources: &Sources, target: &Target, errors: &[TokenStream]) -> TokenStream {
        let context = emit::Context {
            program: &self.program,
            sources,
            runtime: &target.runtime,
            beside_glob: target.beside_glob.as_ref(),
        };
        emit::stubs(&context, errors)
    }

    /// The start of the module that an inline letter becomes: its documentation and its name.
    pub fn module_head(&self, sources: &Sources) -> Option<TokenStream> {
        let principal = self.program.api.as_ref()?.principal;
        Some(emit::module_head(&self.program.classes[principal], sources))
    }
}
