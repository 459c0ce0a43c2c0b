//! `For every … from … to`.

use super::loop_variables::Target;
use crate::check::body::expressions::infix::{Context, Level};
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::program::{
    Binary, Block, Direction, Expr, Literal, Looping, Observation, Operator, Relation, Statement,
    Type, Unary, diverges,
};
use crate::source::Span;
use crate::syntax::{self, ForHeader, Phrase};

pub struct Range {
    from: Expr,
    direction: Direction,
    to: Expr,
    step: Option<Expr>,
}

impl<'a> BodyParser<'_, 'a> {
    pub fn range(&mut self, written: Option<Type>) -> Read<Range> {
        let bound = |parser: &mut Self| parser.expression(Level::BitOr, Context::default());
        let from = bound(self)?;
        let link = self.next_span();
        let Phrase::To(mut direction) =
            self.expect(&[Direction::Either, Direction::Up, Direction::Down].map(Phrase::To))?
        else {
            return Err(Abandoned);
        };
        let to = bound(self)?;
        let step = if self.eat(Phrase::By) { Some(bound(self)?) } else { None };
        self.end_of_sentence()?;
        let ty = written.unwrap_or(
            if from.ty == Type::CHARACTER || to.ty == Type::CHARACTER && from.ty != Type::NUMBER {
                Type::CHARACTER
            } else {
                Type::NUMBER
            },
        );
        if !matches!(ty, Type::NUMBER | Type::CHARACTER) {
            let message = format!(
                "a loop counts numbers or characters, but its variable is {}",
                self.program().describe(ty)
            );
            self.error(from.span.to(to.span), message);
            return Err(Abandoned);
        }
        if let (Direction::Either, Some(from), Some(to)) = (direction, from.number(), to.number()) {
            direction = if from > to { Direction::Down } else { Direction::Up };
        }
        if direction == Direction::Either {
            self.observe(Observation::OpenRange {
                from: Box::new(from.clone()),
                to: Box::new(to.clone()),
                link,
            });
        }
        let (from, to) = (self.needed(from, ty), self.needed(to, ty));
        Ok(Range { from, direction, to, step: step.and_then(|step| self.checked_step(step)) })
    }

    /// The step, unless it is simply one.
    fn checked_step(&mut self, step: Expr) -> Option<Expr> {
        let step = self.needed(step, Type::NUMBER);
        match step.number() {
            Some(1.0) => None,
            Some(size) if size > 0.0 => Some(step),
            Some(_) => {
                self.error(step.span, "a loop's step must be above zero")
                    .help("to count downwards, write `down to`");
                None
            }
            None => Some(self.program().unary(Unary::PositiveStep, step, Type::NUMBER)),
        }
    }

    pub fn counting(
        &mut self,
        header: ForHeader,
        range: Range,
        body: &syntax::Block,
        block: &mut Block,
    ) {
        let target = self.target(header, range.from.ty);
        let (body, is_assigned) = self.watched_block(
            if let Target::New(variable) = target { Some(variable) } else { None },
            body,
        );
        if let Target::New(counter) = target
            && range.from.ty == Type::NUMBER
            && !is_assigned
        {
            let Range { from, direction, to, step } = range;
            return block.push(
                self.program().looping(Looping::Count { counter, from, direction, to, step }, body),
            );
        }
        self.at_name(header, |parser| {
            parser.counting_by_hand(target, range, body, header.name.span, block)
        });
    }

    /// A `while` loop, for a counter that others can see or change, or that is a character.
    fn counting_by_hand(
        &mut self,
        target: Target<'a>,
        range: Range,
        mut body: Block,
        span: Span,
        block: &mut Block,
    ) -> Read<()> {
        let counts_characters = range.from.ty == Type::CHARACTER;
        let number = |parser: &mut Self, value: Expr| {
            if counts_characters { parser.function(Unary::Code, value, span) } else { value }
        };
        let [position, last] =
            [("position", range.from), ("last", range.to)].map(|(name, bound)| {
                let bound = number(self, bound);
                self.program().temporary(name, bound, block)
            });
        let step = range.step.map(|step| {
            let step = if counts_characters { self.whole_step(step) } else { step };
            self.program().temporary("step", step, block)
        });
        let read = |parser: &mut Self, variable| parser.variable(variable, span);
        let is_down = match range.direction {
            Direction::Either => {
                let (first, last) = (read(self, position), read(self, last));
                self.compare(Relation::Greater, first, last)
            }
            direction => self.program().literal(Literal::Truth(direction == Direction::Down), span),
        };
        let down = self.program().temporary("down", is_down, block);
        let either_way = |parser: &mut Self, build: &dyn Fn(&mut Self, bool) -> Read<Expr>| {
            match range.direction {
                Direction::Either => {
                    let (down, downwards, upwards) =
                        (read(parser, down), build(parser, true)?, build(parser, false)?);
                    Ok(parser.conditional(down, downwards, upwards, span))
                }
                direction => build(parser, direction == Direction::Down),
            }
        };
        // The letter's variable follows `position`, which can also go past the last character.
        let show_position = |parser: &mut Self, block: &mut Block| -> Read<()> {
            let (place, mut value) = (parser.place(target, span)?, read(parser, position));
            if counts_characters {
                let down = read(parser, down);
                value =
                    parser.program().binary(Binary::NearestCharacter, value, down, Type::CHARACTER);
            }
            parser.assign(place, value, block);
            Ok(())
        };
        if let Target::New(variable) = target {
            block.push(Statement::Declare(variable, None));
        }
        show_position(self, block)?;
        let condition = either_way(self, &|parser, down| {
            let (position, last) = (read(parser, position), read(parser, last));
            Ok(parser.compare(
                if down { Relation::AtLeast } else { Relation::AtMost },
                position,
                last,
            ))
        })?;
        let next = either_way(self, &|parser, down| {
            let current = parser.place(target, span)?;
            let current = number(parser, current);
            let step = match step {
                Some(step) => read(parser, step),
                None => parser.program().literal(Literal::Number(1.0), span),
            };
            Ok(parser.arithmetic(
                if down { Operator::Subtract } else { Operator::Add },
                current,
                step,
            ))
        })?;
        if !diverges(&body) {
            body.push(Statement::Assign(self.program().place_of(None, position, span), next));
            show_position(self, &mut body)?;
        }
        let condition = self.need(condition);
        block.push(self.program().looping(Looping::While(condition), body));
        Ok(())
    }

    /// Characters come in whole steps, so a fraction is rounded up.
    fn whole_step(&mut self, step: Expr) -> Expr {
        let span = step.span;
        [Unary::Negate, Unary::Floor, Unary::Negate]
            .into_iter()
            .fold(step, |step, operation| self.function(operation, step, span))
    }
}
