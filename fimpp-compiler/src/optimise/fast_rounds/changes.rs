//! A round's writes to items and fields, and which of them a failed round must take back.

use super::interval::Interval;
use super::prover::Prover;
use crate::optimise::Route;
use crate::program::{Expr, ExprId, ExprKind, PastTheEnd, Place, PlaceKind, Type};

/// Something that outlives a round, and that can be put back as it was.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Item { array: Route, index: ExprId },
    Field(Route),
}

/// A write that fails the round unless it is to such a place, and is not of `nothing`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Write {
    /// An item that exists.
    Over,
    /// That, or the one just past the end.
    OverOrNext,
    /// The first in the trusting copy, and else the second.
    ProbablyOver,
}

impl Prover<'_> {
    /// Notes that the round may fail at this point, after all the changes so far.
    pub fn may_fail_here(&mut self) {
        self.rounds.undone.append(&mut self.changes);
    }

    pub fn check(&mut self, expr: &Expr, bounds: Interval) {
        self.may_fail_here();
        let earlier = self.rounds.checks.get(&expr.id).copied().unwrap_or(Interval::MACHINE);
        self.rounds.checks.insert(expr.id, earlier.clamped(bounds));
    }

    pub fn write_item(&mut self, array: &Expr, index: &Expr, value: &Expr) {
        self.expr(array);
        self.position(index);
        let is_regular = match self.facts.is_packed(array) {
            true => self.packed_item(value),
            false => {
                self.expr(value);
                true
            }
        };
        match self.held(array).filter(|_| self.state.can_fail && value.ty.is_scalar()) {
            Some(array) => {
                self.may_fail_here();
                self.rounds.writes.insert(index.id, self.guesses[&index.id]);
                self.changes.push(Change::Item { array, index: index.id });
                self.stays_regular &= is_regular;
            }
            None => {
                self.note_unseen_write(array);
                self.state.can_fail = false;
            }
        }
        if !value.effects.assigns {
            self.note_position(index);
        }
    }

    /// Walks a value for a packed slot, and tells whether that slot is as regular as those read.
    fn packed_item(&mut self, value: &Expr) -> bool {
        if let ExprKind::Element { base, past_the_end: PastTheEnd::Fails, .. } = &value.kind
            && self.facts.is_packed(base)
        {
            // The slot is simply copied, whatever it holds.
            self.expr(value);
            return self.held(base).is_some();
        }
        let is_small = self.integer(value).is_some_and(|item| self.make_small(value, item));
        if is_small {
            self.rounds.small_items.insert(value.id);
        }
        is_small
    }

    /// Notes that anything may have been written to this, if it is an array.
    pub fn note_unseen_write(&mut self, array: &Expr) {
        self.stays_regular &= array.ty != Type::NUMBERS || self.held(array).is_none();
    }

    /// Notes a write to a variable or a field that is not kept in a copy.
    pub fn write_elsewhere(&mut self, place: &Place) {
        let field = match &place.kind {
            _ if !place.ty.is_scalar() => None,
            PlaceKind::Variable(field) => Some(Route::to(*field)),
            PlaceKind::Field(object, field) => object
                .bare()
                .variable()
                .filter(|&object| self.candidate.is_steady_object(object, self.program, self.facts))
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

    pub fn held(&self, array: &Expr) -> Option<Route> {
        self.candidate.held(array, self.facts)
    }
}
