//! Turning each use of a Rust field into a call.
//!
//! A body is read as though the field were a letter's, so that every kind of sentence works on it.
//! A `Vec` is read and written item by item where it is. Only as a whole is it copied.

use super::Checker;
use super::crossings::Fit;
use super::hosts::Shape;
use super::rust_types::RustField;
use super::signatures::written_arrays;
use crate::program::interop::Operation;
use crate::program::{
    Block, Callee, Crossing, Effect, Expr, ExprKind, HostId, Part, Passing, PastTheEnd, Place,
    PlaceKind, Program, Rewriter, Statement, Type, Unary, VariableId, VariableKind,
};
use crate::source::Span;
use crate::table::{Id, Map, Set};

impl Checker<'_> {
    pub(super) fn call_for_rust_fields(&mut self) {
        if self.rust_members.variables.is_empty() {
            return;
        }
        let mut calls = FieldCalls {
            stage: Stage::Items,
            assigned: assigned_variables(&self.program),
            written: written_arrays(&self.program),
            named_locals: self.inference.locals.values().copied().collect(),
            aliases: Map::default(),
            hosts: Vec::new(),
            checker: self,
        };
        // A rewriter is lent the program, and the checker needs it back to add a host.
        let mut program = std::mem::take(&mut calls.checker.program);
        for stage in [Stage::Items, Stage::Wholes] {
            calls.stage = stage;
            program.methods.ids().for_each(|method| program.rewrite_method(method, &mut calls));
        }
        for field in self.rust_members.variables.keys() {
            program.variables[*field].kind = VariableKind::Required;
        }
        self.program = program;
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// Assignments, and all that concerns only an item or a length.
    Items,
    /// The reads that remain.
    Wholes,
}

struct FieldCalls<'c, 'a> {
    checker: &'c mut Checker<'a>,
    stage: Stage,
    /// The variables and fields that are anywhere given a whole new value.
    assigned: Set<VariableId>,
    /// By variable: whether its array is written to.
    written: Vec<bool>,
    named_locals: Set<VariableId>,
    /// Each local that only stands for a `Vec` field: the variable for its object, and the field.
    aliases: Map<VariableId, (VariableId, VariableId)>,
    hosts: Vec<((VariableId, Operation, PastTheEnd), HostId)>,
}

impl Rewriter for FieldCalls<'_, '_> {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        let replacement = match self.stage {
            Stage::Items => self.use_of_items(program, expr),
            Stage::Wholes => self.whole_read(program, expr),
        };
        if let Some(kind) = replacement {
            *expr = program.expr(kind, expr.ty, expr.span);
        }
    }

    fn statement(&mut self, program: &mut Program, statement: Statement, block: &mut Block) {
        let statement = match statement {
            Statement::Declare(local, Some(value)) if self.stage == Stage::Items => {
                self.declaration(program, local, value)
            }
            Statement::Assign(place, value) if self.field_of(place.holder()).is_some() => {
                self.assignment(program, place, value, block)
            }
            other => other,
        };
        block.push(statement);
    }
}

impl<'a> FieldCalls<'_, 'a> {
    fn field(&self, variable: VariableId) -> Option<RustField<'a>> {
        self.checker.rust_members.variables.get(&variable).copied()
    }

    /// The Rust field that an expression simply reads.
    fn field_read_by(&self, expr: &Expr) -> Option<VariableId> {
        expr.unwrapped().variable().filter(|&variable| self.field(variable).is_some())
    }

    /// Like [`Self::field_read_by`], for a field that is a plain `Vec`.
    fn vector_read_by(&self, expr: &Expr) -> Option<VariableId> {
        let is_vector = |write: Fit| write.ty.is_array() && !write.crossing.is_optional;
        let has_vector = |field: RustField| field.write.is_some_and(is_vector);
        self.field_read_by(expr).filter(|&variable| self.field(variable).is_some_and(has_vector))
    }

    /// The Rust field that a place is, or is an item of.
    fn field_of(&self, place: &Place) -> Option<VariableId> {
        match &place.kind {
            PlaceKind::Field(_, field) => self.field(*field).map(|_| *field),
            PlaceKind::Item { array, .. } => self.field_read_by(array),
            PlaceKind::Variable(_) | PlaceKind::Character { .. } => None,
        }
    }

    /// A local shares the field's `Vec`, as it would an array, unless either is given another.
    fn declaration(
        &mut self,
        program: &mut Program,
        local: VariableId,
        mut value: Expr,
    ) -> Statement {
        let is_named = self.named_locals.contains(&local);
        let stays = |field: &VariableId| {
            !(self.assigned.contains(&local) || is_named && self.assigned.contains(field))
        };
        let Some(field) = self.vector_read_by(&value).filter(stays) else {
            if !is_named && self.written[local.index()] && self.field_read_by(&value).is_some() {
                self.refuse_lost_change(value.span);
            }
            return Statement::Declare(local, Some(value));
        };
        let object = take_object(program, &mut value);
        let owner = program.add_variable("owner", object.span, object.ty, VariableKind::Local);
        self.aliases.insert(local, (owner, field));
        Statement::Declare(owner, Some(object))
    }

    fn use_of_items(&mut self, program: &mut Program, expr: &mut Expr) -> Option<ExprKind> {
        match &mut expr.kind {
            ExprKind::Variable(local) => {
                let (owner, field) = *self.aliases.get(local)?;
                let object = program.read(owner, expr.span);
                let ty = object.ty;
                Some(ExprKind::Field(Box::new(program.unary(Unary::Need, object, ty)), field))
            }
            ExprKind::Unary(Unary::Length | Unary::Written, array) => {
                let field = self.vector_read_by(array)?;
                let arguments = vec![take_object(program, array)];
                Some(self.call(
                    program,
                    (field, Operation::CountItems, PastTheEnd::Fails),
                    arguments,
                ))
            }
            ExprKind::Element { base, index, past_the_end } => {
                let field = self.vector_read_by(base)?;
                let arguments = vec![take_object(program, base), program.take(index)];
                Some(self.call(program, (field, Operation::ReadItem, *past_the_end), arguments))
            }
            ExprKind::Call { callee, arguments, .. } => {
                for (argument, &parameter) in arguments.iter().zip(program.parameters(*callee)) {
                    self.check_argument(program, *callee, argument, parameter);
                }
                None
            }
            _ => None,
        }
    }

    /// Refuses a field for a parameter that would change only a copy of it, or would move it.
    fn check_argument(
        &mut self,
        program: &Program,
        callee: Callee,
        argument: &Expr,
        parameter: VariableId,
    ) {
        if self.field_read_by(argument).is_none() {
            return;
        }
        let is_taken = matches!(callee, Callee::Host(host) if !self.checker.interop.host(host).passes_gaps())
            && program.variables[parameter].passing == Passing::Owned;
        let declared =
            argument.ty.class().and_then(|class| self.checker.rust_members.types.get(&class));
        if argument.ty.is_array() {
            if self.written.get(parameter.index()) == Some(&true) {
                self.refuse_lost_change(argument.span);
            }
        } else if is_taken && declared.is_some_and(|ty| !ty.may_be_copy) {
            let words = self.checker.input.sources.excerpt(argument.span);
            self.checker
                .errors
                .error(
                    argument.span,
                    format!("`{words}` is a field of a Rust value, so it cannot be moved out"),
                )
                .help("derive `Copy`, have the function take a reference, or write one that gives a clone");
        }
    }

    fn whole_read(&mut self, program: &mut Program, expr: &mut Expr) -> Option<ExprKind> {
        let ExprKind::Field(object, field) = &mut expr.kind else { return None };
        self.field(*field)?;
        if expr.ty.is_array() && self.checker.is_rust_value(expr.ty) {
            let words = self.checker.input.sources.excerpt(expr.span);
            self.checker
                .errors
                .error(
                    expr.span,
                    format!("`{words}` is a Rust field, whose items cannot be copied out"),
                )
                .help("use one item at a time, by its position or with `For every`");
        }
        let arguments = vec![program.take(object)];
        Some(self.call(program, (*field, Operation::ReadField, PastTheEnd::Fails), arguments))
    }

    fn assignment(
        &mut self,
        program: &mut Program,
        place: Place,
        mut value: Expr,
        block: &mut Block,
    ) -> Statement {
        if !matches!(place.kind, PlaceKind::Character { .. }) {
            return self.store(program, place, value);
        }
        // A word is a value, so a character is changed in a copy, which then replaces it.
        let mut place = place;
        place.change_operands(&mut |operand| match self.field_read_by(operand) {
            Some(_) if operand.ty.is_array() => {
                program.hold_in_place("owner", object_mut(operand), block)
            }
            _ => program.hold_in_place("operand", operand, block),
        });
        program.hold_in_place("character", &mut value, block);
        let PlaceKind::Character { word, index } = place.kind else {
            return Statement::Assign(place, value);
        };
        let mut old = read_of(program, &word);
        self.expr(program, &mut old);
        let copy = program.temporary("word", old, block);
        let kind =
            PlaceKind::Character { word: Box::new(program.place_of(None, copy, word.span)), index };
        block.push(Statement::Assign(Place { kind, ..place }, value));
        let changed = program.read(copy, word.span);
        self.store(program, *word, changed)
    }

    /// Stores a value in a Rust field, or in an item of one.
    fn store(&mut self, program: &mut Program, mut place: Place, value: Expr) -> Statement {
        let (field, operation, arguments) = match &mut place.kind {
            PlaceKind::Field(object, field)
                if self.field(*field).is_some_and(|field| field.write.is_some()) =>
            {
                (*field, Operation::WriteField, vec![program.take(object), value])
            }
            PlaceKind::Item { array, index } => {
                let Some(field) = self.vector_read_by(array) else {
                    self.refuse_lost_change(array.span);
                    return Statement::Evaluate(value);
                };
                (
                    field,
                    Operation::WriteItem,
                    vec![take_object(program, array), program.take(index), value],
                )
            }
            _ => {
                let words = self.checker.input.sources.excerpt(place.span);
                self.checker
                    .errors
                    .error(
                        place.span,
                        format!("`{words}` cannot be changed, as this Rust field is a reference"),
                    )
                    .help("give the field an owned type, such as `String`");
                return Statement::Evaluate(value);
            }
        };
        let call = self.call(program, (field, operation, PastTheEnd::Fails), arguments);
        Statement::Evaluate(program.expr(call, Type::Void, place.span))
    }

    fn refuse_lost_change(&mut self, array: Span) {
        let words = self.checker.input.sources.excerpt(array);
        self.checker
            .errors
            .error(
                array,
                format!("this would change only a copy of `{words}`, which is a Rust field"),
            )
            .help("put it in a variable, change that, and assign it back to the field");
    }

    fn call(
        &mut self,
        program: &mut Program,
        key: (VariableId, Operation, PastTheEnd),
        arguments: Vec<Expr>,
    ) -> ExprKind {
        let known = self.hosts.iter().find(|(other, _)| *other == key).map(|(_, host)| *host);
        let host = known.unwrap_or_else(|| {
            let field = self.checker.rust_members.variables[&key.0];
            let home = self.checker.interop.classes[&field.owner].home;
            let shape = shape(field, &key.1, key.2);
            std::mem::swap(program, &mut self.checker.program);
            let name = &field.declared.header.name;
            let host = self.checker.add_host(name, shape, key.1.clone(), home, field.definition);
            std::mem::swap(program, &mut self.checker.program);
            self.hosts.push((key, host));
            host
        });
        ExprKind::Call { callee: Callee::Host(host), this: None, arguments }
    }
}

fn shape(field: RustField, operation: &Operation, past_the_end: PastTheEnd) -> Shape {
    let whole = field.write.unwrap_or(field.read);
    let item = Fit { ty: whole.ty.element().unwrap_or(whole.ty), ..whole };
    let is_optional = past_the_end == PastTheEnd::IsNothing;
    let read_item = Fit { crossing: Crossing { is_optional, ..item.crossing }, ..item };
    let position = ("position", Fit::plain(Type::NUMBER));
    let (passing, others, result) = match operation {
        Operation::WriteField => (Passing::Mutable, vec![("value", whole)], Fit::plain(Type::Void)),
        Operation::WriteItem => {
            (Passing::Mutable, vec![position, ("item", item)], Fit::plain(Type::Void))
        }
        Operation::ReadItem => (Passing::Borrowed, vec![position], read_item),
        Operation::CountItems => (Passing::Borrowed, Vec::new(), Fit::plain(Type::NUMBER)),
        _ => (Passing::Borrowed, Vec::new(), field.read),
    };
    let object = ("self", Fit { passing, ..Fit::plain(Type::object(field.owner)) });
    let parameters = [object].into_iter().chain(others).map(|(name, fit)| (name.into(), fit));
    Shape { parameters: parameters.collect(), result, may_fail: false, is_generic: false }
}

/// The object in the read of a field.
fn object_mut(read: &mut Expr) -> &mut Expr {
    if !matches!(read.kind, ExprKind::Field(..) | ExprKind::Unary(..)) {
        return read;
    }
    match &mut read.kind {
        ExprKind::Field(object, _) => object,
        ExprKind::Unary(_, inner) => object_mut(inner),
        _ => unreachable!("it is one of the two"),
    }
}

fn take_object(program: &mut Program, read: &mut Expr) -> Expr {
    program.take(object_mut(read))
}

/// What reads a field or an item, whose operands can be evaluated twice.
fn read_of(program: &mut Program, place: &Place) -> Expr {
    let kind = match program.copy_place(place).kind {
        PlaceKind::Variable(variable) => ExprKind::Variable(variable),
        PlaceKind::Field(object, field) => ExprKind::Field(object, field),
        PlaceKind::Item { array, index } => {
            ExprKind::Element { base: array, index, past_the_end: PastTheEnd::Fails }
        }
        PlaceKind::Character { .. } => ExprKind::Invalid,
    };
    program.expr(kind, place.ty, place.span)
}

fn assigned_variables(program: &Program) -> Set<VariableId> {
    let mut assigned = Set::default();
    for (_, method) in program.methods.iter() {
        Part::Block(&method.body).walk_effects(program, &mut |effect| {
            if let Effect::Assigns(variable) = effect {
                assigned.insert(variable);
            }
        });
    }
    assigned
}
