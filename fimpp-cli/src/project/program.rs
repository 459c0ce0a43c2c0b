//! The files that are checked together, and what the compiler made of them.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use fimpp_compiler::diagnostic::Diagnostic;
use fimpp_compiler::editor::{Index, Layout, Reindent};
use fimpp_compiler::embedding::{Compilation, Language, Options, Request};
use fimpp_compiler::source::{Files, RustPackage, SourceId, Sources, Span};

use super::attributes::Attribute;
use super::paths::{folder_of, from_here, is_letter, real};
use crate::flags::Flags;

const QUOTES: [char; 8] = ['"', '“', '”', '„', '\'', '‘', '’', 'ʼ'];

/// What decides how a letter is read, besides its attribute.
#[derive(Default)]
pub struct Settings {
    pub flags: Flags,
    /// For a letter that no attribute includes.
    pub dialect: Language,
    /// Each fix costs another check before it can be offered, so none is while keys keep coming.
    pub is_typing: bool,
}

/// How to check a program.
pub struct Recipe {
    /// The files that are named, as opposed to imported.
    pub named: Vec<PathBuf>,
    pub real_paths: Vec<PathBuf>,
    pub attribute: Option<Rc<Attribute>>,
}

pub struct Program {
    pub recipe: Rc<Recipe>,
    pub compilation: Compilation,
    pub language: Language,
    /// It was checked while keys were coming.
    pub lacks_fixes: bool,
    pub sources: Sources,
    /// Each source that is a file, with its real path.
    pub files: Vec<(SourceId, PathBuf)>,
    /// The files that it has read or failed to read. One that is a link is here with its target.
    pub inputs: Vec<PathBuf>,
}

/// Some bytes of a file's text. Unlike a span, it means the same in every program.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub path: PathBuf,
    pub start: usize,
    pub end: usize,
}

impl Recipe {
    pub fn alone(letter: &Path) -> Self {
        Self { named: vec![letter.into()], real_paths: vec![real(letter)], attribute: None }
    }

    pub fn of_attribute(attribute: Rc<Attribute>) -> Self {
        let named = Vec::from_iter(attribute.paths().iter().map(|path| from_here(path).to_owned()));
        let real_paths = named.iter().map(|path| real(path)).collect();
        Self { named, real_paths, attribute: Some(attribute) }
    }

    /// Another, if its attribute's paths now lead elsewhere.
    pub fn resolved_again(&self) -> Option<Self> {
        let current = Self::of_attribute(self.attribute.clone()?);
        (current.real_paths != self.real_paths).then_some(current)
    }

    /// What its letters are opened through.
    pub fn files(&self) -> Files {
        let root = self.attribute.as_ref().map(|attribute| attribute.file.package.clone());
        root.map_or_else(Files::default, |root| {
            Files::for_package(RustPackage { root: Some(root), file_of: |_| None })
        })
    }

    pub fn follow(
        self: &Rc<Self>,
        mut files: Files,
        settings: &Settings,
    ) -> Result<Program, String> {
        let inclusion = self.attribute.as_ref().map(|attribute| &attribute.inclusion);
        let opened = self.named.iter().map(|path| files.open_path(path));
        let (named, options) = match inclusion {
            // The macro reports a file that is missing, and the others may well do without it.
            Some(inclusion) => {
                (Vec::from_iter(opened.flatten()), inclusion.arguments.options.clone())
            }
            None => (
                opened.collect::<Result<_, _>>()?,
                Options::new(settings.dialect.for_file(&self.named[0])),
            ),
        };
        let mut options = settings.flags.apply(options)?;
        options.tries_fixes = !settings.is_typing;
        let rust = inclusion.and_then(|inclusion| inclusion.rust.as_ref());
        let request = Request { named: &named, options: &options, rust, lacks_a_source: false };
        let compilation = Compilation::new(&mut files, request);
        let Files { sources, paths_read, .. } = files;
        let missing = missing_imports(&compilation, &sources);
        let spelled = paths_read.iter().chain(&self.named).chain(&missing);
        let inputs = spelled.flat_map(|path| {
            [real(path), folder_of(path).join(path.file_name().unwrap_or_default())]
        });
        let files = sources.iter().enumerate();
        let files =
            files.filter_map(|(id, source)| Some((SourceId(id), real(source.path.as_ref()?))));
        Ok(Program {
            recipe: self.clone(),
            language: options.language,
            lacks_fixes: settings.is_typing && !compilation.diagnostics().is_empty(),
            files: files.collect(),
            inputs: inputs.collect(),
            compilation,
            sources,
        })
    }
}

/// The files that errors may be about, as the error of an import is on its quoted path.
fn missing_imports(compilation: &Compilation, sources: &Sources) -> Vec<PathBuf> {
    let paths = compilation.diagnostics().iter().filter_map(|error| {
        let written = sources.text(error.span).strip_prefix(QUOTES)?.strip_suffix(QUOTES)?;
        let importer = sources.get(sources.holding(error.span)).path.as_ref()?;
        is_letter(written.as_ref()).then(|| importer.with_file_name(written))
    });
    paths.collect()
}

impl Program {
    /// The program of one file, whatever attribute includes it.
    pub fn alone(letter: &Path, flags: &Flags) -> Result<Self, String> {
        let settings = Settings { flags: flags.clone(), ..Settings::default() };
        Rc::new(Recipe::alone(letter)).follow(Files::default(), &settings)
    }

    /// Its errors, other than lints that are denied.
    pub fn mistakes(&self) -> impl Iterator<Item = &Diagnostic> {
        let diagnostics = self.compilation.diagnostics().iter();
        diagnostics.filter(|found| found.is_error() && found.lint_name().is_none())
    }

    /// The dynamically typed languages have none.
    pub fn index(&self) -> Option<Index<'_>> {
        Index::of(&self.compilation, &self.sources)
    }

    /// How `source` is to be indented, or else the mistakes that hide its blocks.
    pub fn reindents(&self, source: SourceId) -> Result<Vec<Reindent>, Vec<Diagnostic>> {
        let sources = &self.sources;
        let own = self.mistakes().filter(|mistake| sources.holding(mistake.span) == source);
        let own = Vec::from_iter(own.cloned());
        let layout = match self.index() {
            Some(index) => index.layout(source)?,
            None if !own.is_empty() => return Err(own),
            None if self.language == Language::Lolcode => Layout::of_lolcode(sources.get(source)),
            None => Layout::of_grammar_2012(sources, source),
        };
        Ok(layout.changes(sources.get(source)))
    }

    /// The source of the file with this real path.
    pub fn source(&self, path: &Path) -> Option<SourceId> {
        self.files.iter().find(|(_, own)| own == path).map(|(source, _)| *source)
    }

    pub fn place(&self, span: Span) -> Option<Place> {
        let sources = &self.sources;
        let (source, path) =
            self.files.iter().find(|(source, _)| *source == sources.holding(span))?;
        let offset = |position: u32| (position - sources.get(*source).base) as usize;
        Some(Place { path: path.clone(), start: offset(span.start), end: offset(span.end) })
    }

    pub fn span(&self, place: &Place) -> Option<Span> {
        Some(self.sources.get(self.source(&place.path)?).span(place.start, place.end))
    }

    /// Whether it has all the files of `other`.
    pub fn covers(&self, other: &Self) -> bool {
        other.files.iter().all(|(_, path)| self.source(path).is_some())
    }
}
