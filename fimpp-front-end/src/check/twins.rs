//! The functions by which Rust gets `nothing` as `None`, and stores it.

use super::Checker;
use crate::program::spelling::{Namespace, snake_case};
use crate::program::{
    ClassId, Export, ExprKind, Method, MethodId, Role, Statement, VariableId, VariableKind,
};

impl Checker<'_> {
    /// Adds `…_or_nothing` and `clear_…`, under names that nothing else has.
    pub(super) fn add_twins(&mut self, class: ClassId, exports: &mut Vec<Export>) {
        let with_twins = Vec::from_iter(
            (0..exports.len()).filter(|&index| self.may_give_nothing(&exports[index])),
        );
        if with_twins.is_empty() {
            return;
        }
        let mut names = self.names_in_use(class, exports);
        for index in with_twins {
            let Export { rust_name, method, role, takes_self, doc, .. } = exports[index].clone();
            let stem = rust_name.trim_end_matches('_');
            let clearer = self
                .stored_field(&exports[index])
                .filter(|&field| !self.program.variables[field].is_constant);
            if let Some(field) = clearer {
                let (rust_name, method) = (
                    names.claim(format!("clear_{}", stem.trim_start_matches('_'))),
                    self.clearer(method, field),
                );
                exports.push(Export {
                    rust_name,
                    method,
                    role: Role::Clearer,
                    takes_self,
                    doc: doc.clone(),
                    twin_of: None,
                });
            }
            let twin = names.claim(format!("{stem}_or_nothing"));
            exports.push(Export {
                rust_name: twin,
                method,
                role,
                takes_self,
                doc,
                twin_of: Some(rust_name),
            });
        }
    }

    /// A twin must not hide an inherited method, nor clash with a function of the user's.
    fn names_in_use(&self, class: ClassId, exports: &[Export]) -> Namespace {
        let members = Vec::from_iter(
            self.all_members(class).map(|member| snake_case(self.spelling(member.name().id))),
        );
        let exported = exports.iter().map(|export| &export.rust_name);
        Namespace::reserving(&Vec::from_iter(
            exported.chain(&members).chain(self.input.rust_names).map(String::as_str),
        ))
    }

    fn may_give_nothing(&self, export: &Export) -> bool {
        let gives_object = self.program.result_type(export.method).class().is_some();
        let starts_as_nothing = |field| {
            matches!(
                self.program.variables[field].kind,
                VariableKind::Field { starts_as_nothing: true, .. }
            )
        };
        match export.role {
            Role::Method => gives_object,
            Role::Getter => {
                gives_object
                    || self
                        .stored_field(export)
                        .map_or(!self.dialect.nothing_is_zero(), starts_as_nothing)
            }
            Role::Main | Role::Constructor | Role::Setter | Role::Clearer => false,
        }
    }

    /// The field that a struct's getter reads. A trait's has none of its own.
    fn stored_field(&self, export: &Export) -> Option<VariableId> {
        let [Statement::Return(Some(read))] = &self.program.methods[export.method].body[..] else {
            return None;
        };
        let is_of_trait =
            self.program.interface_fields.iter().any(|field| field.getter == export.method);
        read.variable().filter(|_| export.role == Role::Getter && !is_of_trait)
    }

    fn clearer(&mut self, getter: MethodId, field: VariableId) -> MethodId {
        let program = &mut self.program;
        let Method { name, span, this, .. } = &program.methods[getter];
        let (name, span, class) = (
            format!("clear {name}"),
            *span,
            this.and_then(|this| program.variables[this].ty.class()),
        );
        let clearer = program.add_method(&name, span, class);
        let place = program.place_of(program.methods[clearer].this, field, span);
        let nothing = program.expr(ExprKind::Nothing, place.ty, span);
        program.methods[clearer].body = vec![Statement::Assign(place, nothing)];
        clearer
    }
}
