//! `surplus_argument` and `greedy_argument`: a last argument reaches further than it seems to.

use std::iter::successors;

use super::Linter;
use crate::diagnostic::Lint;
use crate::program::{Callee, Expr, ExprKind};
use crate::source::Span;
/// A longer run of calls was written by a program, and brackets around each would nest too deeply.
const MOST_CALLS: usize = 16;

/// A call whose last argument has swallowed a later call.
struct Swallowing<'e> {
    call: &'e Expr,
    argument: &'e Expr,
    /// The part of the argument before the operator that leads to the later call.
    own_part: Span,
    later: &'e Expr,
}

impl Linter<'_> {
    /// What follows a call's `using`. A call into Rust also has its object among its arguments,
    /// and may only stand for the use of a field.
    pub(super) fn written_arguments<'e>(&self, call: &'e Expr) -> &'e [Expr] {
        let ExprKind::Call { callee, arguments, .. } = &call.kind else { return &[] };
        let &Callee::Host(host) = callee else { return arguments };
        let written = self.interop.definition_of(host).parameters.len();
        &arguments[arguments.len().saturating_sub(written)..]
    }

    pub(super) fn surplus_argument(&mut self, callee: Callee, arguments: &[Expr]) {
        let Some(last) = arguments.last() else { return };
        let (sum, ands) = self.ands_in(last);
        if ands.is_empty() {
            return;
        }
        let name = match callee {
            Callee::Method(method) | Callee::Outsider(method) => {
                self.sources.excerpt(self.program.methods[method].span)
            }
            Callee::Host(host) => self.interop.definition_of(host).name.clone(),
        };
        let count = if arguments.len() == 1 {
            "1 argument".into()
        } else {
            format!("{} arguments", arguments.len())
        };
        let message = format!(
            "`{name}` takes {count}, so `{}` is added up and passed as one",
            self.words(last.span)
        );
        self.warnings.warn(Lint::SurplusArgument, last.span, message);
        self.offer(
            "if a sum is meant",
            last.span,
            ands.into_iter().map(|and| (and, "plus".into())),
        );
        self.offer(
            &format!("to pass only {count}"),
            last.span,
            [(sum.span.between(last.span.end()), String::new())],
        );
    }

    pub(super) fn greedy_argument(&mut self, call: &Expr) {
        if self.explained.contains(&call.id) {
            return;
        }
        let run =
            Vec::from_iter(successors(self.swallowing(call), |outer| self.swallowing(outer.later)));
        self.explained.extend(run.iter().map(|swallowing| swallowing.call.id));
        let Some((first, last)) = run.first().zip(run.last()).filter(|_| run.len() <= MOST_CALLS)
        else {
            return;
        };
        let message = format!(
            "all of `{}` is one argument, so the later call is inside the earlier one",
            self.words(first.argument.span)
        );
        self.warnings.warn(Lint::GreedyArgument, call.span, message);
        if run.iter().all(|swallowing| swallowing.call.ty == swallowing.argument.ty) {
            let apart =
                run.iter().map(|swallowing| swallowing.call.span.start().to(swallowing.own_part));
            self.offer(
                "for separate calls",
                call.span,
                apart.chain([last.later.span]).flat_map(Span::in_brackets),
            );
        }
        self.offer(
            "to keep it inside",
            call.span,
            run.iter().flat_map(|swallowing| swallowing.argument.span.in_brackets()),
        );
    }

    fn swallowing<'e>(&self, call: &'e Expr) -> Option<Swallowing<'e>> {
        let ExprKind::Call { callee, .. } = &call.kind else { return None };
        let argument = self.written_arguments(call).last()?;
        let (own_part, later) = match &self.ungrouped(argument)?.kind {
            // Text is often built with the help of other methods, so only a repeat is suspect.
            ExprKind::Join(parts) => {
                let [.., before, later] = &parts[..] else { return None };
                let later = self.call_with_arguments(later)?;
                let is_repeat =
                    matches!(later.kind, ExprKind::Call { callee: again, .. } if again == *callee);
                let is_template =
                    !self.sources.text(argument.span).ends_with(self.sources.text(later.span));
                Some((argument.span.start().to(before.span), later))
                    .filter(|_| is_repeat && !is_template)?
            }
            _ => {
                let (_, left, right) = self.infix(argument)?;
                (left.span, self.call_with_arguments(self.last_operand(right))?)
            }
        };
        Some(Swallowing { call, argument, own_part, later })
    }

    fn call_with_arguments<'e>(&self, expr: &'e Expr) -> Option<&'e Expr> {
        self.ungrouped(expr).filter(|call| !self.written_arguments(call).is_empty())
    }

    pub(super) fn last_operand<'e>(&self, expr: &'e Expr) -> &'e Expr {
        self.infix(expr).map_or(expr, |(_, _, right)| self.last_operand(right))
    }
}
