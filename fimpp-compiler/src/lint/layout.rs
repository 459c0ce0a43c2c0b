//! `block_layout`: the indentation shows one nesting, and the closers make another.

use super::Linter;
use crate::diagnostic::{Lint, Rule};
use crate::program::layout::{Branch, Compound, Sentence};
use crate::source::{Form, Sources, Span};

/// Some words whose indentation misleads, and the block that they are about.
struct Contradiction {
    span: Span,
    message: String,
    related: (Span, &'static str),
    help: &'static str,
}

impl Linter<'_> {
    /// Reports only a method's first contradiction, as one misplaced closer makes many.
    pub(super) fn block_layout(&mut self, body: &[Sentence]) {
        let Some((first, last)) = body.first().zip(body.last()) else { return };
        let whole = first.span.to(last.compound().map_or(last.span, |block| block.closer));
        let text = self.sources.text(whole);
        let form = self.sources.get(self.sources.holding(whole)).form;
        // How wide a tab is, only the writer's editor knows.
        let mixes_tabs = (text.contains("\n\t") || text.contains(" \t")) && text.contains("\n ");
        if mixes_tabs || form == (Form::BareWords { lines_known: false }) {
            return;
        }
        let mut search = Search { sources: self.sources, enclosing: Vec::new() };
        let Err(Contradiction { span, message, related, help }) = search.block(body) else {
            return;
        };
        let is_explained = self.warnings.0.iter().any(|earlier| {
            earlier.lint == Some(Lint::MisleadingIndentation) && whole.contains(earlier.span)
        });
        if !is_explained {
            self.warnings
                .warn_by(Rule::BlockLayout, span, message)
                .related(related.0, related.1)
                .help(help);
        }
    }
}

struct Search<'a> {
    sources: &'a Sources,
    /// The blocks around the one being looked at.
    enclosing: Vec<&'a Compound>,
}

impl<'a> Search<'a> {
    /// The column of words that start their line.
    fn indent(&self, words: Span) -> Option<u32> {
        let source = self.sources.get(self.sources.holding(words));
        let before =
            source.text[..(words.start - source.base) as usize].trim_end_matches([' ', '\t']);
        before.ends_with('\n').then(|| self.sources.location(words).column)
    }

    /// A header takes in a sentence after its comma that might be a value, such as `add 1 to n`.
    fn run_on_indent(&self, branch: &Branch) -> Option<u32> {
        let (_, last_line) = self.sources.text(branch.header).rsplit_once('\n')?;
        self.indent(Span {
            start: branch.header.end - last_line.trim_start().len() as u32,
            ..branch.header
        })
    }

    fn indent_of(&self, block: &Compound) -> Option<u32> {
        self.indent(block.branches[0].opener)
    }

    fn name(&self, block: &Compound) -> String {
        self.sources.excerpt(block.branches[0].opener)
    }

    fn block(&mut self, sentences: &'a [Sentence]) -> Result<(), Contradiction> {
        for (index, sentence) in sentences.iter().enumerate() {
            let Some(block) = sentence.compound() else { continue };
            for (position, branch) in block.branches.iter().enumerate() {
                if let Some(previous) = block.branches[..position].last() {
                    self.misplaced_branch(block, previous, branch)?;
                }
                self.outdented_sentence(block, branch)?;
                self.enclosing.push(block);
                self.block(&branch.body)?;
                self.enclosing.pop();
            }
            if let Some(next) = sentences.get(index + 1) {
                self.indented_after_closer(block, next)?;
            }
        }
        Ok(())
    }

    /// An `Otherwise` or a case that lines up with another block of its kind, and not with its own.
    fn misplaced_branch(
        &self,
        block: &Compound,
        previous: &Branch,
        branch: &Branch,
    ) -> Result<(), Contradiction> {
        let Some(indent) = self.indent(branch.opener) else { return Ok(()) };
        let lines_up = |other: &Compound| {
            let mut openers = other.branches.iter().take(2);
            other.kind == block.kind
                && openers.any(|branch| self.indent(branch.opener) == Some(indent))
        };
        let own = self.indent_of(block);
        let is_outer = own.is_some_and(|own| indent < own)
            && self.enclosing.iter().any(|outer| lines_up(outer));
        let inner = previous.body.last().and_then(Sentence::compound);
        let is_inner = self.indent(previous.opener).is_some_and(|previous| indent > previous)
            && inner.is_some_and(lines_up);
        let (place, help) = match (is_outer, is_inner) {
            (true, _) => ("an outer", "for the outer one, close the inner one before this line"),
            (_, true) => ("an inner", "for the inner one, move its closer after this branch"),
            _ => return Ok(()),
        };
        let message = format!(
            "this `{}` is indented under {place} `{}`, but belongs to another",
            self.sources.excerpt(branch.opener),
            self.name(block)
        );
        let related = (block.branches[0].opener, "it belongs to this one");
        Err(Contradiction { span: branch.opener, message, related, help })
    }

    /// A sentence that has left its block's indentation before the closer has come.
    fn outdented_sentence(&self, block: &Compound, branch: &Branch) -> Result<(), Contradiction> {
        let Some(header) = self.indent(branch.opener) else { return Ok(()) };
        let mut is_indented = self.run_on_indent(branch).is_some_and(|indent| indent > header);
        for sentence in &branch.body {
            let Some(indent) = self.indent(sentence.span) else { continue };
            let is_in_outer =
                || self.enclosing.iter().any(|outer| self.indent_of(outer) <= Some(indent));
            if is_indented && indent <= header || indent < header && is_in_outer() {
                let message = format!(
                    "this sentence is inside the `{}`, but is indented as though it came after it",
                    self.name(block)
                );
                let related = (block.closer, "the block does not end until here");
                let help = "move the closer before this sentence, or indent the sentence";
                return Err(Contradiction { span: sentence.span, message, related, help });
            }
            is_indented |= indent > header;
        }
        Ok(())
    }

    fn indented_after_closer(
        &self,
        block: &Compound,
        next: &Sentence,
    ) -> Result<(), Contradiction> {
        let Some((opener, indent)) = self.indent_of(block).zip(self.indent(next.span)) else {
            return Ok(());
        };
        // One column more is a slip of the space bar.
        let body = block.branches.iter().flat_map(|branch| &branch.body);
        let inside = body.filter_map(|sentence| self.indent(sentence.span)).next();
        let inside = inside.or_else(|| self.run_on_indent(&block.branches[0]));
        if indent <= opener || inside.map_or(indent < opener + 2, |inside| indent != inside) {
            return Ok(());
        }
        let message = format!(
            "this sentence comes after the `{}`, but is indented as though it were inside it",
            self.name(block)
        );
        let related = (block.closer, "the block ends here");
        let help = "move the closer after this sentence, or take away the sentence's indentation";
        Err(Contradiction { span: next.span, message, related, help })
    }
}
