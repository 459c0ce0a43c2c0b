//! Turning runaway recursion into a run-time error before the stack overflows.
//!
//! A frame's size is not known in advance, so it is measured: each call that goes deeper than any
//! before it takes the slow path, which sees how far the stack has moved since the last.

use std::cell::Cell;

use crate::failure::Site;

/// Stack kept free for raising the error, and for whatever runs between two checks.
const RESERVE: usize = 128 * 1024;
/// No stack counts as larger, so that one without a limit does not take all the memory.
const LARGEST_STACK: usize = 1 << 30;

#[derive(Clone, Copy)]
struct Descent {
    lowest: usize,
    highest: usize,
    /// Where the last slow check was.
    last: usize,
    /// The longest step down may have been Rust's own way here, but the second is a frame.
    longest_steps: [usize; 2],
}

thread_local! {
    /// The lowest address that the stack may grow down to without a closer look.
    static FLOOR: Cell<usize> = const { Cell::new(usize::MAX) };
    static DESCENT: Cell<Option<Descent>> = const { Cell::new(None) };
}

#[inline(always)]
fn here() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr().addr()
}

/// Opens every method that can be part of a recursion. The result is held until it returns.
#[inline]
pub fn descend(site: &Site) -> Level {
    if here() < FLOOR.get() {
        below_the_floor(site);
    }
    Level::enter(site)
}

#[cold]
#[inline(never)]
fn below_the_floor(site: &Site) {
    let here = here();
    let mut descent = DESCENT.get().unwrap_or_else(|| {
        let bounds = fimpp_platform::stack_bounds().unwrap_or(0..0);
        let lowest = bounds.start.max(bounds.end.saturating_sub(LARGEST_STACK));
        Descent { lowest, highest: bounds.end, last: 0, longest_steps: [0; 2] }
    });
    let (step, [longest, second]) = (descent.last.saturating_sub(here), descent.longest_steps);
    (descent.last, descent.longest_steps) =
        (here, [longest.max(step), second.max(longest.min(step))]);
    DESCENT.set(Some(descent));
    // A coroutine has a stack of its own, about which nothing is known.
    if !(descent.lowest..descent.highest).contains(&here) {
        return;
    }
    let half = (descent.highest - descent.lowest) / 2;
    if here - descent.lowest < RESERVE.min(half) + descent.longest_steps[1] {
        DESCENT.set(None);
        FLOOR.set(usize::MAX);
        overflow(site);
    }
    FLOOR.set(here.max(descent.lowest + half));
}

fn overflow(site: &Site) -> ! {
    site.fail(format_args!(
        "`{}` recursed until the stack was full; does it ever stop calling itself?",
        site.subject()
    ))
}

/// One level of a recursion. WebAssembly hides its call stack, so there the levels are counted.
pub struct Level(());

#[cfg(not(target_family = "wasm"))]
impl Level {
    #[inline(always)]
    fn enter(_: &Site) -> Self {
        Self(())
    }
}

#[cfg(target_family = "wasm")]
mod counted {
    use super::{Cell, Level, Site, overflow};

    /// Engines give half a megabyte or more, and a call takes some tens of bytes of it.
    const DEEPEST: u32 = 2500;

    thread_local!(static DEPTH: Cell<u32> = const { Cell::new(0) });

    impl Level {
        pub(super) fn enter(site: &Site) -> Self {
            if DEPTH.get() == DEEPEST {
                overflow(site);
            }
            DEPTH.set(DEPTH.get() + 1);
            Self(())
        }
    }

    impl Drop for Level {
        fn drop(&mut self) {
            DEPTH.set(DEPTH.get() - 1);
        }
    }
}
