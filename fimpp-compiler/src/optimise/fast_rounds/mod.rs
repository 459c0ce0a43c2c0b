//! A second copy of each innermost loop, whose rounds run on plain integers.
//!
//! The copy *assumes* that the numbers which it starts from are whole and of a certain size, tests
//! that before the loop or before each round, and proves the rest from their intervals. What it
//! cannot prove it *checks* in mid-round, which is allowed until the round first does something
//! that cannot be undone. When any test fails, the round's writes are taken back, and the general
//! copy runs that one round instead.

use super::{Code, Facts, Route, Storage, Width};
use crate::order::sort_by_number;
use crate::program::{
    Block, Direction, Expr, ExprId, ExprKind, LoopId, Looping, Part, Program, Statement, VariableId,
};
use crate::table::{Map, Set};

mod arithmetic;
mod changes;
mod conditions;
mod growth;
mod interval;
mod kernels;
mod overwrites;
mod prover;
mod values;

pub use changes::{Change, Write};
pub use growth::Growth;
pub use interval::Interval;
pub use kernels::Kernel;
pub use values::MOST_ROUNDS;

/// In parts, as the loop is written twice.
const LARGEST_LOOP: usize = 500;
/// How many parts one program may gain, which bounds the build time.
const BUDGET: usize = 4000;
/// A loop with no more rounds than this counts as a part of the round around it.
const SHORT_LOOP: f64 = 9.0;

/// What differs in the fast copy of one loop.
#[derive(Default)]
pub struct FastRounds {
    /// The numbers that the loop never changes, and what a test before it finds them in.
    pub steady: Vec<(Route, Interval)>,
    /// The outer variables that a round assigns. It works on copies, which are stored between rounds.
    pub carried: Vec<(VariableId, Carried)>,
    /// What a counting loop's counter is found in, and whether it counts down.
    pub counter: Option<(Interval, bool)>,
    /// The variables that are integers, and never `nothing`.
    pub integers: Set<VariableId>,
    /// The expressions that are worked out as integers, with no guard of their own.
    pub exact: Set<ExprId>,
    /// The products and quotients of integers that may fail the round.
    pub attempted: Set<ExprId>,
    /// The expressions whose value fails the round unless it is whole and in the interval.
    pub checks: Map<ExprId, Interval>,
    /// The comparisons with a literal that hold unless the other side is this, its least value.
    /// As a test for that value, LLVM can count a loop's rounds by one.
    pub floors: Map<ExprId, i128>,
    /// The values that go into packed slots with no test.
    pub small_items: Set<ExprId>,
    /// The items that need no test while the thread's slots are regular. If there are any, the loop
    /// has one more copy, which trusts them.
    pub trusted: Set<ExprId>,
    /// The writes that may fail the round, by their indexes.
    pub writes: Map<ExprId, Write>,
    /// What a round may have changed by the time that it fails, in order.
    pub undone: Vec<Change>,
    /// The arrays that every round adds an item to, which are given their room before the loop.
    pub growing: Vec<(Route, Growth)>,
    /// Every item that it uses is tested before the loop, so that LLVM can vectorise it.
    pub kernel: Option<Kernel>,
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
    TestedEachRound(Interval),
}

impl Carried {
    pub fn bounds(self) -> Option<Interval> {
        match self {
            Self::AsItIs => None,
            Self::TestedOnce(bounds) | Self::Drifting(bounds) | Self::TestedEachRound(bounds) => {
                Some(bounds)
            }
        }
    }
}

impl FastRounds {
    /// Whether a round may have to be run again by the general copy.
    pub fn can_fail(&self) -> bool {
        let has_checks =
            !(self.checks.is_empty() && self.attempted.is_empty() && self.writes.is_empty());
        has_checks && self.kernel.is_none()
            || self.carried.iter().any(|(_, kept)| matches!(kept, Carried::TestedEachRound(_)))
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

/// A loop, as the analyses of this module see it.
struct Candidate<'a> {
    id: LoopId,
    /// How many loops are around it.
    depth: usize,
    statement: &'a Statement,
    looping: &'a Looping,
    body: &'a Block,
    /// The shared arrays that it, or a loop around it, has borrowed.
    lent: Vec<Route>,
}

impl Candidate<'_> {
    /// Whether the loop has this array as a plain vector, which no other route of its writes to.
    fn holds(&self, array: Route, facts: &Facts) -> bool {
        facts.storage[array.variable] != Storage::Shared || self.lent.contains(&array)
    }
}

pub fn analyse(code: &Code, facts: &Facts) -> Map<LoopId, FastRounds> {
    let mut search = Search { facts, depth: 0, lent: Vec::new(), found: Vec::new() };
    for &(method, _) in &code.parts {
        search.visit(Part::Block(&code.program.methods[method].body));
    }
    let mut candidates = Vec::from_iter(&search.found);
    // The deepest loops are likely to run the most.
    sort_by_number(&mut candidates, &|candidate| usize::MAX - candidate.depth);
    let (mut budget, mut found) = (BUDGET, Map::default());
    for candidate in candidates {
        let size = Part::Statement(candidate.statement).size();
        if size <= budget.min(LARGEST_LOOP)
            && let Some(rounds) = plan(code.program, facts, candidate)
        {
            let copies = 1 + usize::from(!rounds.trusted.is_empty() && rounds.can_fail());
            budget = budget.saturating_sub(size * copies);
            found.insert(candidate.id, rounds);
        }
    }
    found
}

/// The loop's fast copy, if that would be any faster.
fn plan(program: &Program, facts: &Facts, candidate: &Candidate) -> Option<FastRounds> {
    if kernels::may_be_one(candidate)
        && let Some(mut rounds) = prover::prove(program, facts, candidate, true)
        && let Some(kernel) = kernels::find(candidate, &rounds, facts)
    {
        (rounds.kernel, rounds.undone, rounds.trusted) = (Some(kernel), Vec::new(), Set::default());
        return Some(rounds);
    }
    let mut rounds = prover::prove(program, facts, candidate, false)?;
    if matches!(rounds.counter, Some((_, false))) {
        rounds.growing = growth::find(program, facts, candidate);
    }
    let has_gain =
        !(rounds.growing.is_empty() && rounds.writes.is_empty() && rounds.trusted.is_empty())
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

/// A search for the innermost loops.
struct Search<'a> {
    facts: &'a Facts,
    depth: usize,
    lent: Vec<Route>,
    found: Vec<Candidate<'a>>,
}

impl<'a> Search<'a> {
    /// Tells whether `part` holds a loop that is not short.
    fn visit(&mut self, part: Part<'a>) -> bool {
        let Part::Statement(statement @ Statement::Loop(id, looping, body)) = part else {
            return self.visit_children(part);
        };
        let (before, lent_outside, depth) = (self.found.len(), self.lent.len(), self.depth);
        for loan in self.facts.loans.get(id).into_iter().flatten() {
            self.lent.push(loan.route);
        }
        self.depth += 1;
        let holds_long_loop = self.visit_children(part);
        if !holds_long_loop && !matches!(**looping, Looping::Repeat(_)) {
            self.found.truncate(before);
            let lent = self.lent.clone();
            self.found.push(Candidate { id: *id, depth, statement, looping, body, lent });
        }
        self.depth = depth;
        self.lent.truncate(lent_outside);
        holds_long_loop || short_range(looping).is_none()
    }

    fn visit_children(&mut self, part: Part<'a>) -> bool {
        let mut holds_long_loop = false;
        part.for_each_child(&mut |child| {
            // An expression never holds a loop.
            if !matches!(child, Part::Expr(_)) {
                holds_long_loop |= self.visit(child);
            }
        });
        holds_long_loop
    }
}

/// Whether a loop counts down, or is likely to.
fn counts_down(looping: &Looping) -> bool {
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

/// The values of a counter that makes only a few rounds, between two literals.
fn short_range(looping: &Looping) -> Option<Interval> {
    let Looping::Count { from, to, step: None, .. } = looping else { return None };
    let (from, to) = (from.number()?, to.number()?);
    Some(Interval::of(from)?.union(Interval::of(to)?)).filter(|_| (to - from).abs() < SHORT_LOOP)
}
