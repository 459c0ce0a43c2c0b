//! Which arrays nothing else can see, so that they can be plain vectors and slices.
//!
//! Variables that might ever hold the same array form an alias class. Sets of classes are kept
//! as 64 bits, and two classes that share a bit are merely treated with more care than they need.

use super::calls::Calls;
use super::{ByValue, Code, node, spread_to_callers};
use crate::program::{
    Callee, Effect, Expr, ExprKind, Flow, MethodId, Part, Program, Use, VariableId, VariableKind,
};
use crate::spread::{UnionFind, Spread};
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
pub struct ArrayEffects {
    pub writes: u64,
    /// Those that it can reach through fields, without being handed them.
    pub fields: u64,
}

impl std::ops::BitOrAssign for ArrayEffects {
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
    effects: Table<MethodId, ArrayEffects>,
    /// Rust code can call back into the letter, and so reach any field.
    all_fields: u64,
}

pub fn analyse<'a>(code: &Code<'a>, calls: &Calls, may_be_nothing: &ByValue<bool>) -> Arrays<'a> {
    let program = code.program;
    let (storage, effects) = (
        program.variables.map(|_| Storage::Shared),
        program.methods.map(|_| ArrayEffects::default()),
    );
    let mut arrays =
        Arrays { program, storage, class: program.variables.map(|_| 0), effects, all_fields: 0 };
    if program.variables.iter().any(|(_, variable)| variable.ty.is_array()) {
        arrays.find_classes(code);
        arrays.find_effects(code, calls);
        arrays.find_storage(code, may_be_nothing);
    }
    arrays
}

impl Arrays<'_> {
    fn find_classes(&mut self, code: &Code) {
        let program = self.program;
        let mut groups = UnionFind::new(program.variables.len());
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

    /// What an effect does to arrays, leaving out the fields that its part names itself.
    pub fn effects_of(&self, effect: Effect) -> ArrayEffects {
        let anything = ArrayEffects { writes: self.all_fields, fields: self.all_fields };
        match effect {
            Effect::WritesItem(array) => ArrayEffects { writes: self.classes_of(array), fields: 0 },
            Effect::Calls(method) => self.effects[method],
            Effect::CallsRust(arguments) => {
                let writes = arguments
                    .iter()
                    .fold(anything.writes, |writes, argument| writes | self.classes_of(argument));
                ArrayEffects { writes, ..anything }
            }
            Effect::UsesConsole | Effect::DropsRust => anything,
            Effect::Reads(_) | Effect::Declares(_) | Effect::Assigns(_) => ArrayEffects::default(),
        }
    }

    fn find_effects(&mut self, code: &Code, calls: &Calls) {
        for (method, effect) in code.effects() {
            let mut effects = self.effects_of(effect);
            if let Effect::Reads(field) | Effect::Assigns(field) = effect
                && self.program.is_field(field)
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
            if let Part::Expr(Expr {
                kind: ExprKind::Call { callee: Callee::Method(method), arguments, .. },
                ..
            }) = part
            {
                self.note_call(*method, arguments, &mut shared, &mut written);
            }
            part.for_each_use(program, &mut |value, usage| {
                if !value.ty.is_array() {
                    return;
                }
                if let Use::Stored(Some(target)) = usage
                    && !(is_local(target) && matches!(value.kind, ExprKind::List(_)))
                {
                    shared.seed(node(target));
                }
                let Some(array) = value.variable() else { return };
                match usage {
                    Use::Inspected | Use::Wrapped | Use::Passed(Callee::Method(_), _) => {}
                    // A local that is returned is moved out whole.
                    Use::Returned if is_local(array) => {}
                    Use::Returned | Use::Passed(..) | Use::Stored(_) | Use::Kept => {
                        shared.seed(node(array))
                    }
                }
            });
        }
        for (_, effect) in code.effects() {
            if let Effect::WritesItem(array) = effect
                && let Some(array) = array.variable()
            {
                written.seed(node(array));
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
