//! What may be known of a value, and a graph over which that is worked out.

use crate::lowered::{Interval, Op};
use crate::program::{Direction, Relation};
use crate::table::{Table, ids};

ids!(Node);

/// How often a variable's interval may grow before it is widened to the next of the [`BOUNDS`].
const PATIENCE: u8 = 3;
const BOUNDS: [i64; 6] = [0, 1 << 16, 1 << 32, 1 << 47, 1 << 50, Interval::EXACT.most];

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
    Any,
}

impl Numbers {
    pub fn of(interval: Option<Interval>) -> Self {
        interval.map_or(Self::Any, Self::Whole)
    }

    pub fn interval(self) -> Option<Interval> {
        if let Self::Whole(interval) = self { Some(interval) } else { None }
    }

    fn union(self, other: Self) -> Self {
        match (self, other) {
            (Self::None, either) | (either, Self::None) => either,
            (Self::Whole(ours), Self::Whole(theirs)) => Self::Whole(ours.hull(theirs)),
            _ => Self::Any,
        }
    }

    /// Those that are left, given that an integer is in `bounds`.
    fn within(self, bounds: Interval) -> Self {
        self.interval()
            .map_or(self, |interval| interval.meet(bounds).map_or(Self::None, Self::Whole))
    }
}

/// How a node's fact follows from those of its inputs.
pub enum Rule {
    /// Whatever any input is. One on a cycle must widen, so that the search ends.
    Join { widens: bool },
    /// The input, once it is known not to be `nothing`.
    Present,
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
            (Rule::Apply(op), second) => Numbers::of(Interval::apply(
                op,
                first.interval(),
                second.and_then(Numbers::interval),
            )),
            (Rule::Related(relation), Some(Numbers::Whole(other))) => {
                related(first, *relation, other)
            }
            (Rule::Related(_), _) => first,
            (Rule::Position(0), _) if first == Numbers::Any => Numbers::Whole(Interval::POSITIONS),
            (&Rule::Position(offset), _) => {
                first.within(Interval::POSITIONS.plus(Interval::new(-offset, -offset)))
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
        if let (Rule::Join { widens: true }, Numbers::Whole(before), Numbers::Whole(after)) =
            (&self.rule, old.numbers, &mut self.fact.numbers)
            && before != *after
        {
            self.changes = self.changes.saturating_add(1);
            let widened = |end: i64| BOUNDS.into_iter().find(|&bound| bound >= end).unwrap_or(end);
            if self.changes > PATIENCE {
                after.most =
                    if after.most > before.most { widened(after.most) } else { after.most };
                after.least =
                    if after.least < before.least { -widened(-after.least) } else { after.least };
            }
        }
        self.fact != old
    }
}

fn related(value: Numbers, relation: Relation, other: Interval) -> Numbers {
    let Interval { least, most } = Interval::EXACT;
    value.within(match (relation, value.interval(), other.only()) {
        (Relation::Less, ..) => Interval::new(least, other.most - 1),
        (Relation::AtMost, ..) => Interval::new(least, other.most),
        (Relation::Greater, ..) => Interval::new(other.least + 1, most),
        (Relation::AtLeast, ..) => Interval::new(other.least, most),
        (Relation::Equal, ..) => other,
        (Relation::Unequal, Some(ends), Some(only)) if only == ends.least => {
            Interval::new(only + 1, most)
        }
        (Relation::Unequal, Some(ends), Some(only)) if only == ends.most => {
            Interval::new(least, only - 1)
        }
        (Relation::Unequal, ..) => Interval::EXACT,
    })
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
