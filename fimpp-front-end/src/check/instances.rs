//! Which methods need an object at all, and how objects are built.

use super::Checker;
use super::members::{FieldInfo, Member};
use crate::program::{
    Callee, ClassId, Expr, ExprKind, MemberId, MethodId, Part, Statement, Type, VariableId,
    VariableKind,
};
use crate::spread::{Node, Spread};
use crate::table::{Id, Map};

impl<'a> Checker<'a> {
    pub(super) fn fields(&self, class: ClassId) -> Vec<FieldInfo<'a>> {
        let stored = |member: &Member<'a>| match *member {
            Member::Field(field) if field.accessors.is_none() => Some(field),
            _ => None,
        };
        self.members.of_class[class].iter().filter_map(stored).collect()
    }

    /// Takes the current object from each method that never uses it, and makes each constant
    /// static unless its value needs an object.
    pub(super) fn decide_instances(&mut self) {
        let fields =
            Vec::from_iter(self.program.classes.ids().flat_map(|class| self.fields(class)));
        let constants = fields.iter().filter(|field| field.written.declaration.is_constant);
        let constants = Map::from_iter(constants.map(|field| (field.variable, field.initialiser)));
        let mut needs = Spread::new(self.program.methods.len());
        for (id, method) in self.program.methods.iter() {
            if let Some(this) = method.this {
                let mut uses = Uses {
                    checker: self,
                    constants: &constants,
                    needs: &mut needs,
                    method: id,
                    this,
                };
                uses.note(Part::Block(&method.body));
            }
        }
        let needs = needs.solve();
        for method in self.program.methods.ids() {
            let is_abstract = |this: &VariableId| {
                self.program.variables[*this]
                    .ty
                    .class()
                    .is_some_and(|class| self.program.classes[class].is_interface)
            };
            self.program.methods[method].this = self.program.methods[method]
                .this
                .filter(|this| needs[method.index()] || is_abstract(this));
        }
        for field in fields {
            let needs_object =
                needs[field.initialiser.index()] || !field.written.declaration.is_constant;
            if let VariableKind::Field { is_static, .. } =
                &mut self.program.variables[field.variable].kind
            {
                *is_static |= !needs_object;
                if *is_static {
                    self.program.methods[field.initialiser].this = None;
                    self.program.statics.push(field.variable);
                }
            }
        }
        for &(constant, span) in &self.inference.static_uses {
            if !self.program.is_static(constant) {
                let name = &self.program.variables[constant].name;
                self.errors.error(span, format!("`{name}` is worked out from an object's fields, but there is no object here"));
            }
        }
    }

    /// Whether making an object of this class stores or does anything.
    pub(super) fn has_state(&self, class: ClassId) -> bool {
        let is_state = |member| match member {
            Member::Field(field) => !self.program.is_static(field.variable),
            Member::Method(method) => method.is_constructor,
        };
        self.all_members(class).any(is_state)
    }

    pub(super) fn write_constructors(&mut self) {
        for class in self.program.classes.ids() {
            if !self.program.classes[class].is_interface && !self.is_rust_class(class) {
                self.write_new(class, self.classes.info[class].new, true);
            }
        }
    }

    /// Writes a method that makes an object. Unless it `takes_arguments`, a constructor that
    /// needs some is left out.
    pub(super) fn write_new(&mut self, class: ClassId, new: MethodId, takes_arguments: bool) {
        let span = self.program.methods[new].span;
        let mut steps = self.initialisation.of_class[class].clone();
        let constructors =
            Vec::from_iter(self.constructors(class).map(|constructor| constructor.id));
        let can_run = |&(index, &id): &(usize, &MethodId)| {
            index == 0 && takes_arguments || self.program.methods[id].parameters.is_empty()
        };
        steps.extend(constructors.iter().enumerate().rev().filter(can_run).map(|(_, &id)| id));

        let program = &mut self.program;
        let object = program.add_variable("object", span, Type::object(class), VariableKind::Local);
        let allocate = program.expr(ExprKind::Allocate(class), Type::object(class), span);
        let mut body = vec![Statement::Declare(object, Some(allocate))];
        for step in steps {
            for parameter in program.methods[step].parameters.clone() {
                program.add_parameter_like(new, parameter);
            }
            let arguments = program.methods[new].parameters.clone();
            body.push(Statement::Evaluate(program.forward(
                Callee::Method(step),
                Some(object),
                &arguments,
                span,
            )));
        }
        body.push(Statement::Return(Some(program.read(object, span))));
        program.set_result(new, Type::object(class));
        program.methods[new].body = body;
    }
}

/// How one method uses its current object.
struct Uses<'a> {
    checker: &'a Checker<'a>,
    constants: &'a Map<VariableId, MethodId>,
    needs: &'a mut Spread,
    method: MethodId,
    this: VariableId,
}

impl Uses<'_> {
    fn is_this(&self, object: &Expr) -> bool {
        object.variable() == Some(self.this)
    }

    fn note(&mut self, part: Part) {
        let receiver = part.member().filter(|(object, _)| self.is_this(object));
        let here = Node(self.method.index());
        match receiver {
            Some((_, MemberId::Method(callee))) => self.needs.edge(Node(callee.index()), here),
            Some((_, MemberId::Field(field))) => match self.constants.get(&field) {
                Some(initialiser) => self.needs.edge(Node(initialiser.index()), here),
                None if self.checker.program.is_static(field) => {}
                None => self.needs.seed(here),
            },
            None if matches!(part, Part::Expr(expr) if self.is_this(expr)) => self.needs.seed(here),
            None => {}
        }
        part.for_each_child(&mut |child| match (child, receiver) {
            (Part::Expr(operand), Some((object, _))) if operand.id == object.id => {}
            _ => self.note(child),
        });
    }
}
