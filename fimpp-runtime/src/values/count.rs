//! The values that a counting loop runs through.

use std::ops::{Add, Sub};

use super::number::Number;
use super::numeric::{EXACT, Numeric};
use super::show::text_of;
use crate::failure::Site;

/// `up to`, `down to`, or a plain `to`.
#[derive(Clone, Copy)]
pub enum Direction {
    Up,
    Down,
    Either,
}

/// Counts by adding or subtracting `step` again and again, rounding as doubles do.
pub struct Count<N> {
    next: N,
    last: N,
    step: N,
    is_down: bool,
    /// For integers, which would pass 2^53 where a double is stuck.
    site: Option<&'static Site>,
}

#[inline(always)]
pub fn count<N: Numeric>(from: N, direction: Direction, to: N, step: N) -> Count<N> {
    let is_down = match direction {
        Direction::Up => false,
        Direction::Down => true,
        Direction::Either => from > to,
    };
    Count { next: from, last: to, step, is_down, site: None }
}

/// Counts in ones from an integer to any number.
#[inline(always)]
pub fn count_to(
    from: i64,
    direction: Direction,
    to: impl Numeric,
    site: &'static Site,
) -> Count<i64> {
    if let Some(last) = to.within(-1 << 50, (1 << 50) - 1) {
        return count(from, direction, last, 1);
    }
    let is_down = count(from as f64, direction, to.double(), 1.0).is_down;
    Count { next: from, last: last_whole(to.double(), is_down), step: 1, is_down, site: Some(site) }
}

/// The last whole number on the way to `to`, or one that the count has already passed.
#[cold]
fn last_whole(to: f64, is_down: bool) -> i64 {
    match is_down {
        true if to.is_nan() => 2 * EXACT,
        true => (to.ceil() as i64).clamp(-EXACT, 2 * EXACT),
        false if to.is_nan() => -2 * EXACT,
        false => (to.floor() as i64).clamp(-2 * EXACT, EXACT),
    }
}

impl<N: Numeric + Add<Output = N> + Sub<Output = N>> Iterator for Count<N> {
    type Item = N;

    #[inline(always)]
    fn next(&mut self) -> Option<N> {
        let current = self.next;
        if if self.is_down { current >= self.last } else { current <= self.last } {
            self.next = if self.is_down { current - self.step } else { current + self.step };
            return Some(current);
        }
        // Only a loop that LLVM has solved outright gets that far.
        if let Some(site) = self.site
            && current.within(-EXACT, EXACT).is_none()
        {
            never_ends(site);
        }
        None
    }
}

impl Count<i64> {
    /// How many values are left.
    #[inline(always)]
    pub fn length(&self) -> i64 {
        let distance = if self.is_down { self.next - self.last } else { self.last - self.next };
        if distance < 0 { 0 } else { distance / self.step + 1 }
    }
}

impl<N: Numeric> Count<N> {
    /// The remaining values, if they go in this direction and are integers within these bounds.
    #[inline(always)]
    pub fn remaining(&self, direction: Direction, least: i64, most: i64) -> Option<Count<i64>> {
        let is_down = matches!(direction, Direction::Down);
        if self.is_down != is_down {
            return None;
        }
        // A last value that is already passed only makes the count empty.
        let (lowest, highest) = if is_down { (least, 1 << 50) } else { (-1 << 50, most) };
        let last = match self.last.within(lowest, highest) {
            Some(last) => last,
            None => last_whole(self.last.double(), is_down).within(lowest, highest)?,
        };
        let next = self.next.within(least, most)?;
        Some(Count { next, last, step: self.step.within(1, 1 << 40)?, is_down, site: None })
    }

    /// Skips the values before `next`.
    #[inline(always)]
    pub fn resume_at(&mut self, next: N) {
        self.next = next;
    }
}

#[cold]
fn never_ends(site: &Site) -> ! {
    site.fail(format_args!(
        "this loop never ends: `{}` has reached 2^53, where a step of one no longer moves a number",
        site.subject()
    ))
}

/// A loop's step, which must move it on.
#[inline]
pub fn positive_step<N: Numeric>(step: N, site: &Site) -> N {
    if step.double() > 0.0 {
        return step;
    }
    let step = text_of(&Number::from(step.double()));
    site.fail(format_args!("a loop's step must be above zero, but `{}` is {step}", site.subject()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::failure::TEST_SITE;

    #[test]
    fn counting_in_integers_visits_what_doubles_would() {
        let ends = [-3.5, -3.0, -0.5, -0.0, 0.5, 2.0, 2.5, 1e300, f64::NEG_INFINITY, f64::NAN];
        for direction in [Direction::Up, Direction::Down, Direction::Either] {
            for (from, to) in (-4..=4).flat_map(|from| ends.map(|to| (from, to))) {
                let doubles = || count(from as f64, direction, to, 1.0);
                let expected = Vec::from_iter(doubles().take(20).map(|value| value as i64));
                let whole = count_to(from, direction, to, TEST_SITE);
                assert_eq!(Vec::from_iter(whole.take(20)), expected, "{from} to {to}");
                for fast in
                    [Direction::Up, Direction::Down].map(|way| doubles().remaining(way, -99, 99))
                {
                    assert!(fast.is_none_or(|fast| fast.eq(expected.iter().copied())));
                }
            }
        }
    }
}
