//! The values that a counting loop runs through.

use std::ops::{Add, Neg};

use super::number::{EXACT, Number, rarely};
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

/// Like [`count_by`], with one test a round for as long as the values are sure to be whole.
#[inline(always)]
pub fn stride(from: Number, direction: Direction, to: Number, step: Number) -> Stride {
    // A small value and a small step have an exact sum.
    let small = |number: Number| number.as_whole().filter(|whole| whole.abs() < 1 << 52);
    let rest = count_by(from, direction, to, step);
    let room = match (small(from), small(to), small(step)) {
        (Some(from), Some(to), Some(_)) if rest.down => from - to,
        (Some(from), Some(to), Some(_)) => to - from,
        _ => -1,
    };
    Stride { rest, room }
}

pub struct Stride {
    rest: CountBy<Number>,
    /// How far the next value is from the end, or below zero where that is not known.
    room: i64,
}

impl Iterator for Stride {
    type Item = Number;

    #[inline(always)]
    fn next(&mut self) -> Option<Number> {
        if self.room < 0 {
            rarely();
            return self.rest.next();
        }
        let [current, step] = [self.rest.next, self.rest.step].map(Number::whole_or_far_below);
        (self.rest.next, self.room) = (Number::whole(current + step), self.room - step.abs());
        Some(Number::whole(current))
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
    fn striding_visits_what_doubles_would() {
        let exact = (1_u64 << 53) as f64;
        let near =
            [-exact, -exact / 2.0, -7.0, -0.0, 0.0, 0.5, 9.0, exact / 2.0 - 1.0, exact - 5.0];
        for direction in [Direction::Up, Direction::Down, Direction::Either] {
            for (from, to) in near.into_iter().flat_map(|from| near.map(|to| (from, to))) {
                for step in [0.5, 1.0, 3.0, exact / 2.0 - 1.0, exact - 1.0] {
                    let whole = stride(from.into(), direction, to.into(), step.into());
                    let whole = whole.map(|value| value.double().to_bits());
                    let doubles = count_by(from, direction, to, step).map(f64::to_bits);
                    assert!(whole.take(20).eq(doubles.take(20)), "{from} to {to} by {step}");
                }
            }
        }
    }
}
