//! Following the numbers in a local object's fields, as if they were locals too.

use super::Walker;
use super::facts::Node;
use crate::lowered::{Ty, VarId};

/// A field of the object in a local.
#[derive(Clone, Copy)]
pub struct Followed {
    object: VarId,
    field: VarId,
    /// Its place among the [current](Walker::current) values.
    stand_in: VarId,
}

impl Walker<'_, '_> {
    /// What stands for a field, unless Rust could assign it unseen, as in a `Drop`.
    pub(super) fn follow(&mut self, object: VarId, object_type: Ty, field: VarId) -> Option<VarId> {
        let module = self.module;
        let is_exposed = module.families[module.family_of(object_type.shape()?)].is_exposed;
        if is_exposed || module.variables[field].ty.width().is_none() {
            return None;
        }
        let known = self.followed.iter().find(|it| it.object == object && it.field == field);
        if let Some(known) = known {
            return Some(known.stand_in);
        }
        let stand_in = self.current.push(self.summaries[field]);
        self.followed.push(Followed { object, field, stand_in });
        Some(stand_in)
    }

    /// Notes a write to a field. Any other local may hold the same object.
    pub(super) fn assign_field(&mut self, field: VarId, stand_in: Option<VarId>, value: Node) {
        self.forget(&|followed| followed.field == field);
        stand_in.into_iter().for_each(|stand_in| self.set(stand_in, value));
    }

    pub(super) fn forget_fields_of(&mut self, object: VarId) {
        self.forget(&|followed| followed.object == object);
    }

    pub(super) fn forget_fields(&mut self) {
        self.forget(&|_| true);
    }

    fn forget(&mut self, is_stale: &dyn Fn(Followed) -> bool) {
        for index in 0..self.followed.len() {
            let followed @ Followed { field, stand_in, .. } = self.followed[index];
            if self.current[stand_in] != self.summaries[field] && is_stale(followed) {
                self.set(stand_in, self.summaries[field]);
            }
        }
    }
}
