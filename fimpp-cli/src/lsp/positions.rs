//! Between the protocol's positions and the compiler's offsets.

use lsp_types::{Position, PositionEncodingKind, Range, TextEdit};
use serde_json::Value;

/// What a column counts.
#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    Utf16,
}

impl Encoding {
    /// The first that the editor offers, of those that we know.
    pub fn agreed(offers: &Value) -> Self {
        let known = |offer: &Value| {
            [Self::Utf8, Self::Utf16].into_iter().find(|known| offer == known.kind().as_str())
        };
        offers.as_array().into_iter().flatten().find_map(known).unwrap_or(Self::Utf16)
    }

    pub fn kind(self) -> PositionEncodingKind {
        match self {
            Self::Utf8 => PositionEncodingKind::UTF8,
            Self::Utf16 => PositionEncodingKind::UTF16,
        }
    }

    fn width(self, character: char) -> u32 {
        match self {
            Self::Utf8 => character.len_utf8() as u32,
            Self::Utf16 => character.len_utf16() as u32,
        }
    }

    /// The column after the first `characters` of `line`.
    pub fn column(self, line: &str, characters: usize) -> u32 {
        line.chars().take(characters).map(|character| self.width(character)).sum()
    }

    /// How many characters of `line` stand before `column`.
    fn characters(self, line: &str, column: u32) -> usize {
        let ends = line.chars().scan(0, |end, character| {
            *end += self.width(character);
            Some(*end)
        });
        ends.take_while(|&end| end <= column).count()
    }
}

/// A text, and where each of its lines starts.
struct Text {
    text: String,
    starts: Vec<usize>,
}

impl Text {
    fn new(text: &str) -> Self {
        let starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1));
        Self { text: text.into(), starts: starts.collect() }
    }

    fn line(&self, number: usize) -> &str {
        let Some(&start) = self.starts.get(number) else { return "" };
        &self.text[start..self.starts.get(number + 1).map_or(self.text.len(), |next| next - 1)]
    }
}

/// One file's text as the compiler read it, and as the editor shows it.
///
/// They have the same lines and characters, but not the same bytes: the compiler makes a no-break
/// space a plain one, and drops a byte-order mark.
pub struct Lines {
    read: Text,
    shown: Text,
    encoding: Encoding,
    line_end: &'static str,
}

impl Lines {
    pub fn new(read: &str, shown: &str, encoding: Encoding) -> Self {
        Self { read: Text::new(read), shown: Text::new(shown), encoding, line_end: "\n" }
    }

    pub fn ending_in(self, line_end: &'static str) -> Self {
        Self { line_end, ..self }
    }

    /// How many characters the editor shows before the first that was read.
    fn dropped(&self, line: usize) -> usize {
        let has_mark = |text: &Text| text.text.starts_with('\u{feff}');
        usize::from(line == 0 && has_mark(&self.shown) && !has_mark(&self.read))
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.read.starts.partition_point(|&start| start <= offset) - 1;
        let before = self.read.text.get(self.read.starts[line]..offset);
        self.position_in(line, before.unwrap_or(self.read.line(line)).chars().count())
    }

    /// An edit of the bytes from `start` to `end`, whose new lines end as the document's do.
    pub fn edit(&self, start: usize, end: usize, text: &str) -> TextEdit {
        let range = Range::new(self.position(start), self.position(end));
        TextEdit::new(range, text.replace('\n', self.line_end))
    }

    /// The position after the first `characters` that were read of a line.
    pub fn position_in(&self, line: usize, characters: usize) -> Position {
        let column = self.encoding.column(self.shown.line(line), characters + self.dropped(line));
        Position::new(line as u32, column)
    }

    /// A position past the end of its line, or of the text, stands for that end.
    pub fn offset(&self, position: Position) -> usize {
        let number = position.line as usize;
        let Some(&start) = self.read.starts.get(number) else { return self.read.text.len() };
        let characters = self.encoding.characters(self.shown.line(number), position.character);
        let before =
            self.read.line(number).chars().take(characters.saturating_sub(self.dropped(number)));
        start + before.map(char::len_utf8).sum::<usize>()
    }
}
