//! Looking at a value where it is, instead of counting one more reference to it.

use crate::lowered::{
    Block, Expr, Module, Op, Shape, Statement, Ty, VarId, for_each_statement, rewrite_exprs,
};
use crate::table::{Map, Set};

/// Replaces each local that only stands for an unchanging field with that field.
pub fn forward_fields(module: &mut Module) {
    if module.layouts.iter().all(|(_, layout)| layout.fields.is_empty()) {
        return;
    }
    module.change_bodies(&mut |module, _, body| {
        let mut assigned = Set::default();
        for_each_statement(body, &mut |statement| assigned.extend(statement.assigned()));
        forward(module, body, &assigned, &mut Map::default());
    });
}

fn forward(
    module: &Module,
    block: &mut Block,
    assigned: &Set<VarId>,
    fields: &mut Map<VarId, Expr>,
) {
    block.retain_mut(|statement| {
        if let Some(expr) = statement.expr_mut().filter(|_| !fields.is_empty()) {
            expr.rewrite(&mut |read| {
                if let Some(field) = read.local().and_then(|local| fields.get(&local)) {
                    *read = field.clone();
                }
            });
        }
        statement.for_each_block_mut(&mut |inner| forward(module, inner, assigned, fields));
        let Statement::Let(local, value) = statement else { return true };
        let field = value.unchecked();
        let may_change = |part: &Expr| {
            !module.is_place(part) || part.local().is_some_and(|local| assigned.contains(&local))
        };
        let is_field = matches!(field.op, Op::Field(_)) && !field.contains(&may_change);
        if !is_field || module.is_copy(field.ty) || assigned.contains(local) {
            return true;
        }
        fields.insert(*local, field.clone());
        let is_checked = value.can_fail();
        *statement = Statement::Do(value.take());
        is_checked
    });
}

/// Tests a link for `nothing`, and reads a plain value from the object in it, without a clone.
pub fn peek_through_links(module: &mut Module) {
    if module.variables.ids().any(|field| module.is_link(field)) {
        module.change_bodies(&mut |module, _, body| {
            rewrite_exprs(body, &mut |expr| peek(module, expr))
        });
    }
}

fn peek(module: &Module, expr: &mut Expr) {
    let Some(Op::Field(link)) = expr.operands.first().map(|object| object.unchecked().op.clone())
    else {
        return;
    };
    if !module.is_link(link) {
        return;
    }
    match (&expr.op, &mut expr.operands[0]) {
        (Op::IsNothing, read @ Expr { op: Op::Field(_), .. }) => {
            read.op = Op::Peek { link, field: None };
            read.ty = Ty::TRUTH.optional(true);
        }
        (&Op::Field(field), check @ Expr { op: Op::Need(..), .. }) => {
            let ty = module.variables[field].ty;
            if module.is_copy(ty) && !ty.is_optional && has_field(module, link, field) {
                check.operands[0].op = Op::Peek { link, field: Some(field) };
                check.operands[0].ty = ty.optional(true);
                check.ty = expr.ty;
                *expr = check.take();
            }
        }
        _ => {}
    }
}

/// Whether the object in a link can be asked for this field as it is, with no upcast.
fn has_field(module: &Module, link: VarId, field: VarId) -> bool {
    match module.variables[link].ty.shape() {
        Some(Shape::One(layout)) => module.layouts[layout].fields.contains(&field),
        _ => true,
    }
}
