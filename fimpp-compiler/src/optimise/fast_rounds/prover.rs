//! Walking one round, to find the interval of each number in it.
//!
//! A walk may find that it should have assumed more, or that a variable cannot be an integer. It
//! notes that, and the round is walked again.

use std::mem::{replace, take};

use super::candidates::{Candidate, counts_down};
use super::changes::{Change, Write};
use super::interval::Interval;
use super::values::{Input, Origin, Value};
use super::{Carried, overwrites};
use crate::optimise::{Facts, FastRounds, Route, Width};

use crate::program::{
    Expr, ExprId, ExprKind, Looping, Part, Place, PlaceKind, Program, Statement, Type, VariableId,
    diverges,
};
use crate::table::{Map, Set};

const MOST_WALKS: usize = 24;
/// One for each bit of [`Value::inputs`].
const MOST_INPUTS: usize = 64;

#[derive(Clone)]
pub struct State {
    pub values: Map<VariableId, Value>,
    /// Nothing has been done yet that running the round again would do twice.
    pub can_fail: bool,
}

impl State {
    /// Makes it a state that also covers the end of another branch.
    pub fn merge(&mut self, other: &Self) {
        self.can_fail &= other.can_fail;
        for (variable, value) in &mut self.values {
            *value = other.values.get(variable).map_or(*value, |theirs| value.union(*theirs));
        }
    }

    /// Notes that a number is in `bounds`, which is worth knowing if it is a variable.
    pub fn narrow(&mut self, number: &Expr, bounds: Interval) {
        if let ExprKind::Variable(variable) | ExprKind::Field(_, variable) = &number.bare().kind
            && let Some(value) = self.values.get_mut(variable)
        {
            *value = value.clamped(bounds);
        }
    }
}

pub struct Prover<'a> {
    pub program: &'a Program,
    pub facts: &'a Facts,
    pub candidate: &'a Candidate<'a>,
    /// Items are to be tested before the loop, so more may be assumed of them.
    pub for_kernel: bool,
    /// Every write so far keeps the arrays that the loop holds regular.
    pub stays_regular: bool,
    /// The operands that may be taken for zero where they are negative zero.
    pub signless: Vec<ExprId>,
    /// The expressions that give their value to one that is to be an integer.
    pub wanted: Vec<ExprId>,
    /// Of each write to an item, by its index.
    pub guesses: Map<ExprId, Write>,
    /// What the round has changed since the last point at which it may fail.
    pub changes: Vec<Change>,

    pub inputs: Vec<Input>,
    /// The variables that turned out to hold more than integers.
    demoted: Set<VariableId>,
    pub must_walk_again: bool,
    pub state: State,
    pub rounds: FastRounds,
}

pub fn prove(
    program: &Program,
    facts: &Facts,
    candidate: &Candidate,
    for_kernel: bool,
) -> Option<FastRounds> {
    let mut prover = Prover {
        program,
        candidate,
        for_kernel,
        stays_regular: true,
        signless: Vec::new(),
        wanted: Vec::new(),
        guesses: overwrites::guess(candidate),
        changes: Vec::new(),
        facts,

        inputs: Vec::new(),
        demoted: Set::default(),
        must_walk_again: false,
        state: State { values: Map::default(), can_fail: true },
        rounds: FastRounds::default(),
    };
    for _ in 0..MOST_WALKS {
        prover.round()?;
        if !take(&mut prover.must_walk_again) {
            return Some(prover.rounds).filter(|_| prover.inputs.len() <= MOST_INPUTS);
        }
    }
    None
}

impl Prover<'_> {
    fn round(&mut self) -> Option<()> {
        let candidate = self.candidate;
        self.changes.clear();
        self.signless.clear();
        self.wanted.clear();
        self.stays_regular = true;
        (self.rounds, self.state) =
            (FastRounds::default(), State { values: Map::default(), can_fail: true });
        for &Route { variable, .. } in &candidate.carried {
            let value =
                self.may_be_integer(variable).then(|| self.input(Origin::Carried(variable)));
            self.store(variable, value);
        }
        match candidate.looping {
            Looping::Count { counter, .. } => {
                let value =
                    Some(self.input(Origin::Counter)).filter(|_| self.may_be_integer(*counter))?;
                self.rounds.counter = Some((value.interval, counts_down(candidate.looping)));
                self.store(*counter, Some(value));
            }
            Looping::While(condition) | Looping::Repeat(condition) => {
                self.assume_floor(condition);
                self.condition(condition);
            }
        }
        self.block(candidate.body);
        for &route in &candidate.carried {
            let carried = self.carry(route.variable);
            if carried != Carried::AsItIs || !self.program.is_field(route.variable) {
                self.rounds.carried.push((route, carried));
            }
        }
        if !self.stays_regular {
            self.rounds.trusted.clear();
        }
        Some(())
    }

    /// How a variable gets from the end of this round to the start of the next.
    fn carry(&mut self, variable: VariableId) -> Carried {
        let Some(&last) =
            self.state.values.get(&variable).filter(|_| self.may_be_integer(variable))
        else {
            return Carried::AsItIs;
        };
        let index = self.input_index(Origin::Carried(variable));
        let input = &mut self.inputs[index];
        self.must_walk_again |= input.widen_for(last);
        match input.interval().holds(last.interval) {
            true => Carried::TestedOnce(input.tested()),
            false if input.drifts => Carried::Drifting(input.tested()),
            false => {
                Carried::TestedEachRound(input.tested(), last.interval.test_for(input.tested()))
            }
        }
    }

    pub fn may_be_integer(&self, variable: VariableId) -> bool {
        self.program.variables[variable].ty == Type::NUMBER
            && self.facts.width[variable] != Width::Double
            && !self.demoted.contains(&variable)
    }

    pub fn input_index(&mut self, origin: Origin) -> usize {
        self.inputs.iter().position(|input| input.origin == origin).unwrap_or_else(|| {
            self.inputs.push(Input::new(origin));
            self.inputs.len() - 1
        })
    }

    pub fn input(&mut self, origin: Origin) -> Value {
        let index = self.input_index(origin);
        Value::of_input(&self.inputs[index], index)
    }

    fn store(&mut self, variable: VariableId, value: Option<Value>) {
        match value {
            _ if !self.may_be_integer(variable) => {}
            Some(value) => {
                if !self.program.is_field(variable) {
                    self.rounds.integers.insert(variable);
                }
                self.state.values.insert(variable, value);
            }
            None => self.demote(variable),
        }
    }

    pub fn demote(&mut self, variable: VariableId) {
        self.must_walk_again |= self.may_be_integer(variable) && self.demoted.insert(variable);
    }

    pub fn block(&mut self, block: &[Statement]) {
        block.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Declare(variable, value) => {
                let value = value.as_ref().and_then(|value| self.stored(*variable, value));
                self.store(*variable, value);
            }
            Statement::Assign(Place { kind: PlaceKind::Variable(local), ty, .. }, value)
                if ty.is_scalar() && !self.program.is_field(*local) =>
            {
                let value = self.stored(*local, value);
                self.store(*local, value);
            }
            Statement::Assign(Place { kind: PlaceKind::Item { array, index }, .. }, value) => {
                self.write_item(array, index, value)
            }
            Statement::Scope(block) => self.block(block),
            Statement::If(arms, otherwise) => {
                let mut ends = Vec::new();
                for (condition, body) in arms {
                    let unmet = self.condition(condition);
                    self.block(body);
                    let end = replace(&mut self.state, unmet);
                    ends.extend((!diverges(body)).then_some(end));
                }
                self.block(otherwise);
                ends.into_iter().for_each(|end| self.state.merge(&end));
            }
            Statement::Loop(..) => unreachable!("a candidate is an innermost loop"),
            Statement::Evaluate(_) | Statement::Return(_) | Statement::MissingReturn(_) => {
                self.operands(Part::Statement(statement))
            }
            Statement::Assign(
                place @ Place {
                    kind: PlaceKind::Variable(field) | PlaceKind::Field(_, field), ..
                },
                value,
            ) if self.candidate.carries(*field) => {
                let value = self.stored(*field, value);
                self.store(*field, value);
                self.write_elsewhere(place);
            }
            Statement::Assign(place, _) => {
                self.operands(Part::Statement(statement));
                self.write_elsewhere(place);
            }
            Statement::Append(..)
            | Statement::Once(_)
            | Statement::Say(..)
            | Statement::Prompt(_) => {
                self.operands(Part::Statement(statement));
                self.state.can_fail = false;
            }
        }
    }

    fn stored(&mut self, variable: VariableId, value: &Expr) -> Option<Value> {
        if self.may_be_integer(variable) { self.integer(value) } else { self.expr(value) }
    }
}
