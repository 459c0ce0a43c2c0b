//! Writing the methods that pick an implementation by an object's real class.
//!
//! One macro call sees every class, so a dispatcher is a chain of plain tests and direct calls.

use super::Checker;
use super::members::{FieldInfo, Member, MethodInfo};
use crate::program::{
    Block, Callee, ClassId, ExprKind, InterfaceField, MethodId, Program, Statement, Type, Unary,
    VariableId,
};
use crate::table::Map;

impl<'a> Checker<'a> {
    pub(super) fn write_dispatchers(&mut self) {
        for class in self.program.classes.ids() {
            let is_interface = self.program.classes[class].is_interface;
            for member in self.members.of_class[class].clone() {
                match member {
                    Member::Method(method) if is_interface || self.entry(method) != method.id => {
                        self.dispatch_method(method)
                    }
                    Member::Field(field) => self.dispatch_field(field),
                    Member::Method(_) => {}
                }
            }
        }
    }

    fn dispatch_method(&mut self, base: MethodInfo<'a>) {
        let dispatcher = self.entry(base);
        if dispatcher != base.id {
            self.program.copy_signature(base.id, dispatcher);
        }
        let choices =
            self.choices(base.owner, |class| Some(self.method(class, base.written.name.id)?.id));
        self.write_dispatcher(dispatcher, base.owner, choices, |program, chosen| {
            program.hand_over(dispatcher, Callee::Method(chosen))
        });
    }

    /// Notes which letters' fields serve for each field of an interface.
    pub(super) fn list_interface_fields(&mut self) {
        for (_, members) in self.members.of_class.iter() {
            for member in members {
                let Member::Field(required @ FieldInfo { accessors: Some([getter, setter]), .. }) =
                    *member
                else {
                    continue;
                };
                let holders = self.holders(required);
                self.program.interface_fields.push(InterfaceField { getter, setter, holders });
            }
        }
    }

    fn holders(&self, required: FieldInfo) -> Vec<(VariableId, Vec<ClassId>)> {
        self.choices(required.owner, |class| {
            Some(self.field(class, required.written.declaration.name.id)?.variable)
        })
    }

    fn dispatch_field(&mut self, required: FieldInfo<'a>) {
        let Some([getter, setter]) = required.accessors else { return };
        self.program.shape_accessors([getter, setter], required.variable);
        let choices = self.holders(required);
        for accessor in [getter, setter] {
            self.write_dispatcher(accessor, required.owner, choices.clone(), |program, field| {
                program.access(accessor, field)
            });
        }
    }

    /// Each different thing that the letters descending from `class` have, and which have it.
    fn choices<T: Copy + Eq + std::hash::Hash>(
        &self,
        class: ClassId,
        pick: impl Fn(ClassId) -> Option<T>,
    ) -> Vec<(T, Vec<ClassId>)> {
        let (mut choices, mut positions) = (Vec::<(T, Vec<_>)>::new(), Map::default());
        for &descendant in &self.classes.info[class].descendants {
            let Some(choice) = pick(descendant) else { continue };
            let position = *positions.entry(choice).or_insert(choices.len());
            if position == choices.len() {
                choices.push((choice, Vec::new()));
            }
            choices[position].1.push(descendant);
        }
        choices
    }

    fn write_dispatcher<T>(
        &mut self,
        dispatcher: MethodId,
        class: ClassId,
        mut choices: Vec<(T, Vec<ClassId>)>,
        mut act: impl FnMut(&mut Program, T) -> Block,
    ) {
        let program = &mut self.program;
        let (Some(this), span) =
            (program.methods[dispatcher].this, program.methods[dispatcher].span)
        else {
            return;
        };
        let mut arms = Vec::new();
        if self.input.has_api && program.classes[class].is_interface {
            let object = program.read(this, span);
            let is_outsider = program.unary(Unary::IsOutsider, object, Type::ARGUMENT);
            arms.push((is_outsider, program.hand_over(dispatcher, Callee::Outsider(dispatcher))));
        }
        // With no letter to implement an interface, no object of it can exist.
        let otherwise = choices
            .pop()
            .map_or(vec![Statement::MissingReturn(span)], |(choice, _)| act(program, choice));
        for (choice, classes) in choices {
            let object = Box::new(program.read(this, span));
            arms.push((
                program.expr(ExprKind::IsOneOf(object, classes), Type::ARGUMENT, span),
                act(program, choice),
            ));
        }
        program.methods[dispatcher].body =
            if arms.is_empty() { otherwise } else { vec![Statement::If(arms, otherwise)] };
    }
}
