//! The Rust that may stand before an inline letter.

use crate::said;

const fn the_dozen() -> u8 {
    12
}

fimpp::fimpp! {
    #![allow(dead_code, clippy::needless_return)]

    use std::{cell::Cell, f64::consts::PI};

    const HALF: f64 = if true { 0.5 } else { 1.0 };
    static NAME: &str = "pie";
    thread_local!(static CALLS: Cell<u8> = const { Cell::new(0) });
    macro_rules! twice { ($value:expr) => { 2.0 * $value }; }
    mod inner { pub struct Unit; }
    struct Unused(u8);
    struct Wrapper<T>(T);
    trait Round { fn round(&self) -> f64 { PI } }
    impl<T> Round for Wrapper<T> {}
    const fn the_dozen() -> u8;

    fn the_slice() -> String {
        CALLS.set(CALLS.get() + 1);
        return format!("{NAME} {:.2} {}", twice!(HALF) * Wrapper(inner::Unit).round(), CALLS.get());
    }

    Dear Princess Celestia: Bakery.
    Today I learned slicing. I said the slice " " the dozen. That is all about slicing.
    Your faithful student, Pinkie Pie.
}

#[test]
fn any_item_may_come_first_and_rusts_lints_are_passed_on() {
    assert_eq!(said(bakery::main), "pie 3.14 1 12\n");
}
