//! Which items a loop takes one after another, so that one test before it shows that they exist.

use super::{Candidate, FastRounds};
use crate::optimise::{Facts, Route};
use crate::program::{
    Binary, Expr, ExprId, ExprKind, Looping, Operator, Part, PastTheEnd, Place, PlaceKind,
    Statement, Type, VariableId,
};
use crate::table::{Map, Set};

#[derive(Default)]
pub struct Runs {
    /// For each index that moves with the counter, the first one like it that is unguarded.
    pub leaders: Map<ExprId, ExprId>,
    /// In a loop that counts a variable down to a literal, the indexes that move with it. Once
    /// their first values are tested, LLVM sees that the others need no test.
    pub falling: Set<ExprId>,
    /// The locals that these indexes can be worked out from.
    pub locals: Set<VariableId>,
}

impl Runs {
    pub fn is_empty(&self) -> bool {
        self.leaders.is_empty() && self.falling.is_empty()
    }
}

pub fn find(candidate: &Candidate, rounds: &FastRounds, facts: &Facts) -> Runs {
    let mut runs = Runs::default();
    let mover = match candidate.looping {
        Looping::Count { counter, step: None, .. } => Some(*counter),
        _ => rounds.falling.filter(|_| candidate.looping.counter().is_none()),
    };
    let Some(mover) = mover else { return runs };
    let slopes = Map::from_iter([(mover, 1)]);
    let mut finder = Finder { rounds, facts, slopes, items: Vec::new(), uses: Vec::new() };
    if let Looping::While(condition) = candidate.looping {
        finder.visit(Part::Expr(condition), true);
    }
    finder.visit(Part::Block(candidate.body), true);

    let Finder { slopes, uses, .. } = finder;
    for item in &uses {
        let leads = |other: &&ItemUse| {
            other.is_unguarded && other.array == item.array && other.index.is_like(item.index)
        };
        if candidate.looping.counter().is_none() {
            runs.falling.insert(item.index.id);
        } else if let Some(leader) = uses.iter().find(leads) {
            runs.leaders.insert(item.index.id, leader.index.id);
        }
    }
    runs.locals = slopes.into_keys().filter(|&local| local != mover).collect();
    runs
}

/// A read or a write whose index grows by one as the loop's variable does.
struct ItemUse<'a> {
    array: Route,
    index: &'a Expr,
    /// No condition around it looks like one that keeps the index in bounds.
    is_unguarded: bool,
}

struct Finder<'a> {
    rounds: &'a FastRounds,
    facts: &'a Facts,
    /// How much each local grows by as the loop's variable grows by one.
    slopes: Map<VariableId, i64>,
    /// The locals that start out as an item.
    items: Vec<VariableId>,
    uses: Vec<ItemUse<'a>>,
}

impl<'a> Finder<'a> {
    fn visit(&mut self, part: Part<'a>, is_unguarded: bool) {
        let branches = match part {
            Part::Statement(statement) => matches!(statement, Statement::If(..)),
            Part::Expr(expr) => matches!(
                expr.kind,
                ExprKind::Conditional(_) | ExprKind::Binary(Binary::And | Binary::Or, ..)
            ),
            Part::Block(_) => false,
        };
        let mut is_unguarded = is_unguarded;
        part.for_each_child(&mut |child| {
            self.visit(child, is_unguarded);
            is_unguarded &=
                !(branches && matches!(child, Part::Expr(condition) if self.may_guard(condition)));
        });
        match part {
            Part::Statement(Statement::Declare(local, Some(value)))
                if value.bare().element_base().is_some() =>
            {
                self.items.push(*local)
            }
            Part::Statement(Statement::Declare(local, Some(value)))
                if self.rounds.integers.contains(local) && !self.facts.is_assigned[*local] =>
            {
                let slope = self.slope(value);
                self.slopes.extend(slope.map(|slope| (*local, slope)));
            }
            Part::Statement(Statement::Assign(
                Place { kind: PlaceKind::Item { array, index }, .. },
                _,
            )) => {
                self.note_use(array, index, is_unguarded);
            }
            Part::Expr(Expr {
                kind: ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails },
                ..
            }) => self.note_use(base, index, is_unguarded),
            _ => {}
        }
    }

    /// Whether it asks about anything but items and characters.
    fn may_guard(&self, condition: &Expr) -> bool {
        match &condition.kind {
            ExprKind::Element { .. } => false,
            ExprKind::Variable(variable) if self.items.contains(variable) => false,
            ExprKind::Variable(_) | ExprKind::Field(..) => condition.ty != Type::CHARACTER,
            _ => {
                let mut may_guard = false;
                Part::Expr(condition)
                    .for_each_expr(&mut |operand| may_guard |= self.may_guard(operand));
                may_guard
            }
        }
    }

    fn note_use(&mut self, array: &Expr, index: &'a Expr, is_unguarded: bool) {
        if let Some(array) = Route::of(array)
            && self.rounds.slices.iter().any(|slice| slice.array == array)
            && self.slope(index) == Some(1)
        {
            self.uses.push(ItemUse { array, index, is_unguarded });
        }
    }

    /// `None` unless the number can be worked out before the loop, with no way to fail.
    fn slope(&self, number: &Expr) -> Option<i64> {
        let FastRounds { exact, checks, attempted, steady, .. } = self.rounds;
        if !exact.contains(&number.id)
            || checks.contains_key(&number.id)
            || attempted.contains(&number.id)
        {
            return None;
        }
        match &number.bare().kind {
            ExprKind::Literal(_) => Some(0),
            ExprKind::Variable(local) if self.slopes.contains_key(local) => {
                Some(self.slopes[local])
            }
            ExprKind::Variable(_) | ExprKind::Field(..) => {
                steady.iter().any(|(route, _)| Some(*route) == Route::of(number)).then_some(0)
            }
            // The body of a helper.
            ExprKind::Block(steps, value) => {
                let is_known = |step: &Statement| matches!(step, Statement::Declare(local, _) if self.slopes.contains_key(local));
                self.slope(value).filter(|_| steps.iter().all(is_known))
            }
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                match (operator, self.slope(left)?, self.slope(right)?) {
                    (Operator::Add, left, right) => left.checked_add(right),
                    (Operator::Subtract, left, right) => left.checked_sub(right),
                    (Operator::Multiply, 0, 0) => Some(0),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}
