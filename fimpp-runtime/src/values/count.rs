//! The values that a counting loop runs through.

use std::ops::{Add, Neg};

use super::number::{EXACT, Number};
use super::show::text_of;
use crate::failure::Site;

/// `up to`, `down to`, or a plain `to`.
#[derive(Clone, Copy)]
pub enum Direction {
    Up,
    Down,
    Either,
}

impl Direction {
    #[inline(always)]
    fn is_down<N: PartialOrd>(self, from: N, to: N) -> bool {
        match self {
            Self::Up => false,
            Self::Down => true,
            Self::Either => from > to,
        }
    }
}

/// Counts in ones from a whole number.
#[inline(always)]
pub fn count(from: i64, direction: Direction, to: Number, site: &'static Site) -> Count {
    let down = direction.is_down(Number::whole(from), to);
    let step = if down { -1 } else { 1 };
    let last = to.as_whole().unwrap_or_else(|| last_whole(to.double(), down));
    Count { next: from, step, rounds: (last - from) * step + 1, site }
}

/// A named type, as rustc checks many `impl Iterator`s in one function very slowly.
pub struct Count {
    next: i64,
    step: i64,
    rounds: i64,
    site: &'static Site,
}

/// The rounds that are left, as integers.
#[derive(Clone, Copy)]
pub struct Run {
    pub lowest: i64,
    pub highest: i64,
    /// Its size, without a sign.
    pub step: usize,
}

impl Run {
    #[inline(always)]
    fn new(
        [first, last]: [i64; 2],
        step: i64,
        down: bool,
        [least, most]: [i64; 2],
    ) -> Option<Self> {
        let (lowest, highest) = if down { (last, first) } else { (first, last) };
        // The last test is for processors of 32 bits.
        let fits = least <= lowest
            && lowest <= highest
            && highest <= most
            && highest - lowest < isize::MAX as i64;
        fits.then_some(Self { lowest, highest, step: isize::try_from(step).ok()? as usize })
    }

    /// The counter's value at this offset from its lowest.
    #[inline(always)]
    pub fn at(self, offset: usize) -> i64 {
        self.lowest.wrapping_add(offset as i64)
    }

    /// How many rounds it has, if it counts in ones.
    #[inline(always)]
    pub fn length(self) -> usize {
        self.highest.wrapping_sub(self.lowest) as usize + 1
    }
}

impl Count {
    /// The remaining rounds, if there are any, they go in this direction, and they stay within bounds.
    #[inline(always)]
    pub fn run(&self, down: bool, least: i64, most: i64) -> Option<Run> {
        let last = self.next + (self.rounds - 1) * self.step;
        Run::new([self.next, last], 1, down, [least, most]).filter(|_| self.rounds > 0)
    }

    /// Skips the rounds before `next`.
    #[inline(always)]
    pub fn resume_at(&mut self, next: i64) {
        (self.rounds, self.next) = (self.rounds - (next - self.next) * self.step, next);
    }
}

impl Iterator for Count {
    type Item = i64;

    #[inline(always)]
    fn next(&mut self) -> Option<i64> {
        if self.rounds <= 0 {
            // Only a loop that LLVM has solved outright gets this far, where a double would be stuck.
            if self.next * self.step > EXACT && self.rounds == 0 {
                never_ends(self.site);
            }
            return None;
        }
        let current = self.next;
        (self.next, self.rounds) = (current + self.step, self.rounds - 1);
        Some(current)
    }
}

/// The last whole number on the way to `to`, or one that the count has already passed.
#[cold]
fn last_whole(to: f64, down: bool) -> i64 {
    let (last, passed) = if down { (to.ceil(), 2 * EXACT) } else { (to.floor(), -2 * EXACT) };
    if last.is_nan() {
        return passed;
    }
    let last = last as i64;
    if down { last.clamp(-EXACT, passed) } else { last.clamp(passed, EXACT) }
}

#[cold]
fn never_ends(site: &Site) -> ! {
    site.fail(format_args!(
        "this loop never ends: `{}` has reached 2^53, where a step of one no longer moves a number",
        site.subject()
    ))
}

/// Counts by adding `step` again and again, rounding as doubles do.
#[inline]
pub fn count_by<N>(from: N, direction: Direction, to: N, step: N) -> CountBy<N>
where
    N: Copy + PartialOrd + Neg<Output = N>,
{
    let down = direction.is_down(from, to);
    CountBy { next: from, to, step: if down { -step } else { step }, down }
}

pub struct CountBy<N> {
    next: N,
    to: N,
    step: N,
    down: bool,
}

impl<N: Copy + PartialOrd + Add<Output = N>> Iterator for CountBy<N> {
    type Item = N;

    #[inline(always)]
    fn next(&mut self) -> Option<N> {
        let current = self.next;
        self.next = current + self.step;
        (if self.down { current >= self.to } else { current <= self.to }).then_some(current)
    }
}

impl CountBy<Number> {
    /// As for [`Count`].
    #[inline(always)]
    pub fn run(&self, down: bool, least: i64, most: i64) -> Option<Run> {
        let last = self.to.as_whole().unwrap_or_else(|| last_whole(self.to.double(), down));
        let step = self.step.as_whole()?.abs();
        Run::new([self.next.as_whole()?, last], step, down, [least, most])
            .filter(|_| self.down == down && step < EXACT / 2)
    }

    #[inline(always)]
    pub fn resume_at(&mut self, next: i64) {
        self.next = Number::whole(next);
    }
}

/// A loop's step, which must move it on.
pub fn positive_step(step: f64, site: &Site) -> f64 {
    if step > 0.0 {
        return step;
    }
    let (subject, step) = (site.subject(), text_of(&step));
    site.fail(format_args!("a loop's step must be above zero, but `{subject}` is {step}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_counting_visits_what_doubles_would() {
        let ends = [-3.5, -3.0, -0.5, -0.0, 0.5, 2.0, 2.5, 1e300, f64::NEG_INFINITY, f64::NAN];
        for direction in [Direction::Up, Direction::Down, Direction::Either] {
            for (from, to) in (-4..=4).flat_map(|from| ends.map(|to| (from, to))) {
                let whole = count(
                    from,
                    direction,
                    to.into(),
                    &Site(&crate::failure::File { name: "", resembles_fimsharp: false }, 0, 0, ""),
                )
                .map(|value| value as f64);
                let doubles = count_by(from as f64, direction, to, 1.0);
                assert!(whole.take(20).eq(doubles.take(20)), "{from} to {to}");
            }
        }
    }

    #[test]
    fn guarded_counting_visits_what_doubles_would() {
        let exact = (1_u64 << 53) as f64;
        let near =
            [-exact, -exact / 2.0, -7.0, -0.0, 0.0, 0.5, 9.0, exact / 2.0 - 1.0, exact - 5.0];
        for direction in [Direction::Up, Direction::Down, Direction::Either] {
            for (from, to) in near.into_iter().flat_map(|from| near.map(|to| (from, to))) {
                for step in [0.5, 1.0, 3.0, exact / 2.0 - 1.0, exact - 1.0] {
                    let whole = count_by::<Number>(from.into(), direction, to.into(), step.into());
                    let whole = whole.map(|value| value.double().to_bits());
                    let doubles = count_by(from, direction, to, step).map(f64::to_bits);
                    assert!(whole.take(20).eq(doubles.take(20)), "{from} to {to} by {step}");
                }
            }
        }
    }
}
