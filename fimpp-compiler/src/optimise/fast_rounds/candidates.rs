//! The loops that may get a fast copy: the innermost ones that are not too long.

use crate::optimise::{Code, Facts, Route, Storage};
use crate::order::SortedSet;
use crate::program::{
    Block, Direction, Effect, Expr, LoopId, Looping, MemberId, Part, Place, PlaceKind, Program,
    Statement, VariableId,
};
use crate::table::Set;

/// In parts, as the loop is written several times.
const LARGEST_LOOP: usize = 900;

/// A loop, as the analyses of this module see it.
pub struct Candidate<'a> {
    pub id: LoopId,
    /// How many loops are around it.
    pub depth: usize,
    /// In parts.
    pub size: usize,
    pub statement: &'a Statement,
    pub looping: &'a Looping,
    pub body: &'a Block,
    /// What it assigns or declares.
    pub changed: Set<VariableId>,
    /// Of those, what it assigns.
    pub assigned: SortedSet<VariableId>,
    /// The arrays that are likely to have their items before it starts.
    pub filled: Set<VariableId>,
    /// The outer scalars that it assigns: locals, and fields that it reaches in only one way.
    pub carried: Vec<Route>,
    /// Something in it may assign any field.
    pub calls_out: bool,
    /// The shared arrays and the words that it, or a loop around it, has borrowed.
    pub lent: Vec<Route>,
}

impl Candidate<'_> {
    fn note_effects(&mut self, program: &Program, facts: &Facts) {
        let (mut assigned, mut declared) = (SortedSet::default(), Set::default());
        Part::Statement(self.statement).walk_effects(program, &mut |effect| match effect {
            Effect::Assigns(variable) => _ = assigned.insert(variable),
            Effect::Declares(variable) => _ = declared.insert(variable),
            _ => self.calls_out |= matches!(effect, Effect::Calls(_)) || effect.runs_rust(),
        });
        let mut outer = Vec::from_iter(assigned.iter().copied());
        outer.retain(|variable| {
            !declared.contains(variable) && program.variables[*variable].ty.is_scalar()
        });
        self.changed = declared.into_iter().chain(assigned.iter().copied()).collect();
        self.assigned = assigned;
        for variable in outer {
            let route = if program.is_field(variable) {
                self.only_route_to(variable, program, facts)
            } else {
                Some(Route::to(variable))
            };
            self.carried.extend(route);
        }
    }

    fn only_route_to(&self, field: VariableId, program: &Program, facts: &Facts) -> Option<Route> {
        let mut objects = Vec::new();
        Part::Statement(self.statement).walk(&mut |part| {
            if let Some((object, MemberId::Field(member))) = part.member()
                && member == field
            {
                objects.push(object.bare().variable());
            }
        });
        objects.dedup();
        match objects[..] {
            _ if self.calls_out => None,
            [] => Some(Route::to(field)),
            [Some(object)] if self.is_steady_object(object, program, facts) => {
                Some(Route { object: Some(object), variable: field })
            }
            _ => None,
        }
    }

    pub fn carries(&self, variable: VariableId) -> bool {
        self.carried.iter().any(|route| route.variable == variable)
    }

    /// Whether all its rounds have this array as one plain vector, which no other route writes to.
    pub fn holds(&self, array: Route, facts: &Facts) -> bool {
        (facts.storage[array.variable] != Storage::Shared || self.lent.contains(&array))
            && !self.changed.contains(&array.variable)
    }

    /// Whether a variable holds one and the same object in all its rounds.
    pub fn is_steady_object(&self, object: VariableId, program: &Program, facts: &Facts) -> bool {
        !self.changed.contains(&object)
            && !program.is_field(object)
            && !facts.may_be_nothing[object]
    }

    /// The route to an array, if the loop holds it.
    pub fn held(&self, array: &Expr, facts: &Facts) -> Option<Route> {
        Route::of(array).filter(|&route| array.ty.is_array() && self.holds(route, facts))
    }
}

pub fn find<'a>(code: &Code<'a>, facts: &'a Facts) -> Vec<Candidate<'a>> {
    let mut search = Search {
        program: code.program,
        facts,
        depth: 0,
        lent: Vec::new(),
        filled: Vec::new(),
        found: Vec::new(),
    };
    for &(method, _) in &code.parts {
        search.filled.clone_from(&code.program.methods[method].parameters);
        search.visit(Part::Block(&code.program.methods[method].body));
    }
    search.found
}

/// A search for the innermost loops.
struct Search<'a> {
    program: &'a Program,
    facts: &'a Facts,
    depth: usize,
    lent: Vec<Route>,
    /// The arrays that the method so far was given, or has written to at a changing index.
    filled: Vec<VariableId>,
    found: Vec<Candidate<'a>>,
}

impl<'a> Search<'a> {
    /// Tells whether `part` is a loop or holds one.
    fn visit(&mut self, part: Part<'a>) -> bool {
        if let Part::Statement(Statement::Assign(
            Place { kind: PlaceKind::Item { array, index }, .. },
            _,
        )) = part
            && let Some(Route { variable, .. }) = Route::of(array)
            && index.number().is_none()
            && !self.filled.contains(&variable)
        {
            self.filled.push(variable);
        }
        let Part::Statement(statement @ Statement::Loop(id, looping, body)) = part else {
            return self.visit_children(part);
        };
        let (lent_outside, depth) = (self.lent.len(), self.depth);
        let filled_before = self.filled.len();
        for loan in self.facts.loans.get(id).into_iter().flatten() {
            self.lent.push(loan.route);
        }
        self.depth += 1;
        let holds_loop = self.visit_children(part);
        if !holds_loop && !matches!(**looping, Looping::Repeat(_)) {
            let size = part.size();
            if size <= LARGEST_LOOP {
                let mut candidate = Candidate {
                    id: *id,
                    depth,
                    size,
                    statement,
                    looping,
                    body,
                    changed: Set::default(),
                    carried: Vec::new(),
                    assigned: SortedSet::default(),
                    filled: self.filled[..filled_before].iter().copied().collect(),
                    calls_out: false,
                    lent: self.lent.clone(),
                };
                candidate.note_effects(self.program, self.facts);
                self.found.push(candidate);
            }
        }
        self.depth = depth;
        self.lent.truncate(lent_outside);
        true
    }

    fn visit_children(&mut self, part: Part<'a>) -> bool {
        let mut holds_loop = false;
        part.for_each_child(&mut |child| {
            // An expression never holds a loop.
            if !matches!(child, Part::Expr(_)) {
                holds_loop |= self.visit(child);
            }
        });
        holds_loop
    }
}

/// Whether a loop counts down, or is likely to.
pub fn counts_down(looping: &Looping) -> bool {
    match looping {
        Looping::Count { direction: Direction::Either, from, to, .. } => {
            from.number().map_or(to.number().is_some_and(|to| to <= 2.0), |from| {
                to.number().is_some_and(|to| to < from)
            })
        }
        Looping::Count { direction, .. } => *direction == Direction::Down,
        Looping::While(_) | Looping::Repeat(_) => false,
    }
}
