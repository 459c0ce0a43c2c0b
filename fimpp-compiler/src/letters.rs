//! FiM++'s stages, wired together.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;

use crate::advice::{self, Recheck};
use crate::back_end::{self, Build};
use crate::check::Dialect;
use crate::diagnostic::{Diagnostic, Levels};
use crate::emit;
use crate::program::Program;
use crate::program::interop::Interop;
use crate::reading::{Job, Library, Reading};
use crate::source::rust::Declarations;
use crate::source::{Files, HostFunction, SourceId, Sources};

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
///
/// They can use neither Rust's own types nor the library, for which there is
/// [`Compilation`](crate::embedding::Compilation).
pub fn check(files: &mut Files, named: &[SourceId], settings: &Settings) -> Checked {
    let rust = Declarations::of_functions(&settings.functions);
    let job = Job { named, settings, rust: &rust, library: Library::Unavailable };
    check_and_advise(files, job, true).checked
}

/// Like [`check`], with the library, and all that `rust` declares for [`Settings::functions`].
pub(crate) fn analyse(
    files: &mut Files,
    named: &[SourceId],
    settings: &Settings,
    rust: &Declarations,
    tries_fixes: bool,
) -> Analysis {
    check_and_advise(
        files,
        Job { named, settings, rust, library: Library::IfImported },
        tries_fixes,
    )
}

fn check_and_advise(files: &mut Files, job: Job, tries_fixes: bool) -> Analysis {
    let mut analysis = check_as_written(files, job);
    let recheck = |source, text: &str| {
        check_as_written(&mut files.with_text(source, text), job).checked.diagnostics
    };
    let recheck: Option<Recheck> = if tries_fixes { Some(&recheck) } else { None };
    advice::review(&mut analysis.checked.diagnostics, &files.sources, job.named, recheck);
    analysis
}

fn check_as_written(files: &mut Files, job: Job) -> Analysis {
    let reading = job.best_reading(files);
    let is_sound = reading.is_sound();
    let Reading { program, interop, layout, mut mistakes, .. } = reading;
    // A mistake changes how the words around it are read, so warnings wait until there are none.
    if is_sound {
        mistakes = crate::lint::warnings(&program, &interop, &layout, &files.sources);
        mistakes.append(std::mem::take(&mut files.warnings));
        mistakes.apply_levels(&job.settings.levels);
    }
    Analysis { checked: Checked { program, diagnostics: mistakes.in_reading_order() }, interop }
}

impl Checked {
    /// Whether any diagnostic is more than a warning.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The letter's items, for the inside of a module or a function, unless it has errors.
    pub fn into_rust(self, sources: &Sources, target: &Target) -> Option<TokenStream> {
        let interop = Interop::of_plain_hosts(&self.program);
        Analysis { checked: self, interop }.into_rust(sources, target)
    }

    /// The public items with no code behind them, and the `compile_error!`s among them.
    pub fn stubs(&self, sources: &Sources, target: &Target, errors: &[TokenStream]) -> TokenStream {
        let interop = Interop::of_plain_hosts(&self.program);
        emit::stubs(&context(&self.program, &interop, sources, target), errors)
    }

    /// The start of the module that an inline letter becomes: its documentation and its name.
    pub fn module_head(&self, sources: &Sources) -> Option<TokenStream> {
        let principal = self.program.api.as_ref()?.principal;
        Some(emit::module_head(&self.program.classes[principal], sources))
    }
}

impl Analysis {
    pub fn into_rust(self, sources: &Sources, target: &Target) -> Option<TokenStream> {
        let build = if target.is_optimised { Build::Optimised } else { Build::Unoptimised };
        self.build(sources, target, build)
    }

    /// Unoptimised, with `@` and a position in the sources before each method and each statement.
    #[cfg_attr(not(feature = "editor"), expect(dead_code))]
    pub fn into_marked_rust(self, sources: &Sources, target: &Target) -> Option<TokenStream> {
        self.build(sources, target, Build::Marked)
    }

    fn build(self, sources: &Sources, target: &Target, build: Build) -> Option<TokenStream> {
        if self.checked.has_errors() {
            return None;
        }
        let mut program = self.checked.program;
        let module = back_end::lowered(&mut program, &self.interop, sources, build);
        Some(emit::items(
            &context(&program, &self.interop, sources, target),
            &module,
            build == Build::Marked,
        ))
    }

    pub fn stubs(&self, sources: &Sources, target: &Target, errors: &[TokenStream]) -> TokenStream {
        emit::stubs(&context(&self.checked.program, &self.interop, sources, target), errors)
    }
}

fn context<'a>(
    program: &'a Program,
    interop: &'a Interop,
    sources: &'a Sources,
    target: &'a Target,
) -> emit::Context<'a> {
    let beside_glob = target.beside_glob.as_ref();
    emit::Context { program, interop, sources, runtime: &target.runtime, beside_glob }
}
