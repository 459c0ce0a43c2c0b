//! Checking that letters keep the promises of their superclasses and interfaces.

use super::Checker;
use super::members::{FieldInfo, Member, MethodInfo};
use crate::program::{ClassId, Type};
use crate::syntax::Access;

impl Checker<'_> {
    pub(super) fn check_overrides(&mut self) {
        for class in self.program.classes.ids() {
            for member in Vec::from_iter(self.all_members(class)) {
                match member {
                    Member::Method(base) if base.owner != class && base.is_virtual() => {
                        self.check_method(class, base)
                    }
                    Member::Field(required) if required.accessors.is_some() => {
                        self.check_field(class, required)
                    }
                    _ => {}
                }
            }
        }
    }

    fn check_method(&mut self, class: ClassId, base: MethodInfo) {
        let Some(method) = self.method(class, base.written.name.id) else { return };
        let is_abstract = |owner: ClassId| self.program.classes[owner].is_interface;
        if is_abstract(method.owner) && !is_abstract(class) {
            return self.report_missing(class, Member::Method(base), "method");
        }
        let (name, owner) =
            (self.spelling(base.written.name.id), &self.program.classes[base.owner].name);
        let problem = if !method.is_virtual()
            || method.written.heading.access < base.written.heading.access
        {
            format!("`{name}` cannot be static here, or less public than it is in `{owner}`")
        } else if !self.signatures_agree(method, base) {
            let (ours, theirs) = (self.describe_signature(method), self.describe_signature(base));
            format!("`{name}` {ours} here, but in `{owner}` it {theirs}")
        } else {
            return;
        };
        let error = self.errors.error(method.written.name.span, problem);
        error.related(base.written.heading.span, "an override must have this signature");
    }

    fn parameter_types(&self, method: MethodInfo) -> Vec<Type> {
        self.program.methods[method.id]
            .parameters
            .iter()
            .map(|&id| self.program.variables[id].ty)
            .collect()
    }

    fn signatures_agree(&self, method: MethodInfo, base: MethodInfo) -> bool {
        let (ours, theirs) =
            (self.program.result_type(method.id), self.program.result_type(base.id));
        let is_narrower = ours
            .class()
            .zip(theirs.class())
            .is_some_and(|(ours, theirs)| self.program.descends(ours, theirs));
        let results_agree =
            ours == theirs || is_narrower || !ours.is_settled() || !theirs.is_settled();
        results_agree && self.parameter_types(method) == self.parameter_types(base)
    }

    fn describe_signature(&self, method: MethodInfo) -> String {
        let takes = Vec::from_iter(
            self.parameter_types(method).into_iter().map(|ty| self.program.describe(ty)),
        );
        let takes = if takes.is_empty() { "no parameters".into() } else { takes.join(" and ") };
        format!(
            "takes {takes} and gives {}",
            self.program.describe(self.program.result_type(method.id))
        )
    }

    fn check_field(&mut self, class: ClassId, required: FieldInfo) {
        let name = required.written.declaration.name;
        let Some(field) =
            self.field(class, name.id).filter(|_| !self.program.classes[class].is_interface)
        else {
            return;
        };
        if field.accessors.is_some() {
            return self.report_missing(class, Member::Field(required), "field");
        }
        let (ours, theirs) = (
            self.program.variables[field.variable].ty,
            self.program.variables[required.variable].ty,
        );
        let (heading, declaration) = (&field.written.heading, field.written.declaration);
        let is_plain =
            heading.access == Access::Public && !heading.is_static && !declaration.is_constant;
        if !is_plain || ours != theirs && ours.is_settled() && theirs.is_settled() {
            let (name, ty) = (self.spelling(name.id), self.program.describe(theirs));
            let message = format!("`{name}` must be {ty}, public, and neither static nor constant");
            self.errors
                .error(declaration.name.span, message)
                .related(required.written.heading.span, "the interface asks for it here");
        }
    }

    fn report_missing(&mut self, class: ClassId, member: Member, what: &str) {
        // Only the first letter to take on the interface is to blame.
        let inherits_it = self.program.classes[class]
            .superclass
            .is_some_and(|above| self.program.descends(above, member.owner()));
        if inherits_it || self.classes.info[class].is_incomplete {
            return;
        }
        let (letter, interface) =
            (&self.program.classes[class].name, &self.program.classes[member.owner()].name);
        let message = format!(
            "`{letter}` lacks the {what} `{}`, which `{interface}` asks for",
            self.spelling(member.name().id)
        );
        let error = self.errors.error(self.classes.info[class].letter.name.span, message);
        error.related(member.heading().span, "it is listed here");
    }
}
