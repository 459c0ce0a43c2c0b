//! The open documents, and what the compiler makes of each.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use fimpp_compiler::editor::Index;
use fimpp_compiler::source::{Files, SourceId, Span, unify_line_ends};
use lsp_types::{DidChangeTextDocumentParams, Location, Position, Range, TextDocumentItem, Uri};

use super::package;
use super::positions::{Encoding, Lines, path_of, real, uri_of};
use crate::compile::{Compilation, Dialect, Surroundings, is_lolcode};

pub struct Workspace {
    encoding: Encoding,
    /// For a letter that no attribute includes.
    dialect: Dialect,
    pub documents: BTreeMap<PathBuf, TextDocumentItem>,
    analyses: BTreeMap<PathBuf, Option<Rc<Analysis>>>,
    /// Something has changed since diagnostics were last published.
    pub has_news: bool,
    /// The files that the editor has been told about.
    pub published: BTreeMap<PathBuf, Uri>,
}

/// One program, as seen from one of its files.
pub struct Analysis {
    pub compilation: Compilation,
    pub own: SourceId,
    files: Vec<File>,
}

pub struct File {
    source: SourceId,
    pub path: PathBuf,
    pub uri: Uri,
    lines: Lines,
}

impl Workspace {
    pub fn new(encoding: Encoding, dialect: Dialect) -> Self {
        Self {
            encoding,
            dialect,
            documents: BTreeMap::new(),
            analyses: BTreeMap::new(),
            has_news: false,
            published: BTreeMap::new(),
        }
    }

    pub fn open(&mut self, document: TextDocumentItem) {
        self.documents.insert(
            path_of(&document.uri),
            TextDocumentItem { text: unify_line_ends(&document.text), ..document },
        );
        self.forget_analyses();
    }

    pub fn change(&mut self, changes: DidChangeTextDocumentParams) {
        let Some(document) = self.documents.get_mut(&path_of(&changes.text_document.uri)) else {
            return;
        };
        document.version = changes.text_document.version;
        for change in changes.content_changes {
            let lines = Lines::of(&document.text, self.encoding);
            let ends = change
                .range
                .map(|range| [range.start, range.end].map(|end| lines.offset(&document.text, end)));
            let [start, end] = ends.unwrap_or([0, document.text.len()]);
            document.text.replace_range(start..end.max(start), &unify_line_ends(&change.text));
        }
        self.forget_analyses();
    }

    pub fn close(&mut self, uri: &Uri) {
        self.documents.remove(&path_of(uri));
        self.forget_analyses();
    }

    /// Any file may import the one that changed, and a check is quick.
    pub fn forget_analyses(&mut self) {
        self.analyses.clear();
        self.has_news = true;
    }

    pub fn analysis(&mut self, uri: &Uri) -> Option<Rc<Analysis>> {
        let path = path_of(uri);
        if !self.analyses.contains_key(&path) {
            self.analyses.insert(path.clone(), self.analyse(&path).map(Rc::new));
        }
        self.analyses[&path].clone()
    }

    fn analyse(&self, path: &Path) -> Option<Analysis> {
        if path.extension().is_some_and(|extension| extension == "rs") {
            return None;
        }
        let text_of = |file: &Path| match self.documents.get(file) {
            Some(document) => Some(document.text.clone()),
            None => std::fs::read(file).ok().map(|bytes| String::from_utf8_lossy(&bytes).into()),
        };
        let mut inclusions = package::inclusions(path, &text_of);
        inclusions.sort_by_key(|inclusion| !inclusion.paths.iter().any(|named| named == path));
        let alone = Surroundings {
            dialect: self.dialect,
            is_lolcode: is_lolcode(path),
            ..Surroundings::default()
        };
        let candidates =
            inclusions.into_iter().map(|inclusion| (inclusion.paths, inclusion.surroundings));
        candidates
            .chain([(vec![path.into()], alone)])
            .find_map(|(named, surroundings)| self.check(path, &named, surroundings))
    }

    /// `None` unless `path` turns out to be a part of the program.
    fn check(
        &self,
        path: &Path,
        named: &[PathBuf],
        surroundings: Surroundings,
    ) -> Option<Analysis> {
        let mut files = Files::default();
        self.documents.iter().for_each(|(path, document)| files.set_unsaved(path, &document.text));
        let named = Vec::from_iter(named.iter().filter_map(|path| files.open_path(path).ok()));
        let compilation = Compilation::new(files, &named, surroundings);
        let sources = &compilation.files.sources;
        let files = Vec::from_iter(sources.iter().filter_map(|source| {
            let path = real(source.path.as_ref()?);
            let uri = self
                .documents
                .get(&path)
                .map(|document| document.uri.clone())
                .or_else(|| uri_of(&path))?;
            Some(File {
                source: sources.holding(source.span(0, 0)),
                path,
                uri,
                lines: Lines::of(&source.text, self.encoding),
            })
        }));
        let own = files.iter().find(|file| file.path == path)?.source;
        Some(Analysis { compilation, own, files })
    }
}

impl Analysis {
    pub fn index(&self) -> Option<Index<'_>> {
        Some(Index::new(self.compilation.program()?, &self.compilation.files.sources))
    }

    /// All of the file that it is seen from.
    pub fn own_span(&self) -> Span {
        let source = self.compilation.files.sources.get(self.own);
        source.span(0, source.text.len())
    }

    pub fn text(&self, span: Span) -> &str {
        self.compilation.files.sources.text(span)
    }

    pub fn file(&self, span: Span) -> Option<&File> {
        let source = self.compilation.files.sources.holding(span);
        self.files.iter().find(|file| file.source == source)
    }

    pub fn offset(&self, position: Position) -> Option<u32> {
        let whole = self.own_span();
        Some(whole.start + self.file(whole)?.lines.offset(self.text(whole), position) as u32)
    }

    pub fn range(&self, span: Span) -> Option<Range> {
        let file = self.file(span)?;
        let source = self.compilation.files.sources.get(file.source);
        let [start, end] = [span.start, span.end]
            .map(|offset| file.lines.position(&source.text, (offset - source.base) as usize));
        Some(Range { start, end })
    }

    pub fn location(&self, span: Span) -> Option<Location> {
        Some(Location::new(self.file(span)?.uri.clone(), self.range(span)?))
    }
}
