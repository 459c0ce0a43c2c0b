//! What is assumed of the numbers that a round starts from, and what follows for the others.

use super::interval::Interval;
use crate::optimise::Route;
use crate::program::{ExprId, VariableId};

/// The size of the integers in a packed slot.
const USUAL_BITS: u32 = 48;
/// Sums of a few numbers of this many bits are exact, and a double's own bits hold one.
const WIDE_BITS: u32 = 51;
const EXACT_BITS: u32 = 53;
/// No assumption is narrowed further, as too many real numbers would fail it.
pub const NARROW_BITS: u32 = 26;

/// A number that grows by no more than this in a round needs no test in each round. From the usual
/// size, it takes [`MOST_ROUNDS`] to gain one bit.
const LARGEST_DRIFT: i128 = 1 << 10;
/// How many fast rounds may run before the numbers that drift are tested again.
pub const MOST_ROUNDS: u64 = ((1 << USUAL_BITS) / LARGEST_DRIFT) as u64;

/// A number that the round starts from or reads, and what is assumed of it.
pub struct Input {
    pub origin: Origin,
    bits: u32,
    /// Its least value, if it is not to be negative.
    pub least: Option<i128>,
    /// Its least value is only a guess, from the loop's condition. `None` until one is made.
    pub is_guessed: Option<bool>,
    /// It is tested before the first round, and may gain one bit after that.
    pub drifts: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Steady(Route),
    Counter,
    Carried(VariableId),
    Item(ExprId),
    Checked(ExprId),
}

impl Input {
    pub fn new(origin: Origin) -> Self {
        let bits = if let Origin::Checked(_) = origin { WIDE_BITS } else { USUAL_BITS };
        Self { origin, bits, least: None, is_guessed: None, drifts: false }
    }

    fn with_bits(&self, bits: u32) -> Interval {
        Interval::new(self.least.unwrap_or(-(1 << bits)), (1 << bits) - 1)
    }

    /// What its test lets through.
    pub fn tested(&self) -> Interval {
        self.with_bits(self.bits)
    }

    /// What it lies in at the start of any round.
    pub fn interval(&self) -> Interval {
        self.with_bits(self.bits())
    }

    pub fn bits(&self) -> u32 {
        self.bits + u32::from(self.drifts)
    }

    pub fn narrow_to(&mut self, bits: u32) {
        if bits < self.bits() {
            (self.bits, self.drifts) = (bits, false);
        }
    }

    /// Tries out a least value, unless it has one or has refused one. Tells whether it does.
    pub fn guess_least(&mut self, least: i128) -> bool {
        let is_open = self.is_guessed.is_none() && self.least.is_none();
        if is_open {
            (self.least, self.is_guessed) = (Some(least), Some(true));
        }
        is_open
    }

    /// Assumes less of a variable that a round may leave as `last`, if less can be assumed.
    pub fn widen_for(&mut self, last: Value) -> bool {
        if self.is_guessed == Some(true) && self.least > Some(last.interval.least) {
            (self.least, self.is_guessed) = (None, Some(false));
            return true;
        }
        let can_drift = last.drift <= LARGEST_DRIFT
            && self.least.is_none_or(|least| last.interval.least >= least);
        let before = (self.bits, self.drifts);
        if self.bits == USUAL_BITS && !self.interval().holds(last.interval) {
            (self.bits, self.drifts) =
                if can_drift { (USUAL_BITS, true) } else { (WIDE_BITS, false) };
        }
        // Where a check has bounded it anyway, a second one at the start of each round is no gain.
        if before == (WIDE_BITS, false)
            && last.interval.most == Interval::EXACT.most
            && Interval::EXACT.holds(last.interval)
        {
            self.bits = EXACT_BITS;
        }
        before != (self.bits, self.drifts)
    }

    /// Whether it is tested once for the whole loop, so that assuming more of it costs nothing.
    pub fn is_tested_once(&self) -> bool {
        matches!(self.origin, Origin::Steady(_) | Origin::Counter)
    }
}

/// A number that is an integer at this point.
#[derive(Clone, Copy)]
pub struct Value {
    pub interval: Interval,
    /// The inputs that its interval comes from, as bits.
    pub inputs: u64,
    /// It is just one of them.
    pub is_input: bool,
    /// By how much its size may exceed both the usual size and that of every input that drifts.
    drift: i128,
}

impl Value {
    pub fn new(interval: Interval, inputs: u64) -> Self {
        let drift = (interval.size() - (1 << USUAL_BITS)).max(0);
        Self { interval, inputs, is_input: false, drift }
    }

    pub fn fixed(interval: Interval) -> Self {
        Self::new(interval, 0)
    }

    pub fn of_input(input: &Input, index: usize) -> Self {
        let value = Self::new(input.interval(), 1_u64.rotate_left(index as u32));
        Self { is_input: true, drift: if input.drifts { 0 } else { value.drift }, ..value }
    }

    fn drifting_at_most(self, drift: i128) -> Self {
        Self { drift: self.drift.min(drift), ..self }
    }

    /// The same number, once it is known to be in `bounds`.
    pub fn clamped(self, bounds: Interval) -> Self {
        let clamped = Self::new(self.interval.clamped(bounds), self.inputs);
        Self { is_input: self.is_input, ..clamped.drifting_at_most(self.drift) }
    }

    pub fn union(self, other: Self) -> Self {
        let union = Self::new(self.interval.union(other.interval), self.inputs | other.inputs);
        let is_input = self.is_input && other.is_input && self.inputs == other.inputs;
        Self { is_input, ..union.drifting_at_most(self.drift.max(other.drift)) }
    }

    pub fn plus(self, other: Self) -> Self {
        self.moved_by(other, self.interval.plus(other.interval))
    }

    pub fn minus(self, other: Self) -> Self {
        self.moved_by(other, self.interval.minus(other.interval))
    }

    fn moved_by(self, other: Self, result: Interval) -> Self {
        Self::new(result, self.inputs | other.inputs)
            .drifting_at_most(self.drift + other.interval.size())
            .drifting_at_most(other.drift + self.interval.size())
    }

    pub fn times(self, other: Self) -> Self {
        Self::new(self.interval.times(other.interval), self.inputs | other.inputs)
    }
}
