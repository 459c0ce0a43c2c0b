//! `misleading_indentation`: `Otherwise: If` is read as a chain or as a nest, against its layout.

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::Branching;
use crate::source::{Form, Span};

/// A line with words on it, and the column of the first.
struct Line {
    span: Span,
    indent: u32,
}

impl Linter<'_> {
    /// The lines from the one that holds `span` on.
    fn lines_from(&self, span: Span) -> impl Iterator<Item = Line> {
        let source = self.sources.get(self.sources.holding(span));
        let mut offset =
            source.text[..(span.start - source.base) as usize].rfind('\n').map_or(0, |end| end + 1);
        source.text[offset..].split('\n').filter_map(move |line| {
            let span =
                source.span(offset + line.len() - line.trim_start().len(), offset + line.len());
            offset += line.len() + 1;
            (!line.trim().is_empty())
                .then(|| Line { span, indent: self.sources.location(span).column })
        })
    }

    pub(super) fn misleading_indentation(&mut self, branching: &Branching) {
        let &Branching { otherwise, condition_opener, closer, .. } = branching;
        let form = self.sources.get(self.sources.holding(otherwise)).form;
        let [Some(outer), Some(inner), Some(last)] =
            [otherwise, condition_opener, closer].map(|span| self.lines_from(span).next())
        else {
            return;
        };
        if form == (Form::BareWords { lines_known: false }) || outer.span.start != otherwise.start {
            return;
        }
        let (span, joint) =
            (otherwise.to(condition_opener), otherwise.between(condition_opener.end()));
        let is_nested = inner.indent > outer.indent && last.indent > outer.indent;
        let after = Vec::from_iter(
            self.lines_from(closer).skip(1).take_while(|line| line.indent > outer.indent),
        );
        if branching.is_chain && is_nested && !after.is_empty() {
            let message = "this `If` continues the chain, so its closer ends all of it, though more is indented under `Otherwise`";
            let warning = self.warnings.warn(Lint::MisleadingIndentation, span, message);
            let closing = after.last().filter(|_| branching.is_alone).map(|last| {
                (
                    last.span.end(),
                    format!("\n{}That is what I would do.", " ".repeat(outer.indent as usize - 1)),
                )
            });
            warning.related(closer, "the chain ends here");
            warning.fix(
                "to nest it, close the outer `If` too, with `That's what I would do`",
                closing,
            );
            let surplus = after[0].indent - outer.indent;
            let outdents = after.iter().filter_map(|line| {
                let space =
                    Span { start: line.span.start.checked_sub(surplus)?, end: line.span.start };
                let is_space = form == Form::Verbatim
                    && self.sources.text(space).trim_matches([' ', '\t']).is_empty();
                is_space.then(|| (space, String::new()))
            });
            let edits = [(joint, " if".into())].into_iter().chain(outdents);
            warning.fix("to keep the chain, write `Otherwise if`", edits);
        }
        let next = self.lines_from(closer).nth(1).filter(|next| next.indent <= outer.indent);
        let is_closer =
            |line: &Line| self.sources.text(line.span).to_lowercase().contains("what i would do");
        let goes_on = next.is_some_and(|next| !is_closer(&next))
            && !is_closer(&Line { span: closer.between(last.span.end()), ..last });
        let is_laid_out = self.lines_from(closer).any(|line| line.indent != outer.indent);
        if !branching.is_chain
            && is_laid_out
            && inner.indent <= outer.indent
            && last.indent <= outer.indent
            && goes_on
        {
            let message = "this `If` opens a block of its own, so what follows its closer is still under `Otherwise`";
            self.warnings.warn(Lint::MisleadingIndentation, span, message)
                .related(closer, "this ends only the inner `If`")
                .help("for a chain, write `Otherwise if`, and take away the later closer")
                .help("for a nest, put the `If` on a line of its own, and indent all that is under `Otherwise`");
        }
    }
}
