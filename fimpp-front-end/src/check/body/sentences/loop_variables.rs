//! What both kinds of `For every` share: the loop's variable.

use crate::check::body::expressions::infix::Context;
use crate::check::body::scope::Meaning;
use crate::check::body::{BodyParser, Read};
use crate::check::members::{FieldInfo, Member};
use crate::program::{Block, Expr, Type, VariableId};
use crate::source::Span;
use crate::syntax::{self, ForHeader};

/// Where each iteration's value goes.
#[derive(Clone, Copy)]
pub enum Target<'a> {
    New(VariableId),
    Existing(Meaning<'a>),
}

impl<'a> BodyParser<'_, 'a> {
    pub fn for_loop(&mut self, header: ForHeader, body: &syntax::Block, block: &mut Block) {
        let written = header.ty.map(|ty| self.checker.resolve_type(ty));
        let read = match header.counts {
            true => self
                .sentence(header.range, |parser| parser.range(written))
                .map(|range| self.counting(header, range, body, block)),
            false => self
                .sentence(header.range, |parser| parser.collection(header.name.id, written))
                .map(|over| self.iterating(header, over, body, block)),
        };
        if read.is_none() {
            self.new_target(header, written.unwrap_or(Type::Unknown));
            self.block(body, Vec::new());
        }
    }

    /// The variable in scope that the header names, if its type suits, or else a new one.
    pub fn target(&mut self, header: ForHeader, ty: Type) -> Target<'a> {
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
    pub fn at_name<T>(
        &mut self,
        header: ForHeader,
        build: impl FnOnce(&mut Self) -> Read<T>,
    ) -> Option<T> {
        let rest = self.rest;
        let built = self.sentence(header.range.until(header.range.start), build);
        self.rest = rest;
        built
    }

    pub fn place(&mut self, target: Target<'a>, span: Span) -> Read<Expr> {
        let place = match target {
            Target::New(variable) => self.variable(variable, span),
            Target::Existing(meaning) => self.named(meaning, self.rest, Context::default())?,
        };
        Ok(Expr { span, ..place })
    }

    /// Reads a loop's body, and tells whether it assigns `variable`.
    pub fn watched_block(
        &mut self,
        variable: Option<VariableId>,
        body: &syntax::Block,
    ) -> (Block, bool) {
        let writes =
            |parser: &Self| variable.and_then(|variable| parser.assigned.get(&variable).copied());
        let before = writes(self);
        let body = self.block(body, Vec::new());
        (body, writes(self) != before)
    }
}
