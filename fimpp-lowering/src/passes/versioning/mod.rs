//! Loop versioning: a second, fast copy of an innermost loop, under assumptions that guards test.
//!
//! The fast copy assumes that guarded numbers are integers of a moderate size, and that shared
//! arrays can be borrowed for the whole loop. When a guard fails, the general copy runs that one
//! iteration, and the fast copy is tried again. A wrong assumption therefore costs only time.

mod arithmetic;
mod borrows;
mod invariants;
mod items;
mod speculation;

use std::slice;

use invariants::Invariants;
use speculation::Speculator;

use super::effects::Summaries;
use crate::lowered::{
    Block, Expr, FunctionId, Kind, Label, Module, Op, Statement, Ty, VarId, VariableKind,
    Versioned, Width, diverges, size,
};
use crate::program::Direction;

/// In nodes, as the loop is written twice.
const LARGEST_LOOP: usize = 900;

pub fn run(module: &mut Module, summaries: &Summaries) {
    module.change_bodies(&mut |module, function, body| {
        _ = visit(module, summaries, function, &mut Vec::new(), body)
    });
}

/// Tells whether the block holds a loop.
fn visit(
    module: &mut Module,
    summaries: &Summaries,
    function: FunctionId,
    full_arrays: &mut Vec<VarId>,
    block: &mut Block,
) -> bool {
    let mut has_loop = false;
    for mut statement in std::mem::take(block) {
        let mut holds_loop = false;
        statement.for_each_block_mut(&mut |inner| {
            holds_loop |= visit(module, summaries, function, full_arrays, inner)
        });
        has_loop |= holds_loop || statement.is_loop();
        if holds_loop || !statement.is_loop() || size(slice::from_ref(&statement)) > LARGEST_LOOP {
            if matches!(statement, Statement::Assign(..)) {
                items::note_full_arrays(&statement, full_arrays);
            }
            block.push(statement);
            continue;
        }
        let invariants = Invariants::of(module, summaries, function, &statement);
        let mut words = Vec::new();
        statement.for_each_block_mut(&mut |body| words = borrows::words(module, &invariants, body));
        // The console takes far longer than any guard.
        let uses_console = statement.contains(&Statement::uses_console);
        let versioned =
            if uses_console { None } else { version(module, &invariants, full_arrays, &statement) };
        items::note_full_arrays(&statement, full_arrays);
        let looping = versioned.unwrap_or_else(|| vec![statement]);
        if words.is_empty() {
            block.extend(looping);
        } else {
            block.push(Statement::Scope(None, [words, looping].concat()));
        }
    }
    has_loop
}

/// The statements that replace a loop, if a fast copy would gain anything.
fn version(
    module: &mut Module,
    invariants: &Invariants,
    full_arrays: &[VarId],
    original: &Statement,
) -> Option<Block> {
    let deoptimise = module.add_label();
    let (label, counter, body) = match original {
        Statement::Loop(label, body) => (*label, None, body),
        Statement::For(counter, _, body) => (module.add_label(), Some(*counter), body),
        _ => return None,
    };
    if diverges(body) || counter.is_some_and(|counter| module.variables[counter].ty == Ty::DOUBLE) {
        return None;
    }
    let mut speculator = Speculator::new(module, invariants, full_arrays, deoptimise);
    let copy = speculator.copy_loop(body, counter);
    // A loop that may return could ask for far more room than it comes to use.
    let may_return = original.contains(&|inner| matches!(inner, Statement::Return(_)));
    let filled = if may_return { Vec::new() } else { speculator.filled };
    let Some(copy) = copy else { return with_room(module, original, &filled) };
    let mut fast = copy.entry;
    let mut iteration = copy.iteration;
    let (Statement::For(counter, values, _), Some(fast_counter)) = (original, copy.counter) else {
        fast.push(Statement::Loop(module.add_label(), iteration));
        return Some(vec![versioned(label, deoptimise, fast, body.clone())]);
    };
    let all = module.add_variable("values", values.ty, VariableKind::Temporary);
    let deoptimises = |statement: &Statement| statement.target() == Some(deoptimise);
    let general = if iteration.iter().any(|statement| statement.contains(&deoptimises)) {
        let resume = module.read(fast_counter).under(Op::ResumeAt(all), Ty::UNIT);
        iteration.insert(0, Statement::Do(resume));
        let next = Expr::leaf(Op::Next(all), module.variables[*counter].ty.optional(true));
        [slice::from_ref(&Statement::Guard(*counter, next, label)), body].concat()
    } else {
        // One copy runs the whole loop, so LLVM can tell how often, and unroll it.
        vec![Statement::For(*counter, module.last_use(all), body.clone()), Statement::Break(label)]
    };
    let remaining = remaining_values(module, all, fast_counter, counts_down(values))?;
    let rest = module.add_variable("remaining", remaining.ty.present(), VariableKind::Temporary);
    fast.insert(0, Statement::Guard(rest, remaining, deoptimise));
    fast.extend(filled.iter().map(|&array| reserve(module, array, rest)));
    fast.extend([
        Statement::For(fast_counter, module.last_use(rest), iteration),
        Statement::Break(label),
    ]);
    Some(vec![Statement::Let(all, values.clone()), versioned(label, deoptimise, fast, general)])
}

/// The one copy of a counting loop, after room is made in the arrays that it fills.
fn with_room(module: &mut Module, original: &Statement, filled: &[VarId]) -> Option<Block> {
    let Statement::For(counter, values, body) = original else { return None };
    if filled.is_empty() || !matches!(values.ty.kind, Kind::Count(Width::Whole(_))) {
        return None;
    }
    let all = module.add_variable("values", values.ty, VariableKind::Temporary);
    let mut block = vec![Statement::Let(all, values.clone())];
    block.extend(filled.iter().map(|&array| reserve(module, array, all)));
    block.push(Statement::For(*counter, module.last_use(all), body.clone()));
    Some(block)
}

fn reserve(module: &Module, array: VarId, values: VarId) -> Statement {
    let operands = vec![module.read(array), module.read(values)];
    Statement::Do(Expr::new(Op::Reserve, operands, Ty::UNIT))
}

fn versioned(label: Label, deoptimise: Label, fast: Block, general: Block) -> Statement {
    Statement::Versioned(Box::new(Versioned { label, deoptimise, fast, general }))
}

fn remaining_values(module: &Module, values: VarId, counter: VarId, is_down: bool) -> Option<Expr> {
    let bounds = module.variables[counter].ty.interval()?;
    let ty = Ty::of(Kind::Count(Width::Whole(bounds))).optional(true);
    Some(Expr::leaf(Op::Remaining { values, is_down, bounds }, ty))
}

/// Whether a loop counts down, or is likely to, as one from a length to 1 is.
fn counts_down(values: &Expr) -> bool {
    match values.op {
        Op::Count(Direction::Either, _) => {
            let [first, last] = [0, 1].map(|index| values.operands[index].number());
            last.is_some_and(|last| first.map_or(last <= 2.0, |first| last < first))
        }
        _ => matches!(values.op, Op::Count(Direction::Down, _)),
    }
}
