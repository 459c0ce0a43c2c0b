//! What a name means at a point in a body.

use super::BodyParser;
use crate::check::Checker;
use crate::check::dialect::LibraryMethod;
use crate::check::members::Member;
use crate::program::{
    ClassId, Expr, ExprKind, Observation, Referent, Type, VariableId, VariableKind,
};
use crate::source::Span;
use crate::syntax::{Clause, Name, NameId, Phrase};
use crate::table::Map;

#[derive(Default)]
pub struct Scope {
    visible: Map<NameId, VariableId>,
    /// Each binding in force, and the one that it shadows.
    bindings: Vec<(NameId, Option<VariableId>)>,
    /// Variables whose blocks have ended, to explain a late use.
    pub ended: Map<NameId, VariableId>,
}

#[derive(Clone, Copy)]
pub enum Meaning<'a> {
    Local(VariableId),
    Member(Member<'a>),
    Class(ClassId),
    Host(NameId),
    Library(&'static LibraryMethod),
}

impl<'a> BodyParser<'_, 'a> {
    pub fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.bindings.len();
        let value = read(self);
        // The token after the last sentence's mark starts the block's closer.
        let closer = self.prose.span_at_or_last(self.rest.end + 1);
        for (name, shadowed) in self.scope.bindings.drain(outer..).rev() {
            let ended = match shadowed {
                Some(shadowed) => self.scope.visible.insert(name, shadowed),
                None => self.scope.visible.remove(&name),
            };
            self.reading
                .observations
                .extend(ended.map(|variable| Observation::OutOfScope(variable, closer)));
            self.scope.ended.extend(ended.map(|variable| (name, variable)));
        }
        value
    }

    pub fn bind(&mut self, name: Name, variable: VariableId) {
        self.reading.errors.0.extend(self.checker.check_variable_name(self.class, name));
        self.observe(Observation::Mention(name.span, Referent::Variable(variable)));
        let shadowed = self.scope.visible.insert(name.id, variable);
        self.scope.bindings.push((name.id, shadowed));
    }

    /// The variable that `name` declares, which is the same in every reading. It is not yet bound.
    pub fn local(&mut self, name: Name) -> VariableId {
        let spelling = self.checker.spelling(name.id);
        let Checker { inference, program, .. } = self.checker;
        *inference.locals.entry(name.span).or_insert_with(|| {
            program.add_variable(spelling, name.span, Type::Unknown, VariableKind::Local)
        })
    }

    pub fn type_of(&mut self, variable: VariableId) -> Type {
        let ty = self.checker.type_of(variable, self.method);
        self.sentence.note_type(ty);
        ty
    }

    pub fn variable(&mut self, variable: VariableId, span: Span) -> Expr {
        let ty = self.type_of(variable);
        self.program().expr(ExprKind::Variable(variable), ty, span)
    }

    pub fn meaning(&self, name: NameId) -> Option<Meaning<'a>> {
        let checker = &self.checker;
        if let Some(&local) = self.scope.visible.get(&name) {
            return Some(Meaning::Local(local));
        }
        let library =
            || checker.input.outside.library.get(&name).filter(|_| self.dialect.has_library());
        (self.member(self.class, name).map(Meaning::Member))
            .or_else(|| checker.classes.by_name.get(&name).copied().map(Meaning::Class))
            .or_else(|| checker.hosts.by_name.contains_key(&name).then_some(Meaning::Host(name)))
            .or_else(|| library().copied().map(Meaning::Library))
    }

    pub fn member(&self, class: ClassId, name: NameId) -> Option<Member<'a>> {
        self.checker
            .field(class, name)
            .map(Member::Field)
            .or_else(|| self.checker.method(class, name).map(Member::Method))
    }

    /// The longest name in scope at the start of `clause`, and what follows it.
    pub fn name_at(&self, clause: Clause) -> Option<(Meaning<'a>, Clause)> {
        let ((name, meaning), after) = self.prose.name(clause, |name| {
            let is_title = |meaning: &Meaning| matches!(meaning, Meaning::Class(_));
            let meaning = self
                .meaning(name)
                .filter(|meaning| !is_title(meaning) || self.prose.past_title(clause).is_some())?;
            Some((name, meaning))
        })?;
        // A shadowed method is still the only thing that can take arguments.
        let method = self
            .prose
            .after(after, Phrase::Using)
            .and_then(|_| self.checker.method(self.class, name));
        Some((method.map_or(meaning, |method| Meaning::Member(Member::Method(method))), after))
    }

    /// Whether a name that reaches `end` or beyond stands at the start of `clause`.
    pub fn name_reaches(&self, clause: Clause, end: Clause) -> bool {
        self.name_at(clause).is_some_and(|(_, after)| after.start >= end.start)
    }
}
