//! Flushing the output before control can reach Rust, and checking the stack before it can overflow.
//!
//! A Rust value's `Drop` needs no flush here, as the runtime's wrapper of the value has one.

use crate::lowered::{
    Block, CallGraph, Expr, Kind, Module, Op, Role, Statement, Subject, Ty, VariableKind,
    for_each_statement, size,
};

/// In nodes. A smaller function's frame fits in what the runtime keeps in reserve.
const LARGE_FUNCTION: usize = 150;

pub fn insert(module: &mut Module) {
    let calls = CallGraph::of(module);
    let mut speakers = Vec::new();
    let mut recursive = Vec::new();
    for (id, function) in
        module.functions.iter().filter(|(_, function)| function.role == Role::Method)
    {
        let mut speaks = false;
        // Every cycle of calls has a function that is not inlined.
        let mut may_recurse = calls.can_recurse[id] && !function.is_inlined;
        for_each_statement(&function.body, &mut |statement| {
            speaks |= statement.uses_console();
            may_recurse |= calls_rust(module, statement) || module.may_drop_rust(statement);
        });
        speakers.extend(speaks.then_some(id));
        recursive.extend(may_recurse.then_some(id));
    }
    let uses_console = CallGraph::reach(&calls.callers, speakers);
    let mut checks_stack = CallGraph::reach(&calls.callees, recursive.clone());
    for id in module.functions.ids() {
        checks_stack[id] = checks_stack[id] && size(&module.functions[id].body) > LARGE_FUNCTION;
    }
    recursive.into_iter().for_each(|id| checks_stack[id] = true);

    let has_adapters = module.functions.iter().any(|(_, function)| function.calls_users_rust());
    module.change_bodies(&mut |module, id, body| {
        if has_adapters {
            flush_before_rust(module, body);
        }
        if module.functions[id].role == Role::Entry && uses_console[id] {
            // It comes right after the entry's one call.
            body.insert(1, flush());
        }
        if checks_stack[id] {
            let function = &module.functions[id];
            let site = module.add_site(function.span, Subject::Name(function.name.clone()));
            let ty = Ty::of(Kind::Level);
            let level = module.add_variable("level", ty, VariableKind::Temporary);
            body.insert(0, Statement::Let(level, Expr::leaf(Op::Descend(site), ty)));
        }
    });
}

fn flush() -> Statement {
    Statement::Do(Expr::leaf(Op::Flush, Ty::UNIT))
}

fn calls_rust(module: &Module, statement: &Statement) -> bool {
    statement.callee().is_some_and(|callee| module.functions[callee].calls_users_rust())
}

fn flush_before_rust(module: &Module, block: &mut Block) {
    for mut statement in std::mem::take(block) {
        statement.for_each_block_mut(&mut |inner| flush_before_rust(module, inner));
        block.extend(calls_rust(module, &statement).then(flush));
        block.push(statement);
    }
}
