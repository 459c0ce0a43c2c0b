//! Using a name: variables, members, calls and their arguments, and new objects.

use super::infix::Context;
use crate::check::body::scope::Meaning;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::check::dialect::LibraryMethod;
use crate::check::members::Member;
use crate::program::{Callee, ClassId, Expr, ExprKind, Observation, Referent, Type, VariableId};
use crate::source::Span;
use crate::syntax::{Access, Clause, Phrase};

impl<'a> BodyParser<'_, 'a> {
    /// Reads what follows a name that began at `start`.
    pub fn named(&mut self, meaning: Meaning<'a>, start: Clause, context: Context) -> Read<Expr> {
        let span = self.span_since(start);
        match self.hidden_library_call(meaning, start).unwrap_or(meaning) {
            Meaning::Local(variable) => {
                self.observe(Observation::Mention(span, Referent::Variable(variable)));
                Ok(self.variable(variable, span))
            }
            Meaning::Member(member) => {
                let object = self.this.map(|this| self.variable(this, span));
                self.use_member(member, object, span, context)
            }
            Meaning::Class(class) => {
                self.expect(&[Phrase::Member])?;
                self.member_access(class, None, start, context)
            }
            Meaning::Host(name) => self.call_host(name, span, context),
            Meaning::Library(method) => self.call_library(method, span, context),
        }
    }

    pub fn this_object(&mut self, span: Span) -> Expr {
        let Some(this) = self.this else {
            self.error(span, "there is no current object here, as this is static")
                .help("take away its `Finally`");
            return self.invalid(span);
        };
        self.variable(this, span)
    }

    /// Reads what follows `I remembered`, where a member wins over a local of the same name.
    pub fn own_member(&mut self, context: Context) -> Read<Expr> {
        let start = self.rest;
        let member = self.prose.name(start, |name| self.member(self.class, name));
        let longest = self.longest_start().map_or(0, |(_, after)| after.start);
        let is_class = |&(member, after): &(Member, Clause)| {
            self.prose.after(after, Phrase::Member).is_some()
                && self.checker.classes.by_name.contains_key(&member.name().id)
        };
        let Some((member, after)) =
            member.filter(|found| found.1.start >= longest && !is_class(found))
        else {
            return self.nested(|parser| parser.operand(context));
        };
        self.rest = after;
        self.named(Meaning::Member(member), start, context)
    }

    /// Reads what follows `object remembered`.
    pub fn member_of(&mut self, object: Expr, context: Context) -> Read<Expr> {
        let object = self.value(object);
        let Some(class) = object.ty.class() else {
            let (words, found) =
                (self.excerpt(object.span), self.checker.program.describe(object.ty));
            self.error(
                object.span,
                format!("only objects and letters have members, but `{words}` is {found}"),
            );
            return Err(Abandoned);
        };
        let object = self.need(object);
        self.member_access(class, Some(object), self.rest, context)
    }

    /// Reads the name of a member of `class`. With no object, it must be static.
    pub fn member_access(
        &mut self,
        class: ClassId,
        object: Option<Expr>,
        start: Clause,
        context: Context,
    ) -> Read<Expr> {
        let first =
            object.as_ref().map_or(self.prose.token(start.start).span, |object| object.span);
        let name = self.rest;
        let used = if self.checker.is_rust_class(class) {
            self.rust_member(class, object, context)?
        } else {
            let found = self.prose.name(name, |name| self.member(class, name));
            let (member, after) = found.ok_or_else(|| self.unknown_member(class))?;
            self.rest = after;
            self.use_member(member, object, self.span_since(name), context)?
        };
        Ok(Expr { span: first.to(used.span), ..used })
    }

    fn use_member(
        &mut self,
        member: Member<'a>,
        object: Option<Expr>,
        span: Span,
        context: Context,
    ) -> Read<Expr> {
        self.observe(Observation::Mention(span, member.referent()));
        self.check_access(member, span);
        if object.is_none() && !member.heading().is_static {
            match member {
                Member::Field(field) if field.written.declaration.is_constant => {
                    self.checker.inference.static_uses.push((field.variable, span))
                }
                _ => {
                    let name = self.checker.spelling(member.name().id);
                    self.error(
                        span,
                        format!("`{name}` belongs to an object, but there is none here"),
                    )
                    .related(member.name().span, "it is declared here")
                    .help("to make it static, put `Finally,` before its declaration");
                }
            }
        }
        let this = object.map(Box::new);
        let (kind, ty) = match member {
            Member::Field(field) => match (field.accessors, this) {
                (Some([getter, _]), this) => (
                    ExprKind::Call { callee: Callee::Method(getter), this, arguments: Vec::new() },
                    self.type_of(field.variable),
                ),
                (None, Some(object)) => {
                    (ExprKind::Field(object, field.variable), self.type_of(field.variable))
                }
                (None, None) => (ExprKind::Variable(field.variable), self.type_of(field.variable)),
            },
            Member::Method(method) => {
                let arguments = self.arguments(Callee::Method(method.id), span, context)?;
                let ty = self.checker.program.methods[method.id]
                    .result
                    .map_or(Type::Void, |result| self.type_of(result));
                (
                    ExprKind::Call {
                        callee: Callee::Method(self.checker.entry(method)),
                        this,
                        arguments,
                    },
                    ty,
                )
            }
        };
        let span = self.through_here(span);
        Ok(self.program().expr(kind, ty, span))
    }

    pub fn through_here(&self, start: Span) -> Span {
        start.to(self.prose.token(self.rest.start - 1).span)
    }

    fn check_access(&mut self, member: Member, span: Span) {
        let (program, owner) = (&self.checker.program, member.owner());
        let who = match member.heading().access {
            Access::Private if owner != self.class => "private to",
            Access::Protected if !program.descends(self.class, owner) => {
                "protected, and so only for the descendants of"
            }
            _ => return,
        };
        let message = format!(
            "`{}` is {who} `{}`",
            self.checker.spelling(member.name().id),
            program.classes[owner].name
        );
        let public = if let Member::Field(_) = member {
            Phrase::Field(Access::Public)
        } else {
            Phrase::Method(Access::Public)
        };
        self.error(span, message)
            .related(member.heading().span, "it is declared here")
            .help(format!("to make it public, declare it with `{}`", public.spelling()));
    }

    /// Reads what follows `a brand new`.
    pub fn new_object(&mut self, start: Clause, context: Context) -> Read<Expr> {
        let name = self.rest;
        let Some((class, after)) =
            self.prose.name(name, |name| self.checker.classes.by_name.get(&name).copied())
        else {
            return Err(self.unknown_class());
        };
        self.rest = after;
        let span = self.span_since(name);
        if self.checker.is_rust_class(class) {
            let value = self.new_rust_value(class, span, context)?;
            return Ok(Expr { span: self.span_since(start), ..value });
        }
        if self.program().classes[class].is_interface {
            let message = format!(
                "`{}` is an interface, so there cannot be a brand new one",
                self.excerpt(span)
            );
            self.error(span, message).help("make an object of a letter that implements it");
        }
        let (constructor, new) =
            (self.checker.constructors(class).next(), self.checker.classes.info[class].new);
        constructor
            .into_iter()
            .for_each(|constructor| self.check_access(Member::Method(constructor), span));
        let arguments = self.arguments(
            Callee::Method(constructor.map_or(new, |constructor| constructor.id)),
            span,
            context,
        )?;
        self.checker.classes.info[class].is_instantiated = true;
        let span = self.span_since(start);
        Ok(self.program().expr(
            ExprKind::Call { callee: Callee::Method(new), this: None, arguments },
            Type::object(class),
            span,
        ))
    }

    fn call_library(&mut self, method: &LibraryMethod, span: Span, context: Context) -> Read<Expr> {
        self.expect(&[Phrase::Using])?;
        let (level, context) = context.limited_to(method.parameter.unwrap_or(Type::Unknown));
        let argument = self.expression(level, context)?;
        let argument = self.convert(argument, method.parameter.unwrap_or(Type::Unknown));
        Ok(self.function(method.operation, argument, self.through_here(span)))
    }

    /// Reads `using …`, for the callee whose name is at `name`.
    fn arguments(&mut self, callee: Callee, name: Span, context: Context) -> Read<Vec<Expr>> {
        let parameters = self.checker.program.parameters(callee).to_vec();
        self.arguments_for(&parameters, name, context)
    }

    pub fn arguments_for(
        &mut self,
        parameters: &[VariableId],
        name: Span,
        context: Context,
    ) -> Read<Vec<Expr>> {
        if parameters.is_empty() && self.sees(Phrase::Using) {
            let message = format!("`{}` takes no arguments", self.excerpt(name));
            self.error(self.prose.span(self.rest), message);
            return Err(Abandoned);
        }
        let mut arguments = Vec::new();
        for (index, &parameter) in parameters.iter().enumerate() {
            let ty = self.checker.program.variables[parameter].ty;
            if !(self.eat(Phrase::Using) || index > 0 && self.argument_separator(ty)) {
                break;
            }
            let and_separates = context.and_separates || index + 1 < parameters.len();
            let (level, context) = Context { and_separates, ..context }.limited_to(ty);
            let value = self.expression(level, context)?;
            arguments.push(self.convert_for(value, ty, Some(parameter)));
        }
        Ok(self.completed(arguments, parameters, name))
    }

    /// The arguments that have been read, and `nothing` for each that is missing.
    pub fn completed(
        &mut self,
        mut arguments: Vec<Expr>,
        parameters: &[VariableId],
        name: Span,
    ) -> Vec<Expr> {
        if !parameters.is_empty() {
            self.sentence.full_call = Some((self.rest.start, name, parameters.len()));
        }
        let missing = &parameters[arguments.len()..];
        if !missing.is_empty() && !self.dialect.nothing_is_zero() {
            self.report_missing(missing, name);
        }
        arguments.extend(
            missing
                .iter()
                .map(|&parameter| self.nothing(self.checker.program.variables[parameter].ty, name)),
        );
        arguments
    }

    fn report_missing(&mut self, missing: &[VariableId], name: Span) {
        // What stopped the list may be a misspelt `using` or `and`, which is the better error.
        if !self.is_at_end()
            && self.prose.longest_phrase(self.rest).is_none()
            && self.name_at(self.rest).is_none()
        {
            self.unexpected("`using` or `and`, and an argument");
        }
        let program = &self.checker.program;
        let described = missing.iter().map(|&id| {
            format!(
                "`{}` ({})",
                program.variables[id].name,
                program.describe(program.variables[id].ty)
            )
        });
        let message = format!(
            "`{}` also needs {}",
            self.excerpt(name),
            Vec::from_iter(described).join(" and ")
        );
        self.error(self.through_here(name), message)
            .help("arguments follow `using`, with `and` between them");
    }
}
