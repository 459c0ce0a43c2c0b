//! Borrowing a word's characters, or a shared array's slots, once for a whole loop.

use super::invariants::{Invariants, are_one_path, end_of};
use crate::lowered::{
    Block, Expr, Kind, Label, Module, Op, Statement, Storage, Ty, Use, VarId, VariableKind,
    for_each_expr, rewrite_exprs,
};

/// Borrows each word that the body indexes and does not change. Gives the statements for before it.
pub fn words(module: &mut Module, invariants: &Invariants, body: &mut Block) -> Block {
    let mut paths = Vec::<Expr>::new();
    for_each_expr(body, &mut |expr| {
        if let (Op::Item(..), [word, _]) = (&expr.op, &expr.operands[..])
            && let Some(path) =
                invariants.path(module, word).filter(|path| path.ty.kind == Kind::Word)
            && !paths.iter().any(|known| are_one_path(known, &path))
        {
            paths.push(path);
        }
    });
    let mut steps = Vec::new();
    for path in paths {
        let characters = borrow(module, path.clone(), Ty::of(Kind::Characters), None, &mut steps);
        rewrite_exprs(body, &mut |expr| {
            if matches!(expr.op, Op::Item(..) | Op::Length)
                && are_one_path(&expr.operands[0], &path)
            {
                expr.operands[0] = module.read(characters);
            }
        });
    }
    steps
}

/// Borrows each shared array that the body reaches by an invariant path.
///
/// If the loop writes to an alias class, all its ways to that class must be borrowed. Where two of
/// them lead to one array, the second borrow fails, and leaves `deoptimise`.
pub fn arrays(
    module: &mut Module,
    invariants: &Invariants,
    body: &mut Block,
    deoptimise: Label,
) -> Block {
    let mut paths = Vec::<(Expr, bool)>::new();
    let mut strays = Vec::new();
    module.for_each_use(invariants.function, body, &mut |array, usage| {
        if array.ty.storage() != Some(Storage::Shared) {
            return;
        }
        let needed = match usage {
            Use::Inspected => Some(Storage::Slice),
            Use::Written => Some(Storage::Mutable),
            Use::Flows(target) => module.variables[target].ty.storage(),
            Use::Kept => None,
        };
        let path = invariants.path(module, array).filter(|path| !path.ty.is_optional);
        let (Some(path), Some(needed @ (Storage::Slice | Storage::Mutable))) = (path, needed)
        else {
            return strays.push(array.clone());
        };
        match paths.iter_mut().find(|(known, _)| are_one_path(known, &path)) {
            Some((_, is_written)) => *is_written |= needed == Storage::Mutable,
            None => paths.push((path, needed == Storage::Mutable)),
        }
    });
    let effects = &invariants.effects;
    let class_of = |array: &Expr| invariants.aliases.class_of(array.ty);
    paths.retain(|(path, _)| {
        let has_other_ways = |class| {
            effects.reaches.contains(class)
                || strays.iter().any(|stray| class_of(stray) == Some(class))
        };
        !class_of(path).is_some_and(|class| effects.writes.contains(class) && has_other_ways(class))
            && !strays.iter().any(|stray| are_one_path(stray, path))
    });
    let mut steps = Vec::new();
    for (path, is_written) in paths {
        let ty = path.ty.owned().stored(if is_written { Storage::Mutable } else { Storage::Slice });
        let slots = borrow(module, path.clone(), ty, Some(deoptimise), &mut steps);
        rewrite_exprs(body, &mut |expr| {
            if are_one_path(expr, &path) {
                *expr = module.read(slots);
            }
        });
    }
    steps
}

fn borrow(
    module: &mut Module,
    mut path: Expr,
    ty: Ty,
    exit: Option<Label>,
    steps: &mut Block,
) -> VarId {
    let name = end_of(&path).map_or("items".into(), |end| module.variables[end].name.clone());
    // What comes out of a cell needs a local to live in meanwhile.
    if path.contains(&|part| !module.is_place(part)) {
        let owner = module.add_variable(&name, path.ty.owned(), VariableKind::Temporary);
        steps.push(Statement::Let(owner, path));
        path = module.read(owner);
    }
    let suffix = if ty.kind == Kind::Characters { "text" } else { "items" };
    let borrowed = module.add_variable(&format!("{name} {suffix}"), ty, VariableKind::Temporary);
    steps.push(Statement::Borrow(borrowed, path, exit));
    borrowed
}
