//! What a statement may do to arrays and fields, with all that it calls.

use super::Aliases;
use crate::lowered::{
    CallGraph, FunctionId, Module, Op, Role, Statement, VarId, VariableKind, for_each_statement,
};
use crate::spread::BitSet;
use crate::table::{Id, Table};

#[derive(Clone, Default)]
pub struct Effects {
    /// The alias classes whose items it may write.
    pub writes: BitSet,
    /// The alias classes that it can get at through fields, without being handed them.
    pub reaches: BitSet,
    /// The fields that it may assign.
    pub assigns: BitSet,
}

impl Effects {
    /// Tells whether any is new.
    pub fn add(&mut self, other: &Self) -> bool {
        self.writes.add(&other.writes)
            | self.reaches.add(&other.reaches)
            | self.assigns.add(&other.assigns)
    }

    pub fn may_assign(&self, field: VarId) -> bool {
        self.assigns.contains(field.index())
    }
}

pub struct Summaries<'a> {
    pub aliases: &'a Aliases,
    pub of_function: Table<FunctionId, Effects>,
    /// Rust code can call the letter back, and so do anything to static and exposed fields.
    of_rust: Effects,
    /// The alias classes that Rust may be holding as `&mut` while it does.
    pub held_by_rust: BitSet,
}

impl<'a> Summaries<'a> {
    pub fn find(module: &Module, aliases: &'a Aliases) -> Self {
        let mut of_rust = Effects::default();
        let exposed =
            module.layouts.iter().filter(|(_, layout)| module.families[layout.family].is_exposed);
        for &field in exposed.flat_map(|(_, layout)| &layout.fields).chain(&module.statics) {
            if module.variables[field].kind != (VariableKind::Field { is_assigned: false }) {
                of_rust.assigns.insert(field.index());
            }
            aliases
                .class_of(module.variables[field].ty)
                .into_iter()
                .for_each(|class| of_rust.reaches.insert(class));
        }
        of_rust.writes = of_rust.reaches.clone();
        let of_function = module.functions.map(|_| Effects::default());
        let mut summaries = Self { aliases, of_function, of_rust, held_by_rust: BitSet::default() };

        let calls = CallGraph::of(module);
        for &function in &calls.callees_first {
            summaries.of_function[function] = summaries.own_effects(module, function);
        }
        let mut changed = Vec::from_iter(calls.callees_first.iter().rev().copied());
        while let Some(callee) = changed.pop() {
            let effects = summaries.of_function[callee].clone();
            changed.extend(
                calls.callers[callee]
                    .iter()
                    .filter(|&&caller| summaries.of_function[caller].add(&effects)),
            );
        }
        summaries
    }

    fn own_effects(&mut self, module: &Module, id: FunctionId) -> Effects {
        let function = &module.functions[id];
        let mut effects = Effects::default();
        let is_loan = |&parameter: &VarId| module.variables[parameter].kind == VariableKind::Loan;
        let lends_to_rust = function.role != Role::Entry && function.parameters.iter().any(is_loan);
        for parameter in function.parameters.iter().map(|&parameter| &module.variables[parameter]) {
            if module.may_hold_rust(parameter.ty) || function.calls_users_rust() {
                effects.add(&self.of_rust);
            }
            // An adapter that writes to one array takes the others out of theirs meanwhile.
            if let Some(class) = self.aliases.class_of(parameter.ty).filter(|_| lends_to_rust) {
                effects.writes.insert(class);
                if !function.is_sealed && self.of_rust.reaches.contains(class) {
                    self.held_by_rust.insert(class);
                }
            }
        }
        for_each_statement(&function.body, &mut |statement| {
            self.note(module, statement, &mut effects);
            let Some(expr) = statement.expr() else { return };
            expr.walk(&mut |read| {
                if let (Op::Field(_) | Op::Static(_), Some(class)) =
                    (&read.op, self.aliases.class_of(read.ty))
                {
                    effects.reaches.insert(class);
                }
            });
        });
        effects
    }

    /// The effects of a statement and of all within it, except for the fields that they read themselves.
    pub fn of_statement(&self, module: &Module, statement: &Statement) -> Effects {
        let mut effects = Effects::default();
        for_each_statement(std::slice::from_ref(statement), &mut |inner| {
            self.note(module, inner, &mut effects)
        });
        effects
    }

    fn note(&self, module: &Module, statement: &Statement, effects: &mut Effects) {
        let Some(expr) = statement.expr() else { return };
        match expr.op {
            Op::Call(callee) => _ = effects.add(&self.of_function[callee]),
            Op::SetField(field) | Op::SetStatic(field) => effects.assigns.insert(field.index()),
            Op::SetItem(_) | Op::Push(_) => {
                self.aliases
                    .class_of(expr.operands[0].ty)
                    .into_iter()
                    .for_each(|class| effects.writes.insert(class));
            }
            _ => {}
        }
        // Behind the console may be a reader or a writer of the user's.
        if expr.op.uses_console() || module.may_drop_rust(statement) {
            effects.add(&self.of_rust);
        }
    }
}
