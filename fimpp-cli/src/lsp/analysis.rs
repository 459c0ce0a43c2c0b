//! One checked program, in the protocol's terms.

use std::path::PathBuf;
use std::rc::Rc;

use fimpp_compiler::editor::Index;
use fimpp_compiler::source::{SourceId, Span};
use lsp_types::{Location, Position, Range, TextEdit, Uri};

use super::positions::Lines;
use crate::project::Program;

/// A program, as seen from one of its files.
pub struct Analysis {
    pub program: Rc<Program>,
    pub own: SourceId,
    pub files: Vec<File>,
    /// Its own text is not the file's, so no other program has it.
    pub is_apart: bool,
}

pub struct File {
    pub source: SourceId,
    /// The real one.
    pub path: PathBuf,
    pub uri: Uri,
    pub lines: Lines,
}

impl Analysis {
    pub fn index(&self) -> Option<Index<'_>> {
        self.program.index()
    }

    /// All of the file that it is seen from.
    pub fn own_span(&self) -> Span {
        let source = self.program.sources.get(self.own);
        source.span(0, source.text.len())
    }

    pub fn text(&self, span: Span) -> &str {
        self.program.sources.text(span)
    }

    pub fn file(&self, span: Span) -> Option<&File> {
        let source = self.program.sources.holding(span);
        self.files.iter().find(|file| file.source == source)
    }

    pub fn offset(&self, position: Position) -> Option<u32> {
        let whole = self.own_span();
        Some(whole.start + self.file(whole)?.lines.offset(position) as u32)
    }

    pub fn range(&self, span: Span) -> Option<Range> {
        let file = self.file(span)?;
        let base = self.program.sources.get(file.source).base;
        let position = |offset: u32| file.lines.position((offset - base) as usize);
        Some(Range::new(position(span.start), position(span.end)))
    }

    pub fn edit(&self, span: Span, text: &str) -> Option<TextEdit> {
        let file = self.file(span)?;
        let base = self.program.sources.get(file.source).base;
        Some(file.lines.edit((span.start - base) as usize, (span.end - base) as usize, text))
    }

    pub fn location(&self, span: Span) -> Option<Location> {
        Some(Location::new(self.file(span)?.uri.clone(), self.range(span)?))
    }
}
