//! A fast copy of each innermost loop, whose rounds run on plain integers.
//!
//! The copy *assumes* that the numbers which it starts from are whole and of a certain size, tests
//! that before the loop or before each round, and proves the rest from their intervals. What it
//! cannot prove it *checks* in mid-round, which is allowed until the round first does something
//! that cannot be undone. When any test fails, the round's writes are taken back, and the general
//! copy runs that one round instead.
//!
//! A loop over arrays or words starts in a *trusting* copy, where tests before the loop stand in
//! for those of each item. Once that fails, the loop goes on in the copy that checks them.

use super::{Code, Facts, Route, Width};
use crate::order::sort_by_number;
use crate::program::{Expr, ExprId, ExprKind, LoopId, Part, Program, VariableId};
use crate::table::{Map, Set};

mod arithmetic;
mod candidates;
mod changes;
mod conditions;
mod expressions;
mod extremes;
mod growth;
mod interval;
mod kernels;
mod overwrites;
mod prover;
mod runs;
mod slices;
mod values;

use candidates::Candidate;
pub use changes::{Change, Write};
pub use growth::Growth;
pub use interval::Interval;
pub use runs::Runs;
pub use slices::Slice;
pub use values::MOST_ROUNDS;

/// How many parts one program may gain, which bounds the build time.
const BUDGET: usize = 4000;

/// What differs in the fast copy of one loop.
#[derive(Default)]
pub struct FastRounds {
    /// The numbers that the loop never changes, and what a test before it finds them in.
    pub steady: Vec<(Route, Interval)>,
    /// The outer variables that a round assigns. It works on copies, which are stored between
    /// rounds, or in a field at once.
    pub carried: Vec<(Route, Carried)>,
    /// What a counting loop's counter is found in, and whether it counts down.
    pub counter: Option<(Interval, bool)>,
    /// The variables that are integers, and never `nothing`.
    pub integers: Set<VariableId>,
    /// The expressions that are worked out as integers, with no guard of their own.
    pub exact: Set<ExprId>,
    /// The products and quotients of integers that may fail the round.
    pub attempted: Set<ExprId>,
    /// The remainders whose dividend may be negative.
    pub signed_remainders: Set<ExprId>,
    /// The expressions whose value fails the round unless it is whole and in the interval.
    pub checks: Map<ExprId, Interval>,
    /// The comparisons with a literal that hold unless the other side is this, its least value.
    /// As a test for that value, LLVM can count a loop's rounds by one.
    pub floors: Map<ExprId, i128>,
    /// A carried variable that has such a floor.
    pub falling: Option<VariableId>,
    /// The arrays whose length the trusting copy never changes.
    pub slices: Vec<Slice>,
    /// The items that the trusting copy finds with no test of their index.
    pub runs: Runs,
    /// The `If`s that assign their one variable with no branch, by their conditions.
    pub extremes: Set<ExprId>,
    /// The values that go into packed slots with no test.
    pub small_items: Set<ExprId>,
    /// The items that need no test while the thread's slots are regular.
    pub trusted: Set<ExprId>,
    /// The borrowed words that it indexes. The trusting copy is written once more for ASCII.
    pub words: Vec<Route>,
    /// The writes that may fail the round, by their indexes.
    pub writes: Map<ExprId, Write>,
    /// What a round may have changed by the time that it fails, in order.
    pub undone: Vec<Change>,
    /// The arrays that every round adds an item to, which are given their room before the loop.
    pub growing: Vec<(Route, Growth)>,
    /// Every item that it uses is tested before the loop, so that LLVM can vectorise it.
    pub is_kernel: bool,
}

/// What keeps a variable that goes from round to round in an integer. Each has the bounds of its test.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Carried {
    /// It is not kept in one.
    AsItIs,
    /// No round can take it out of its range.
    TestedOnce(Interval),
    /// It moves so slowly that one test serves for [`MOST_ROUNDS`].
    Drifting(Interval),
    /// The second bounds are open at an end that no round passes.
    TestedEachRound(Interval, Interval),
}

impl Carried {
    pub fn bounds(self) -> Option<Interval> {
        match self {
            Self::AsItIs => None,
            Self::TestedOnce(bounds)
            | Self::Drifting(bounds)
            | Self::TestedEachRound(bounds, _) => Some(bounds),
        }
    }
}

impl FastRounds {
    /// Whether a round may have to be run again by the general copy.
    pub fn can_fail(&self) -> bool {
        let has_checks =
            !(self.checks.is_empty() && self.attempted.is_empty() && self.writes.is_empty());
        has_checks && !self.is_kernel
            || self.carried.iter().any(|(_, kept)| matches!(kept, Carried::TestedEachRound(..)))
    }

    /// Whether the loop starts in a copy that trusts its items, its runs or its words.
    pub fn has_trusting_copy(&self) -> bool {
        !(self.trusted.is_empty() && self.runs.is_empty() && self.words.is_empty())
    }

    fn copies(&self) -> usize {
        1 + usize::from(self.has_trusting_copy() && self.can_fail())
            + usize::from(!self.words.is_empty())
    }

    /// Whether it must stop after [`MOST_ROUNDS`].
    pub fn drifts(&self) -> bool {
        self.carried.iter().any(|(_, kept)| matches!(kept, Carried::Drifting(_)))
    }

    /// With nothing to test, the general copy would be unreachable, and rustc would say so.
    fn has_a_test(&self) -> bool {
        self.counter.is_some()
            || !self.trusted.is_empty()
            || !self.steady.is_empty()
            || self.can_fail()
            || self.carried.iter().any(|(_, kept)| *kept != Carried::AsItIs)
    }
}

pub fn analyse(code: &Code, facts: &Facts) -> Map<LoopId, FastRounds> {
    let loops = candidates::find(code, facts);
    let mut candidates = Vec::from_iter(&loops);
    // The deepest loops are likely to run the most.
    sort_by_number(&mut candidates, &|candidate| usize::MAX - candidate.depth);
    let (mut budget, mut found) = (BUDGET, Map::default());
    for candidate in candidates {
        let size = candidate.size;
        if size <= budget
            && let Some(rounds) = plan(code.program, facts, candidate)
        {
            budget = budget.saturating_sub(size * rounds.copies());
            found.insert(candidate.id, rounds);
        }
    }
    found
}

/// The loop's fast copy, if that would be any faster.
fn plan(program: &Program, facts: &Facts, candidate: &Candidate) -> Option<FastRounds> {
    if kernels::may_be_one(candidate)
        && let Some(mut rounds) = prover::prove(program, facts, candidate, true)
    {
        rounds.slices = slices::find(candidate, &rounds, facts, true);
        rounds.runs = runs::find(candidate, &rounds, facts);
        if kernels::is_one(candidate, &rounds, facts) {
            return Some(FastRounds {
                is_kernel: true,
                undone: Vec::new(),
                trusted: Set::default(),
                ..rounds
            });
        }
    }
    let mut rounds = prover::prove(program, facts, candidate, false)?;
    rounds.slices = slices::find(candidate, &rounds, facts, false);
    rounds.runs = runs::find(candidate, &rounds, facts);
    rounds.extremes = extremes::find(candidate, &rounds);
    if matches!(rounds.counter, Some((_, false))) {
        rounds.growing = growth::find(facts, candidate);
    }
    let has_gain = rounds.has_trusting_copy()
        || !rounds.growing.is_empty()
        || !rounds.writes.is_empty()
        || removes_guards(candidate, &rounds, facts);
    (has_gain && rounds.has_a_test()).then_some(rounds)
}

/// Whether the fast copy does some work on integers without the guard that the general copy has.
fn removes_guards(candidate: &Candidate, rounds: &FastRounds, facts: &Facts) -> bool {
    let is_unguarded = |expr: &Expr| {
        matches!(expr.kind, ExprKind::Binary(..))
            && rounds.exact.contains(&expr.id)
            && facts.width[expr.id] != Width::Double
    };
    let mut found = !rounds.checks.is_empty()
        || candidate.looping.counter().is_some_and(|name| facts.width[name] == Width::Guarded);
    Part::Statement(candidate.statement)
        .walk(&mut |part| found |= matches!(part, Part::Expr(expr) if is_unguarded(expr)));
    found
}
