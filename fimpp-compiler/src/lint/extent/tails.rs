//! Where the last part of a call, a conditional or a comparison ends, and where a comparison starts.

use super::{Readings, is_additive};
use crate::lint::Linter;
use crate::lint::comparisons::as_written;
use crate::lint::types::literal_text;
use crate::program::{Binary, Expr, ExprKind, Operator, Type, Unary};
use crate::source::Span;

impl Linter<'_> {
    /// The parts of a text that stand side by side, with no brackets or backticks around them.
    fn run_of_text<'e>(&self, expr: &'e Expr) -> Option<&'e [Expr]> {
        let ExprKind::Join(parts) = &self.ungrouped(expr)?.kind else { return None };
        let covers = parts.first()?.span.to(parts.last()?.span) == expr.span;
        covers.then_some(parts)
    }

    /// The part of a text before a caption such as `" letters"`, if no caption opens it.
    fn before_caption(&self, text: &Expr) -> Option<Span> {
        let parts = self.run_of_text(text)?;
        let is_caption = |part: &Expr| {
            literal_text(part)
                .is_some_and(|text| text.starts_with(|first: char| !first.is_alphanumeric()))
        };
        let opens_a_text =
            literal_text(&parts[0]).is_some_and(|first| !first.ends_with(char::is_alphanumeric));
        let caption = (1..parts.len()).find(|&position| is_caption(&parts[position]))?;
        (!opens_a_text).then(|| text.span.start().to(parts[caption - 1].span))
    }

    /// `the size using p " letters"`, where the call is one of a text's `parts`.
    pub(in crate::lint) fn argument_in_text(&mut self, parts: &[Expr]) {
        let Some(call) = parts.last().and_then(|last| self.ungrouped(last)) else { return };
        let Some(argument) = self.written_arguments(call).last() else { return };
        // A word that is made from `first " " last` is as likely as one with a caption after it.
        let ends_in_caption =
            self.run_of_text(argument).and_then(<[_]>::last).and_then(literal_text).is_some();
        let is_suspect = ends_in_caption || call.ty != Type::WORD && parts.len() > 1;
        if let Some(own_part) = self.before_caption(argument).filter(|_| is_suspect) {
            self.report_tail(call.span, argument, own_part, "the argument");
        }
    }

    /// `the factorial using n minus 1 times n`.
    pub(in crate::lint) fn argument_in_arithmetic(&mut self, call: &Expr, arguments: &[Expr]) {
        let Some(argument) = arguments.last().filter(|_| call.ty == Type::NUMBER) else { return };
        let links = self.links(argument);
        let [(_, first), (step, amount), rest @ ..] = &links[..] else { return };
        let repeats_the_first =
            rest.iter().any(|(_, later)| self.are_worded_alike(later.span, first.span));
        let multiplies_one =
            amount.number() == Some(1.0) && matches!(rest, [(Some(Operator::Multiply), _), ..]);
        let steps = is_additive(*step) && amount.number().is_some() && first.number().is_none();
        if steps && (repeats_the_first || multiplies_one) {
            self.report_tail(call.span, argument, first.span.to(amount.span), "the argument");
        }
    }

    /// `if n is 1 then "apple" or else "apples" " left"`.
    pub(in crate::lint) fn long_branch(
        &mut self,
        conditional: &Expr,
        [_, first, second]: &[Expr; 3],
    ) {
        let is_literal = |value: &Expr| matches!(value.kind, ExprKind::Literal(_));
        let own_part = match (self.run_of_text(second), &self.links(second)[..]) {
            (Some(_), _) if self.run_of_text(first).is_some() => None,
            (Some([start, next, ..]), _) if is_literal(first) && is_literal(start) => {
                literal_text(next).map(|_| start.span).or_else(|| self.before_caption(second))
            }
            (Some([start, ..]), _) if !is_literal(first) && start.ty == as_written(first).ty => {
                self.before_caption(second)
            }
            // Nobody writes `2 plus 10` or `0 plus n` for one value.
            (_, [(_, start), (operator, next), ..]) if is_literal(first) && is_literal(start) => {
                let does_nothing = start.number()
                    == Some(if is_additive(*operator) { 0.0 } else { 1.0 })
                    && matches!(operator, Some(Operator::Add | Operator::Multiply));
                (is_literal(next) || does_nothing).then_some(start.span)
            }
            _ => None,
        };
        if let Some(own_part) = own_part.filter(|_| first.span.end < second.span.start) {
            self.report_tail(conditional.span, second, own_part, "the second branch");
        }
    }

    fn report_tail(&mut self, whole: Span, tail: &Expr, own_part: Span, role: &str) {
        // Where `whole` is in brackets, they are a part of it.
        let start =
            Span { start: whole.start + u32::from(self.facts.groups.contains(&whole)), ..whole };
        self.report_extent(Readings {
            whole,
            message: format!("all of `{}` is {role}", self.words(tail.span)),
            intent: "to end it sooner",
            likely: vec![start.start().to(own_part)],
            actual: vec![tail.span],
        });
    }

    /// `"Found: " w is "cat"` and `w is "cat" "!"`, where the `comparison` is all that is said.
    pub(in crate::lint) fn caption_in_comparison(&mut self, said: &Expr) {
        let mut comparison = said;
        while let ExprKind::Binary(Binary::And | Binary::Or, first, _) = &comparison.kind {
            comparison = first;
        }
        let (left, right) = match &comparison.kind {
            ExprKind::Binary(Binary::Compare(_), left, right) => {
                (as_written(left), Some(as_written(right)))
            }
            ExprKind::Unary(Unary::IsNothing, value) => (&**value, None),
            ExprKind::Unary(Unary::Not, inner) if inner.span.start == comparison.span.start => {
                match &inner.kind {
                    ExprKind::Unary(Unary::IsNothing, value) => (&**value, None),
                    _ => return,
                }
            }
            _ => return,
        };
        let closing_bracket = u32::from(self.facts.groups.contains(&said.span));
        let end = Span { end: said.span.end - closing_bracket, ..said.span };
        let own_left = self.after_caption(left, right);
        let own_right =
            right.filter(|_| comparison.id == said.id).and_then(|right| self.before_caption(right));
        let text = match (own_left, own_right, right) {
            (Some(_), ..) => left,
            (None, Some(_), Some(right))
                if !matches!(left.kind, ExprKind::Join(_)) && left.ty != Type::WORD =>
            {
                right
            }
            (None, Some(_), Some(right))
                if self
                    .run_of_text(right)
                    .is_some_and(|parts| parts.iter().all(|part| literal_text(part).is_some())) =>
            {
                right
            }
            _ => return,
        };
        self.explained.insert(text.id);
        self.report_extent(Readings {
            whole: left.span.to(end),
            message: format!(
                "all of `{}` is compared, so none of it is printed",
                self.words(text.span)
            ),
            intent: "to compare only the value",
            likely: vec![own_left.unwrap_or(left.span).start().to(own_right.unwrap_or(end))],
            actual: vec![text.span],
        });
    }

    /// The last part of a text that opens with a caption, unless the `other` side opens with it too.
    fn after_caption(&self, text: &Expr, other: Option<&Expr>) -> Option<Span> {
        let [before @ .., last] = self.run_of_text(text)? else { return None };
        let caption = literal_text(before.last()?)
            .filter(|caption| caption.ends_with([' ', ':', '?', '=']))?;
        let shares_caption =
            |part: &Expr| literal_text(part).is_some_and(|text| text.contains(caption));
        let is_caption = caption.contains(|character: char| !character.is_whitespace());
        (is_caption && !other.is_some_and(|other| other.contains(shares_caption)))
            .then_some(last.span)
    }
}
