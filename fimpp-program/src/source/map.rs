//! Every text that one macro call has read, and the way from an offset back to its place.

use std::ops::Range;
use std::path::PathBuf;

/// A range of bytes. All sources share one run of offsets, so a span also tells which it is in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The offset of its first byte.
    pub start: u32,
    /// The offset after its last byte.
    pub end: u32,
}

impl Span {
    /// The empty span before this one.
    pub fn start(self) -> Self {
        Self { end: self.start, ..self }
    }

    /// The empty span after this one.
    pub fn end(self) -> Self {
        Self { start: self.end, ..self }
    }

    /// What lies between this span and a `later` one.
    pub fn between(self, later: Self) -> Self {
        Self { start: self.end, end: later.start.max(self.end) }
    }

    /// The edits that turn this span's first and last characters into square brackets.
    pub fn as_brackets(self) -> [(Self, String); 2] {
        [
            (Self { end: self.start + 1, ..self }, "[".into()),
            (Self { start: self.end - 1, ..self }, "]".into()),
        ]
    }

    /// The edits that put square brackets around this span.
    pub fn in_brackets(self) -> [(Self, String); 2] {
        [(self.start(), "[".into()), (self.end(), "]".into())]
    }

    /// Whether `inner` lies within this span.
    pub fn contains(self, inner: Self) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end.max(self.end) }
    }
}

/// How a text was supplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A file, `///` lines or a string literal: exactly what was typed.
    Verbatim,
    /// Rust tokens written out again. Editors may not tell where their lines break.
    BareWords {
        /// Whether the text breaks its lines where the Rust file does.
        lines_known: bool,
    },
}

/// A line and a column, both from 1, in a named file.
#[derive(Clone, Copy)]
pub struct Location<'a> {
    /// The file's path, as messages show it.
    pub file: &'a str,
    /// The line.
    pub line: u32,
    /// The column, in characters.
    pub column: u32,
}

impl std::fmt::Display for Location<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// Where a piece of text stands in its file, and the Rust token that errors in it underline.
#[derive(Clone, Copy)]
pub struct Origin {
    /// The line, from 1.
    pub line: u32,
    /// The column, from 1 and in characters.
    pub column: u32,
    /// The Rust token that holds the text, or that names its file.
    pub token: proc_macro2::Span,
    /// Which of the source's `names`. A `macro_rules!` macro can bring words from several files.
    pub file: usize,
}

impl Origin {
    /// The first line and column of a source's first file.
    pub fn start_of_file(token: proc_macro2::Span) -> Self {
        Self { line: 1, column: 1, token, file: 0 }
    }

    /// Moves past one character.
    pub fn advance(&mut self, character: char) {
        if character == '\n' {
            self.line += 1;
            self.column = 1;
        } else {
            self.column += 1;
        }
    }
}

/// One text.
#[derive(Clone)]
pub struct Source {
    /// Decoded, with `\n` for every line end.
    pub text: String,
    /// How it was supplied.
    pub form: Form,
    /// The offset of its first byte.
    pub base: u32,
    /// The paths of the files that it comes from, as messages show them.
    pub names: Vec<String>,
    /// White space that rustfmt may change.
    pub at_formatters_mercy: Vec<Range<usize>>,
    /// The path on disk, if the text is a file of its own.
    pub path: Option<PathBuf>,
    anchors: Vec<(usize, Origin)>,
}

/// Anchors stand at least this close, so that finding a column on a huge line stays quick.
const ANCHOR_SPACING: usize = 128;

impl Source {
    /// An empty text, in the file called `name`.
    pub fn new(name: String, form: Form, origin: Origin) -> Self {
        Self {
            text: String::new(),
            form,
            base: 0,
            names: vec![name],
            at_formatters_mercy: Vec::new(),
            path: None,
            anchors: vec![(0, origin)],
        }
    }

    /// Adds text that stands at `origin`.
    pub fn push(&mut self, text: &str, mut origin: Origin) {
        let start = self.text.len();
        self.text.push_str(text);
        self.anchors.push((start, origin));
        let mut offset = start;
        for line in text.split_inclusive('\n') {
            let mut rest = line;
            while rest.len() > ANCHOR_SPACING {
                let cut = (ANCHOR_SPACING..).find(|&cut| rest.is_char_boundary(cut)).unwrap_or(0);
                origin.column += rest[..cut].chars().count() as u32;
                rest = &rest[cut..];
                self.anchors.push((offset + line.len() - rest.len(), origin));
            }
            offset += line.len();
            if line.ends_with('\n') {
                origin.advance('\n');
                self.anchors.push((offset, origin));
            }
        }
    }

    /// The index of `name` among [`Self::names`], to which it is added if need be.
    pub fn file_named(&mut self, name: String) -> usize {
        self.names.iter().position(|known| *known == name).unwrap_or_else(|| {
            self.names.push(name);
            self.names.len() - 1
        })
    }

    /// The span of the bytes `start..end` of this text.
    pub fn span(&self, start: usize, end: usize) -> Span {
        Span { start: self.base + start as u32, end: self.base + end as u32 }
    }

    fn origin(&self, offset: u32) -> Origin {
        let offset = (offset - self.base) as usize;
        let after = self.anchors.partition_point(|&(anchor, _)| anchor <= offset);
        let (anchor, mut origin) = self.anchors[after - 1];
        origin.column += self.text.get(anchor..offset).map_or(0, |run| run.chars().count() as u32);
        origin
    }
}

/// The position of a source among its [`Sources`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SourceId(pub usize);

/// All the texts of one compilation.
#[derive(Default)]
pub struct Sources(Vec<Source>);

impl Sources {
    /// Adds a source, and gives it the next free offsets.
    pub fn add(&mut self, mut source: Source) -> SourceId {
        // One spare offset each, so that the end of a text is not the start of the next.
        source.base = self.0.last().map_or(0, |last| last.base + last.text.len() as u32 + 1);
        self.0.push(source);
        SourceId(self.0.len() - 1)
    }

    /// The sources, in the order of their ids.
    pub fn iter(&self) -> impl Iterator<Item = &Source> {
        self.0.iter()
    }

    /// The source with this id.
    pub fn get(&self, id: SourceId) -> &Source {
        &self.0[id.0]
    }

    /// The length of all their texts together.
    pub fn total_bytes(&self) -> usize {
        self.0.last().map_or(0, |last| last.base as usize + last.text.len() + 1 - self.0.len())
    }

    /// The source that a span starts in.
    pub fn holding(&self, span: Span) -> SourceId {
        SourceId(self.0.partition_point(|source| source.base <= span.start) - 1)
    }

    /// The text at a span.
    pub fn text(&self, span: Span) -> &str {
        let source = self.get(self.holding(span));
        let range = (span.start - source.base) as usize..(span.end - source.base) as usize;
        source.text.get(range).unwrap_or_default()
    }

    /// The text at `span` on one short line, to stand inside a message.
    pub fn excerpt(&self, span: Span) -> String {
        const LONGEST: usize = 60;
        let mut excerpt = String::new();
        for character in self.text(span).chars() {
            if excerpt.len() >= LONGEST {
                excerpt.push('…');
                break;
            } else if !character.is_whitespace() {
                excerpt.push(character);
            } else if !excerpt.ends_with(' ') {
                excerpt.push(' ');
            }
        }
        excerpt
    }

    /// Where a span starts.
    pub fn location(&self, span: Span) -> Location<'_> {
        let source = self.get(self.holding(span));
        let Origin { line, column, file, .. } = source.origin(span.start);
        Location { file: &source.names[file], line, column }
    }

    /// Whether the text at `span` is written in a Rust file.
    #[doc(hidden)]
    pub fn is_inline(&self, span: Span) -> bool {
        self.get(self.holding(span)).path.is_none()
    }

    /// The first and the last Rust token that an error at `span` underlines.
    pub fn rust_tokens(&self, span: Span) -> [proc_macro2::Span; 2] {
        let source = self.get(self.holding(span));
        let last = match source.form {
            Form::BareWords { .. } => span.end.saturating_sub(1).max(span.start),
            Form::Verbatim => span.start,
        };
        [span.start, last].map(|offset| source.origin(offset).token)
    }
}
