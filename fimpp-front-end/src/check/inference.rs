//! Reading bodies until every type that is not written has been settled.
//!
//! Types steer the parse, so a body that looked at an open type is simply read again once that
//! type is known. Most bodies look at none and are read once.

use std::collections::VecDeque;

use super::Checker;
use super::body::{self, Reading};
use super::members::Member;
use crate::order::{SortedSet, sort_by_number};
use crate::program::{MethodId, Type, VariableId};
use crate::source::Span;
use crate::table::{Id, Map, Set};

/// Past this many readings of one body, its variables that are still open become words.
const MOST_READINGS: usize = 32;

/// What may settle a variable's type. Those still open at the end give up in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Evidence {
    /// A variable declared by an input sentence: the first use that only one type fits.
    Input,
    /// A variable declared as `nothing`: what is assigned to it, or such a use.
    Use,
    /// A result, or a field with an initial value: that value alone.
    Definition,
}

#[derive(Default)]
pub struct Inference {
    slots: Map<VariableId, Slot>,
    /// Locals by the place of their names, so that each reading finds the last one's types.
    pub locals: Map<Span, VariableId>,
    /// Bodies that may settle a result go first, so that their callers are read again only once.
    waiting: [VecDeque<MethodId>; 2],
    is_waiting: Set<MethodId>,
    /// Constants that are used where there is no current object.
    pub static_uses: Vec<(VariableId, Span)>,
}

struct Slot {
    evidence: Evidence,
    readers: SortedSet<MethodId>,
    /// Its type, should nothing settle it.
    fallback: Type,
}

impl<'a> Checker<'a> {
    pub(super) fn read_bodies(&mut self, syntax_is_sound: bool) {
        let members = self.members.of_class.iter().flat_map(|(_, members)| members.iter().copied());
        let (fields, methods): (Vec<_>, Vec<_>) =
            members.partition(|member| matches!(member, Member::Field(_)));
        let mut bodies: Map<MethodId, (Member, usize, Reading)> = Map::default();
        for &member in fields.iter().chain(&methods) {
            bodies.insert(member.body(), (member, 0, Reading::default()));
            self.inference.waiting[0].push_back(member.body());
            self.inference.is_waiting.insert(member.body());
        }
        loop {
            while let Some(body) = self.inference.waiting.iter_mut().find_map(VecDeque::pop_front) {
                self.inference.is_waiting.remove(&body);
                let Some((member, readings, last)) = bodies.get_mut(&body) else { continue };
                (*readings, *last) = (*readings + 1, body::read(self, *member));
                if *readings > MOST_READINGS {
                    let is_local = |variable| {
                        !self.program.is_field(variable)
                            && self.evidence(variable) != Some(Evidence::Definition)
                    };
                    let open = self.open_variables(|variable, slot| {
                        is_local(variable) && slot.readers.contains(&body)
                    });
                    open.into_iter().for_each(|variable| self.settle(variable, Type::WORD));
                }
            }
            let stages = [Evidence::Input, Evidence::Use, Evidence::Definition];
            let mut open = stages
                .into_iter()
                .map(|stage| self.open_variables(|_, slot| slot.evidence == stage));
            let Some(open) = open.find(|open| !open.is_empty()) else { break };
            for variable in open {
                // The evidence may be in a sentence that could not be read.
                let has_errors =
                    |body| bodies.get(body).is_some_and(|(_, _, last)| !last.errors.is_empty());
                let is_spoilt = !syntax_is_sound
                    || self.inference.slots[&variable].readers.iter().any(has_errors);
                self.settle(
                    variable,
                    if is_spoilt {
                        Type::Unknown
                    } else {
                        self.inference.slots[&variable].fallback
                    },
                );
            }
        }
        let mut first_doubt = None;
        for member in fields.into_iter().chain(methods) {
            let Some((_, _, reading)) = bodies.remove(&member.body()) else { continue };
            self.program.methods[member.body()].body = reading.body;
            self.errors.append(reading.errors);
            self.program.wording.observations.extend(reading.observations);
            first_doubt = first_doubt.or(reading.first_doubt);
        }
        // A doubt stands for an error elsewhere. Should there be none, it must not be compiled.
        if let Some(span) = first_doubt.filter(|_| syntax_is_sound && self.errors.is_empty()) {
            self.errors
                .error(span, "cannot work out the types in this sentence")
                .help("write the type of each variable and result that it uses");
        }
    }

    fn open_variables(&self, wanted: impl Fn(VariableId, &Slot) -> bool) -> Vec<VariableId> {
        let is_open =
            |variable: VariableId| self.program.variables[variable].ty == Type::Open(variable);
        let slots = self
            .inference
            .slots
            .iter()
            .filter(|&(&variable, slot)| is_open(variable) && wanted(variable, slot));
        let mut open = Vec::from_iter(slots.map(|(&variable, _)| variable));
        sort_by_number(&mut open, &|variable| variable.index());
        open
    }

    pub(super) fn infer_from_definition(&mut self, variable: VariableId) {
        self.infer(variable, Evidence::Definition);
    }

    /// Leaves the variable's type to be inferred, keeping what earlier readings found.
    pub(super) fn infer(&mut self, variable: VariableId, evidence: Evidence) {
        let slot = self.inference.slots.entry(variable).or_insert_with(|| {
            self.program.variables[variable].ty = Type::Open(variable);
            Slot { evidence, readers: SortedSet::default(), fallback: Type::WORD }
        });
        if std::mem::replace(&mut slot.evidence, evidence) != evidence {
            self.read_again(variable);
        }
    }

    /// Notes a sum with an open variable. If it only ever holds `nothing`, that is arithmetic on
    /// `nothing`, and not a concatenation.
    pub(super) fn note_sum(&mut self, variable: VariableId) {
        if let Some(slot @ Slot { evidence: Evidence::Use, .. }) =
            self.inference.slots.get_mut(&variable)
        {
            slot.fallback = Type::NUMBER;
        }
    }

    pub(super) fn evidence(&self, variable: VariableId) -> Option<Evidence> {
        self.inference.slots.get(&variable).map(|slot| slot.evidence)
    }

    /// The variable's type so far. If that changes, `reader` is read again.
    pub(super) fn type_of(&mut self, variable: VariableId, reader: MethodId) -> Type {
        if let Some(slot) = self.inference.slots.get_mut(&variable) {
            slot.readers.insert(reader);
        }
        self.program.variables[variable].ty
    }

    /// Notes that an inferred variable is given a value of type `ty`. Its own type only widens.
    pub(super) fn widen(&mut self, variable: VariableId, ty: Type) {
        let current = self.program.variables[variable].ty;
        let widened = if current == Type::Open(variable) {
            Some(ty)
        } else {
            self.program.common_type(current, ty)
        };
        let only_widens = |&widened: &Type| {
            let narrows = widened
                .class()
                .zip(current.class())
                .is_some_and(|(new, old)| !self.program.descends(old, new));
            ty.item().is_some() && !narrows
        };
        if let Some(widened) = widened.filter(only_widens) {
            self.settle(variable, widened);
        }
    }

    fn settle(&mut self, variable: VariableId, ty: Type) {
        if std::mem::replace(&mut self.program.variables[variable].ty, ty) != ty {
            self.read_again(variable);
        }
    }

    fn read_again(&mut self, variable: VariableId) {
        let Inference { slots, waiting, is_waiting, .. } = &mut self.inference;
        for &body in slots.get(&variable).into_iter().flat_map(|slot| slot.readers.iter()) {
            let result = self.program.methods[body].result;
            let is_urgent =
                result.is_some_and(|result| !self.program.variables[result].ty.is_settled());
            if is_waiting.insert(body) {
                waiting[usize::from(!is_urgent)].push_back(body);
            }
        }
    }
}
