//! `For every … in`, as a count through positions.

use super::loop_variables::Target;
use crate::check::body::expressions::infix::{Context, Level};
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::program::{
    Block, Direction, Expr, ExprKind, Literal, Looping, PastTheEnd, Statement, Type, Unary,
    VariableKind,
};
use crate::syntax::{self, ForHeader, NameId};

impl<'a> BodyParser<'_, 'a> {
    /// Reads what follows `in`: an array, a word, or a list that is written out.
    pub fn collection(&mut self, variable: NameId, written: Option<Type>) -> Read<Expr> {
        let (start, context) = (self.rest, Context { and_separates: true, ..Context::default() });
        self.sentence.is_header = true;
        self.sentence.loop_variable = Some(variable);
        let mut has_had_and = false;
        let mut items = vec![self.expression(Level::Or, context)?];
        while !items[0].ty.is_array() && self.item_separator(items[0].ty, &mut has_had_and) {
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
    pub fn iterating(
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
        let (body, is_reassigned) = self.watched_block(local, body);
        self.at_name(header, |parser| {
            let ty = collection.ty;
            parser.sentence.note_type(ty);
            let items = local
                .filter(|_| !is_reassigned)
                .unwrap_or_else(|| parser.program().temporary("items", collection, block));
            let counter =
                parser.program().add_variable("position", span, Type::NUMBER, VariableKind::Local);
            let [all, base] =
                [(); 2].map(|()| parser.variable(items, span)).map(|items| parser.need(items));
            let kind = ExprKind::Element {
                base: Box::new(base),
                index: Box::new(parser.variable(counter, span)),
                past_the_end: PastTheEnd::Fails,
            };
            let item = parser.program().expr(kind, item_type, header.name.span);
            let body = parser.iteration(
                target,
                item,
                ty.is_array() && parser.dialect.skips_gaps(),
                body,
            )?;
            let (from, to) = (
                parser.program().literal(Literal::Number(1.0), span),
                parser.program().unary(Unary::Length, all, Type::NUMBER),
            );
            block.push(parser.program().looping(
                Looping::Count { counter, from, direction: Direction::Up, to, step: None },
                body,
            ));
            Ok(())
        });
    }

    /// One iteration of a loop over items: `item` goes into the target, and then `body` runs.
    fn iteration(
        &mut self,
        target: Target<'a>,
        mut item: Expr,
        skips_gaps: bool,
        body: Block,
    ) -> Read<Block> {
        let (mut before, mut iteration, span) = (Vec::new(), Vec::new(), item.span);
        let mut slot = None;
        if skips_gaps {
            let variable = self.program().temporary("slot", item, &mut before);
            (slot, item) = (Some(variable), self.variable(variable, span));
        }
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
                iteration.push(Statement::Declare(variable, Some(self.convert(item, place.ty))))
            }
            Target::Existing(_) => self.assign(place, item, &mut iteration),
        }
        iteration.extend(body);
        let Some(slot) = slot else { return Ok(iteration) };
        let slot = self.variable(slot, span);
        let is_gap = self.program().unary(Unary::IsNothing, slot, Type::ARGUMENT);
        before.push(Statement::If(
            vec![(self.program().unary(Unary::Not, is_gap, Type::ARGUMENT), iteration)],
            Vec::new(),
        ));
        Ok(before)
    }
}
