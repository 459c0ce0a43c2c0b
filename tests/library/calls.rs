//! The library's edges: bad arguments, objects, gaps, and whose names come first.

use fimpp::library::Ledger;

fimpp::fimpp! {
    pub struct Rock(pub u8);
    impl Rock { fn new(size: u8) -> Self { Self(size) } }
    fn the_ceiling(_: f64) -> &'static str { "plaster" }
    fn the_total(ledger: &fimpp::library::Ledger) -> f64 {
        ledger.the_keys().iter().filter_map(|key| ledger.the_entry(key)).sum()
    }

    Remember when I wrote about the Library.

    Dear Princess Celestia: Guest. I know that the seat is 0. Your faithful student, Rarity.

    Dear Princess Celestia: Edges.

    I learned the slice using the word w and the number first and the number last. Then you get the part using w, first and last. That is all about the slice.
    I learned the run using the numbers ns and the number first and the number last. Then you get the part using ns, first and last. That is all about the run.
    I learned placing using the words ws and the number place. I would inserting using ws, place and 'x'. That is all about placing.
    I learned taking using the words ws and the number place. Then you get removing using ws and place. That is all about taking.
    I learned the zeros using the count. I said "before". Then you get the repetition using 0 and the count. That is all about the zeros.
    I learned the margin using the width. Then you get the left padding using "a" and the width. That is all about the margin.
    I learned the digits using the amount and the places. Then you get the decimals using the amount and the places. That is all about the digits.
    I learned the roll using low and high. Then you get a random number using low and high. That is all about the roll.
    I learned ranking using the numbers ns. I would sorting using ns. That is all about ranking.

    I learned ordering.
        Did you know that cs has the characters 'é', 'a' and 'Z'?
        Did you know that bs has the arguments yes, no and yes?
        Did you know that ws has the words "éa", "z", "ab" and "a"?
        I would sorting using cs. I would sorting using bs. I would sorting using ws.
        I said [the joining using cs and ""] " " [the joining using bs and "&"] " " ws.
        I said the joining using [the numbers 1 divided by 0 and -0 and 10 to the power of 21] and " ".
    That is all about ordering.

    I learned seating.
        Did you know that the guest is a brand new Guest?
        Did you know that the row is the repetition using the guest and 2?
        I would inserting using the row, 1 and a brand new Guest.
        Did you know that the mirror is the reversal using the row?
        [removing using the mirror and 1] remembered the seat becomes 7.
        I said the guest remembered the seat " " [the length of the mirror] " " [the position using the row and the guest].
    That is all about seating.

    I learned the heavier with a Rock using the Rock rock.
        Did you know that the pile is the repetition using rock and 1?
        I would inserting using the pile, 1 and [a brand new Rock using 9].
        Did you know that the spares is the copy using the pile?
        Then you get removing using the spares and 1.
    That is all about the heavier.

    I learned skipping.
        Did you know that ns has the numbers 1? ns 3 becomes 3.
        I said [the reversal using ns] " / " [the position using ns and 3].
        I would inserting using ns, 1 and 0.
        I said [removing using ns and 3] " / " ns.
        ns 5 becomes 5.
        I would removing using ns and 1.
        I would sorting using ns.
    That is all about skipping.

    I learned the trimming using the word w. Then you get "tinsel". That is all about the trimming.
    I learned the names.
        Did you know that the Glossary is 1?
        Did you know that the part is the part using "xyz", 1 and 2?
        Then you get [the trimming using " "] " " [the ceiling using 1] " " the Glossary [the part using the part, 2 and 2].
    That is all about the names.

    I learned counting using the Ledger tally and the word key.
        tally would storing using key and [the total using tally] plus 1.
    That is all about counting.

    Your faithful student, Twilight Sparkle.
}

#[track_caller]
fn problem<T>(letter: impl FnOnce() -> T) -> String {
    let error = fimpp::catch(letter).err().expect("the letter should fail");
    assert_eq!(error.location().unwrap().file, file!());
    error.message().split_once("failed: ").unwrap().1.into()
}

#[test]
fn a_part_may_be_empty_at_either_end_and_no_further() {
    for word in ["abc", "åbç"] {
        assert_eq!(edges::the_slice(word, 1.0, 3.0), word);
        assert_eq!(
            [(1.0, 0.0), (4.0, 3.0), (2.0, 2.0)].map(|(a, b)| edges::the_slice(word, a, b)),
            ["", "", "b"]
        );
        assert_eq!(
            problem(|| edges::the_slice(word, 2.0, 4.0)),
            "there is no position 4: the length is 3"
        );
        assert_eq!(
            problem(|| edges::the_slice(word, 5.0, 4.0)),
            "there is no position 5: the length is 3"
        );
    }
    assert_eq!(edges::the_run(&[], 1.0, 0.0), []);
    assert_eq!(
        problem(|| edges::the_run(&[1.0; 3], 3.0, 1.0)),
        "a part that starts at position 3 cannot end at 1"
    );
    for position in [0.0, -1.0, 1.5, f64::NAN, f64::INFINITY] {
        assert!(
            problem(|| edges::the_run(&[1.0; 3], position, 3.0)).ends_with("whole, and start at 1")
        );
    }
}

#[test]
fn a_failed_change_leaves_the_array_as_it_was() {
    let mut words = vec!["a".to_owned()];
    edges::placing(&mut words, 2.0);
    assert_eq!(
        problem(|| edges::placing(&mut words, 4.0)),
        "there is no position 4: the length is 2"
    );
    assert_eq!(
        problem(|| edges::taking(&mut words, 3.0)),
        "there is no position 3: the length is 2"
    );
    assert_eq!(edges::taking(&mut words, 1.0), "a");
    assert_eq!(words, ["x"]);
}

#[test]
fn a_count_that_no_memory_holds_is_an_error_that_loses_no_output() {
    let run = fimpp::capture("", || problem(|| edges::the_zeros(1e18)));
    assert_eq!(
        (&*run.stdout, &*run.value),
        ("before\n", "there is not enough memory for a value this long")
    );
    assert_eq!(problem(|| edges::the_margin(1e30)), run.value);
    assert_eq!(problem(|| edges::the_digits(1.0, 1e30)), run.value);
    assert_eq!(
        problem(|| edges::the_margin(-1.0)),
        "the width must be a whole number from 0 up, but it is -1"
    );
    assert_eq!(edges::the_digits(f64::NEG_INFINITY, 2.0), "-Infinity");
}

#[test]
fn a_random_number_reaches_both_ends_and_needs_a_range() {
    let mut rolls = Vec::from_iter((0..500).map(|_| edges::the_roll(-1.0, 1.0) as i8));
    rolls.sort();
    rolls.dedup();
    assert_eq!(rolls, [-1, 0, 1]);
    assert!(problem(|| edges::the_roll(6.0, 1.0)).ends_with("the lowest comes first"));
    assert!(problem(|| edges::the_roll(1.0, 2.5)).contains("must be whole"));
    assert!(problem(|| edges::the_roll(1.0, 1e300)).contains("2^53"));
}

#[test]
fn every_kind_of_item_is_sorted_and_joined() {
    let mut numbers = vec![f64::NAN, 2.0, -f64::NAN, f64::INFINITY, -1.0];
    edges::ranking(&mut numbers);
    assert_eq!(format!("{numbers:?}"), "[-1.0, 2.0, inf, NaN, NaN]");
    let said = fimpp::capture("", edges::ordering).stdout;
    assert_eq!(said, "Zaé false&true&true a, ab, z, éa\nInfinity 0 1e+21\n");
}

#[test]
fn objects_and_rust_values_are_shared_and_not_copied() {
    assert_eq!(fimpp::capture("", edges::seating).stdout, "7 2 2\n");
    assert_eq!(edges::the_heavier(edges::Rock(1)).0, 9);
}

#[test]
fn a_gap_moves_with_its_neighbours_but_cannot_be_sorted() {
    let run = fimpp::capture("", || fimpp::catch(edges::skipping));
    assert_eq!(run.stdout, "3, nothing, 1 / 3\nnothing / 0, 1, 3\n");
    assert_eq!(
        run.value.unwrap_err().message(),
        "item 3 of `ns` is nothing, where Rust expects a value"
    );
}

#[test]
fn the_letters_names_come_first_and_then_its_rusts() {
    assert_eq!(edges::the_names(), "tinsel plaster 1y");
}

#[test]
fn rust_can_share_a_ledger() {
    let mut tally = Ledger::new();
    ["b", "a", "b"].into_iter().for_each(|key| edges::counting(&mut tally, key));
    assert_eq!(format!("{tally:?}"), r#"Ledger({"b": 4.0, "a": 2.0})"#);
}

#[test]
fn where_gaps_are_zeros_the_library_sees_zeros() {
    fimpp::fimpp! {
        #![dialect = "fimsharp"]
        Remember when I wrote about the Library.
        Dear Princess Celestia: Zeros.
        Today I learned sifting.
            Did you know that ns has the numbers 1? ns 3 becomes -3.
            I said the position using ns and 0.
            I would sorting using ns.
            I said ns " " [the spelled number using "x"].
        That is all about sifting.
        Your faithful student, Spike.
    }
    assert_eq!(fimpp::capture("", zeros::main).stdout, "2\n-3, 0, 1 0\n");
}
