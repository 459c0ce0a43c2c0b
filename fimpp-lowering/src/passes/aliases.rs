//! Which arrays may be one and the same. They form an alias class, and store their items alike.

use crate::lowered::{ArrayId, Module, Op, Ty, Use, for_each_expr};
use crate::spread::UnionFind;
use crate::table::{Id, Set, Table};

pub struct Aliases {
    classes: Table<ArrayId, usize>,
    /// The classes with an array that comes from Rust or goes to it.
    crossing: Set<usize>,
}

impl Aliases {
    pub fn find(module: &Module) -> Self {
        let mut classes = UnionFind::new(module.items.len());
        let mut join = |ours: Ty, theirs: Ty| {
            if let (Some(ours), Some(theirs)) = (ours.array(), theirs.array()) {
                classes.join(ours.index(), theirs.index());
            }
        };
        for (id, function) in module.functions.iter().filter(|_| !module.items.is_empty()) {
            module.for_each_use(id, &function.body, &mut |expr, usage| {
                if let Use::Flows(variable) = usage {
                    join(expr.ty, module.variables[variable].ty);
                }
            });
            for_each_expr(&function.body, &mut |expr| match (&expr.op, &expr.operands[..]) {
                (Op::Compare(..), [left, right]) => join(left.ty, right.ty),
                (Op::Conditional | Op::Need(..) | Op::OrZero, choices) => {
                    choices.iter().for_each(|choice| join(expr.ty, choice.ty))
                }
                _ => {}
            });
        }
        let classes =
            Table::from_iter(module.items.ids().map(|array| classes.first(array.index())));
        let boundary = module.functions.iter().flat_map(|(_, function)| function.boundary());
        let arrays = boundary.filter_map(|variable| module.variables[variable].ty.array());
        Self { crossing: arrays.map(|array| classes[array]).collect(), classes }
    }

    /// A number below the count of the module's array types.
    pub fn class(&self, array: ArrayId) -> usize {
        self.classes[array]
    }

    pub fn class_of(&self, ty: Ty) -> Option<usize> {
        ty.array().map(|array| self.classes[array])
    }

    pub fn crosses_to_rust(&self, ty: Ty) -> bool {
        self.class_of(ty).is_some_and(|class| self.crossing.contains(&class))
    }
}
