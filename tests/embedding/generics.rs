//! Generic Rust functions, and functions that share a name.

use crate::{failure, said};

fimpp::fimpp! {
    use std::fmt::{Debug, Display};

    fn the_last<T: Clone>(items: &[T]) -> Option<T> { items.last().cloned() }
    fn the_best<T>(items: &[T]) -> &T where T: PartialOrd {
        items.iter().reduce(|best, next| if next > best { next } else { best }).unwrap()
    }
    fn the_same<T>(value: T) -> T { value }
    fn the_pair<T>(first: T, second: T) -> Vec<T> { vec![first, second] }
    fn the_label<A: Display, B: Debug>(first: &A, second: B) -> String { format!("{first}={second:?}") }
    fn the_width(text: impl AsRef<str>) -> usize { text.as_ref().len() }
    fn the_tail(word: impl DoubleEndedIterator<Item = char>) -> Option<char> { word.last() }
    fn pruning<T: Ord>(items: &mut Vec<T>) { items.sort(); items.dedup() }
    fn the_twin<T: Clone>(original: &T) -> T { original.clone() }
    fn the_address<T>(items: &[T]) -> String { format!("{:p}", items.as_ptr()) }

    #[derive(Clone)]
    struct Gem { pub carats: u8 }
    impl Gem {
        fn new() -> Self { Self { carats: 1 } }
        fn the_tag<T: Display>(&self, owner: T) -> String { format!("{owner}:{}", self.carats) }
    }

    #[doc(alias = "the Royal size")]
    fn size_of_word(word: &str) -> usize { word.len() }
    #[doc(alias = "the Royal size")]
    fn size_of_gem(gem: &Gem) -> u8 { gem.carats }

    Dear Princess Celestia: Pet. I know that the name is "Gummy". Your faithful student, Pinkie Pie.

    Dear Princess Celestia: Samples.
    I learned picking.
        Did you know that ns has the numbers 3, 9 and 4?
        Did you know that ws has the words "b", "é" and "a" and "b"?
        Did you know that ps has the Pets a brand new Pet?
        I said [the last using ns] [the last using ws] [the last using ps] remembered the name.
        I said [the best using ns] [the best using ws] [the same using 'c'] [the same using ns].
        I said [the pair using "x" and 'y'] " " [the label using 1.5 and ws].
        I said [the width using "é" 1] [the tail using "olé"].
        I would pruning using ws.
        I said ws.
    That is all about picking.

    I learned cloning.
        Did you know that the gem is a brand new Gem?
        Did you know that the fake is the twin using the gem?
        the fake remembered carats becomes 2.
        I said [the gem would the tag using "real"] " " [the fake would the tag using no].
        I said [the Royal size using "four"] "" [the Royal size using the fake].
    That is all about cloning.

    I learned the stillness.
        Did you know that ws has the words "a" and "b"?
        Did you know that before is the address using ws?
        Did you know that others is the pair using "c" and "d"?
        Then you get before is [the address using ws] and before is not [the address using others].
    That is all about the stillness.

    I learned the hole with a word.
        Did you know that ws has the words "a" and nothing?
        I said the last using ws.
        Then you get the best using ws.
    That is all about the hole.

    I learned the echo. I heard the line. Then you get the same using the line. That is all about the echo.
    Your faithful student, Maud.
}

#[test]
fn each_call_settles_the_types_anew() {
    let expected = "4bGummy\n9éc3, 9, 4\nx, y 1.5=[\"b\", \"é\", \"a\", \"b\"]\n3é\na, b, é\n";
    assert_eq!(said(samples::picking), expected);
}

#[test]
fn a_rust_value_is_passed_as_its_own_type_and_chooses_among_overloads() {
    assert_eq!(said(samples::cloning), "real:1 false:2\n42\n");
}

#[test]
fn a_function_that_asks_little_of_its_items_gets_the_array_itself() {
    assert!(samples::the_stillness());
}

#[test]
fn a_gap_is_an_item_to_move_but_none_to_order() {
    let run = fimpp::capture("", || failure(samples::the_hole));
    assert_eq!(run.stdout, "nothing\n");
    assert_eq!(run.value, "item 2 of `ws` is nothing, where Rust expects a value");
}

#[test]
fn an_argument_may_be_of_an_inferred_type() {
    assert_eq!(fimpp::capture("hay\n", samples::the_echo).value, "hay");
}
