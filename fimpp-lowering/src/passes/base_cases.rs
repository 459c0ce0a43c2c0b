//! Moving a recursive function's base cases into its callers.
//!
//! Half of a recursion's calls are often to its base cases. The function keeps only the tests at its
//! start and is inlined, and a new one has the rest. What those tests find out, such as that a
//! parameter is not `nothing`, then holds for the new function's parameters.

use crate::lowered::{
    CallGraph, Expr, Function, FunctionId, Module, Op, Role, Statement, Ty, VariableKind, diverges,
    size,
};
use crate::table::Map;

/// In nodes, as every call gets a copy.
const LARGEST_TESTS: usize = 50;

pub fn run(module: &mut Module) {
    let calls = CallGraph::of(module);
    for id in module.functions.ids().filter(|&id| calls.can_recurse[id]) {
        if let Some(count) = count_base_cases(module, &module.functions[id]) {
            split(module, id, count);
        }
    }
}

/// `None` if they are not to be moved.
fn count_base_cases(module: &Module, function: &Function) -> Option<usize> {
    let body = &function.body;
    let is_costly = |inner: &Statement| {
        inner.is_loop() || inner.callee().is_some() || module.may_drop_rust(inner)
    };
    let is_base_case = |statement: &&Statement| {
        matches!(statement, Statement::If(_, then, otherwise) if diverges(then) && otherwise.is_empty())
            && !statement.contains(&is_costly)
    };
    let count = body.iter().take_while(is_base_case).count();
    // When a Rust value is dropped must not change.
    let holds_rust =
        function.parameters.iter().any(|&local| module.may_hold_rust(module.variables[local].ty));
    let is_worthwhile = count > 0 && size(&body[..count]) <= LARGEST_TESTS;
    (function.role == Role::Method && !holds_rust && is_worthwhile).then_some(count)
}

fn split(module: &mut Module, id: FunctionId, count: usize) {
    let mut head = std::mem::take(&mut module.functions[id].body);
    let rest = head.split_off(count);

    let mut further = module.functions[id].clone();
    let arguments = Vec::from_iter(further.parameters.iter().map(|&local| module.read(local)));
    let mut renamed = Map::default();
    for variable in further.parameters.iter_mut().chain(&mut further.result) {
        let copy = module.variables.push(module.variables[*variable].clone());
        renamed.insert(std::mem::replace(variable, copy), copy);
    }
    further.body = module.duplicate(&rest, &mut renamed);
    let result = further.result.map(|result| module.variables[result].ty);
    let callee = module.functions.push(further);

    let call = Expr::new(Op::Call(callee), arguments, result.unwrap_or(Ty::UNIT));
    match result {
        Some(ty) => {
            let local = module.add_variable("result", ty, VariableKind::Temporary);
            head.extend([Statement::Let(local, call), Statement::Return(Some(module.read(local)))]);
        }
        None => head.push(Statement::Do(call)),
    }
    module.functions[id].body = head;
    module.functions[id].is_inlined = true;
}
