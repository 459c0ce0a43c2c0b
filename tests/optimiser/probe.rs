//! Stands between generated code and the runtime, to count the ways that it takes through its loops.

use std::sync::atomic::{AtomicUsize, Ordering};

const EVENTS: [&str; 6] = [
    "accepted a number",
    "refused a number",
    "refused nothing",
    "refused a product",
    "refused a quotient",
    "ran the general copy",
];

static COUNTS: [AtomicUsize; 6] = [const { AtomicUsize::new(0) }; 6];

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

    pub fn within(number: impl prelude::Numeric, least: i64, most: i64) -> Option<i64> {
        let whole = real::within(number, least, most);
        count_if(whole.is_some(), "accepted a number");
        count_if(whole.is_none(), "refused a number");
        whole
    }

    pub fn present_within(
        number: Option<impl prelude::Numeric>,
        least: i64,
        most: i64,
    ) -> Option<i64> {
        count_if(number.is_none(), "refused nothing");
        within(number?, least, most)
    }

    pub fn exact_product(a: i64, b: i64) -> Option<i64> {
        count_if(real::exact_product(a, b).is_none(), "refused a product");
        real::exact_product(a, b)
    }

    pub fn exact_quotient(a: i64, b: i64) -> Option<i64> {
        count_if(real::exact_quotient(a, b).is_none(), "refused a quotient");
        real::exact_quotient(a, b)
    }

    pub fn rarely() {
        count_if(true, "ran the general copy");
    }
}
