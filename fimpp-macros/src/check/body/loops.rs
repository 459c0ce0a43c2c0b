//! `For every`, in terms of the program's plainer loops.

use super::infix::{Context, Level};
use super::scope::Meaning;
use super::*;
use crate::syntax::{self, ForHeader, Phrase};

struct Range {
    from: Expr,
    direction: Direction,
    to: Expr,
    step: Option<Expr>,
}

/// Where each round's value goes.
#[derive(Clone, Copy)]
enum Target<'a> {
    New(VariableId),
    Existing(Meaning<'a>),
}

impl<'a> Reader<'_, 'a> {
    pub fn for_loop(&mut self, header: ForHeader, body: &syntax::Block, block: &mut Block) {
        let written = header.ty.map(|ty| self.checker.resolve_type(ty));
        let read = match header.counts {
            true => self
                .sentence(header.range, |reader| reader.range(written))
                .map(|range| self.counting(header, range, body, block)),
            false => self
                .sentence(header.range, |reader| reader.collection(written))
                .map(|over| self.iterating(header, over, body, block)),
        };
        if read.is_none() {
            self.new_target(header, written.unwrap_or(Type::Unknown));
            self.block(body, Vec::new());
        }
    }

    fn range(&mut self, written: Option<Type>) -> Read<Range> {
        let bound = |reader: &mut Self| reader.expression(Level::BitOr, Context::default());
        let from = bound(self)?;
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

    /// The variable in scope that the header names, if its type suits, or else a new one.
    fn target(&mut self, header: ForHeader, ty: Type) -> Target<'a> {
        let existing = [header.full_name, header.name.id]
            .map(|name| self.meaning(name))
            .into_iter()
            .flatten()
            .find(|meaning| match *meaning {
                Meaning::Local(variable)
                | Meaning::Member(Member::Field(FieldInfo { variable, .. })) => {
                    let has = self.checker.type_of(variable, self.method);
                    header.ty.is_none() || header.counts && (has == ty || !has.is_settled())
                }
                _ => false,
            });
        existing.map_or_else(|| Target::New(self.new_target(header, ty)), Target::Existing)
    }

    fn new_target(&mut self, header: ForHeader, ty: Type) -> VariableId {
        let variable = self.local(header.name);
        self.program().variables[variable].ty = ty;
        self.bind(header.name, variable);
        variable
    }

    /// Runs `build` as though it were a sentence at the loop variable's name.
    fn at_name<T>(
        &mut self,
        header: ForHeader,
        build: impl FnOnce(&mut Self) -> Read<T>,
    ) -> Option<T> {
        let rest = self.rest;
        let built = self.sentence(header.range.until(header.range.start), build);
        self.rest = rest;
        built
    }

    fn place(&mut self, target: Target<'a>, span: Span) -> Read<Expr> {
        let place = match target {
            Target::New(variable) => self.variable(variable, span),
            Target::Existing(meaning) => self.named(meaning, self.rest, Context::default())?,
        };
        Ok(Expr { span, ..place })
    }

    fn counting(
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
            Vec::new(),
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
        self.at_name(header, |reader| {
            reader.counting_by_hand(target, range, body, header.name.span, block)
        });
    }

    /// Reads a loop's body, and tells whether it assigns `variable`.
    fn watched_block(
        &mut self,
        variable: Option<VariableId>,
        body: &syntax::Block,
        first: Block,
    ) -> (Block, bool) {
        let writes =
            |reader: &Self| variable.and_then(|variable| reader.assigned.get(&variable).copied());
        let before = writes(self);
        let body = self.block(body, first);
        (body, writes(self) != before)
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
        let number = |reader: &mut Self, value: Expr| {
            if counts_characters { reader.function(Unary::Code, value, span) } else { value }
        };
        let [position, last] =
            [("position", range.from), ("last", range.to)].map(|(name, bound)| {
                let bound = number(self, bound);
                self.temporary(name, bound, block)
            });
        let step = range.step.map(|step| self.temporary("step", step, block));
        let read = |reader: &mut Self, variable| reader.variable(variable, span);
        let is_down = match range.direction {
            Direction::Either => {
                let (first, last) = (read(self, position), read(self, last));
                self.compare(Relation::Greater, first, last)
            }
            direction => self.program().literal(Literal::Truth(direction == Direction::Down), span),
        };
        let down = self.temporary("down", is_down, block);
        let either_way = |reader: &mut Self, build: &dyn Fn(&mut Self, bool) -> Read<Expr>| {
            match range.direction {
                Direction::Either => {
                    let (down, downwards, upwards) =
                        (read(reader, down), build(reader, true)?, build(reader, false)?);
                    Ok(reader.conditional(down, downwards, upwards, span))
                }
                direction => build(reader, direction == Direction::Down),
            }
        };
        // The letter's variable follows `position`, which can also go past the last character.
        let show_position = |reader: &mut Self, block: &mut Block| -> Read<()> {
            let (place, mut value) = (reader.place(target, span)?, read(reader, position));
            if counts_characters {
                let down = read(reader, down);
                value =
                    reader.program().binary(Binary::NearestCharacter, value, down, Type::CHARACTER);
            }
            reader.assign(place, value, block);
            Ok(())
        };
        if let Target::New(variable) = target {
            block.push(Statement::Declare(variable, None));
        }
        show_position(self, block)?;
        let condition = either_way(self, &|reader, down| {
            let (position, last) = (read(reader, position), read(reader, last));
            Ok(reader.compare(
                if down { Relation::AtLeast } else { Relation::AtMost },
                position,
                last,
            ))
        })?;
        let next = either_way(self, &|reader, down| {
            let current = reader.place(target, span)?;
            let current = number(reader, current);
            let step =
                step.map_or_else(|| ExprKind::Literal(Literal::Number(1.0)), ExprKind::Variable);
            let mut step = reader.program().expr(step, Type::NUMBER, span);
            if counts_characters && step.number().is_none() {
                step = reader.whole_step(step);
            }
            Ok(reader.arithmetic(
                if down { Operator::Subtract } else { Operator::Add },
                current,
                step,
            ))
        })?;
        if !diverges(&body) {
            body.push(Statement::Assign(read(self, position), next));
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

    /// Reads what follows `in`: an array, a word, or a list that is written out.
    fn collection(&mut self, written: Option<Type>) -> Read<Expr> {
        let (start, context) = (self.rest, Context { and_separates: true, ..Context::default() });
        let mut items = vec![self.expression(Level::Or, context)?];
        while !items[0].ty.is_array() && self.separator(items[0].ty) {
            items.push(self.expression(Level::Or, context)?);
        }
        self.end_of_sentence()?;
        let span = self.span_since(start);
        let is_collection =
            items.len() == 1 && (items[0].ty.element().is_some() || !items[0].ty.is_settled());
        if let Some(collection) = items.pop_if(|_| is_collection) {
            return Ok(self.need(collection));
        }
        let types = items.iter().map(|item| item.ty).filter(|ty| matches!(ty, Type::One(_)));
        let common = types
            .reduce(|first, next| self.checker.program.common_type(first, next).unwrap_or(first));
        let is_written_out = items.len() > 1
            || matches!(items[0].kind, ExprKind::Literal(_)) && items[0].ty.is_text();
        let Some(Type::One(item)) = written.or(common).filter(|_| is_written_out) else {
            let (words, found) = (self.excerpt(span), self.program().describe(items[0].ty));
            self.error(span, format!("a loop goes through an array, a word or a list of values, but `{words}` is {found}"))
                .help("to count, write `from 1 to` in place of `in`");
            return Err(Abandoned);
        };
        let items = items.into_iter().map(|value| self.convert(value, Type::One(item))).collect();
        Ok(self.program().expr(ExprKind::List(items), Type::Many(item), span))
    }

    /// Counts through the positions that the collection has at the start, reading each in turn.
    fn iterating(
        &mut self,
        header: ForHeader,
        collection: Expr,
        body: &syntax::Block,
        block: &mut Block,
    ) {
        let (span, item_type) = (collection.span, collection.ty.element().unwrap_or(Type::Unknown));
        let target =
            self.target(header, header.ty.map_or(item_type, |ty| self.checker.resolve_type(ty)));
        let local = collection.variable().filter(|&variable| {
            collection.ty.is_array() && !self.checker.program.is_field(variable)
        });
        let (body, is_reassigned) = self.watched_block(local, body, Vec::new());
        self.at_name(header, |reader| {
            let ty = collection.ty;
            reader.sentence.note_type(ty);
            let items = local
                .filter(|_| !is_reassigned)
                .unwrap_or_else(|| reader.temporary("items", collection, block));
            let counter =
                reader.program().add_variable("position", span, Type::NUMBER, VariableKind::Local);
            let [all, base] =
                [(); 2].map(|()| reader.variable(items, span)).map(|items| reader.need(items));
            let kind = ExprKind::Element {
                base: Box::new(base),
                index: Box::new(reader.variable(counter, span)),
                past_the_end: PastTheEnd::Fails,
            };
            let item = reader.program().expr(kind, item_type, header.name.span);
            let body =
                reader.round(target, item, ty.is_array() && reader.dialect.skips_gaps(), body)?;
            let (from, to) = (
                reader.program().literal(Literal::Number(1.0), span),
                reader.program().unary(Unary::Length, all, Type::NUMBER),
            );
            block.push(reader.program().looping(
                Looping::Count { counter, from, direction: Direction::Up, to, step: None },
                body,
            ));
            Ok(())
        });
    }

    /// One round of a loop over items: `item` goes into the target, and then `body` runs.
    fn round(
        &mut self,
        target: Target<'a>,
        mut item: Expr,
        skips_gaps: bool,
        body: Block,
    ) -> Read<Block> {
        let (mut before, mut round, span) = (Vec::new(), Vec::new(), item.span);
        let slot = skips_gaps.then(|| {
            let read = self.program().expr(ExprKind::Nothing, item.ty, span);
            let slot = self.temporary("slot", std::mem::replace(&mut item, read), &mut before);
            item.kind = ExprKind::Variable(slot);
            slot
        });
        let place = self.place(target, span)?;
        if !self.converts(item.ty, place.ty) {
            let (ours, theirs) =
                (self.program().describe(place.ty), self.program().describe(item.ty));
            self.error(
                span,
                format!("`{}` is {ours}, but each item here is {theirs}", self.excerpt(span)),
            );
        }
        match target {
            Target::New(variable) => {
                round.push(Statement::Declare(variable, Some(self.convert(item, place.ty))))
            }
            Target::Existing(_) => self.assign(place, item, &mut round),
        }
        round.extend(body);
        let Some(slot) = slot else { return Ok(round) };
        let slot = self.variable(slot, span);
        let is_gap = self.program().unary(Unary::IsNothing, slot, Type::ARGUMENT);
        before.push(Statement::If(
            vec![(self.program().unary(Unary::Not, is_gap, Type::ARGUMENT), round)],
            Vec::new(),
        ));
        Ok(before)
    }
}
