//! Tests of a run of slots, made once for a whole loop that goes along them.

use super::packed::{Packed, SMALL};
use super::position::Position;
use super::regularity::slots_are_regular;
use super::slot::Slot;

/// So few slots are allocated in line, with no way to fail.
const SHORT: usize = 1024;

/// The `count` slots from `first` on, which have been tested. As neither changes in a loop, LLVM
/// drops these tests, and that of any offset below `count`.
#[inline(always)]
pub fn run<S>(slots: &[S], first: i64, count: usize) -> &[S] {
    &slots[first.offset()..][..count]
}

#[inline(always)]
pub fn run_mut<S>(slots: &mut [S], first: i64, count: usize) -> &mut [S] {
    &mut slots[first.offset()..][..count]
}

#[inline(always)]
pub fn has_slot<S>(slots: &[S], position: i64) -> bool {
    position.offset() < slots.len()
}

#[inline(always)]
fn run_of<S>(slots: &[S], first: i64, count: usize) -> Option<&[S]> {
    slots.get(first.offset()..)?.get(..count)
}

/// Whether `count` slots from `first` on exist.
#[inline(always)]
pub fn has_slots<S>(slots: &[S], first: i64, count: usize) -> bool {
    run_of(slots, first, count).is_some()
}

/// Whether `count` items from `first` on exist, and are whole numbers from `least` to `most`.
#[inline(always)]
pub fn has_wholes(slots: &[Packed], first: i64, count: usize, least: i64, most: i64) -> bool {
    // A difference is negative just where a slot is outside. With no branch, LLVM vectorises this.
    let signs = |signs: i64, slot: &Packed| {
        signs | slot.assume_small().wrapping_sub(least) | most.wrapping_sub(slot.assume_small())
    };
    let takes_any = least == -SMALL && most == SMALL - 1 && slots_are_regular();
    run_of(slots, first, count).is_some_and(|run| takes_any || run.iter().fold(0, signs) >= 0)
}

/// Whether `count` items from `first` on exist, and none is a gap.
#[inline(always)]
pub fn has_run(slots: &[f64], first: i64, count: usize, is_from_rust: bool) -> bool {
    run_of(slots, first, count)
        .is_some_and(|run| !is_from_rust && slots_are_regular() || has_no_gap(run))
}

#[inline(never)]
fn has_no_gap(run: &[f64]) -> bool {
    // Any NaN makes a sum one. Several sums at once, with no branch, are what LLVM can vectorise.
    let (blocks, rest) = run.as_chunks::<8>();
    let sums = blocks
        .iter()
        .fold([0.0; 8], |sums, block| std::array::from_fn(|lane| sums[lane] + block[lane]));
    let is_full = |run: &[f64]| run.iter().all(|slot| slot.load().is_some());
    if sums.iter().sum::<f64>().is_nan() { is_full(run) } else { is_full(rest) }
}

/// Whether `count` items can be written from `first` on without leaving a gap. Reserves the room.
#[inline(always)]
pub fn has_room<S>(slots: &mut Vec<S>, first: i64, count: usize) -> bool {
    first.offset() <= slots.len() && reserve(slots, first.offset() + count)
}

/// Grows the array to hold that run, all of which the caller is sure to write.
#[inline(always)]
pub fn make_room<S: Slot>(slots: &mut Vec<S>, first: i64, count: usize) {
    if first.offset() + count > slots.len() {
        let mut longer = std::mem::take(slots);
        longer.extend(std::iter::repeat_n(S::GAP, first.offset() + count - longer.len()));
        *slots = longer;
    }
}

#[inline(always)]
pub fn reserve_more<S>(slots: &mut Vec<S>, count: usize) {
    reserve(slots, slots.len() + count);
}

/// Whether the array has room for `length` slots, once it has been given any that it lacks.
#[inline(always)]
fn reserve<S>(slots: &mut Vec<S>, length: usize) -> bool {
    if slots.capacity() == 0 && length <= SHORT {
        *slots = Vec::with_capacity(length);
    } else if length > slots.capacity() {
        *slots = widened(std::mem::take(slots), length);
    }
    length <= slots.capacity()
}

/// By value, as a reference would pin the `Vec` in memory in every loop.
#[inline(never)]
fn widened<S>(mut slots: Vec<S>, length: usize) -> Vec<S> {
    // The sizes that pushes would have led to, which the allocator then has at hand again.
    let roomy = length.checked_next_power_of_two().unwrap_or(length);
    let _ = slots
        .try_reserve_exact(roomy - slots.len())
        .or_else(|_| slots.try_reserve_exact(length - slots.len()));
    slots
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::packed::packed;

    #[test]
    fn a_run_of_wholes_holds_nothing_else() {
        for oddity in [10.0, -10.0, 0.5, -0.0, -1e300, 1e300, f64::NAN, f64::GAP] {
            let slots = packed(vec![-9.0, 9.0, 0.0, oddity, 1.0]);
            assert!(has_wholes(&slots, 1, 3, -9, 9));
            assert!(!has_wholes(&slots, 1, 5, -9, 9), "{oddity}");
            assert!(!has_wholes(&slots, 5, 2, -9, 9));
        }
    }

    #[test]
    fn a_run_may_hold_a_nan_but_no_gap() {
        for length in [3, 8, 20] {
            for place in 0..length {
                let mut slots = vec![1.0; length];
                slots[place] = f64::NAN;
                assert!(
                    has_run(&slots, 1, length, false)
                        && !has_run(&slots, 2, length, false)
                        && !has_run(&slots, 0, 1, false)
                );
                slots[place] = f64::store(None);
                assert!(!has_run(&slots, 1, length, false) && has_run(&slots, 1, place, false));
            }
        }
    }
}
