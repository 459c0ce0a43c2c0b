//! From text to a checked program, under the names that Rust and the library add to a letter's own.
//!
//! Names steer how a sentence is read. So where it is in doubt which of them are meant, the letters
//! are read more than once.

use crate::advice::library::{may_be_wanted, missing_imports};
use crate::check::{Input, Outside};
use crate::diagnostic::Diagnostics;
use crate::program::interop::Interop;
use crate::program::layout::Layout;
use crate::program::{Program, Type, Wording};
use crate::source::rust::Declarations;
use crate::source::{Files, SourceId, Span, library};
use crate::syntax::{Outline, Prose};
use crate::table::Set;
use crate::{Settings, check, syntax};

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub named: &'a [SourceId],
    pub settings: &'a Settings,
    pub rust: &'a Declarations,
    pub library: Library,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Unavailable,
    IfImported,
    Present,
}

pub struct Reading {
    pub program: Program,
    pub interop: Interop,
    pub layout: Layout,
    pub mistakes: Diagnostics,
    /// Every source was found.
    is_complete: bool,
    library: Library,
}

/// The first look at all the sources.
struct Outlines {
    all: Vec<Outline>,
    has_all_imports: bool,
    library: Library,
}

impl Reading {
    pub fn is_sound(&self) -> bool {
        self.is_complete && self.mistakes.is_empty()
    }

    fn calls_with_rust_types(&self) -> bool {
        let is_rusts =
            |ty: Type| ty.class().is_some_and(|class| self.interop.rust_type(class).is_some());
        self.program.hosts.iter().filter(|(_, host)| host.is_called).any(|(_, host)| {
            let mut parameters = host.parameters.iter().map(|&id| self.program.variables[id].ty);
            is_rusts(host.result) || parameters.any(is_rusts)
        })
    }
}

impl Job<'_> {
    pub fn best_reading(self, files: &mut Files) -> Reading {
        let reading = self.read(files);
        if reading.library != Library::IfImported || !reading.is_complete {
            return reading;
        }
        let is_clear = reading.is_sound() && reading.calls_with_rust_types();
        let plain = (!is_clear).then(|| self.without_rust_types(files)).flatten();
        plain.or_else(|| self.with_forgotten_library(&reading, files)).unwrap_or(reading)
    }

    /// `the Order form` may be a variable's whole name, even beside a `struct Order`. A letter that
    /// is sound without the names of Rust's types, and without aliases, is read without them.
    fn without_rust_types(self, files: &mut Files) -> Option<Reading> {
        let functions = self.rust.functions.iter();
        let aliases =
            functions.flat_map(|function| function.spellings.iter().rev().skip(1).cloned());
        let mut names = self.rust.types.iter().map(|ty| ty.spelling()).chain(aliases);
        let may_occur = |name: String| {
            // A plural may have changed its last letter.
            let stem = name.split(' ').next().unwrap_or_default().trim_end_matches('y');
            files.sources.iter().any(|source| source.text.contains(stem))
        };
        if !names.any(may_occur) {
            return None;
        }
        let job = Job { rust: &self.rust.narrowed(), library: Library::Unavailable, ..self };
        Some(job.read(files)).filter(Reading::is_sound)
    }

    /// If the library would put an error right, the error is that it is not imported.
    fn with_forgotten_library(self, without: &Reading, files: &mut Files) -> Option<Reading> {
        if !may_be_wanted(&without.mistakes.0, &files.sources) {
            return None;
        }
        let mut with = Job { library: Library::Present, ..self }.read(files);
        let imports = missing_imports(&with.program, &with.interop, &files.sources);
        let helps = !imports.is_empty() && with.mistakes.len() < without.mistakes.len();
        with.mistakes.0.extend(imports);
        helps.then_some(with)
    }

    fn read(self, files: &mut Files) -> Reading {
        let mut prose = Prose::default();
        let mut mistakes = Diagnostics::default();
        let outlines = self.outline(files, &mut prose, &mut mistakes);
        let library = match outlines.library {
            Library::Present => library::declarations(),
            Library::IfImported | Library::Unavailable => Default::default(),
        };
        let outside = Outside::new(&mut prose, self.rust, &library);
        let letters = syntax::parse(&mut prose, &outlines.all, &mut mistakes);
        let input = Input {
            sources: &files.sources,
            prose: &prose,
            letters: &letters,
            named: self.named,
            outside: &outside,
            has_api: self.settings.has_api,
            rust_names: &self.settings.rust_names,
        };
        // Without one of its files, the checker would only report what that file was to declare.
        let mut ignored = mistakes.clone();
        let is_complete = outlines.has_all_imports && !self.settings.lacks_a_source;
        let errors = if is_complete { &mut mistakes } else { &mut ignored };
        let (mut program, interop) = check::check(&input, self.settings.dialect, errors);
        let observations = std::mem::take(&mut program.wording.observations);
        program.wording = Wording { observations, ..prose.wording };
        let old_grammar =
            Vec::from_iter(outlines.all.into_iter().filter_map(|outline| outline.old_grammar));
        if !old_grammar.is_empty() {
            mistakes = Diagnostics(old_grammar);
        }
        Reading {
            program,
            interop,
            layout: prose.layout,
            mistakes,
            is_complete,
            library: outlines.library,
        }
    }

    /// Outlines the named sources and all that they import.
    fn outline(self, files: &mut Files, prose: &mut Prose, mistakes: &mut Diagnostics) -> Outlines {
        let mut outlines =
            Outlines { all: Vec::new(), has_all_imports: true, library: self.library };
        let mut sources = self.named.to_vec();
        let mut seen = Set::from_iter(self.named.iter().copied());
        while let Some(&source) = sources.get(outlines.all.len()) {
            let tokens = prose.add(files.sources.get(source), mistakes);
            let outline = syntax::outline(prose, source, tokens, mistakes);
            for (path, mention) in &outline.imports {
                if self.library != Library::Unavailable && means_the_library(path, *mention, files)
                {
                    outlines.library = Library::Present;
                    continue;
                }
                match files.import(path, *mention) {
                    Ok(imported) => sources.extend(seen.insert(imported).then_some(imported)),
                    Err(why) => {
                        mistakes.error(*mention, why);
                        outlines.has_all_imports = false;
                    }
                }
            }
            outlines.all.push(outline);
        }
        outlines
    }
}

/// A file of that name wins, and a path in quotes is always a file.
fn means_the_library(path: &str, mention: Span, files: &mut Files) -> bool {
    let is_title = |title: &str| title.eq_ignore_ascii_case(library::TITLE);
    path.strip_suffix(".fpp").is_some_and(is_title)
        && files.sources.text(mention).ends_with(char::is_alphabetic)
        && !files.can_import(path, mention)
}
