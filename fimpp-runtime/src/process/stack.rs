//! Turning runaway recursion into a run-time error before the stack overflows.

use std::cell::Cell;
use std::fs;

use crate::failure::Site;

/// Stack that any thread is trusted to have, so that shallow recursion looks nothing up.
const TRUSTED: usize = 32 * 1024;
/// Stack kept free for the deepest method's own frame and for raising the error.
const RESERVE: usize = 96 * 1024;

#[derive(Clone, Copy)]
enum Knowledge {
    None,
    /// The floor is a guess, or was looked up and may belong to another coroutine's stack.
    Provisional,
    Exact,
}

thread_local! {
    /// The lowest address that the stack may grow down to without a closer look.
    static FLOOR: Cell<usize> = const { Cell::new(usize::MAX) };
    static KNOWLEDGE: Cell<Knowledge> = const { Cell::new(Knowledge::None) };
}

#[inline(always)]
fn here() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr() as usize
}

/// Declares that this thread has `bytes` more of stack.
pub(crate) fn allow(bytes: usize) {
    FLOOR.set(here().saturating_sub(bytes));
    KNOWLEDGE.set(Knowledge::Exact);
}

/// Opens every method that can recurse.
#[inline]
pub fn check_stack(site: &Site) {
    if here() < FLOOR.get() {
        below_the_floor(site);
    }
}

#[cold]
#[inline(never)]
fn below_the_floor(site: &Site) {
    let here = here();
    let floor = match KNOWLEDGE.get() {
        Knowledge::None => {
            KNOWLEDGE.set(Knowledge::Provisional);
            here.saturating_sub(TRUSTED)
        }
        Knowledge::Provisional => end_of_stack(here).map_or(0, |end| end + RESERVE),
        Knowledge::Exact => usize::MAX,
    };
    if here < floor {
        site.fail(format_args!(
            "`{}` recursed until the stack was full; does it ever stop calling itself?",
            site.subject()
        ));
    }
    FLOOR.set(floor);
}

/// The lowest address of the stack that holds `address`. Only Linux tells safe code this.
fn end_of_stack(address: usize) -> Option<usize> {
    fs::read_to_string("/proc/self/maps").ok()?.lines().find_map(|mapping| {
        let (low, high) = mapping.split(' ').next()?.split_once('-')?;
        let [low, high] = [low, high].map(|bound| usize::from_str_radix(bound, 16).unwrap_or(0));
        match (low..high).contains(&address) {
            true if mapping.ends_with("[stack]") => high.checked_sub(main_stack_size()?),
            true => Some(low),
            false => None,
        }
    })
}

/// The main thread's stack is mapped as it grows, up to this size.
fn main_stack_size() -> Option<usize> {
    let limits = fs::read_to_string("/proc/self/limits").ok()?;
    let limit = limits.lines().find_map(|line| line.strip_prefix("Max stack size"))?;
    limit.split_whitespace().next()?.parse().ok()
}
