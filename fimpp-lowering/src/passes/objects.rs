//! Which fields never change, and so need no cell, and which objects can simply be copied.

use crate::lowered::{Holding, Kind, LayoutId, Module, Op, Shape, Ty, VariableKind, for_each_expr};
use crate::table::Table;

/// In fields, counting those of the objects that it holds by value.
const LARGEST_VALUE: usize = 8;

pub fn run(module: &mut Module) {
    if module.layouts.is_empty() {
        return;
    }
    let mut is_assigned = module.variables.map(|_| false);
    // Whether a family's objects are compared, are told apart by class, or reach Rust.
    let mut has_identity = module.families.map(|family| family.is_public);
    let mut note_identity = |ty: Ty, is_compared: bool| match module.item_or_self(ty) {
        Kind::Object(shape) if is_compared || !matches!(shape, Shape::One(_)) => {
            has_identity[module.family_of(shape)] = true
        }
        _ => {}
    };
    module.variables.iter().for_each(|(_, variable)| note_identity(variable.ty, false));
    for (_, layout) in
        module.layouts.iter().filter(|(_, layout)| layout.holding == Holding::Foreign)
    {
        note_identity(Ty::of(Kind::Object(Shape::Any(layout.family))), true);
    }
    for (_, function) in module.functions.iter() {
        function.boundary().for_each(|variable| note_identity(module.variables[variable].ty, true));
        for_each_expr(&function.body, &mut |expr| {
            note_identity(expr.ty, false);
            match expr.op {
                Op::SetField(field) => is_assigned[field] = true,
                Op::Compare(..) | Op::IsOneOf(_) => {
                    expr.operands.iter().for_each(|object| note_identity(object.ty, true))
                }
                _ => {}
            }
        });
    }
    for id in module.variables.ids() {
        if let VariableKind::Field { is_assigned: needs_cell } = &mut module.variables[id].kind {
            *needs_cell = is_assigned[id];
        }
    }

    // A value may hold other values, so each pass may find more. One that holds itself is never found.
    let mut sizes = module.layouts.map(|_| None);
    for _ in 0..LARGEST_VALUE {
        for (id, layout) in module.layouts.iter().filter(|(_, layout)| !has_identity[layout.family])
        {
            let field_sizes = layout.fields.iter().map(|&field| {
                size_in_value(module.variables[field].ty, &sizes).filter(|_| !is_assigned[field])
            });
            sizes[id] = field_sizes.sum::<Option<usize>>().filter(|&size| size <= LARGEST_VALUE);
        }
    }
    for id in module.layouts.ids().filter(|&id| sizes[id].is_some()) {
        module.layouts[id].holding = Holding::Value;
    }
}

fn size_in_value(field: Ty, sizes: &Table<LayoutId, Option<usize>>) -> Option<usize> {
    match field.kind {
        Kind::Truth | Kind::Character | Kind::Number(_) => Some(1),
        Kind::Object(Shape::One(layout)) => sizes[layout],
        _ => None,
    }
}
