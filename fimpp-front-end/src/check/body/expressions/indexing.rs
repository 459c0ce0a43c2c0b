//! What follows an operand and binds most tightly: members, indexes and `got one more`.

use super::infix::{Context, Level};
use crate::check::body::{BodyParser, Read};
use crate::program::{Expr, ExprKind, PastTheEnd, Type};
use crate::source::Span;
use crate::syntax::Phrase;
use crate::words::TokenKind;

impl BodyParser<'_, '_> {
    pub fn postfixed(&mut self, operand: Expr, context: Context) -> Read<Expr> {
        let operand = self.accessed(operand, context)?;
        self.sentence.operand_end = self.rest.start;
        let step = self.prose.find(self.rest, |phrase| {
            if let Phrase::StepAfter(operator) = phrase { Some(operator) } else { None }
        });
        let Some((operator, after)) = step.filter(|_| !self.sentence.in_index) else {
            return Ok(operand);
        };
        let span = operand.span.to(self.prose.span(self.rest.until(after.start)));
        self.rest = after;
        Ok(self.step_expression(operand, operator, true, span))
    }

    /// The operand with all its members and indexes.
    pub fn accessed(&mut self, mut operand: Expr, context: Context) -> Read<Expr> {
        loop {
            let could_be_index = operand.ty == Type::NUMBER || !operand.ty.is_settled();
            // In `the herd 1 remembered her name`, what follows the index belongs to the element.
            let is_index = self.sentence.in_index && operand.ty == Type::NUMBER;
            operand = if self.is_at_end() {
                return Ok(operand);
            } else if !is_index && self.eat(Phrase::Member) {
                self.member_of(operand, context)?
            } else if could_be_index && !context.leaves_of && self.sees(Phrase::Of) {
                self.element_of(operand, context)?
            } else if (operand.ty.element().is_some()
                || !is_index && self.name_at(self.rest).is_none())
                && self.eat(Phrase::At)
            {
                let (_, context) = context.limited_to(Type::NUMBER);
                let index = self.index(|parser| parser.expression(Level::Sum, context))?;
                self.element(operand, index)
            } else if self.index_follows(&operand) {
                let index =
                    self.index(|parser| parser.prefixed(Context { leaves_of: false, ..context }))?;
                self.element(operand, index)
            } else {
                return Ok(operand);
            };
            self.check_height(&operand)?;
        }
    }

    /// Reads an index, leaving a `got one more` after it to the element.
    fn index<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.sentence.in_index, true);
        let index = read(self);
        self.sentence.in_index = outer;
        index
    }

    /// Whether what stands next to `base` is its index, rather than more text.
    fn index_follows(&mut self, base: &Expr) -> bool {
        let is_stored =
            base.stored().is_some() || self.checker.program.interface_field(base).is_some();
        let can_be_indexed = base.ty.is_array()
            && (!matches!(base.kind, ExprKind::List(_))
                || self.prose.words.spelling(self.rest.start - 1) == "]")
            || base.ty == Type::WORD && is_stored;
        if !can_be_indexed
            || !self.starts_value(self.rest)
            || matches!(self.prose.first(self.rest), TokenKind::Text(_))
        {
            return false;
        }
        let ahead = self.index(|parser| parser.peek(parser.rest, Level::Operand)).ty;
        ahead == Type::NUMBER || base.ty.is_array() && !ahead.is_settled()
    }

    /// Reads `of cake`, after its index.
    pub fn element_of(&mut self, index: Expr, context: Context) -> Read<Expr> {
        self.expect(&[Phrase::Of])?;
        let context = Context { leaves_of: false, ..context };
        let base = self.nested(|parser| {
            let mut base = parser.operand(context)?;
            while base.ty.element().is_none() && parser.eat(Phrase::Member) {
                base = parser.member_of(base, context)?;
                parser.check_height(&base)?;
            }
            // In `1 of 2 of names`, the 2 picks the word that the 1 picks from.
            if base.ty == Type::NUMBER && parser.sees(Phrase::Of) {
                parser.element_of(base, context)
            } else {
                Ok(base)
            }
        })?;
        // Here the index stands first, so it is evaluated first.
        let (mut steps, span) = (Vec::new(), index.span.to(base.span));
        let index = if base.effects.any() { self.held("index", index, &mut steps) } else { index };
        let element = self.element(base, index);
        Ok(self.program().after_steps(steps, element, span))
    }

    /// Reads the `of cake` after `i plus 1`, whose last operand is at `last`.
    pub fn arithmetic_of(&mut self, index: Expr, last: Span, context: Context) -> Read<Expr> {
        let (whole, of) = (index.span, self.rest);
        let element = self.element_of(index, context)?;
        if !self.dialect.arithmetic_before_of_is_the_index() {
            let array = self.excerpt(self.span_since(of.from(of.start + 1)));
            // Brackets keep `at` and a bare index from taking in what follows.
            let as_index = whole.in_brackets();
            let as_term = last.to(element.span.end()).in_brackets();
            let (before, whole, last) = (
                self.excerpt(Span { end: last.start, ..whole }),
                self.excerpt(whole),
                self.excerpt(last),
            );
            self.error(element.span, format!("`{whole} of {array}` can be read in two ways"))
                .help_and_fix(
                    format!("if all of the arithmetic is the index, write `{array} at {whole}`"),
                    as_index,
                )
                .help_and_fix(
                    format!("if only `{last}` is, write `{before}{array} {last}`"),
                    as_term,
                );
        }
        self.postfixed(element, context)
    }

    pub fn element(&mut self, base: Expr, index: Expr) -> Expr {
        let span = Span {
            start: base.span.start.min(index.span.start),
            end: base.span.end.max(index.span.end),
        };
        let base = self.value(base);
        let index = self.needed(index, Type::NUMBER);
        let Some(ty) = base.ty.element() else {
            if base.ty.is_settled() {
                let (words, found) =
                    (self.excerpt(base.span), self.checker.program.describe(base.ty));
                let member = self.excerpt(index.span);
                let error = self.error(
                    base.span,
                    format!("only arrays and words have items, but `{words}` is {found}"),
                );
                if base.ty.class().is_some() && index.variable().is_some() {
                    error.help_and_fix(format!(
                        "a member is reached with `remembered`: write `{words} remembered {member}`"
                    ), [(base.span.to(index.span), format!("{words} remembered {member}"))]);
                }
            }
            return self.invalid(span);
        };
        let past_the_end =
            if self.dialect.nothing_is_zero() { PastTheEnd::IsNothing } else { PastTheEnd::Fails };
        let kind = ExprKind::Element {
            base: Box::new(self.need(base)),
            index: Box::new(index),
            past_the_end,
        };
        let element = self.program().expr(kind, ty, span);
        self.or_zero(element)
    }
}
