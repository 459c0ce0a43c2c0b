//! FiM++'s stages, wired together.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;

use crate::check::{Dialect, Outside};
use crate::diagnostic::{Diagnostic, Diagnostics, Levels};
use crate::optimise::Facts;
use crate::program::interop::Interop;
use crate::program::{Program, Wording};
use crate::source::rust::Declarations;
use crate::source::{Files, HostFunction, SourceId, Sources};
use crate::syntax::{Outline, Prose};
use crate::table::Set;
use crate::{emit, optimise, syntax};

/// What a letter's surroundings decide.
#[derive(Default)]
pub struct Settings {
    /// The dialect that it is read in.
    pub dialect: Dialect,
    /// Which lints are allowed, and which denied.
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
    /// What the letters mean.
    pub program: Program,
    /// In reading order.
    pub diagnostics: Vec<Diagnostic>,
}

/// A checked program, with what its public nodes do not say about Rust.
pub(crate) struct Analysis {
    pub checked: Checked,
    pub interop: Interop,
}

/// Checks the `named` sources and all that they import.
pub fn check(files: &mut Files, named: &[SourceId], settings: &Settings) -> Checked {
    let functions = settings.functions.iter().map(HostFunction::widened).collect();
    analyse(files, named, settings, &Declarations { functions, types: Vec::new() }).checked
}

/// Like [`check`], beside all that `rust` declares instead of [`Settings::functions`].
pub(crate) fn analyse(
    files: &mut Files,
    named: &[SourceId],
    settings: &Settings,
    rust: &Declarations,
) -> Analysis {
    let mut analysis = check_as_written(files, named, settings, rust);
    let recheck = |source, text: &str| {
        let mut edited = files.with_text(source, text);
        check_as_written(&mut edited, named, settings, rust).checked.diagnostics
    };
    crate::advice::review(&mut analysis.checked.diagnostics, &files.sources, named, &recheck);
    analysis
}

fn check_as_written(
    files: &mut Files,
    named: &[SourceId],
    settings: &Settings,
    rust: &Declarations,
) -> Analysis {
    let functions = Vec::from_iter(rust.functions.iter().map(HostFunction::narrowed_from));
    let (mut prose, mut mistakes) = (Prose::new(), Diagnostics::default());
    let (outlines, has_all_imports) = outline(files, named, &mut prose, &mut mistakes);
    let old_grammar =
        Vec::from_iter(outlines.iter().filter_map(|outline| outline.old_grammar.clone()));
    let outside = Outside::new(&mut prose, &functions);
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
        mistakes = crate::lint::warnings(&program, &prose.layout, &files.sources);
        mistakes.append(std::mem::take(&mut files.warnings));
        mistakes.apply_levels(&settings.levels);
    }
    let checked = Checked { program, diagnostics: mistakes.in_reading_order() };
    Analysis { checked, interop: Interop::default() }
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
    /// Whether any diagnostic is more than a warning.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The letter's items, for the inside of a module or a function, unless it has errors.
    pub fn into_rust(self, sources: &Sources, target: &Target) -> Option<TokenStream> {
        Analysis { checked: self, interop: Interop::default() }.into_rust(sources, target)
    }

    /// The public items with no code behind them, and the `compile_error!`s among them.
    pub fn stubs(&self, sources: &Sources, target: &Target, errors: &[TokenStream]) -> TokenStream {
        emit::stubs(&context(&self.program, &Interop::default(), sources, target), errors)
    }

    /// The start of the module that an inline letter becomes: its documentation and its name.
    pub fn module_head(&self, sources: &Sources) -> Option<TokenStream> {
        let principal = self.program.api.as_ref()?.principal;
        Some(emit::module_head(&self.program.classes[principal], sources))
    }
}

impl Analysis {
    pub fn into_rust(self, sources: &Sources, target: &Target) -> Option<TokenStream> {
        if self.checked.has_errors() {
            return None;
        }
        let mut program = self.checked.program;
        if target.is_optimised {
            optimise::rewrite(&mut program);
        }
        let facts = if target.is_optimised { Facts::find(&program) } else { Facts::none(&program) };
        Some(emit::items(&context(&program, &self.interop, sources, target), &facts))
    }

    pub fn stubs(&self, sources: &Sources, target: &Target, errors: &[TokenStream]) -> TokenStream {
        emit::stubs(&context(&self.checked.program, &self.interop, sources, target), errors)
    }
}

fn context<'a>(
    program: &'a Program,
    _interop: &'a Interop,
    sources: &'a Sources,
    target: &'a Target,
) -> emit::Context<'a> {
    let beside_glob = target.beside_glob.as_ref();
    emit::Context { program, sources, runtime: &target.runtime, beside_glob }
}
