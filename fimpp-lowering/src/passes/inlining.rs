//! Putting a small function's body in the place of a call to it inside a loop.
//!
//! The loop's analyses then see the function's arithmetic and its arrays as the loop's own.

use crate::lowered::{
    Block, CallGraph, Expr, FunctionId, Label, Module, Op, Role, Shape, Statement, VarId,
    VariableKind, for_each_statement, push_reachable, rewrite_exprs, size,
};
use crate::table::{Map, Table};

/// In nodes, as are the next.
const LARGEST_INLINED: usize = 70;
/// How much one loop may grow.
const GROWTH: usize = 400;
/// LLVM weighs a function with all its checks, and so passes over those whose Rust twins it would
/// inline. It is told to inline one up to this size, counting those that are inlined into it.
const LARGEST_HINTED: usize = 150;
/// Bounds the copies that LLVM makes, and so the build time.
const MOST_HINTED_CALLS: usize = 16;

pub fn run(module: &mut Module) {
    let calls = CallGraph::of(module);
    let is_small = module.functions.ids().map(|id| {
        let body = &module.functions[id].body;
        !calls.can_recurse[id]
            && size(body) <= LARGEST_INLINED
            && can_be_inlined(module, id)
            && !body.iter().any(|statement| statement.contains(&Statement::is_loop))
    });
    let is_small = Table::from_iter(is_small);
    module.change_bodies(&mut |module, _, body| {
        for_each_innermost_loop(body, &mut |body| {
            let mut room = GROWTH;
            inline_calls(module, body, &mut |module, callee| {
                let cost = size(&module.functions[callee].body);
                let is_inlined = is_small[callee] && cost <= room;
                room -= if is_inlined { cost } else { 0 };
                is_inlined
            });
        });
    });
    module.remove_unreachable();
    hint(module);
}

/// Tells whether the block holds a loop.
fn for_each_innermost_loop(block: &mut Block, visit: &mut dyn FnMut(&mut Block)) -> bool {
    let mut has_loop = false;
    for statement in block {
        let is_loop = statement.is_loop();
        statement.for_each_block_mut(&mut |inner| {
            let holds_loop = for_each_innermost_loop(inner, visit);
            if is_loop && !holds_loop {
                visit(inner);
            }
            has_loop |= is_loop || holds_loop;
        });
    }
    has_loop
}

/// By function: whether a loop or a recursion leads to it.
fn hot_functions(module: &Module, calls: &CallGraph) -> Table<FunctionId, bool> {
    let mut hot = Vec::new();
    for (id, function) in module.functions.iter() {
        hot.extend(calls.can_recurse[id].then_some(id));
        for_each_statement(&function.body, &mut |statement| {
            if statement.is_loop() {
                statement.for_each_block(&mut |body| {
                    for_each_statement(body, &mut |inner| hot.extend(inner.callee()))
                });
            }
        });
    }
    CallGraph::reach(&calls.callees, hot)
}

fn hint(module: &mut Module) {
    let calls = CallGraph::of(module);
    let is_hot = hot_functions(module, &calls);
    let mut sizes = module.functions.map(|function| size(&function.body));
    for &id in &calls.callees_first {
        let callers = &calls.callers[id];
        // The processor predicts each copy of a dispatcher apart. A cycle keeps its methods.
        let is_last_dispatcher = is_dispatcher(module, id)
            && !calls.callees[id].iter().any(|&callee| is_dispatcher(module, callee));
        if is_hot[id]
            && (!calls.can_recurse[id] || is_last_dispatcher)
            && sizes[id] <= LARGEST_HINTED
            && callers.len() <= MOST_HINTED_CALLS
        {
            module.functions[id].is_inlined = true;
            callers.iter().for_each(|&caller| sizes[caller] += sizes[id]);
        }
    }
}

fn is_dispatcher(module: &Module, id: FunctionId) -> bool {
    let body = &module.functions[id].body;
    matches!(body[..], [Statement::If(Expr { op: Op::IsOneOf(_), .. }, ..)])
}

/// When a Rust value is dropped must not depend on inlining, and a `&dyn` may not outlive its statement.
pub fn can_be_inlined(module: &Module, id: FunctionId) -> bool {
    let function = &module.functions[id];
    let is_lent = |&parameter: &VarId| {
        matches!(module.variables[parameter].ty.shape(), Some(Shape::Lent(..)))
    };
    let is_unfit = |statement: &Statement| {
        matches!(statement, Statement::Once(_)) || module.may_drop_rust(statement)
    };
    function.role == Role::Method
        && !function.parameters.iter().any(is_lent)
        && !function.body.iter().any(|statement| statement.contains(&is_unfit))
}

/// Inlines each call that `is_wanted` accepts, and then those in what it inlined.
pub fn inline_calls(
    module: &mut Module,
    block: &mut Block,
    is_wanted: &mut dyn FnMut(&Module, FunctionId) -> bool,
) {
    for mut statement in std::mem::take(block) {
        let drops_rust = |call: &Expr| {
            call.operands.iter().any(|argument| {
                module.may_hold_rust(argument.ty) && !is_invariant(module, argument.unchecked())
            })
        };
        match statement.callee() {
            Some(callee)
                if !statement.expr().is_some_and(drops_rust) && is_wanted(module, callee) =>
            {
                let arguments =
                    statement.expr_mut().map(|call| call.take().operands).unwrap_or_default();
                let mut body = expand(module, callee, arguments, statement.declared());
                inline_calls(module, &mut body, is_wanted);
                body.into_iter().for_each(|inner| push_reachable(block, inner));
            }
            _ => {
                statement.for_each_block_mut(&mut |inner| inline_calls(module, inner, is_wanted));
                push_reachable(block, statement);
            }
        }
    }
}

/// Whether the callee cannot change the value, so that the argument can stand for the parameter.
fn is_invariant(module: &Module, argument: &Expr) -> bool {
    match argument.op {
        Op::Literal(_) | Op::Read(_) => true,
        Op::Field(_) => module.is_place(argument) && is_invariant(module, &argument.operands[0]),
        _ => false,
    }
}

/// The statements for one call, which declare `result` if there is one.
fn expand(
    module: &mut Module,
    callee: FunctionId,
    arguments: Vec<Expr>,
    result: Option<VarId>,
) -> Block {
    let mut steps = Vec::new();
    let mut renamed = Map::default();
    let mut substitutes = Map::default();
    let body = module.functions[callee].body.clone();
    for (parameter, argument) in
        module.functions[callee].parameters.clone().into_iter().zip(arguments)
    {
        let is_assigned = body
            .iter()
            .any(|statement| statement.contains(&|inner| inner.assigned() == Some(parameter)));
        if !is_assigned && is_invariant(module, argument.unchecked()) {
            substitutes.insert(parameter, argument.unchecked().clone());
            steps.extend(argument.can_fail().then_some(Statement::Do(argument)));
            continue;
        }
        let mut local = module.variables[parameter].clone();
        local.kind = VariableKind::Local;
        let local = module.variables.push(local);
        renamed.insert(parameter, local);
        steps.push(Statement::Let(local, argument));
    }
    let mut body = module.duplicate(&body, &mut renamed);
    rewrite_exprs(&mut body, &mut |expr| {
        if let Some(argument) = expr.local().and_then(|parameter| substitutes.get(&parameter)) {
            *expr = argument.clone();
        }
    });
    let returns =
        |statement: &Statement| statement.contains(&|inner| matches!(inner, Statement::Return(_)));
    let has_return = body.iter().any(returns);
    match (body.split_last_mut(), result) {
        (Some((Statement::Return(Some(value)), before)), Some(result))
            if !before.iter().any(returns) =>
        {
            let value = value.take();
            body.pop();
            body.push(Statement::Let(result, value));
        }
        (_, None) if !has_return => {}
        _ => {
            let label = module.add_label();
            replace_returns(&mut body, result, label, true);
            steps.extend(result.map(Statement::Declare));
            body = vec![Statement::Scope(Some(label), body)];
        }
    }
    steps.extend(body);
    steps
}

/// A `Return` at the very end, which `is_last` tells, need not leave the label.
fn replace_returns(block: &mut Block, result: Option<VarId>, label: Label, is_last: bool) {
    let count = block.len();
    for (index, mut statement) in std::mem::take(block).into_iter().enumerate() {
        let is_last = is_last && index + 1 == count;
        let Statement::Return(value) = statement else {
            let stays_last = is_last && matches!(statement, Statement::If(..));
            statement
                .for_each_block_mut(&mut |inner| replace_returns(inner, result, label, stays_last));
            block.push(statement);
            continue;
        };
        block.extend(value.map(|value| match result {
            Some(result) => Statement::Assign(result, value),
            None => Statement::Do(value),
        }));
        block.extend((!is_last).then_some(Statement::Break(label)));
    }
}
