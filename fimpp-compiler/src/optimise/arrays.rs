//! Which arrays nothing else can see, so that they can be plain vectors and slices.
//!
//! Variables that might ever hold the same array form an alias class. Sets of classes are kept
//! as 64 bits, and two classes that share a bit are merely treated with more care than they need.

use super::calls::Calls;
use super::{ByValue, Code, node, spread_to_callers};
use crate::program::{
    Callee, Expr, ExprKind, Flow, MethodId, Part, Program, Statement, VariableId, VariableKind,
};
use crate::spread::{Groups, Spread};
use crate::table::{Id, Table};

/// How a variable holds its array.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    /// A reference-counted `Array`. So is anything that is not an array variable.
    Shared,
    /// A local `Vec`.
    Owned { is_written: bool },
    /// A parameter that is a slice, or a `&mut Vec`.
    Borrowed { is_written: bool },
}

/// What some code may do to arrays, as sets of alias classes.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Effects {
    pub writes: u64,
    /// Those that it can reach through fields, without being handed them.
    pub fields: u64,
}

impl std::ops::BitOrAssign for Effects {
    fn bitor_assign(&mut self, other: Self) {
        self.writes |= other.writes;
        self.fields |= other.fields;
    }
}

pub struct Arrays<'a> {
    program: &'a Program,
    pub storage: Table<VariableId, Storage>,
    pub class: Table<VariableId, u64>,
    /// Of each method, with all that it calls.
    effects: Table<MethodId, Effects>,
    /// Rust code can call back into the letter, and so reach any field.
    all_fields: u64,
}

pub fn analyse<'a>(code: &Code<'a>, calls: &Calls, may_be_nothing: &ByValue<bool>) -> Arrays<'a> {
    let program = code.program;
    let (storage, effects) =
        (program.variables.map(|_| Storage::Shared), program.methods.map(|_| Effects::default()));
    let mut arrays =
        Arrays { program, storage, class: program.variables.map(|_| 0), effects, all_fields: 0 };
    if program.variables.iter().any(|(_, variable)| variable.ty.is_array()) {
        arrays.find_classes(code);
        arrays.find_effects(code, calls);
        arrays.find_storage(code, may_be_nothing);
    }
    arrays
}

/// Whether `part` only looks at, or writes into, the arrays that are directly inside it.
pub fn only_inspects(part: Part) -> bool {
    match part {
        Part::Statement(statement) => {
            matches!(statement, Statement::Say(..) | Statement::Prompt(_))
        }
        Part::Expr(expr) => matches!(
            expr.kind,
            ExprKind::Element { .. }
                | ExprKind::Unary(..)
                | ExprKind::Binary(..)
                | ExprKind::Join(_)
        ),
        Part::Block(_) => true,
    }
}

impl Arrays<'_> {
    fn find_classes(&mut self, code: &Code) {
        let program = self.program;
        let mut groups = Groups::new(program.variables.len());
        for (method, part) in code.parts() {
            part.for_each_flow(program, method, &mut |Flow { to, value }| {
                if value.ty.is_array() {
                    value.for_each_origin(program, &mut |from| {
                        groups.join(from.index(), to.index())
                    });
                }
            });
        }
        let mut next_bit = 1_u64;
        for (id, _) in program.variables.iter().filter(|(_, variable)| variable.ty.is_array()) {
            let first = VariableId::new(groups.first(id.index()));
            if first == id {
                (self.class[id], next_bit) = (next_bit, next_bit.rotate_left(1));
            }
            self.class[id] = self.class[first];
            self.all_fields |= if program.is_field(id) { self.class[id] } else { 0 };
        }
    }

    pub fn classes_of(&self, value: &Expr) -> u64 {
        let mut classes = 0;
        value.for_each_origin(self.program, &mut |origin| classes |= self.class[origin]);
        classes
    }

    /// What this very part does, leaving out the fields that it names itself.
    pub fn effects_of(&self, part: Part) -> Effects {
        match part {
            Part::Statement(Statement::Assign(place, _)) => Effects {
                writes: place.element_base().map_or(0, |base| self.classes_of(base)),
                fields: 0,
            },
            Part::Expr(Expr {
                kind: ExprKind::Call { callee: Callee::Method(method), .. },
                ..
            }) => self.effects[*method],
            Part::Expr(Expr { kind: ExprKind::Call { arguments, .. }, .. }) => {
                let writes = arguments
                    .iter()
                    .fold(self.all_fields, |writes, argument| writes | self.classes_of(argument));
                Effects { writes, fields: self.all_fields }
            }
            _ => Effects::default(),
        }
    }

    fn find_effects(&mut self, code: &Code, calls: &Calls) {
        for (method, part) in code.parts() {
            let mut effects = self.effects_of(part);
            if let Part::Expr(expr) = part
                && let Some(field) =
                    expr.variable().filter(|&variable| self.program.is_field(variable))
            {
                effects.fields |= self.class[field];
            }
            self.effects[method] |= effects;
        }
        spread_to_callers(&mut self.effects, &calls.callers);
    }

    fn find_storage(&mut self, code: &Code, may_be_nothing: &ByValue<bool>) {
        let program = self.program;
        let [mut shared, mut written] = [(); 2].map(|()| Spread::new(program.variables.len()));
        let is_local =
            |variable: VariableId| program.variables[variable].kind == VariableKind::Local;
        let is_parameter =
            |variable: VariableId| program.variables[variable].kind == VariableKind::Parameter;
        for (id, variable) in program.variables.iter() {
            if !variable.ty.is_array() || may_be_nothing[id] || !is_local(id) && !is_parameter(id) {
                shared.seed(node(id));
            }
        }
        for (_, part) in code.parts() {
            match part {
                Part::Expr(Expr {
                    kind: ExprKind::Call { callee: Callee::Method(method), arguments, .. },
                    ..
                }) => {
                    self.note_call(*method, arguments, &mut shared, &mut written);
                }
                // A local that is returned is moved out whole.
                Part::Statement(Statement::Return(Some(value)))
                    if value.variable().is_some_and(is_local) => {}
                Part::Statement(
                    Statement::Declare(_, Some(value)) | Statement::Assign(_, value),
                ) => {
                    let (target, base) = match part {
                        Part::Statement(Statement::Assign(place, _)) => {
                            (place.variable(), place.element_base())
                        }
                        Part::Statement(Statement::Declare(variable, _)) => (Some(*variable), None),
                        _ => (None, None),
                    };
                    let stays_owned = |&target: &VariableId| {
                        is_local(target) && matches!(value.kind, ExprKind::List(_))
                    };
                    target
                        .filter(|target| !stays_owned(target))
                        .into_iter()
                        .chain(value.variable())
                        .for_each(|variable| shared.seed(node(variable)));
                    base.and_then(Expr::variable)
                        .into_iter()
                        .for_each(|array| written.seed(node(array)));
                }
                _ if only_inspects(part) => {}
                _ => part.for_each_child(&mut |child| {
                    if let Part::Expr(value) = child {
                        value
                            .variable()
                            .into_iter()
                            .for_each(|variable| shared.seed(node(variable)));
                    }
                }),
            }
        }
        let (shared, written) = (shared.solve(), written.solve());
        for id in program.variables.ids().filter(|id| !shared[id.index()]) {
            let is_written = written[id.index()];
            self.storage[id] = if is_local(id) {
                Storage::Owned { is_written }
            } else {
                Storage::Borrowed { is_written }
            };
        }
    }

    /// A parameter can borrow its array unless the callee may write to it and reach it twice.
    fn note_call(
        &self,
        method: MethodId,
        arguments: &[Expr],
        shared: &mut Spread,
        written: &mut Spread,
    ) {
        let effects = self.effects[method];
        let pairs = self.program.methods[method].parameters.iter().zip(arguments);
        for (&parameter, argument) in pairs.filter(|(_, argument)| argument.ty.is_array()) {
            let class = self.class[parameter];
            let mut twins = arguments
                .iter()
                .filter(|other| other.id != argument.id && self.classes_of(other) & class != 0);
            let is_at_risk = effects.writes & class != 0
                && (effects.fields & class != 0 || twins.clone().next().is_some());
            match argument.variable() {
                Some(variable) => {
                    shared.edge(node(parameter), node(variable));
                    written.edge(node(parameter), node(variable));
                    if is_at_risk && twins.any(|other| other.variable() == Some(variable)) {
                        shared.seed(node(parameter));
                    } else if is_at_risk {
                        shared.edge(node(variable), node(parameter));
                    }
                }
                None if is_at_risk => shared.seed(node(parameter)),
                None => {}
            }
        }
    }
}
