//! Operators that stand before their operands.

use super::infix::{Context, Level, levels};
use crate::check::body::{BodyParser, Read};
use crate::program::{Binary, Direction, Expr, Operator, Type, Unary};
use crate::syntax::{Builtin, Clause, Phrase};

impl BodyParser<'_, '_> {
    /// An operand with whatever stands before it and after it.
    pub fn prefixed(&mut self, context: Context) -> Read<Expr> {
        self.nested(|parser| {
            let operand = parser.operand(context)?;
            parser.check_height(&operand)?;
            parser.postfixed(operand, context)
        })
    }

    /// Reads what follows a prefix `phrase`, which began at `start`.
    pub fn prefix_form(&mut self, phrase: Phrase, start: Clause, context: Context) -> Read<Expr> {
        let context = Context { leaves_of: false, ..context };
        let (operation, operand) = match phrase {
            Phrase::Verb(operator) | Phrase::Noun(operator) => {
                return self.prefix_arithmetic(operator, start, context);
            }
            Phrase::Either => return self.either(start, context),
            Phrase::If => return self.conditional_form(start, context),
            Phrase::StepBefore(operator) => {
                let operand = self.nested(|parser| parser.operand(context))?;
                let place = self.accessed(operand, context)?;
                return Ok(self.step_expression(place, operator, false, self.span_since(start)));
            }
            Phrase::Function(builtin) => (operation_of(builtin), self.function_operand(context)?),
            Phrase::Negative => (Unary::Negate, self.expression(Level::Power, context)?),
            Phrase::Not if self.peek(self.rest, Level::Concatenation).is_number() => {
                (Unary::BitNot, self.expression(Level::Power, context)?)
            }
            _ => (
                Unary::Not,
                self.expression(Level::Comparison, Context { limit: None, ..context })?,
            ),
        };
        Ok(self.function(operation, operand, self.span_since(start)))
    }

    fn function_operand(&mut self, context: Context) -> Read<Expr> {
        let is_element = self.dialect.arithmetic_before_of_is_the_index() && {
            let ahead = self.peek(self.rest, Level::Sum);
            ahead.ty == Type::NUMBER && ahead.precedes_of
        };
        if !is_element {
            return self.prefixed(context);
        }
        let index = self.expression(Level::Sum, Context { leaves_of: true, ..context })?;
        self.element_of(index, context)
    }

    fn prefix_arithmetic(
        &mut self,
        operator: Operator,
        start: Clause,
        context: Context,
    ) -> Read<Expr> {
        let is_remainder = operator == Operator::Remainder;
        if is_remainder && !self.name_reaches(self.rest, self.rest.from(self.rest.start + 1)) {
            self.eat(Phrase::Verb(Operator::Divide));
        }
        let first = self.expression(
            Level::BitOr,
            Context {
                and_separates: true,
                divided_by_separates: is_remainder,
                ..Context::default()
            },
        )?;
        let separator = self.expect(match operator {
            Operator::Add => &[Phrase::And, Phrase::To(Direction::Either)],
            Operator::Subtract => &[Phrase::And, Phrase::From],
            Operator::Remainder => &[Phrase::Infix(Operator::Divide), Phrase::By, Phrase::And],
            _ => &[Phrase::And, Phrase::By],
        })?;
        let second = self.expression(levels(operator).1, context)?;
        let span = self.span_since(start);
        if separator != Phrase::From {
            return Ok(Expr { span, ..self.arithmetic(operator, first, second) });
        }
        // `subtract A from B` is B − A, but A is still evaluated first.
        let mut steps = Vec::new();
        let amount = if first.effects.any() || second.effects.any() {
            self.held("amount", first, &mut steps)
        } else {
            first
        };
        let difference = self.arithmetic(operator, second, amount);
        Ok(self.program().after_steps(steps, difference, span))
    }

    fn either(&mut self, start: Clause, context: Context) -> Read<Expr> {
        let first =
            self.expression(Level::And, Context { or_separates: true, ..Context::default() })?;
        self.expect(&[Phrase::Or])?;
        let combined = if first.ty == Type::NUMBER {
            let second = self.expression(levels(Operator::BitXor).1, context)?;
            self.arithmetic(Operator::BitXor, first, second)
        } else {
            let second = self.expression(Level::And, Context { limit: None, ..context })?;
            self.refuse_choice_of_words(true, &first, &second);
            self.logic(Binary::Either, first, second)
        };
        Ok(Expr { span: self.span_since(start), ..combined })
    }

    fn conditional_form(&mut self, start: Clause, context: Context) -> Read<Expr> {
        let condition = self.full_expression()?;
        self.expect(&[Phrase::Then])?;
        let first = self.full_expression()?;
        self.expect(&[Phrase::OrElse])?;
        let (level, context) =
            context.limit.map_or((Level::Or, context), |limit| context.limited_to(limit));
        let second = self.expression(level, context)?;
        Ok(self.conditional(condition, first, second, self.span_since(start)))
    }
}

fn operation_of(builtin: Builtin) -> Unary {
    match builtin {
        Builtin::Length => Unary::Length,
        Builtin::SquareRoot => Unary::SquareRoot,
        Builtin::Floor => Unary::Floor,
        Builtin::Code => Unary::Code,
        Builtin::Character => Unary::Character,
        Builtin::Value => Unary::Value,
    }
}
