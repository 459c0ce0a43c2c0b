//! A round's writes to items and fields, and which of them a failed round must take back.

use super::interval::Interval;
use super::prover::Prover;
use crate::optimise::{Route, Width};
use crate::program::{Expr, ExprId, Place, PlaceKind, Type};

/// Something that outlives a round, and that can be put back as it was.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Item { array: Route, index: ExprId },
    Field(Route),
}

impl Prover<'_> {
    /// Notes that the round may fail at this point, after all the changes so far.
    pub fn may_fail_here(&mut self) {
        self.rounds.undone.append(&mut self.changes);
    }

    pub fn check(&mut self, expr: &Expr, bounds: Interval) {
        self.may_fail_here();
        self.rounds.checks.insert(expr.id, bounds);
    }

    pub fn write_item(&mut self, array: &Expr, index: &Expr, value: &Expr) {
        self.expr(array);
        self.position(index);
        let is_packed = array.ty == Type::NUMBERS && self.facts.width[array.id] == Width::Guarded;
        // An item that is simply copied can be any number.
        let is_tested = is_packed && value.element_base().is_none();
        let item = if is_tested { self.integer(value) } else { self.expr(value) };
        if is_packed && item.is_some_and(|item| Interval::SMALL.holds(item.interval)) {
            self.rounds.small_items.insert(value.id);
        }
        match self.held(array).filter(|_| self.state.can_fail && value.ty.is_scalar()) {
            Some(array) => {
                if self.likely_overwrites.contains(&index.id) {
                    self.may_fail_here();
                    self.rounds.overwrites.insert(index.id);
                }
                self.changes.push(Change::Item { array, index: index.id });
            }
            None => self.state.can_fail = false,
        }
        if !value.effects.assigns {
            self.note_position(index);
        }
    }

    /// Notes a write to a variable or a field that is not kept in a copy.
    pub fn write_elsewhere(&mut self, place: &Place) {
        let field = match &place.kind {
            _ if !place.ty.is_scalar() => None,
            PlaceKind::Variable(field) => Some(Route::to(*field)),
            PlaceKind::Field(object, field) => object
                .bare()
                .variable()
                .filter(|&object| self.is_steady_object(object))
                .map(|object| Route { object: Some(object), variable: *field }),
            PlaceKind::Item { .. } | PlaceKind::Character { .. } => None,
        };
        match field.map(Change::Field) {
            Some(change) if self.changes.contains(&change) => {}
            Some(change) if self.rounds.undone.contains(&change) => {}
            Some(change) => self.changes.push(change),
            None => self.state.can_fail = false,
        }
    }

    /// The route to an array that the loop has as one plain vector, in all its rounds.
    pub fn held(&self, array: &Expr) -> Option<Route> {
        Route::of(array).filter(|&route| {
            array.ty.is_array()
                && self.candidate.holds(route, self.facts)
                && !self.changed.contains(&route.variable)
        })
    }
}
