//! Which shared arrays a loop can borrow once, and then use as plain vectors.
//!
//! An array that the loop never writes to, under any name, can always be borrowed. One that it
//! writes to can be borrowed if unchanging variables are its only routes to that alias class.
//! Where there are several, as with two buffers that swap places, a test at run time decides.
//! A local word that the loop indexes and never changes lends its characters in the same way.

use super::arrays::{ArrayEffects, Arrays};
use super::{ByValue, Code, Storage, parts_of};
use crate::program::{
    Callee, Effect, Expr, ExprKind, LoopId, Part, Program, Statement, Type, Use, VariableId,
};
use crate::table::{Map, Set};

/// A loop with contested loans is written twice, so it may have only this many parts.
const LARGEST_CONTESTED_LOOP: usize = 1000;

/// A variable, or a field of the object in a variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Route {
    pub object: Option<VariableId>,
    pub variable: VariableId,
}

#[derive(Clone, Copy)]
pub struct Loan {
    pub route: Route,
    pub is_exclusive: bool,
    /// It holds only if no array that the loop writes to is also at the end of another route.
    pub is_contested: bool,
}

impl Route {
    pub fn to(variable: VariableId) -> Self {
        Self { object: None, variable }
    }

    pub fn of(value: &Expr) -> Option<Self> {
        match &value.bare().kind {
            ExprKind::Variable(array) => Some(Self { object: None, variable: *array }),
            ExprKind::Field(object, array) => match object.bare().kind {
                ExprKind::Variable(object) => Some(Self { object: Some(object), variable: *array }),
                _ => None,
            },
            _ => None,
        }
    }
}

pub fn analyse(
    code: &Code,
    arrays: &Arrays,
    may_be_nothing: &ByValue<bool>,
) -> Map<LoopId, Vec<Loan>> {
    let mut finder = Finder {
        program: code.program,
        arrays,
        may_be_nothing,
        lent: Vec::new(),
        loans: Map::default(),
    };
    for (method, parts) in &code.parts {
        let may_lend = |value| finder.is_shared(value) || finder.indexed_word(value).is_some();
        if parts.iter().any(|part| matches!(part, Part::Expr(value) if may_lend(value))) {
            finder.visit(Part::Block(&code.program.methods[*method].body));
        }
    }
    finder.loans
}

/// What one loop does with shared arrays.
#[derive(Default)]
struct Uses {
    /// Each with whether the loop writes by it.
    routes: Map<Route, bool>,
    /// The classes that it reaches in other ways, or for which a borrow is not enough.
    escapes: u64,
    effects: ArrayEffects,
    changed: Set<VariableId>,
    size: usize,
}

struct Finder<'a> {
    program: &'a Program,
    arrays: &'a Arrays<'a>,
    may_be_nothing: &'a ByValue<bool>,
    /// By the loops around this point.
    lent: Vec<Route>,
    loans: Map<LoopId, Vec<Loan>>,
}

impl Finder<'_> {
    fn is_shared(&self, value: &Expr) -> bool {
        value.ty.is_array()
            && value
                .variable()
                .is_none_or(|variable| self.arrays.storage[variable] == Storage::Shared)
    }

    fn indexed_word(&self, value: &Expr) -> Option<Route> {
        let word = value.element_base().filter(|base| base.ty == Type::WORD)?;
        Route::of(word).filter(|route| !self.program.is_field(route.variable))
    }

    fn visit(&mut self, part: Part) {
        let outer = self.lent.len();
        if let Part::Statement(Statement::Loop(id, ..)) = part {
            let loans = self.loans_for(part);
            self.lent.extend(loans.iter().map(|loan| loan.route));
            self.loans.insert(*id, loans);
        }
        part.for_each_child(&mut |child| self.visit(child));
        self.lent.truncate(outer);
    }

    fn loans_for(&self, looping: Part) -> Vec<Loan> {
        let uses = self.uses_in(looping);
        let class = |route: &Route| self.arrays.class[route.variable];
        let is_steady = |route: &Route| {
            let is_fixed =
                |variable| !uses.changed.contains(&variable) && !self.may_be_nothing[variable];
            let callee_may_replace_it =
                self.program.is_field(route.variable) && uses.effects.fields & class(route) != 0;
            is_fixed(route.variable)
                && route
                    .object
                    .is_none_or(|object| is_fixed(object) && !self.program.is_field(object))
                && !callee_may_replace_it
        };
        // A class is contested if it is written and has several routes, and unruly if the loop may
        // reach it by anything but a steady route.
        let (mut seen, mut contested, mut unruly) = (0, 0, uses.escapes | uses.effects.fields);
        for route in uses.routes.keys() {
            contested |= seen & class(route) & uses.effects.writes;
            seen |= class(route);
            unruly |= if is_steady(route) { 0 } else { class(route) };
        }
        if uses.size > LARGEST_CONTESTED_LOOP {
            unruly |= contested;
        }
        let is_free = |route: &Route| {
            is_steady(route)
                && class(route) & unruly & uses.effects.writes == 0
                && !self.lent.contains(route)
        };
        let loan = |(&route, &is_exclusive)| Loan {
            route,
            is_exclusive,
            is_contested: class(&route) & contested != 0,
        };
        let mut loans =
            Vec::from_iter(uses.routes.iter().filter(|(route, _)| is_free(route)).map(loan));
        // What the loop writes to may be a plain vector of the same class.
        if !loans.iter().any(|loan| loan.is_contested && loan.is_exclusive) {
            loans.iter_mut().for_each(|loan| loan.is_contested = false);
        }
        loans
    }

    fn uses_in(&self, looping: Part) -> Uses {
        let parts = parts_of(looping);
        let mut uses = Uses { size: parts.len(), ..Uses::default() };
        for part in parts {
            part.for_each_effect(self.program, &mut |effect| self.note_effect(effect, &mut uses));
            if let Part::Expr(value) = part {
                uses.routes.extend(self.indexed_word(value).map(|route| (route, false)));
            }
            part.for_each_use(self.program, &mut |value, usage| {
                if self.is_shared(value) {
                    self.note_use(value, usage, &mut uses);
                }
            });
        }
        uses
    }

    fn note_effect(&self, effect: Effect, uses: &mut Uses) {
        uses.effects |= self.arrays.effects_of(effect);
        match effect {
            Effect::Declares(variable) | Effect::Assigns(variable) => {
                _ = uses.changed.insert(variable)
            }
            Effect::WritesItem(array) if self.is_shared(array) => {
                uses.routes.extend(Route::of(array).map(|route| (route, true)))
            }
            _ => {}
        }
    }

    fn note_use(&self, array: &Expr, usage: Use, uses: &mut Uses) {
        let storage = match usage {
            Use::Inspected | Use::Wrapped => Storage::Borrowed { is_written: false },
            Use::Passed(Callee::Method(_), parameter) => self.arrays.storage[parameter],
            Use::Passed(..) | Use::Stored(_) | Use::Returned | Use::Kept => Storage::Shared,
        };
        match (Route::of(array), storage) {
            (Some(route), Storage::Borrowed { is_written }) => {
                *uses.routes.entry(route).or_default() |= is_written
            }
            // The loan ends before the caller gets the array.
            (Some(_), _) if usage == Use::Returned => {}
            _ => uses.escapes |= self.arrays.classes_of(array),
        }
    }
}
