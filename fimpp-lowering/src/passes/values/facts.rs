//! What may be known of a value, and a graph over which that is worked out.

use super::integers::Integers;
use crate::lowered::{Interval, Op};
use crate::program::{Direction, Relation};
use crate::table::{Table, ids};

ids!(Node);

/// How often a variable's range may grow before it is widened to the next of the [`BOUNDS`].
const PATIENCE: u8 = 3;
/// As powers of two. A running total stops at each of the last two, as rounding swallows whatever is
/// added from within the one before.
const BOUNDS: [i32; 7] = [16, 32, 47, 50, 53, 110, 170];

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Fact {
    pub may_be_nothing: bool,
    pub numbers: Numbers,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Numbers {
    /// It is no number, or no run gets this far.
    #[default]
    None,
    Whole(Interval),
    Integral(Integers),
    Any,
}

impl Numbers {
    pub fn of(interval: Option<Interval>) -> Self {
        interval.map_or(Self::Any, Self::Whole)
    }

    pub fn interval(self) -> Option<Interval> {
        if let Self::Whole(interval) = self { Some(interval) } else { None }
    }

    fn of_integers(integers: Integers) -> Self {
        integers.interval().map_or(Self::Integral(integers), Self::Whole)
    }

    pub fn integers(self) -> Option<Integers> {
        match self {
            Self::Whole(interval) => Some(interval.into()),
            Self::Integral(integers) => Some(integers),
            Self::None | Self::Any => None,
        }
    }

    fn union(self, other: Self) -> Self {
        match (self, other, self.integers().zip(other.integers())) {
            (Self::None, either, _) | (either, Self::None, _) => either,
            (Self::Whole(ours), Self::Whole(theirs), _) => Self::Whole(ours.hull(theirs)),
            (.., Some((ours, theirs))) => Self::Integral(ours.hull(theirs)),
            _ => Self::Any,
        }
    }

    /// Those that are left, given that an integer is from `least` to `most`.
    fn between(self, least: f64, most: f64) -> Self {
        match (self, self.integers().map(|integers| integers.between(least, most))) {
            (_, None) => self,
            (_, Some(None)) => Self::None,
            (Self::Whole(_), Some(Some(left))) => {
                Self::Whole(Interval::new(left.least as i64, left.most as i64))
            }
            (_, Some(Some(left))) => Self::of_integers(left),
        }
    }

    fn apply(op: &Op, left: Self, right: Option<Self>) -> Self {
        if let Some(interval) = Interval::apply(op, left.interval(), right.and_then(Self::interval))
        {
            return Self::Whole(interval);
        }
        let right = right.and_then(Self::integers);
        let integers = left.integers().and_then(|left| Integers::apply(op, left, right));
        integers.map_or(Self::Any, Self::of_integers)
    }

    /// With each end that has moved since `before` taken on to one of the [`BOUNDS`].
    fn widened(self, before: Self) -> Self {
        let Some((mut now, before)) = self.integers().zip(before.integers()) else { return self };
        let widened = |end: f64| {
            let mut bounds = [0.0].into_iter().chain(BOUNDS.map(|bits| 2_f64.powi(bits)));
            bounds.find(|&bound| bound >= end).unwrap_or(f64::INFINITY)
        };
        if now.most > before.most {
            now.most = widened(now.most);
        }
        if now.least < before.least {
            now.least = -widened(-now.least);
        }
        match self {
            Self::Whole(_) => Self::Whole(Interval::new(now.least as i64, now.most as i64)),
            _ if now.is_finite() => Self::Integral(now),
            _ => Self::Any,
        }
    }
}

/// How a node's fact follows from those of its inputs.
pub enum Rule {
    /// Whatever any input is. One on a cycle must widen, so that the search ends.
    Join { widens: bool },
    /// The input, once it is known not to be `nothing`.
    Present,
    /// The input's distance from zero.
    Size,
    /// An operation on one number or two.
    Apply(Op),
    /// The first input, once it is known to stand in this relation to the second.
    Related(Relation),
    /// The input, once it has served as an index with this added to it.
    Position(i64),
    /// A loop's counter, from its first value, its last and any step.
    Counter(Direction),
}

struct Entry {
    rule: Rule,
    /// A join needs none, as each input is added when it changes.
    inputs: Vec<Node>,
    users: Vec<Node>,
    fact: Fact,
    changes: u8,
}

#[derive(Default)]
pub struct Graph(Table<Node, Entry>);

impl Graph {
    pub fn add(&mut self, rule: Rule, inputs: &[Node]) -> Node {
        let kept = if let Rule::Join { .. } = rule { Vec::new() } else { inputs.to_vec() };
        let node = self.0.push(Entry {
            rule,
            inputs: kept,
            users: Vec::new(),
            fact: Fact::default(),
            changes: 0,
        });
        inputs.iter().for_each(|&input| self.flow(input, node));
        node
    }

    pub fn constant(&mut self, may_be_nothing: bool, numbers: Numbers) -> Node {
        let node = self.add(Rule::Join { widens: false }, &[]);
        self.0[node].fact = Fact { may_be_nothing, numbers };
        node
    }

    /// Adds an input to a join.
    pub fn flow(&mut self, from: Node, to: Node) {
        self.0[from].users.push(to);
    }

    pub fn fact(&self, node: Node) -> Fact {
        self.0[node].fact
    }

    pub fn solve(&mut self) {
        let mut changed =
            Vec::from_iter(self.0.ids().rev().filter(|&node| self.fact(node) != Fact::default()));
        while let Some(input) = changed.pop() {
            for index in 0..self.0[input].users.len() {
                let user = self.0[input].users[index];
                let found = self.evaluate(user, input);
                changed.extend(self.0[user].admit(found).then_some(user));
            }
        }
    }

    fn evaluate(&self, node: Node, changed: Node) -> Fact {
        let Entry { rule, inputs, .. } = &self.0[node];
        let input = |index: usize| inputs.get(index).map(|&input| self.fact(input).numbers);
        let Some(first) = input(0) else { return self.fact(changed) };
        let numbers = match (rule, input(1)) {
            (Rule::Join { .. } | Rule::Present, _) => first,
            _ if (0..inputs.len()).any(|index| input(index) == Some(Numbers::None)) => {
                Numbers::None
            }
            (Rule::Size, _) => {
                first.integers().map_or(first, |all| Numbers::of_integers(all.sizes()))
            }
            (Rule::Apply(op), second) => Numbers::apply(op, first, second),
            (Rule::Related(relation), other) => other
                .and_then(Numbers::integers)
                .map_or(first, |other| related(first, *relation, other)),
            (Rule::Position(0), _) if first == Numbers::Any => Numbers::Whole(Interval::POSITIONS),
            (&Rule::Position(offset), _) => {
                let Interval { least, most } = Interval::POSITIONS;
                first.between((least - offset) as f64, (most - offset) as f64)
            }
            (Rule::Counter(direction), last) => {
                Numbers::of(counter(*direction, first, last.and_then(Numbers::interval), input(2)))
            }
        };
        // `nothing` is unequal to any number.
        let may_be_nothing =
            matches!(rule, Rule::Related(Relation::Unequal)) && self.fact(inputs[0]).may_be_nothing;
        Fact { may_be_nothing, numbers }
    }
}

impl Entry {
    /// Tells whether the fact has grown.
    fn admit(&mut self, found: Fact) -> bool {
        let old = self.fact;
        self.fact.may_be_nothing |= found.may_be_nothing;
        self.fact.numbers = old.numbers.union(found.numbers);
        let has_grown = old.numbers != Numbers::None && old.numbers != self.fact.numbers;
        if has_grown && matches!(self.rule, Rule::Join { widens: true }) {
            self.changes = self.changes.saturating_add(1);
            if self.changes > PATIENCE {
                self.fact.numbers = self.fact.numbers.widened(old.numbers);
            }
        }
        self.fact != old
    }
}

/// Beyond 2^53 a step of one is rounded, but never past the next double.
fn related(value: Numbers, relation: Relation, other: Integers) -> Numbers {
    let Some(ends) = value.integers() else { return value };
    let Integers { least, most, .. } = other;
    match relation {
        Relation::Less => value.between(f64::MIN, most - 1.0),
        Relation::AtMost => value.between(f64::MIN, most),
        Relation::Greater => value.between(least + 1.0, f64::MAX),
        Relation::AtLeast => value.between(least, f64::MAX),
        Relation::Equal => value.between(least, most),
        Relation::Unequal if least != most => value,
        Relation::Unequal if least == ends.least => value.between(least + 1.0, f64::MAX),
        Relation::Unequal if most == ends.most => value.between(f64::MIN, most - 1.0),
        Relation::Unequal => value,
    }
}

/// In ones, a counter stays whole on its way to any number.
fn counter(
    direction: Direction,
    first: Numbers,
    last: Option<Interval>,
    step: Option<Numbers>,
) -> Option<Interval> {
    let all = first.interval()?.hull(last.unwrap_or(Interval::EXACT));
    if let Some(step) = step {
        let stride = step.interval()?;
        let passed = all.plus(stride.hull(stride.negated()));
        last.filter(|_| Interval::SMALL.holds(passed))?;
    }
    Some(match direction {
        Direction::Up => Interval::new(first.interval()?.least, all.most),
        Direction::Down => Interval::new(all.least, first.interval()?.most),
        Direction::Either => all,
    })
}
