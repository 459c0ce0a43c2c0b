//! How an expression was read, shown as the square brackets that could have been written.

use std::collections::BTreeSet;

use super::Index;
use super::operations::{Kind, Operation, Operations};
use crate::program::{Binary, Observation, Operator};
use crate::source::Span;
use crate::words::TokenKind;

/// How one expression was read.
pub struct Reading {
    /// The whole expression.
    pub span: Span,
    /// Its words, with square brackets around each operation inside it.
    pub bracketed: String,
    /// Its type, as a letter would say it.
    pub ty: String,
}

impl Index<'_> {
    /// The outermost operation that covers `offset`.
    pub fn reading_at(&self, offset: u32) -> Option<Reading> {
        let mut operations = self.operations();
        operations.retain(|_, operation| operation.ty.is_some() && operation.kind != Kind::Field);
        let covering =
            operations.iter().filter(|(span, _)| (span.start..span.end).contains(&offset));
        let (&whole, outermost) = covering.max_by_key(|(span, _)| span.end - span.start)?;
        let inner = operations.iter().filter(|&(&span, operation)| {
            span != whole && whole.contains(span) && operation.span == span
        });
        let mut brackets =
            Vec::from_iter(inner.flat_map(|(span, _)| [(span.start, '['), (span.end, ']')]));
        brackets.sort_unstable();
        let mut bracketed = self.sources.text(whole).to_owned();
        for (offset, bracket) in brackets.into_iter().rev() {
            bracketed.insert((offset - whole.start) as usize, bracket);
        }
        Some(Reading { span: whole, bracketed, ty: self.program.describe(outermost.ty?) })
    }

    /// The operations that a reader could group in another way, and that have no brackets.
    /// Putting brackets around any of them changes nothing.
    pub fn unwritten_groups(&self) -> Vec<Span> {
        let operations = self.operations();
        let mut groups = Vec::new();
        for outer in operations.values() {
            for &span in &outer.operands {
                if let Some(inner) = operations.get(&span)
                    && inner.span == span
                    && inner.ty.is_some()
                    && is_contested(inner, outer)
                    && !is_evident(inner, outer)
                    && !self.fills_a_hole(span)
                    && !is_later_link(inner, outer, &operations)
                {
                    groups.push(span);
                }
            }
        }
        groups.extend(self.joins_like_sums(&operations));
        groups.sort();
        groups.dedup();
        groups
    }

    /// In `"a" plus 1 plus 2` nothing is added. It is one node, so this finds its `"a" plus 1`.
    fn joins_like_sums(&self, operations: &Operations) -> Vec<Span> {
        let observations = self.program.wording.observations.iter();
        let after_plus =
            BTreeSet::from_iter(observations.filter_map(|observation| match observation {
                Observation::JoiningPlus(operand) => Some(*operand),
                _ => None,
            }));
        let joins = operations.values().filter(|operation| operation.kind == Kind::Join);
        let groups = joins.filter_map(|Operation { operands, numbers, .. }| {
            let is_addend =
                |operand: &Span| after_plus.contains(operand) && numbers.contains(operand);
            let last = operands.windows(2).position(|pair| {
                let is_bracketed = self.sources.text(pair[0].between(pair[1])).contains(']');
                pair.iter().all(is_addend) && !is_bracketed
            })?;
            let first = operands[..last].iter().rfind(|operand| !after_plus.contains(operand))?;
            let group = first.to(operands[last]);
            let has_plain_parts = !self.sources.text(group).contains(['`', '[', ']']);
            has_plain_parts.then_some(group)
        });
        groups.collect()
    }

    fn fills_a_hole(&self, span: Span) -> bool {
        let next = self.parsed.prose.token(self.words(span).end);
        let previous = self.parsed.prose.token(self.words(span).start.saturating_sub(1));
        previous.kind == TokenKind::HoleStart && next.kind == TokenKind::HoleEnd
    }
}

/// Whether an operand at an edge of `inner` also touches words of `outer`, which might claim it.
fn is_contested(inner: &Operation, outer: &Operation) -> bool {
    let starts_with_operand = !inner.starts_with_path
        && inner.operands.first().is_some_and(|first| first.start == inner.span.start);
    let ends_with_operand = inner.operands.last().is_some_and(|last| last.end == inner.span.end);
    let shares_separators =
        inner.kind == Kind::List && outer.kind == Kind::List && inner.operands.len() > 1;
    starts_with_operand && outer.span.start < inner.span.start
        || ends_with_operand && inner.span.end < outer.span.end
        || shares_separators
}

/// In `a minus b minus c minus d`, the first pair of brackets tells how all the rest group.
fn is_later_link(inner: &Operation, outer: &Operation, operations: &Operations) -> bool {
    let innermost = inner.operands.first().and_then(|first| operations.get(first));
    outer.operands.first() == Some(&inner.span)
        && inner.kind == outer.kind
        && innermost.is_some_and(|innermost| innermost.kind == inner.kind)
}

/// Whether the other grouping would make no sense, or no difference.
fn is_evident(inner: &Operation, outer: &Operation) -> bool {
    let is_first = outer.operands.first() == Some(&inner.span);
    match (inner.kind, outer.kind) {
        (_, Kind::Conditional) => outer.operands.last() != Some(&inner.span),
        (
            Kind::Arithmetic(_) | Kind::Function | Kind::ArrayItem | Kind::Character,
            Kind::Comparison,
        )
        | (Kind::Comparison | Kind::ArrayItem, Kind::Logic(_))
        | (Kind::ArrayItem, Kind::Join) => true,
        (Kind::Arithmetic(Operator::Add), Kind::Arithmetic(Operator::Add | Operator::Subtract))
        | (
            Kind::Arithmetic(Operator::Multiply),
            Kind::Arithmetic(Operator::Multiply | Operator::Divide),
        )
        | (Kind::Logic(Binary::And), Kind::Logic(Binary::And))
        | (Kind::Logic(Binary::Or), Kind::Logic(Binary::Or)) => is_first,
        _ => false,
    }
}
