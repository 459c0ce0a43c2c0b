//! Arrays and objects that are lent across the boundary, in either direction.

use crate::{failure, said};

#[fimpp::friendship_report("tests/letters/lending.fpp")]
mod letter {
    fn pushing(jars: &mut Vec<f64>, jar: f64) {
        jars.push(jar);
    }

    fn the_dot(left: &[f64], right: &[f64]) -> f64 {
        left.iter().zip(right).map(|(a, b)| a * b).sum()
    }

    fn copying(from: &[f64], to: &mut [f64]) {
        to.copy_from_slice(from);
    }

    fn watching(seeds: &[f64], letter: &Lending) -> String {
        letter.replanting();
        format!("{seeds:?} {:?}", letter.the_seeds())
    }

    fn the_first_sorted(guests: &mut [String]) -> &str {
        guests.sort();
        &guests[0]
    }

    fn the_twin(pet: &impl Pet) -> std::rc::Rc<dyn Pet> {
        Pet::clone(pet)
    }

    fn the_kind(rabbit: Rabbit) -> String {
        format!("{rabbit:?}")
    }

    fn the_favourite() -> Angel {
        Angel::new()
    }

    fn the_address(jars: &[f64]) -> f64 {
        jars.as_ptr().addr() as f64
    }

    fn the_changing_address(jars: &mut [f64]) -> f64 {
        the_address(jars)
    }
}

#[test]
fn rust_sees_what_later_arguments_write() {
    assert_eq!(said(letter::in_order), "50, 2, 7\n");
}

#[test]
fn one_array_may_be_lent_twice_only_to_be_read() {
    let run = fimpp::capture("", || failure(letter::twins));
    assert_eq!(
        (&*run.stdout, &*run.value),
        ("5\n", "`same` is lent to Rust twice in this call, which may write to it")
    );
}

#[test]
fn a_gap_is_found_in_an_array_that_had_none_before() {
    let run = fimpp::capture("", || failure(letter::gaps));
    assert_eq!(
        (&*run.stdout, &*run.value),
        ("5\n", "item 1 of `jars` is nothing, where Rust expects a value")
    );
}

#[test]
fn the_letter_may_change_an_array_that_rust_is_reading() {
    assert_eq!(said(|| letter::Lending::new().calling_back()), "[1.0, 2.0] [12.0, 2.0]\n12, 2\n");
}

#[test]
fn a_result_may_borrow_an_argument() {
    assert_eq!(said(letter::borrowing), "Opal\nOpal, Tank\n");
}

#[test]
fn objects_are_upcast_on_the_way() {
    assert_eq!(said(letter::upcasting), "Angel\nRabbit\n");
}

#[test]
fn numbers_are_lent_where_they_are() {
    assert!(letter::addresses());
}

fimpp::fimpp! {
    Dear Princess Celestia: Erasing.

    I learned words using many words items.
        items 2 is nothing.
        items 5 is "e".
    That is all about words.

    I learned plain numbers using many numbers items.
        items 1 is nothing.
    That is all about plain numbers.

    I learned shared numbers using many numbers items.
        Did you know that alias is items?
        alias 1 is nothing.
    That is all about shared numbers.

    Your faithful student, Spike.
}

#[test]
fn a_failure_leaves_the_callers_other_items_in_place() {
    let mut words = Vec::from(["a", "b", "c"].map(String::from));
    failure(|| erasing::words(&mut words));
    assert_eq!(words, ["a", "b", "c", "", "e"]);
    for erase in [erasing::plain_numbers, erasing::shared_numbers] {
        let mut numbers = vec![1.0, 2.0, 3.0];
        failure(|| erase(&mut numbers));
        assert!(numbers[0].is_nan() && numbers[1..] == [2.0, 3.0], "{numbers:?}");
    }
}

fimpp::fimpp! {
    /// Dear Princess Celestia: Scales.
    /// I learned the weight with a number using the numbers apples.
    ///     Did you know that the sum is 0?
    ///     For every apple in apples, add apple to the sum. That's what I did.
    ///     Then you get the sum.
    /// That's all about the weight.
    /// I learned halving using the numbers apples.
    ///     For every i from 1 up to the length of apples, apples i is apples i times 0.5. That's what I did.
    /// That's all about halving.
    /// Your faithful student, Applejack.
}

#[test]
fn a_loop_finds_a_gap_that_came_from_rust() {
    let mut apples = vec![2.0, f64::from_bits(0x7ffc_6e6f_7468_696e), 4.0];
    assert!(failure(|| scales::the_weight(&apples)).contains("is nothing"));
    assert!(failure(|| scales::halving(&mut apples)).contains("is nothing"));
    assert_eq!([apples[0], apples[2]], [1.0, 4.0]);
}
