//! How Rust passes each array and each interface's object.
//!
//! This is decided here, from the letter's text alone, so that no change to the optimiser can
//! change a signature.

use crate::program::{
    Callee, Effect, Flow, Item, MethodId, Part, Passing, Program, Type, Use, VariableId,
    VariableKind,
};
use crate::spread::{Node, Spread};
use crate::table::{Id, Map, Set};

pub fn decide(program: &mut Program) {
    if program.api.is_none() {
        return;
    }
    let (arrays, kept) = (ArrayFlows::trace(program), kept_objects(program));
    // Two linear passes settle nearly every array, and leave only the rest to a search.
    let surely_written = arrays.reach_a_write(program, is_within_a_call);
    let maybe_written = arrays.reach_a_write(program, |_| true);
    let exported = Set::from_iter(program.exports().map(|export| export.method));
    for id in program.methods.ids() {
        let method = &program.methods[id];
        for variable in Vec::from_iter(method.parameters.iter().copied().chain(method.this)) {
            let is_written = || {
                surely_written[variable.index()]
                    || maybe_written[variable.index()]
                        && exported.contains(&id)
                        && arrays.is_written_during(variable, id)
            };
            program.variables[variable].passing = match program.variables[variable].ty {
                Type::Many(_) if is_written() => Passing::Mutable,
                Type::One(Item::Object(class))
                    if program.classes[class].is_interface && kept[variable.index()] =>
                {
                    Passing::Owned
                }
                Type::Many(_) | Type::One(Item::Word | Item::Object(_)) => Passing::Borrowed,
                _ => Passing::Owned,
            };
        }
    }
}

/// By variable: whether its array is written to, by way of locals and parameters.
pub fn written_arrays(program: &Program) -> Vec<bool> {
    ArrayFlows::trace(program).reach_a_write(program, is_within_a_call)
}

fn is_within_a_call(kind: VariableKind) -> bool {
    matches!(kind, VariableKind::Local | VariableKind::Parameter)
}

/// Where arrays go, and where they are written to, by the method that does it.
#[derive(Default)]
struct ArrayFlows {
    flows: Map<VariableId, Vec<(VariableId, MethodId)>>,
    writes: Map<VariableId, Vec<MethodId>>,
    calls: Map<MethodId, Vec<MethodId>>,
}

impl ArrayFlows {
    fn trace(program: &Program) -> Self {
        let mut arrays = Self::default();
        for (id, method) in program.methods.iter() {
            Part::Block(&method.body).walk(&mut |part| {
                part.for_each_flow(program, id, &mut |Flow { to, value }| {
                    if value.ty.is_array() {
                        value.for_each_origin(program, &mut |from| {
                            arrays.flows.entry(from).or_default().push((to, id))
                        });
                    }
                    if program.variables[to].passing == Passing::Mutable {
                        arrays.writes.entry(to).or_default().push(id);
                    }
                });
                part.for_each_effect(program, &mut |effect| match effect {
                    Effect::WritesItem(array) => array.for_each_origin(program, &mut |array| {
                        arrays.writes.entry(array).or_default().push(id)
                    }),
                    Effect::Calls(callee) => arrays.calls.entry(id).or_default().push(callee),
                    _ => {}
                });
            });
        }
        arrays
    }

    /// By variable: whether its array reaches a write by way of variables that `counts` accepts.
    fn reach_a_write(&self, program: &Program, counts: impl Fn(VariableKind) -> bool) -> Vec<bool> {
        let mut written = Spread::new(program.variables.len());
        self.writes.keys().for_each(|array| written.seed(Node(array.index())));
        for (from, flows) in &self.flows {
            let onward = flows.iter().filter(|(to, _)| counts(program.variables[*to].kind));
            onward.for_each(|(to, _)| written.edge(Node(to.index()), Node(from.index())));
        }
        written.solve()
    }

    /// Whether the array is written to, by way of fields and results too, before `method` returns.
    fn is_written_during(&self, array: VariableId, method: MethodId) -> bool {
        let onward = |from| self.flows.get(&from).into_iter().flatten();
        let running = reach(method, |caller| self.calls.get(&caller).cloned().unwrap_or_default());
        let holders = reach(array, |from| {
            onward(from).filter(|flow| running.contains(&flow.1)).map(|flow| flow.0).collect()
        });
        holders
            .iter()
            .filter_map(|holder| self.writes.get(holder))
            .flatten()
            .any(|writer| running.contains(writer))
    }
}

fn reach<T: Copy + Eq + std::hash::Hash>(start: T, next: impl Fn(T) -> Vec<T>) -> Set<T> {
    let (mut reached, mut waiting) = (Set::default(), vec![start]);
    while let Some(node) = waiting.pop() {
        if reached.insert(node) {
            waiting.extend(next(node));
        }
    }
    reached
}

/// By variable: whether its object is put to any use that a mere borrow would not serve.
fn kept_objects(program: &Program) -> Vec<bool> {
    let mut kept = Spread::new(program.variables.len());
    if program.classes.iter().any(|(_, class)| class.is_interface) {
        for (_, method) in program.methods.iter() {
            Part::Block(&method.body).walk(&mut |part| note_uses(program, part, &mut kept));
        }
    }
    kept.solve()
}

fn note_uses(program: &Program, part: Part, kept: &mut Spread) {
    part.for_each_use(program, &mut |value, usage| {
        let Some(value) = value.variable().map(|variable| Node(variable.index())) else { return };
        match usage {
            Use::Passed(Callee::Method(_), parameter) => kept.edge(Node(parameter.index()), value),
            Use::Passed(Callee::Host(_), parameter)
                if program.variables[parameter].passing == Passing::Owned =>
            {
                kept.seed(value)
            }
            Use::Inspected | Use::Wrapped | Use::Passed(..) => {}
            Use::Stored(_) | Use::Returned | Use::Kept => kept.seed(value),
        }
    });
    // A variable that is given another object must be able to own it.
    part.for_each_effect(program, &mut |effect| {
        if let Effect::Assigns(variable) = effect {
            kept.seed(Node(variable.index()));
        }
    });
}
