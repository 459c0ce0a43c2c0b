//! Making an object once its fields have their values, and not before.
//!
//! The initialisers and the constructors are inlined into the function that makes the object. Until
//! anything else sees it, its fields are locals. So a field that they set is never `nothing`, and
//! one that nothing else sets needs no cell.

use std::slice;

use super::inlining::{can_be_inlined, inline_calls};
use crate::lowered::{
    Block, CallGraph, Expr, LayoutId, Module, Op, Statement, VarId, VariableKind, for_each_expr,
    rewrite_exprs, rewrite_statements, size,
};

/// In nodes: how much the function that makes an object may grow.
const GROWTH: usize = 1000;

pub fn run(module: &mut Module) {
    if module.layouts.iter().all(|(_, layout)| layout.fields.is_empty()) {
        return;
    }
    let calls = CallGraph::of(module);
    for id in module.functions.ids() {
        let Some(&Statement::Let(object, Expr { op: Op::New(layout), ty, .. })) =
            module.functions[id].body.first()
        else {
            continue;
        };
        // If a constructor fails, the order in which the fields are dropped could be seen.
        if module.layouts[layout]
            .fields
            .iter()
            .any(|&field| module.may_hold_rust(module.variables[field].ty))
        {
            continue;
        }
        let mut body = module.functions[id].body.clone();
        let mut room = GROWTH;
        // Only the steps that it calls itself, each once: a constructor may well make more objects.
        let mut steps = Vec::from_iter(body.iter().filter_map(Statement::callee));
        inline_calls(module, &mut body, &mut |module, callee| {
            let function = &module.functions[callee];
            let is_on_this = function.parameters.first().is_some_and(|&this| {
                module.variables[this].ty.shape().map(|shape| module.family_of(shape))
                    == ty.shape().map(|shape| module.family_of(shape))
            });
            let is_step = steps
                .iter()
                .position(|&step| step == callee)
                .map(|index| steps.swap_remove(index))
                .is_some();
            let cost = size(&function.body);
            let is_inlined = (is_step
                || is_on_this && function.result.is_none() && !calls.can_recurse[callee])
                && cost <= room
                && can_be_inlined(module, callee);
            room -= if is_inlined { cost } else { 0 };
            is_inlined
        });
        module.functions[id].body = delay(module, body, object, layout);
    }
    module.remove_unreachable();
}

/// Whether a statement only reads and writes the fields of `object`.
fn keeps_to_fields(statement: &Statement, object: VarId) -> bool {
    let mut other_uses = 0;
    for_each_expr(slice::from_ref(statement), &mut |expr| {
        other_uses += i32::from(expr.local() == Some(object));
        other_uses -= i32::from(accessed_field(expr, object).is_some());
    });
    other_uses == 0
}

fn accessed_field(expr: &Expr, object: VarId) -> Option<VarId> {
    let (Op::Field(field) | Op::SetField(field)) = expr.op else { return None };
    (expr.operands[0].local() == Some(object)).then_some(field)
}

/// Moves the first statement, which makes the object, to where the object is first needed.
fn delay(module: &mut Module, mut body: Block, object: VarId, layout: LayoutId) -> Block {
    let mut rest = body.split_off(
        1 + body[1..].iter().take_while(|statement| keeps_to_fields(statement, object)).count(),
    );
    let Statement::Let(_, mut new) = body.remove(0) else {
        unreachable!("it starts by making the object")
    };
    let mut blanks = Vec::new();
    for (field, value) in module.layouts[layout].fields.clone().into_iter().zip(&mut new.operands) {
        let is_used = |statement: &Statement| {
            statement.contains(&|inner| {
                inner.expr().is_some_and(|expr| {
                    expr.contains(&|expr| accessed_field(expr, object) == Some(field))
                })
            })
        };
        let Some(first_use) = body.iter().position(is_used) else { continue };
        let mut local = module.variables[field].clone();
        local.kind = VariableKind::Local;
        let local = module.variables.push(local);
        replace_field(&mut body[first_use..], object, field, local);
        let blank = std::mem::replace(value, module.read(local));
        match &mut body[first_use] {
            Statement::Assign(assigned, first) if *assigned == local && !first.mentions(local) => {
                body[first_use] = Statement::Let(local, first.take());
            }
            _ => blanks.push(Statement::Let(local, blank)),
        }
    }
    blanks.append(&mut body);
    crate::lowered::push_reachable(&mut blanks, Statement::Let(object, new));
    blanks.append(&mut rest);
    blanks
}

fn replace_field(block: &mut [Statement], object: VarId, field: VarId, local: VarId) {
    rewrite_statements(block, &mut |statement| {
        if let Statement::Do(write @ Expr { op: Op::SetField(_), .. }) = statement
            && accessed_field(write, object) == Some(field)
        {
            *statement = Statement::Assign(local, write.operands[1].take());
        }
    });
    rewrite_exprs(block, &mut |expr| {
        if accessed_field(expr, object) == Some(field) {
            *expr = Expr::leaf(Op::Read(local), expr.ty);
        }
    });
}
