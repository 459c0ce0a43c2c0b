//! Stage 6: facts about a checked program that let it run as hand-written Rust would.
//!
//! Nothing here can change a result or a signature. After a few rewrites, each analysis is a
//! walk that draws a graph, and a [`Spread`](crate::spread::Spread) over it.

mod appending;
mod arrays;
mod calls;
mod fast_rounds;
mod hot_helpers;
mod inlining;
mod loans;
mod nothing;
mod numbers;
mod renaming;
mod simplifying;
mod tallies;
mod threading;
mod unrolling;

use std::ops::BitOrAssign;

pub use arrays::Storage;
pub use fast_rounds::{
    Carried, Change, FastRounds, Growth, Interval, MOST_ROUNDS, Runs, Slice, Write,
};
pub use loans::{Loan, Route};
pub use numbers::{Width, unit_step};
pub use tallies::Tally;

use crate::program::{Effect, Expr, ExprId, LoopId, MethodId, Part, Program, Type, VariableId};
use crate::spread::Node;
use crate::table::{Id, Map, Table};

pub struct Facts {
    pub calls: calls::Calls,
    pub may_be_nothing: ByValue<bool>,
    pub width: ByValue<Width>,
    /// Of an array of numbers. Rust may put a gap in one, and nothing would take note.
    pub is_shown_to_rust: ByValue<bool>,
    pub storage: Table<VariableId, Storage>,
    /// The shared arrays that each loop borrows once, for all its rounds.
    pub loans: Map<LoopId, Vec<Loan>>,
    /// Whether a variable is given a new value after its first. For a word, a new character counts.
    pub is_assigned: Table<VariableId, bool>,
    pub is_inlined: Table<MethodId, bool>,
    /// Each `If` that only adds one to a variable, by its condition.
    pub tallies: Map<ExprId, Tally>,
    pub fast_rounds: Map<LoopId, FastRounds>,
}

/// Changes the program into one that means the same, and of which more can be proved.
pub fn rewrite(program: &mut Program) {
    inlining::rewrite(program);
    unrolling::rewrite(program);
    appending::rewrite(program);
    simplifying::rewrite(program);
    threading::rewrite(program);
}

impl Facts {
    /// What holds of any program, and so needs no analysis.
    pub fn none(program: &Program) -> Self {
        let nodes = program.variables.len() + program.expression_count;
        let code = Code { program, parts: Vec::new(), effects: Vec::new() };
        Self {
            calls: calls::analyse(program),
            may_be_nothing: nothing::assume(program),
            width: code.by_value(vec![Width::Double; nodes]),
            is_shown_to_rust: code.by_value(vec![true; nodes]),
            storage: program.variables.map(|_| Storage::Shared),
            loans: Map::default(),
            tallies: Map::default(),
            fast_rounds: Map::default(),
            is_assigned: program.variables.map(|_| true),
            is_inlined: program.methods.map(|_| false),
        }
    }

    /// Whether this is an array that stores its numbers as integers.
    pub fn is_packed(&self, array: &Expr) -> bool {
        array.ty == Type::NUMBERS && self.width[array.id] == Width::Guarded
    }

    pub fn find(program: &Program) -> Self {
        let calls = calls::analyse(program);
        let parts = Vec::from_iter(
            calls
                .reachable
                .iter()
                .map(|&method| (method, parts_of(Part::Block(&program.methods[method].body)))),
        );
        let mut effects = Vec::new();
        for (method, parts) in &parts {
            parts.iter().for_each(|part| {
                part.for_each_effect(program, &mut |effect| effects.push((*method, effect)))
            });
        }
        let code = Code { program, parts, effects };
        let may_be_nothing = nothing::analyse(&code);
        let arrays = arrays::analyse(&code, &calls, &may_be_nothing);
        let mut is_assigned = program.variables.map(|_| false);
        for (_, effect) in code.effects() {
            if let Effect::Assigns(variable) = effect {
                is_assigned[variable] = true;
            }
        }
        let loans = loans::analyse(&code, &arrays, &may_be_nothing);
        let (width, is_shown_to_rust) = numbers::analyse(&code);
        let mut facts = Self {
            fast_rounds: Map::default(),
            tallies: tallies::analyse(&code, &width, &may_be_nothing),
            width,
            is_shown_to_rust,
            is_inlined: hot_helpers::analyse(&code, &calls),
            storage: arrays.storage,
            calls,
            may_be_nothing,
            loans,
            is_assigned,
        };
        facts.fast_rounds = fast_rounds::analyse(&code, &facts);
        facts
    }
}

/// The methods that can run, each with all its parts laid out once for every analysis.
struct Code<'a> {
    program: &'a Program,
    parts: Vec<(MethodId, Vec<Part<'a>>)>,
    effects: Vec<(MethodId, Effect<'a>)>,
}

impl<'a> Code<'a> {
    fn parts(&self) -> impl Iterator<Item = (MethodId, Part<'a>)> {
        self.parts.iter().flat_map(|(method, parts)| parts.iter().map(|&part| (*method, part)))
    }

    fn effects(&self) -> impl Iterator<Item = (MethodId, Effect<'a>)> {
        self.effects.iter().copied()
    }

    /// Graphs have a node for each variable, and then one for each expression.
    fn node_count(&self) -> usize {
        self.program.variables.len() + self.program.expression_count
    }

    fn node(&self, expr: &Expr) -> Node {
        Node(self.program.variables.len() + expr.id.index())
    }

    fn by_value<T>(&self, facts: Vec<T>) -> ByValue<T> {
        ByValue { variables: self.program.variables.len(), facts }
    }
}

fn node(variable: VariableId) -> Node {
    Node(variable.index())
}

fn parts_of(whole: Part) -> Vec<Part> {
    let mut parts = Vec::new();
    whole.walk(&mut |part| parts.push(part));
    parts
}

/// Adds each method's set to those of all that call it, however indirectly.
fn spread_to_callers<T: Copy + PartialEq + BitOrAssign>(
    sets: &mut Table<MethodId, T>,
    callers: &Table<MethodId, Vec<MethodId>>,
) {
    let mut changed = Vec::from_iter(sets.ids());
    while let Some(callee) = changed.pop() {
        for &caller in &callers[callee] {
            let (before, gained) = (sets[caller], sets[callee]);
            sets[caller] |= gained;
            changed.extend((sets[caller] != before).then_some(caller));
        }
    }
}

/// A fact about each variable and each expression.
pub struct ByValue<T> {
    variables: usize,
    facts: Vec<T>,
}

impl<T> std::ops::Index<VariableId> for ByValue<T> {
    type Output = T;

    fn index(&self, variable: VariableId) -> &T {
        &self.facts[variable.index()]
    }
}

impl<T> std::ops::Index<ExprId> for ByValue<T> {
    type Output = T;

    fn index(&self, expr: ExprId) -> &T {
        &self.facts[self.variables + expr.index()]
    }
}
