//! Looking at a value where it is, instead of counting one more reference to it.

use crate::lowered::{
    Block, Expr, Module, Op, Shape, Statement, Ty, VarId, for_each_statement, rewrite_exprs,
};
use crate::program::PastTheEnd;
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

/// After `previous = cursor`, reads `previous` instead, up to where `cursor` is assigned. The copy
/// is then the cursor's last use, and becomes a move.
pub fn propagate_copies(module: &mut Module) {
    if module.variables.ids().any(|field| module.is_link(field)) {
        module.change_bodies(&mut |module, _, body| propagate(module, body));
    }
}

fn propagate(module: &Module, block: &mut [Statement]) {
    for index in 0..block.len() {
        let (statement, rest) = block[index..].split_at_mut(1);
        statement[0].for_each_block_mut(&mut |inner| propagate(module, inner));
        if let Statement::Assign(copy, Expr { op: Op::Read(original), .. }) = statement[0]
            && let [ours, theirs] = [copy, original].map(|local| module.variables[local].ty)
            && ours.kind == theirs.kind
            && ours.shape().is_some()
            && let Some(next) = rest.first_mut()
            && replaces_at_once(next, original)
        {
            rewrite_exprs(std::slice::from_mut(next), &mut |read| {
                if read.local() == Some(original) {
                    read.op = Op::Read(copy);
                }
            });
        }
    }
}

/// Whether all that the statement does is to assign the local, once on each of its paths.
fn replaces_at_once(statement: &Statement, local: VarId) -> bool {
    match statement {
        Statement::Assign(assigned, _) => *assigned == local,
        Statement::If(_, then, otherwise) => [then, otherwise]
            .iter()
            .all(|branch| matches!(&branch[..], [only] if replaces_at_once(only, local))),
        _ => false,
    }
}

/// Uses what is in an assigned field without a clone.
pub fn peek_into_cells(module: &mut Module) {
    if module.layouts.iter().all(|(_, layout)| layout.fields.is_empty()) {
        return;
    }
    module.change_bodies(&mut |module, _, body| {
        rewrite_exprs(body, &mut |expr| {
            use_in_cell(module, expr);
            peek(module, expr);
        })
    });
}

fn use_in_cell(module: &Module, expr: &mut Expr) {
    if let Op::Item(PastTheEnd::Fails, _) | Op::Length | Op::SetItem(_) | Op::Push(_) = expr.op
        && let read @ &mut Expr { op: Op::Field(field), .. } = &mut expr.operands[0]
    {
        let ty = module.variables[field].ty;
        // An item's `Drop` could assign the field.
        if !module.is_place(read) && !ty.is_optional && !module.may_hold_rust(ty) {
            read.op = Op::Cell(field);
            read.ty = module.borrowed(ty);
        }
    }
}

/// Tests a link for `nothing`, or reads a plain value from the object in it.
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
