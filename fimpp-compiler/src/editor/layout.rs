//! How far each line is indented, given how deep each sentence stands among the blocks.

use super::Index;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, SourceId, Span};

const SPACES_PER_BLOCK: usize = 4;

/// One sentence, or one statement of LOLCODE.
#[derive(Clone, Copy)]
pub(crate) struct Sentence {
    /// A line that starts inside this continues the sentence.
    pub span: Span,
    /// How many blocks are around it.
    pub depth: usize,
    /// How many blocks are open once it has been read.
    pub depth_after: usize,
}

/// The blocks of one source, in any of the languages.
pub struct Layout {
    /// In reading order.
    pub(crate) sentences: Vec<Sentence>,
    /// Quotes and comments, in reading order. A line that starts inside one is left alone.
    pub(crate) verbatim: Vec<Span>,
}

/// A change to the white space that a line starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reindent {
    /// The line, counted from 0.
    pub line: usize,
    /// How many characters are taken from its start.
    pub removed: usize,
    /// How many spaces take their place.
    pub spaces: usize,
}

impl Index<'_> {
    /// The layout of one of the program's sources, or else the mistakes that hide its blocks.
    pub fn layout(&self, source: SourceId) -> Result<Layout, Vec<Diagnostic>> {
        let whole = self.whole(source);
        let mistakes = self.parsed.mistakes.iter().filter(|mistake| whole.contains(mistake.span));
        let mistakes = Vec::from_iter(mistakes.cloned());
        if !mistakes.is_empty() {
            return Err(mistakes);
        }
        let mut verbatim = self.parsed.quotes();
        verbatim.extend(&self.parsed.prose.wording.comments);
        verbatim.retain(|&span| whole.contains(span));
        verbatim.sort();
        Ok(Layout { sentences: self.sentences(source), verbatim })
    }
}

impl Layout {
    /// The lines of `source` that are not indented by their blocks, and how to mend each.
    pub fn changes(&self, source: &Source) -> Vec<Reindent> {
        let mut changes = Vec::new();
        let mut start = 0;
        for (number, line) in source.text.split('\n').enumerate() {
            let words = line.trim_start_matches([' ', '\t']);
            let indentation = &line[..line.len() - words.len()];
            let depth = match words {
                "" => 0,
                _ => self.depth_of(source.span(start + indentation.len(), start + line.len())),
            };
            let spaces = depth * SPACES_PER_BLOCK;
            let is_right = indentation.len() == spaces && !indentation.contains('\t');
            if !is_right && !self.is_verbatim(source.base + start as u32) {
                changes.push(Reindent { line: number, removed: indentation.len(), spaces });
            }
            start += line.len() + 1;
        }
        changes
    }

    fn is_verbatim(&self, offset: u32) -> bool {
        let begun = self.verbatim.partition_point(|span| span.start < offset);
        self.verbatim[..begun].last().is_some_and(|span| offset < span.end)
    }

    fn depth_of(&self, line: Span) -> usize {
        let begun = self.sentences.partition_point(|sentence| sentence.span.start < line.start);
        match (self.sentences[..begun].last(), self.sentences.get(begun)) {
            (Some(earlier), _) if line.start < earlier.span.end => earlier.depth + 1,
            (_, Some(own)) if own.span.start < line.end => own.depth,
            (earlier, _) => earlier.map_or(0, |earlier| earlier.depth_after),
        }
    }
}
