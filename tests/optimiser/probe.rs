//! Stands between generated code and the runtime, to count the ways that it takes through its loops.

use std::sync::atomic::{AtomicUsize, Ordering};

const EVENTS: [&str; 7] = [
    "trusted its items",
    "met irregular items",
    "took a run",
    "failed a round in mid-loop",
    "refused a write",
    "refused a number",
    "met an alias",
];

static COUNTS: [AtomicUsize; 7] = [const { AtomicUsize::new(0) }; 7];

fn count_if(has_happened: bool, event: &str) {
    let index = EVENTS.iter().position(|name| *name == event).unwrap();
    COUNTS[index].fetch_add(usize::from(has_happened), Ordering::Relaxed);
}

pub fn report() {
    for (event, count) in EVENTS.iter().zip(&COUNTS) {
        eprintln!("{event}: {}", count.load(Ordering::Relaxed));
    }
}

/// What is defined here hides what the glob brings.
pub mod __private {
    pub use fimpp::__private::*;

    use super::count_if;
    use fimpp::__private as real;

    pub fn slots_are_regular() -> bool {
        count_if(real::slots_are_regular(), "trusted its items");
        count_if(!real::slots_are_regular(), "met irregular items");
        real::slots_are_regular()
    }

    pub fn run<S>(slots: &[S], first: i64, count: usize) -> &[S] {
        count_if(true, "took a run");
        real::run(slots, first, count)
    }

    /// The only `usize` that is hidden is how many rounds were done before one failed.
    pub fn opaque<T: 'static>(value: T) -> T {
        let done = (&value as &dyn std::any::Any).downcast_ref::<usize>();
        count_if(done.is_some_and(|&done| done > 0), "failed a round in mid-loop");
        value
    }

    pub fn overwrite_or_push<S: Slot>(
        slots: &mut Vec<S>,
        position: impl Position,
        slot: S,
    ) -> bool {
        let is_written = real::overwrite_or_push(slots, position, slot);
        count_if(!is_written, "refused a write");
        is_written
    }

    pub fn at_most(whole: i64, most: i64) -> Option<i64> {
        count_if(whole > most, "refused a number");
        real::at_most(whole, most)
    }

    pub fn exact_product(a: i64, b: i64) -> Option<i64> {
        count_if(real::exact_product(a, b).is_none(), "refused a number");
        real::exact_product(a, b)
    }

    pub fn are_apart(written: &[usize], read: &[usize]) -> bool {
        count_if(!real::are_apart(written, read), "met an alias");
        real::are_apart(written, read)
    }
}
