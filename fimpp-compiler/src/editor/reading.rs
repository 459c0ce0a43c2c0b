//! How an expression was read.

use std::collections::BTreeSet;

use super::Index;
use crate::program::{Expr, ExprKind, Observation, Part, Unary};
use crate::source::Span;

pub struct Reading {
    pub span: Span,
    /// Its words, with square brackets around each operation inside it.
    pub bracketed: String,
    pub ty: String,
}

/// Whether the words show an operation, as opposed to a name, a literal or a silent conversion.
fn is_operation(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Unary(Unary::Need | Unary::OrZero | Unary::Text, _) => false,
        ExprKind::Unary(_, operand) => operand.span != expr.span,
        ExprKind::Call { arguments, .. } => arguments
            .iter()
            .any(|argument| argument.span != expr.span && expr.span.contains(argument.span)),
        ExprKind::Binary(..)
        | ExprKind::Element { .. }
        | ExprKind::Join(_)
        | ExprKind::List(_)
        | ExprKind::Conditional(_) => true,
        _ => false,
    }
}

impl Index<'_> {
    /// The outermost operation that covers `offset`.
    pub fn reading_at(&self, offset: u32) -> Option<Reading> {
        let mut outermost: Option<&Expr> = None;
        for (_, method) in self.program.methods.iter() {
            Part::Block(&method.body).walk(&mut |part| {
                if let Part::Expr(expr) = part
                    && (expr.span.start..expr.span.end).contains(&offset)
                    && is_operation(expr)
                    && outermost.is_none_or(|found| !found.span.contains(expr.span))
                {
                    outermost = Some(expr);
                }
            });
        }
        outermost.map(|expr| Reading {
            span: expr.span,
            bracketed: self.bracketed(expr),
            ty: self.program.describe(expr.ty),
        })
    }

    fn bracketed(&self, whole: &Expr) -> String {
        let mut inner = BTreeSet::new();
        Part::Expr(whole).walk(&mut |part| match part {
            Part::Expr(expr)
                if is_operation(expr)
                    && expr.span != whole.span
                    && whole.span.contains(expr.span) =>
            {
                _ = inner.insert(expr.span)
            }
            _ => {}
        });
        for observation in &self.program.wording.observations {
            if let Observation::Group(group) = observation {
                let inside = self
                    .sources
                    .text(*group)
                    .get(1..(group.end - group.start) as usize - 1)
                    .unwrap_or("")
                    .trim();
                inner.retain(|&span| {
                    span != *group && !(group.contains(span) && self.sources.text(span) == inside)
                });
            }
        }
        let mut brackets =
            Vec::from_iter(inner.iter().flat_map(|span| [(span.start, '['), (span.end, ']')]));
        brackets.sort_unstable();
        let mut text = self.sources.text(whole.span).to_owned();
        for (offset, bracket) in brackets.into_iter().rev() {
            text.insert((offset - whole.span.start) as usize, bracket);
        }
        text
    }
}
