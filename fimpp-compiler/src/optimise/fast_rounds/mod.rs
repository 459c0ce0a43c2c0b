//! A second copy of each innermost loop, whose rounds run on plain integers.
//!
//! The copy *assumes* that the numbers which it starts from are whole and of a certain size, tests
//! that before the loop or before each round, and proves the rest from their intervals. What it
//! cannot prove it *checks* in mid-round, which is allowed until the round first does something
//! that cannot be undone. When any test fails, the general copy runs that one round instead.

use super::{ByValue, Code, Route, Width};
use crate::order::sort_by_number;
use crate::program::{Block, Expr, ExprId, LoopId, Looping, Part, Statement, Type, VariableId};
use crate::table::{Map, Set};
mod arithmetic;
mod interval;
mod kernels;
mod prover;

pub use interval::Interval;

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
    /// The outer variables that a round assigns. It works on copies, and stores them at its end.
    /// Each that is an integer meanwhile is tested before each round.
    pub carried: Vec<(VariableId, Option<Interval>)>,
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
    /// Every item that it uses is tested before the loop, so that LLVM can vectorise it.
    pub is_kernel: bool,
    /// Its condition is a flag. Testing that first lets LLVM jump straight out where it is cleared.
    pub has_plain_condition: bool,
}

impl FastRounds {
    /// Whether a round may have to be run again by the general copy.
    pub fn can_fail(&self) -> bool {
        !(self.checks.is_empty() && self.attempted.is_empty())
            || self.carried.iter().any(|(_, interval)| interval.is_some())
    }
}

/// A loop, as the analyses of this module see it.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    statement: &'a Statement,
    looping: &'a Looping,
    body: &'a Block,
}

pub fn analyse(
    code: &Code,
    width: &ByValue<Width>,
    may_be_nothing: &ByValue<bool>,
) -> Map<LoopId, FastRounds> {
    let mut candidates = Vec::new();
    for &(method, _) in &code.parts {
        gather(Part::Block(&code.program.methods[method].body), 0, &mut candidates);
    }
    // The deepest loops are likely to run the most.
    sort_by_number(&mut candidates, &|&(depth, ..)| usize::MAX - depth);
    let (mut budget, mut found) = (BUDGET, Map::default());
    for (_, id, candidate) in candidates {
        let size = Part::Statement(candidate.statement).size();
        if size <= budget.min(LARGEST_LOOP)
            && let Some(mut rounds) = prover::prove(code.program, width, may_be_nothing, candidate)
        {
            rounds.is_kernel = kernels::is_kernel(candidate, &rounds, may_be_nothing);
            rounds.has_plain_condition =
                matches!(candidate.looping, Looping::While(condition) if is_flag(condition));
            let removes_guards = prover::has_gain(candidate, &rounds, width);
            // With nothing to test, the general copy would be unreachable, and rustc would say so.
            let has_a_test =
                rounds.counter.is_some() || !rounds.steady.is_empty() || rounds.can_fail();
            if has_a_test && (rounds.is_kernel || removes_guards) {
                budget -= size;
                found.insert(id, rounds);
            }
        }
    }
    found
}

/// Finds the innermost loops, each with its depth. Tells whether `part` holds a loop that is not short.
fn gather<'a>(
    part: Part<'a>,
    depth: usize,
    found: &mut Vec<(usize, LoopId, Candidate<'a>)>,
) -> bool {
    let (before, mut holds_long_loop) = (found.len(), false);
    let inner_depth = depth + usize::from(matches!(part, Part::Statement(Statement::Loop(..))));
    part.for_each_child(&mut |child| {
        // An expression never holds a loop.
        if !matches!(child, Part::Expr(_)) {
            holds_long_loop |= gather(child, inner_depth, found);
        }
    });
    let Part::Statement(statement @ Statement::Loop(id, looping, body)) = part else {
        return holds_long_loop;
    };
    if !holds_long_loop && !matches!(**looping, Looping::Repeat(_)) {
        found.truncate(before);
        found.push((depth, *id, Candidate { statement, looping, body }));
    }
    holds_long_loop || short_range(looping).is_none()
}

/// The values of a counter that makes only a few rounds, between two literals.
fn short_range(looping: &Looping) -> Option<Interval> {
    let Looping::Count { from, to, step: None, .. } = looping else { return None };
    let (from, to) = (from.number()?, to.number()?);
    Some(Interval::of(from)?.union(Interval::of(to)?)).filter(|_| (to - from).abs() < SHORT_LOOP)
}

fn is_flag(condition: &Expr) -> bool {
    let mut is_flag = !condition.effects.any();
    Part::Expr(condition)
        .walk(&mut |part| is_flag &= matches!(part, Part::Expr(expr) if expr.ty == Type::ARGUMENT));
    is_flag
}
