//! When a loop is written twice. `tests/language` checks what both copies do.

use super::{error_count, expand_text, lesson};

/// Two new arrays that may be one, and the start of a loop that copies between them.
fn copying(number: usize) -> String {
    "Did you know that aN has many numbers? Did you know that bN has many numbers? aN becomes bN.
    Here's what I did: aN 1 is bN 2."
        .replace('N', &number.to_string())
}

/// A loop that tests its condition last has no fast rounds, which would be more copies.
fn copies_of_the_body(opening: &str, depth: usize) -> usize {
    let closers = "I did this while no. ".repeat(depth);
    let expansion = expand_text(&lesson(&format!("{opening} I said \"innermost\". {closers}")));
    assert_eq!(error_count(&expansion), 0, "{expansion}");
    expansion.matches("innermost").count()
}

#[test]
fn only_arrays_that_may_be_one_cost_a_second_copy() {
    assert_eq!(copies_of_the_body(&copying(0), 1), 2);
    assert_eq!(copies_of_the_body(&copying(0).replace("a0 becomes b0.", ""), 1), 1);
}

#[test]
fn each_nested_loop_adds_one_copy() {
    assert_eq!(copies_of_the_body(&String::from_iter((0..10).map(|n| copying(n) + " ")), 10), 11);
}

#[test]
fn a_long_loop_is_written_once() {
    assert_eq!(copies_of_the_body(&(copying(0) + &" I said a0 1.".repeat(500)), 1), 1);
}
