//! The blocks of a letter, for indenting it.

use super::lexer::{Kind, Lexer};
use super::lines::{self, Line};
use crate::diagnostic::Diagnostics;
use crate::editor::{Layout, Sentence};
use crate::source::{SourceId, Sources, Span};

impl Layout {
    /// The layout of a letter in the grammar of 2012, which must have no errors.
    pub fn of_grammar_2012(sources: &Sources, source: SourceId) -> Self {
        let source = sources.get(source);
        let whole = source.span(0, source.text.len());
        let greeting = find(sources, whole, "dear").unwrap_or(whole).start();
        let mut lexer = Lexer::new(sources, greeting.to(whole));
        lexer.eat("dear princess celestia");
        let _ = lexer.eat(":") || lexer.eat(",");
        lexer.title();
        let mut read_so_far = lexer.here();
        let mut ignored = Diagnostics::default();
        let (runs, _) = lexer.runs(&mut ignored);

        let mut verbatim = Vec::new();
        for token in runs.iter().flatten() {
            add_comments(sources, read_so_far.between(token.span), &mut verbatim);
            verbatim.extend((token.kind == Kind::Text).then_some(token.span));
            read_so_far = token.span;
        }
        let rest = read_so_far.between(whole.end());
        let signature = find(sources, rest, "your faithful").unwrap_or(rest.end()).start();
        add_comments(sources, read_so_far.between(signature), &mut verbatim);

        let mut sentences = Vec::new();
        let mut open: usize = 0;
        for (line, span) in runs.iter().flat_map(|run| lines::read(run, sources, &mut ignored)) {
            let outer = open.saturating_sub(1);
            let (depth, depth_after) = match line {
                Line::Today(_) | Line::Function(_) => (0, 1),
                Line::EndFunction(_) => (0, 0),
                Line::When(_) | Line::Loop(_) => (open, open + 1),
                Line::OnError | Line::InTheEnd => (outer, open),
                Line::End => (outer, outer),
                Line::Simple(_) => (open, open),
            };
            sentences.push(Sentence { span, depth, depth_after });
            open = depth_after;
        }
        sentences.push(Sentence { span: signature, depth: 0, depth_after: 0 });
        Self { sentences, verbatim }
    }
}

/// The rest of `span` from the first `words` in it, in any letter case.
fn find(sources: &Sources, span: Span, words: &str) -> Option<Span> {
    let offset = sources.text(span).to_ascii_lowercase().find(words)?;
    Some(Span { start: span.start + offset as u32, ..span })
}

/// The lexer drops marks and comments, so whatever else stands in a `gap` between tokens is one.
fn add_comments(sources: &Sources, gap: Span, comments: &mut Vec<Span>) {
    let mut start = gap.start;
    for piece in sources.text(gap).split_inclusive(['.', '!', '?']) {
        let end = start + piece.len() as u32;
        let words = piece.trim_start_matches(|next: char| next.is_whitespace() || next == ':');
        let start_of_words = end - words.len() as u32;
        comments.push(Span {
            start: start_of_words,
            end: start_of_words + words.trim_end().len() as u32,
        });
        start = end;
    }
}
