//! Which shared arrays a loop can borrow once, and then use as plain vectors.
//!
//! An array that the loop never writes to, under any name, can always be borrowed. One that it
//! writes to can be borrowed if one unchanging variable is its only route to that alias class.
//! A local word that the loop indexes and never changes lends its characters in the same way.

use super::arrays::{Arrays, Effects, only_inspects};
use super::{ByValue, Code, Storage, assigned_by, parts_of};
use crate::check::*;
use crate::table::{Map, Set};

/// A variable, or a field of the object in a variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Route {
    pub object: Option<VariableId>,
    pub array: VariableId,
}

#[derive(Clone, Copy)]
pub struct Loan {
    pub route: Route,
    pub is_exclusive: bool,
}

impl Route {
    pub fn of(value: &Expr) -> Option<Self> {
        match &value.bare().kind {
            ExprKind::Variable(array) => Some(Self { object: None, array: *array }),
            ExprKind::Field(object, array) => match object.bare().kind {
                ExprKind::Variable(object) => Some(Self { object: Some(object), array: *array }),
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
        Route::of(word).filter(|route| !self.program.is_field(route.array))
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
        let (mut effects, mut changed) = (Effects::default(), Set::default());
        let (mut routes, mut other_routes) = (Vec::new(), 0);
        for part in parts_of(looping) {
            effects |= self.arrays.effects_of(part);
            changed.extend(assigned_by(part));
            if let Part::Statement(Statement::Declare(variable, _)) = part {
                changed.insert(*variable);
            }
            if let Part::Expr(value) = part {
                routes.extend(self.indexed_word(value));
            }
            part.for_each_child(&mut |child| match child {
                Part::Expr(value) if self.is_shared(value) => match Route::of(value) {
                    Some(route) if self.borrows(part, value) => routes.push(route),
                    // The loan ends before the caller gets the array.
                    Some(_) if matches!(part, Part::Statement(Statement::Return(_))) => {}
                    _ => other_routes |= self.arrays.classes_of(value),
                },
                _ => {}
            });
        }
        routes.sort_unstable();
        routes.dedup();
        let class = |route: &Route| self.arrays.class[route.array];
        let mut seen = 0;
        for route in &routes {
            other_routes |= seen & class(route);
            seen |= class(route);
        }
        let is_steady = |route: &Route| {
            let is_fixed =
                |variable| !changed.contains(&variable) && !self.may_be_nothing[variable];
            let callee_may_replace_it =
                self.program.is_field(route.array) && effects.fields & class(route) != 0;
            is_fixed(route.array)
                && route
                    .object
                    .is_none_or(|object| is_fixed(object) && !self.program.is_field(object))
                && !callee_may_replace_it
        };
        let loan = |route: Route| {
            let is_exclusive = effects.writes & class(&route) != 0;
            (!is_exclusive || (other_routes | effects.fields) & class(&route) == 0)
                .then_some(Loan { route, is_exclusive })
        };
        routes
            .into_iter()
            .filter(|route| is_steady(route) && !self.lent.contains(route))
            .filter_map(loan)
            .collect()
    }

    /// Whether `part` needs no more than a borrow of its operand `value`.
    fn borrows(&self, part: Part, value: &Expr) -> bool {
        let Part::Expr(Expr {
            kind: ExprKind::Call { callee: callee @ Callee::Method(_), arguments, .. },
            ..
        }) = part
        else {
            return only_inspects(part);
        };
        let mut pairs = self.program.parameters(*callee).iter().zip(arguments);
        pairs.any(|(&parameter, argument)| {
            argument.id == value.id && self.arrays.storage[parameter] != Storage::Shared
        })
    }
}
