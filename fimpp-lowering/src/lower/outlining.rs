//! Cutting a very long function into closures.
//!
//! rustc's borrow checker takes time that grows faster than a function's length, but it checks
//! each closure alone. Each is called once, where it stands, so an optimised build inlines it.

use std::slice;

use crate::lowered::{
    Block, Label, Module, Op, Outline, Statement, VarId, diverges, for_each_expr,
    for_each_statement, rewrite_statements, size,
};
use crate::table::{Map, Set};

/// In nodes.
const OUTLINE_SIZE: usize = 300;

pub fn cut(module: &mut Module) {
    module.change_bodies(&mut |module, id, body| {
        if module.functions[id].is_long {
            cut_block(module, body);
        }
    });
}

/// The statements gathered for one closure.
#[derive(Default)]
struct Run {
    body: Block,
    size: usize,
    exit: Option<Label>,
}

fn cut_block(module: &mut Module, block: &mut Block) {
    let last_mention = last_mentions(block);
    let mut run = Run::default();
    let mut follows_declare = false;
    let count = block.len();
    for (index, mut statement) in std::mem::take(block).into_iter().enumerate() {
        let own_size = size(slice::from_ref(&statement));
        // A closure cannot give a local its first value, so a `Declare` and the next stay here.
        let is_declare = matches!(statement, Statement::Declare(_));
        let is_tied = std::mem::replace(&mut follows_declare, is_declare) || is_declare;
        let is_full = run.size > OUTLINE_SIZE;
        let exit = only_exit(&statement, run.exit.filter(|_| !is_full))
            .filter(|_| !is_tied && own_size <= OUTLINE_SIZE);
        if exit.is_none() || is_full {
            finish(module, std::mem::take(&mut run), &|local| last_mention[&local] >= index, block);
        }
        if let Some(exit) = exit {
            run.exit = exit;
            run.size += own_size;
            run.body.push(statement);
            continue;
        }
        if !is_tied && !matches!(statement, Statement::Versioned(_)) {
            statement.for_each_block_mut(&mut |inner| cut_block(module, inner));
        }
        block.push(statement);
    }
    finish(module, run, &|local| last_mention[&local] >= count, block);
}

/// The index of the last statement that declares, assigns or reads each local.
fn last_mentions(block: &Block) -> Map<VarId, usize> {
    let mut last = Map::default();
    for (index, statement) in block.iter().enumerate() {
        let statement = slice::from_ref(statement);
        for_each_statement(statement, &mut |inner| {
            last.extend(inner.declared().or(inner.assigned()).map(|local| (local, index)))
        });
        for_each_expr(statement, &mut |expr| {
            last.extend(expr.op.local().map(|local| (local, index)))
        });
    }
    last
}

/// The outer label that a run leaves once `statement` has joined it, or `None` if it cannot join.
fn only_exit(statement: &Statement, mut exit: Option<Label>) -> Option<Option<Label>> {
    let statement = slice::from_ref(statement);
    let mut fits = !diverges(statement) && !matches!(statement, [Statement::Borrow(..)]);
    let mut inner_labels = Vec::new();
    for_each_statement(statement, &mut |inner| match inner {
        Statement::Scope(Some(label), _) | Statement::Loop(label, _) => inner_labels.push(*label),
        Statement::Versioned(versioned) => {
            inner_labels.extend([versioned.label, versioned.deoptimise])
        }
        Statement::Return(_) => fits = false,
        Statement::Let(_, value) if matches!(value.op, Op::Descend(_)) => fits = false,
        _ => {
            if let Some(label) = inner.target().filter(|label| !inner_labels.contains(label)) {
                fits &= *exit.get_or_insert(label) == label;
            }
        }
    });
    fits.then_some(exit)
}

fn finish(module: &mut Module, run: Run, is_used_later: &dyn Fn(VarId) -> bool, block: &mut Block) {
    let Run { mut body, size, exit } = run;
    let mut moved = Set::default();
    for_each_expr(&body, &mut |expr| {
        if let Op::Move(local) = expr.op {
            moved.insert(local);
        }
    });
    // When a Rust value is dropped can be seen, so it lives to the end of its block.
    let outlives = |local: &VarId| {
        is_used_later(*local)
            || module.may_hold_rust(module.variables[*local].ty) && !moved.contains(local)
    };
    let declared =
        body.iter().filter(|statement| !statement.is_loop()).filter_map(Statement::declared);
    let outputs = Vec::from_iter(declared.filter(outlives));
    if size < OUTLINE_SIZE / 10 || exit.is_some() && !outputs.is_empty() {
        return block.extend(body);
    }
    let exit = exit.map(|outer| (module.add_label(), outer));
    rewrite_statements(&mut body, &mut |statement| match (statement, exit) {
        (Statement::Break(label), Some((inner, outer))) if *label == outer => *label = inner,
        _ => {}
    });
    block.push(Statement::Outline(Box::new(Outline { body, outputs, exit })));
}
