//! The functions that a letter's methods become.

use crate::{failure, said};

fimpp::fimpp! {
    /// Dear Princess Celestia: 101 Tools.
    /// I know that the limit always is 10.
    /// I know that the notes has many words.
    /// Finally, I know that the archive has many numbers.
    ///
    /// I learned describing using the number n, the letter c, the logic b, the word w. Then you get `${n}${c}${b}${w}`. That's all about describing.
    /// I learned the first small one with a number using the numbers list.
    ///   For every n in list: If n is less than the limit: Then you get n. That's what I would do. That's what I did.
    ///   Then you get nothing.
    /// That's all about the first small one.
    /// I learned appending using the numbers list and the number n. list at the length of list plus n is n. That's all about appending.
    /// I learned shouting using many words lines. Did you know that alias is lines? alias 1 is lines 1 "!". That's all about shouting.
    /// I learned the same with many logics using many logics list. Then you get list. That's all about the same.
    /// I learned flipping using many logics list. Did you know that alias is the same using list? alias 1 is not list 1. That's all about flipping.
    /// Finally, I learned archiving using the numbers list. the archive is now list. That's all about archiving.
    /// Finally, I learned spoiling. the archive 1 is 0. I said the archive. That's all about spoiling.
    /// I learned the unset with a word. Did you know that w is a word? Then you get w. That's all about the unset.
    /// I learned the gappy with many letters. Did you know that a has many letters? a 2 is 'x'. Then you get a. That's all about the gappy.
    /// I learned noting. the notes 1 is "". That's all about noting.
    ///
    /// I learned match. I said 1. That's all about match.
    /// I learned 7 wonders. I said 2. That's all about 7 wonders.
    /// I learned Rarity's Hat. I said 3. That's all about Rarity's Hat.
    /// I learned raritys hat. I said 4. That's all about raritys hat.
    /// Today I learned main. I said 5. That's all about main.
    /// Your faithful student, Twilight Sparkle.
}

use _101_tools as tools;

#[test]
fn scalars_and_words() {
    let describing: fn(f64, char, bool, &str) -> String = tools::describing;
    assert_eq!(describing(0.5, 'é', true, "{}"), "0.5étrue{}");
}

#[test]
fn a_result_is_optional_exactly_where_the_method_says_nothing() {
    let first_small: fn(&[f64]) -> Option<f64> = tools::the_first_small_one;
    assert_eq!([first_small(&[20.0, 3.0]), first_small(&[])], [Some(3.0), None]);
    let unset: fn() -> String = tools::the_unset;
    assert_eq!(failure(unset), "`the unset` gave nothing, where Rust expects a value");
    assert_eq!(
        failure(tools::the_gappy),
        "item 1 of `the gappy` is nothing, where Rust expects a value"
    );
}

#[test]
fn an_array_is_mutable_exactly_where_the_method_may_write_to_it() {
    let appending: fn(&mut Vec<f64>, f64) = tools::appending;
    let shouting: fn(&mut Vec<String>) = tools::shouting;
    let same: fn(&[bool]) -> Vec<bool> = tools::the_same;
    let flipping: fn(&mut Vec<bool>) = tools::flipping;
    let (mut numbers, mut lines, mut flags) = (vec![5.0], vec!["hi".into()], same(&[true, true]));
    appending(&mut numbers, 1.0);
    shouting(&mut lines);
    flipping(&mut flags);
    assert_eq!((numbers, lines, flags), (vec![5.0, 1.0], vec!["hi!".into()], vec![false, true]));
    assert!(failure(|| appending(&mut Vec::new(), 2.0)).contains("item 1 of `list` is nothing"));
}

#[test]
fn an_array_that_the_letter_keeps_is_copied() {
    let (archiving, numbers): (fn(&[f64]), _) = (tools::archiving, [1.0, 2.0]);
    archiving(&numbers);
    assert_eq!((&*said(tools::spoiling), numbers), ("0, 2\n", [1.0, 2.0]));
}

#[test]
fn static_fields_are_per_thread() {
    tools::_101Tools::set_the_archive(&[7.0]);
    assert_eq!(std::thread::spawn(tools::_101Tools::the_archive).join().unwrap(), []);
    assert_eq!(tools::_101Tools::the_archive(), [7.0]);
}

#[test]
fn keywords_digits_and_collisions_have_stable_spellings() {
    let functions = [
        tools::match_,
        tools::_7_wonders,
        tools::raritys_hat,
        tools::raritys_hat_2,
        tools::main_2,
        tools::main,
    ];
    assert_eq!(functions.map(said).concat(), "1\n2\n3\n4\n5\n5\n");
}

#[test]
fn gaps_reach_rust_as_zeros_in_fimsharp() {
    fimpp::fimpp! {
        #![dialect = "fimsharp"]
        Dear Princess Celestia: Zeros.
        I learned padding with many numbers using the numbers list. 3 of list is 1. Then you get list. That is all about padding.
        Your faithful student, Spike.
    }
    let mut list = Vec::new();
    assert_eq!([zeros::padding(&mut list), list], [[0.0, 0.0, 1.0]; 2]);
}
