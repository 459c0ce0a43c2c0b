//! How many times a loop's body is written. `tests/optimiser` checks what the copies do.

use super::{error_count, expand_text, lesson};

const ROW: &str = "Did you know that the row has the numbers 1, 2, 3? Did you know that sum is 0?";

fn copies_of_the_body(opening: &str, depth: usize) -> usize {
    let closers = "That's what I did. ".repeat(depth);
    let expansion =
        expand_text(&lesson(&format!("{ROW} {opening} I said \"innermost\". {closers}")));
    assert_eq!(error_count(&expansion), 0, "{expansion}");
    expansion.matches("innermost").count()
}

#[test]
fn a_loop_over_items_has_a_trusting_a_checking_and_a_general_copy() {
    assert_eq!(copies_of_the_body("For every item in the row, add item modulo 2 to sum.", 1), 3);
}

#[test]
fn a_loop_with_nothing_to_gain_is_written_once() {
    assert_eq!(copies_of_the_body("For every i from 1 to 20,", 1), 1);
}

#[test]
fn short_loops_are_written_out_only_as_far_as_the_result_is_small() {
    let nest = |depth: usize| {
        String::from_iter((0..depth).map(|n| format!("For every i{n} from 1 to 3, ")))
    };
    assert_eq!(copies_of_the_body(&nest(2), 2), 3);
    assert!(copies_of_the_body(&nest(12), 12) < 500);
}
