//! Reading one method's body, or one field's initial value, into checked statements.
//!
//! A clause is parsed and typed in one pass, as each step depends on the names in scope and on
//! their types. Where two readings compete, [`BodyParser::peek`] looks one operand ahead.

mod cursor;
mod expressions;
mod mistakes;
mod scope;
mod sentences;

use super::Checker;
use super::inference::Evidence;
use super::members::{FieldInfo, Member, MethodInfo};
use crate::check::Dialect;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::program::{
    Block, ClassId, Expr, ExprKind, Literal, MethodId, Observation, Program, Statement, Type,
    VariableId, VariableKind, diverges,
};
use crate::source::Span;
use crate::syntax::{Clause, Prose};
use crate::table::{Map, Set};

/// What one reading of a body found.
#[derive(Default)]
pub struct Reading {
    pub body: Block,
    pub errors: Diagnostics,
    pub observations: Vec<Observation>,
    /// The first sentence that held something of unknown type.
    pub first_doubt: Option<Span>,
}

pub fn read<'a>(checker: &mut Checker<'a>, member: Member<'a>) -> Reading {
    let method = member.body();
    let mut parser = BodyParser {
        prose: checker.input.prose,
        dialect: checker.dialect,
        class: member.owner(),
        method,
        this: checker.program.methods[method].this,
        checker,
        scope: scope::Scope::default(),
        rest: Clause { start: 0, end: 0 },
        sentence: cursor::Sentence::default(),
        assigned: Map::default(),
        lost_names: 0,
        reading: Reading::default(),
    };
    parser.reading.body = match member {
        Member::Field(field) => parser.initialiser(field),
        Member::Method(method) => parser.method_body(method),
    };
    parser.reading
}

struct BodyParser<'r, 'a> {
    checker: &'r mut Checker<'a>,
    prose: &'a Prose,
    dialect: Dialect,
    class: ClassId,
    method: MethodId,
    this: Option<VariableId>,
    scope: scope::Scope,
    /// What is left of the clause being read.
    rest: Clause,
    sentence: cursor::Sentence,
    /// How often each local has been assigned so far.
    assigned: Map<VariableId, usize>,
    /// How many enclosing blocks may have declared a name that could not be read.
    lost_names: usize,
    reading: Reading,
}

/// The rest of the sentence cannot be read, and the reason has been dealt with.
struct Abandoned;

type Read<T> = Result<T, Abandoned>;

impl BodyParser<'_, '_> {
    fn program(&mut self) -> &mut Program {
        &mut self.checker.program
    }

    fn method_body(&mut self, method: MethodInfo) -> Block {
        let written = method.written;
        let (parameters, result) = (
            self.program().methods[method.id].parameters.clone(),
            self.program().methods[method.id].result,
        );
        self.reading
            .observations
            .extend(written.branchings.iter().copied().map(Observation::Branching));
        let mut seen = Set::default();
        for (parameter, variable) in written.parameters.iter().zip(parameters) {
            if !seen.insert(parameter.name.id) {
                let message = format!(
                    "two parameters are called `{}`",
                    self.checker.spelling(parameter.name.id)
                );
                self.reading.errors.error(parameter.name.span, message);
            }
            self.bind(parameter.name, variable);
        }
        if self.program().classes[method.owner].is_interface {
            return Vec::new();
        }
        let mut body = self.block(&written.body, Vec::new());
        let Some(result) = result.filter(|_| !diverges(&body)) else { return body };
        let ty = self.checker.type_of(result, self.method);
        if self.dialect.nothing_is_zero() {
            body.push(Statement::Return(Some(self.nothing(ty, written.end))));
            return body;
        }
        if !written.returns.value && !written.returns.nothing && !written.is_damaged {
            let (name, ty) = (self.checker.spelling(written.name.id), self.program().describe(ty));
            let error = self
                .reading
                .errors
                .error(written.name.span, format!("`{name}` promises {ty}, but never gives one"));
            error.help("give it with `Then you get <value>.`");
        }
        body.push(Statement::MissingReturn(written.end));
        body
    }

    fn initialiser(&mut self, field: FieldInfo) -> Block {
        let (declaration, variable) = (field.written.declaration, field.variable);
        let mut body = Vec::new();
        let Some(clause) = declaration.value else { return body };
        self.checker.type_of(variable, self.method);
        self.sentence(clause, |parser| {
            let (ty, value) = parser.initial_value(declaration)?;
            parser.expect_end()?;
            match ty {
                Type::Nothing => parser.checker.infer(variable, Evidence::Use),
                ty => parser.checker.widen(variable, ty),
            }
            let ty = parser.type_of(variable);
            let value = value
                .map(|value| parser.convert(value, ty))
                .or_else(|| parser.unset(ty, declaration.name.span));
            let (this, stored) = (parser.this, &mut parser.checker.program.variables[variable]);
            if let VariableKind::Field { starts_as_nothing, .. } = &mut stored.kind {
                *starts_as_nothing = value.is_none();
                stored.literal =
                    value.as_ref().and_then(|value| literal_of(value, declaration.is_constant));
                let place = parser.program().place_of(this, variable, declaration.name.span);
                body.extend(value.map(|value| Statement::Assign(place, value)));
            }
            Ok(())
        });
        body
    }

    fn error(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.sentence.report(Diagnostic::new(span, message))
    }
}

/// The literal that a constant stands for.
fn literal_of(value: &Expr, is_constant: bool) -> Option<Literal> {
    match &value.kind {
        ExprKind::Literal(literal) if is_constant => Some(literal.clone()),
        _ => None,
    }
}
