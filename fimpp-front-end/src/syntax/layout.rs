//! Noting how a method's lines nest, for the lints that judge them as they were written.

use super::lines::{Line, LineKind};
use super::prose::Prose;
use super::tree::Simple;
use crate::program::layout::{Branch, Compound, CompoundKind, Sentence, SentenceKind};

/// The `lines` must nest without errors. With `chains`, each `Otherwise: If` continues a chain.
pub fn layout(prose: &Prose, lines: &[Line], chains: bool) -> Vec<Sentence> {
    Builder { prose, rest: lines, chains }.block()
}

struct Builder<'a> {
    prose: &'a Prose,
    rest: &'a [Line],
    chains: bool,
}

impl Builder<'_> {
    fn block(&mut self) -> Vec<Sentence> {
        let mut block = Vec::new();
        while let [line, rest @ ..] = self.rest {
            let kind = match line.kind {
                LineKind::Simple(simple) => {
                    self.rest = rest;
                    match simple {
                        Simple::Return(..) => SentenceKind::Return,
                        _ => SentenceKind::Simple,
                    }
                }
                LineKind::If(_) => self.compound(CompoundKind::If),
                LineKind::Switch(_) => self.compound(CompoundKind::Switch),
                LineKind::While(_) | LineKind::For(_) => self.compound(CompoundKind::Loop),
                LineKind::Repeat => self.compound(CompoundKind::Repeat),
                _ => break,
            };
            block.push(Sentence { span: self.prose.span(line.whole), kind });
        }
        block
    }

    fn compound(&mut self, kind: CompoundKind) -> SentenceKind {
        let mut compound = Compound { kind, branches: Vec::new(), closer: Default::default() };
        while let Some(line) = self.rest.split_off_first() {
            if let LineKind::Close(_) = line.kind {
                compound.closer = self.prose.span(line.whole);
                break;
            }
            let mut header = self.prose.span(line.whole);
            let mut is_fallback = matches!(line.kind, LineKind::Else | LineKind::DefaultCase);
            if let (LineKind::Else, [next @ Line { kind: LineKind::If(_), .. }, rest @ ..]) =
                (line.kind, self.rest)
                && self.chains
            {
                header = header.to(self.prose.span(next.whole));
                is_fallback = false;
                self.rest = rest;
            }
            let opener = self.prose.span(line.opener);
            compound.branches.push(Branch { opener, header, is_fallback, body: self.block() });
        }
        SentenceKind::Compound(compound)
    }
}
