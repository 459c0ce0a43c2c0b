//! Locals that borrow an item, a field or another local, instead of counting a reference to it.

use crate::lowered::{
    Block, Expr, FunctionId, Module, Op, Statement, Storage, Use, VarId, for_each_statement,
    rewrite_exprs,
};
use crate::program::PastTheEnd;
use crate::table::Set;

pub fn run(module: &mut Module) {
    module.change_bodies(&mut |module, function, body| {
        // An outline cannot give out a borrow of one of its own locals.
        if !module.functions[function].is_long {
            visit(module, function, body);
        }
    });
}

fn visit(module: &mut Module, function: FunctionId, block: &mut Block) {
    for index in 0..block.len() {
        let (statement, rest) = block[index..].split_at_mut(1);
        statement[0].for_each_block_mut(&mut |inner| visit(module, function, inner));
        let Statement::Let(local, ref value) = statement[0] else { continue };
        let ty = module.variables[local].ty;
        let is_counted = !module.is_copy(ty) && ty.storage().is_none_or(|it| it == Storage::Shared);
        // When a Rust value is dropped can be seen.
        if !is_counted || module.may_hold_rust(ty) || !module.are_alike(ty.kind, value.ty.kind) {
            continue;
        }
        let Some(lender) = lender_of(module, value) else { continue };
        let changed = Changed::within(module, function, rest);
        if changed.assigned.contains(&local) || changed.has(lender) {
            continue;
        }
        module.variables[local].ty = module.borrowed(ty);
        rewrite_exprs(rest, &mut |expr| {
            if matches!(expr.op, Op::Move(moved) if moved == local) {
                expr.op = Op::Read(local);
            }
        });
    }
}

/// The local that holds the value in place, for as long as that local is left alone.
fn lender_of(module: &Module, value: &Expr) -> Option<VarId> {
    let holder = value.operands.first();
    let stays_put = match value.op {
        Op::Read(local) => return Some(local),
        Op::Need(..) => true,
        Op::Field(_) => {
            module.is_place(value)
                && module.are_alike(holder?.ty.kind, module.operand_type(value, 0).kind)
        }
        Op::Item(PastTheEnd::Fails, _) => holder?.ty.storage()? != Storage::Shared,
        _ => false,
    };
    lender_of(module, holder.filter(|_| stays_put)?)
}

#[derive(Default)]
struct Changed {
    assigned: Set<VarId>,
    /// Moved, or borrowed as `&mut`.
    taken: Set<VarId>,
}

impl Changed {
    fn within(module: &Module, function: FunctionId, block: &[Statement]) -> Self {
        let mut changed = Self::default();
        for_each_statement(block, &mut |statement| changed.assigned.extend(statement.assigned()));
        module.for_each_use(function, block, &mut |expr, usage| {
            let is_taken = match usage {
                _ if matches!(expr.op, Op::Move(_)) => true,
                Use::Written => expr.ty.storage() != Some(Storage::Shared),
                Use::Flows(target) => {
                    module.variables[target].ty.storage() == Some(Storage::Mutable)
                }
                Use::Inspected | Use::Kept => false,
            };
            changed.taken.extend(expr.local().filter(|_| is_taken));
        });
        changed
    }

    fn has(&self, local: VarId) -> bool {
        self.assigned.contains(&local) || self.taken.contains(&local)
    }
}
