//! What a loop does not change, and so can be read once before it.

use std::slice;

use crate::lowered::{
    Expr, FunctionId, Module, Op, Shape, Statement, VarId, for_each_expr, for_each_statement,
};
use crate::passes::Aliases;
use crate::passes::effects::{Effects, Summaries};
use crate::table::Set;

pub struct Invariants<'a> {
    pub function: FunctionId,
    pub aliases: &'a Aliases,
    pub effects: Effects,
    /// The locals that it declares, assigns or moves.
    changed: Set<VarId>,
    /// The outer locals that it assigns.
    pub carried: Vec<VarId>,
}

impl<'a> Invariants<'a> {
    pub fn of(
        module: &Module,
        summaries: &Summaries<'a>,
        function: FunctionId,
        looping: &Statement,
    ) -> Self {
        let mut changed = Set::default();
        let mut carried = Vec::new();
        for_each_statement(slice::from_ref(looping), &mut |statement| {
            changed.extend(statement.declared());
            carried.extend(statement.assigned().filter(|&local| changed.insert(local)));
        });
        for_each_expr(slice::from_ref(looping), &mut |expr| {
            if let Op::Move(local) = expr.op {
                changed.insert(local);
            }
        });
        let effects = summaries.of_statement(module, looping);
        Self { function, aliases: summaries.aliases, effects, changed, carried }
    }

    /// `expr` as it can be read before the loop, if it is an access path that the loop cannot change:
    /// a local or a static field, and then any fields.
    pub fn path(&self, module: &Module, expr: &Expr) -> Option<Expr> {
        let operands = match expr.op {
            Op::Read(local) if !self.changed.contains(&local) => Vec::new(),
            Op::Static(field) if !self.effects.may_assign(field) => Vec::new(),
            Op::Field(field) if !self.effects.may_assign(field) => {
                vec![
                    self.path(module, &expr.operands[0])
                        .filter(|object| is_sure_to_have(module, object, field))?,
                ]
            }
            _ => return None,
        };
        // What is known of it inside the loop need not hold before.
        let mut path = Expr::new(expr.op.clone(), operands, expr.ty);
        path.ty = module.result_type(&path);
        Some(path)
    }
}

fn is_sure_to_have(module: &Module, object: &Expr, field: VarId) -> bool {
    let has_it = |&layout| module.layouts[layout].fields.contains(&field);
    match object.ty.shape().filter(|_| !object.ty.is_optional) {
        Some(Shape::One(layout)) => has_it(&layout),
        Some(Shape::Any(family)) => module.families[family].members.iter().all(has_it),
        _ => false,
    }
}

/// The variable or the field at the end of an access path.
pub fn end_of(path: &Expr) -> Option<VarId> {
    if let Op::Read(end) | Op::Static(end) | Op::Field(end) = path.op { Some(end) } else { None }
}

pub fn are_one_path(ours: &Expr, theirs: &Expr) -> bool {
    end_of(ours).is_some()
        && end_of(ours) == end_of(theirs)
        && ours
            .operands
            .iter()
            .zip(&theirs.operands)
            .all(|(ours, theirs)| are_one_path(ours, theirs))
}
