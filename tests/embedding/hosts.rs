//! Letters that call the Rust functions in their module.

use crate::{failure, said};

#[fimpp::friendship_report("tests/letters/hosts.fpp")]
mod errands {
    const MOTTO: &str = "onward";

    fn repeated(text: &str, mark: char, times: f64, loud: bool) -> String {
        format!("{}{mark}", if loud { text.to_uppercase() } else { text.into() })
            .repeat(times as usize)
    }

    fn the_longest(words: &[String]) -> Option<String> {
        words.iter().max_by_key(|word| word.len()).cloned()
    }

    pub(crate) const fn the_motto() -> &'static str {
        MOTTO
    }

    fn the_evens(below: f64) -> Vec<f64> {
        (0..below as u32).step_by(2).map(f64::from).collect()
    }

    fn sort(numbers: &mut [f64]) {
        numbers.sort_by(f64::total_cmp);
    }

    fn counted(counter: &impl Counter) -> f64 {
        counter.the_count()
    }

    /// Reaches the very array that the calling loop is writing to.
    fn meddling(errands: &Errands) -> f64 {
        errands.the_chores().iter().sum()
    }

    fn interject() {
        let inner = fimpp::capture("", murmuring).stdout;
        assert_eq!(inner, "inner");
    }
}

#[test]
fn values_cross_in_both_directions() {
    assert_eq!(said(errands::passing_values), "HA!HA!\noats\nnothing\nonward 0, 2, 4\n");
}

#[test]
fn rust_can_change_arrays_and_call_back() {
    assert_eq!(said(|| errands::Errands::new().passing_objects()), "1, 3 2\n4, 7\n");
}

#[test]
fn a_capture_inside_a_call_takes_only_its_own_output() {
    assert_eq!(said(errands::taking_turns), "letter, letter\n");
}

#[test]
fn nothing_cannot_be_passed_to_rust() {
    assert!(failure(errands::passing_nothing).contains("where Rust expects a value"));
}
