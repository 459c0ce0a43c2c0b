//! How deep each sentence of a letter stands among its blocks.
//!
//! The tree has no place for closers, so this counts them. It tells which words are no keywords.

use std::collections::BTreeSet;

use super::Index;
use super::layout::Sentence;
use crate::program::Part;
use crate::source::{SourceId, Span};
use crate::syntax::{Block, Clause, Method, Phrase, Simple, Statement};
use crate::words::{Mark, TokenKind};

#[derive(Clone, Copy, PartialEq)]
enum Open {
    Block,
    /// It ends at the next case, or with its switch.
    Case,
}

impl Index<'_> {
    /// The sentences of one source, in order. Despite mistakes they are as right as can be.
    pub(super) fn sentences(&self, source: SourceId) -> Vec<Sentence> {
        let frame = |start: Span| Sentence { span: start, depth: 0, depth_after: 0 };
        let mut sentences = Vec::new();
        for letter in self.parsed.letters.iter().filter(|letter| letter.source == source) {
            sentences.push(frame(letter.name.span.start()));
            sentences.extend(letter.fields.iter().map(|field| frame(field.heading.span)));
            for method in &letter.methods {
                let depth_after = usize::from(!letter.is_interface);
                sentences.push(Sentence { depth_after, ..frame(method.heading.span) });
            }
        }
        sentences.sort_by_key(|sentence| sentence.span);
        let letters = self.parsed.letters.iter();
        let letters = letters.filter(|letter| letter.source == source && !letter.is_interface);
        let starts = Vec::from_iter(sentences.iter().map(|sentence| sentence.span.start));
        for method in letters.flat_map(|letter| &letter.methods) {
            let start = method.heading.span.end;
            let next_member = starts.get(starts.partition_point(|&other| other < start));
            let end = next_member.copied().unwrap_or(self.whole(source).end);
            self.add_body(method, self.parsed.clause(source, Span { start, end }), &mut sentences);
        }
        sentences.sort_by_key(|sentence| sentence.span);
        sentences
    }

    /// Adds the sentences at the start of `words`, through the method's closing line.
    fn add_body(&self, method: &Method, words: Clause, sentences: &mut Vec<Sentence>) {
        let prose = &self.parsed.prose;
        let mut expressions = BTreeSet::new();
        add_expressions(&method.body, &mut expressions);
        let mut open = vec![Open::Block];
        for sentence in prose.sentences_in(words) {
            let span = prose.span(sentence);
            if let Some(earlier) = sentences.last_mut()
                && expressions.contains(&(sentence.start - 1))
                && expressions.contains(&sentence.start)
                && self.continues_a_list(sentence)
            {
                earlier.span = earlier.span.to(span);
                continue;
            }
            let opener = |words: Clause| {
                self.parsed.opener(words).filter(|_| !expressions.contains(&words.start))
            };
            if let Some((Phrase::EndMethod | Phrase::Signature, _)) = opener(sentence) {
                return sentences.push(Sentence { span: span.start(), depth: 0, depth_after: 0 });
            }
            let is_chained = method.branchings.iter().any(|branching| {
                branching.is_chain && branching.condition_opener.start == span.start
            });
            let depth = match opener(sentence) {
                Some((Phrase::If, _)) if is_chained => open.len() - 1,
                Some((Phrase::Else, rest)) => {
                    let depth = open.len() - 1;
                    if let Some((phrase, _)) = opener(rest).filter(|(next, _)| *next != Phrase::If)
                    {
                        step(phrase, &mut open);
                    }
                    depth
                }
                Some((phrase, _)) => step(phrase, &mut open),
                None => open.len(),
            };
            sentences.push(Sentence { span, depth, depth_after: open.len() });
        }
    }

    /// After a comma, only the checker knows another item from another sentence.
    fn continues_a_list(&self, words: Clause) -> bool {
        let mark = self.parsed.prose.token(words.start - 1);
        let mut is_inside = mark.kind == TokenKind::Mark(Mark::Colon);
        if let Some(method) = self.method_at(mark.span.start) {
            Part::Block(&self.program.methods[method].body).walk(&mut |part| {
                is_inside |= matches!(part, Part::Expr(expr) if expr.span.contains(mark.span));
            });
        }
        is_inside
    }
}

/// Opens or closes what `opener` does, and gives the depth of its own sentence.
fn step(opener: Phrase, open: &mut Vec<Open>) -> usize {
    let opened = match opener {
        Phrase::If | Phrase::Switch | Phrase::While | Phrase::Repeat | Phrase::For => {
            Some(Open::Block)
        }
        Phrase::Case | Phrase::OnThe | Phrase::DefaultCase => {
            open.pop_if(|innermost| *innermost == Open::Case);
            Some(Open::Case)
        }
        Phrase::EndIf | Phrase::End | Phrase::RepeatWhile => {
            open.pop_if(|innermost| *innermost == Open::Case);
            // Only its closing line ends the method itself.
            open.truncate((open.len() - 1).max(1));
            None
        }
        _ => None,
    };
    let depth = open.len();
    open.extend(opened);
    depth
}

/// Adds the index of each token that the parser left to the checker.
fn add_expressions(block: &Block, tokens: &mut BTreeSet<usize>) {
    for statement in block {
        let (clauses, blocks): (Vec<Clause>, Vec<&Block>) = match statement {
            Statement::Simple(simple) => (Vec::from_iter(words_of(*simple)), Vec::new()),
            Statement::If { arms, otherwise, .. } => (
                arms.iter().map(|(condition, _)| *condition).collect(),
                arms.iter().map(|(_, arm)| arm).chain([otherwise]).collect(),
            ),
            Statement::Switch { value, cases, default } => {
                (vec![*value], cases.iter().map(|(_, case)| case).chain([default]).collect())
            }
            Statement::While { condition, body } | Statement::Repeat { body, condition } => {
                (vec![*condition], vec![body])
            }
            Statement::For { header, body } => (vec![header.range], vec![body]),
            Statement::Damaged(body) => (Vec::new(), vec![body]),
        };
        tokens.extend(clauses.into_iter().flat_map(|clause| clause.start..clause.end));
        blocks.into_iter().for_each(|block| add_expressions(block, tokens));
    }
}

fn words_of(simple: Simple) -> Option<Clause> {
    match simple {
        Simple::Declare(declaration) => declaration.value,
        Simple::Say(_, words)
        | Simple::Hear(_, words)
        | Simple::Return(_, words)
        | Simple::Do(words)
        | Simple::ThereWas(_, words)
        | Simple::Plain(words) => Some(words),
    }
}
