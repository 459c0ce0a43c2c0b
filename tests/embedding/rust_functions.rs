//! Rust functions as Rust programmers write them, and the ways to bring them to a letter.

use std::num::ParseIntError;

use crate::{failure, said};

struct Opaque;

fn shouted(text: &str) -> String {
    text.to_uppercase()
}

fimpp::fimpp! {
    #![dialect = "sparkle"]

    fn shouted(_: &str) -> String;

    fn the_byte(byte: u8) -> u8 { byte }
    fn the_huge(shift: u32) -> u64 { (1 << shift) + 1 }
    fn the_single(x: f32) -> f32 { x }
    fn doubling(bytes: &mut Vec<u8>) { bytes.extend_from_within(..) }
    fn the_tail(numbers: &[i64]) -> &[i64] { &numbers[1..] }
    fn the_roll(names: &[&str], marks: Vec<&str>) -> String { names.join(marks[0]) }
    fn the_parts(line: &str) -> Vec<&str> { line.split(' ').collect() }
    fn the_options(a: Option<&str>, b: Option<u8>, c: Option<&[&str]>) -> String { format!("{a:?} {b:?} {c:?}") }
    fn the_figure(text: &str) -> Result<Option<i8>, ParseIntError> { text.parse().map(Some) }
    fn reading() -> std::io::Result<()> { Err(std::io::Error::other("no disk")) }
    fn refusing() -> Result<bool, Opaque> { Err(Opaque) }

    /// Only one of these two is compiled.
    #[cfg(test)]
    fn the_luck(#[cfg(not(test))] bonus: f64) -> f64 { 7.0 }
    #[cfg(not(test))]
    fn the_luck() -> String { String::new() }

    /// Dear Princess Celestia: Errands.
    /// I learned crossing.
    ///     Did you know that bytes has the numbers 1, 2?
    ///     Did you know that names is the parts using "a b"?
    ///     I would doubling using bytes.
    ///     I said [shouted using "hay"] " " [the tail using bytes] " " [the single using 0.5] " " the luck.
    ///     I said the roll using names and the words "+".
    ///     I said the options using nothing and nothing and nothing.
    ///     I said the options using "x" and 1 and names.
    /// That's all about crossing.
    /// I learned narrowing using n. Then you get the byte using n. That's all about narrowing.
    /// I learned widening using n. Then you get the huge using n. That's all about widening.
    /// I learned parsing using the word w. Then you get the figure using w. That's all about parsing.
    /// I learned loading. I would reading. That's all about loading.
    /// I learned asking. I said refusing. That's all about asking.
    /// Your faithful student, Spike.
}

#[test]
fn integers_borrowed_words_and_options_cross() {
    assert_eq!(
        said(errands::crossing),
        "HAY 2, 1, 2 0.5 7\na+b\nNone None None\nSome(\"x\") Some(1) Some([\"a\", \"b\"])\n"
    );
}

#[test]
fn a_number_that_does_not_fit_is_named_with_its_type() {
    assert_eq!((errands::narrowing(255.0), errands::widening(4.0)), (255.0, 17.0));
    assert_eq!(
        failure(|| errands::narrowing(2.5)),
        "`n` gives Rust 2.5, which does not fit its `u8`"
    );
    assert_eq!(
        failure(|| errands::widening(53.0)),
        "`the huge using n` gets the `u64` 9007199254740993 from Rust, which no number is exactly"
    );
}

#[test]
fn an_err_is_a_run_time_error_with_its_text() {
    assert_eq!(errands::parsing("-3"), -3.0);
    assert_eq!(
        failure(|| errands::parsing("x")),
        "`the figure using w` failed: invalid digit found in string"
    );
    assert_eq!(failure(errands::loading), "`reading` failed: no disk");
    assert!(failure(errands::asking).ends_with("Opaque`"));
}

/// Has the name of a generated function, which the glob below would otherwise clash with.
fn the_forecast() -> &'static str {
    "outside"
}

#[fimpp::friendship_report("examples/letters/weather.fpp")]
mod beside_a_glob {
    use super::*;

    pub fn main() -> String {
        shouted("mine")
    }
}

#[test]
fn a_glob_import_hides_nothing_and_the_users_items_still_do() {
    assert_eq!((&*beside_a_glob::the_forecast(0.0), the_forecast()), ("clear skies", "outside"));
    assert_eq!(beside_a_glob::main(), "MINE");
}

fimpp::fimpp! {
    Stop:
    I learned the onward with a Stop.
    Your faithful student, Spike.

    Dear Princess Celestia and Stop: Station.
    I know that the next is a Station.
    I know that the sign is a word.
    I learned the onward with a Stop. Then you get the next. That is all about the onward.
    I learned the sign or nothing. Then you get 1. That is all about the sign or nothing.
    Your faithful student, Spike.
}

#[test]
fn twins_give_nothing_as_none() {
    use station::{Station, Stop};

    let first = Station::new();
    first.set_the_next(&Station::new());
    assert_eq!(std::iter::successors(Some(first.clone()), Station::the_next_or_nothing).count(), 2);
    assert!(Stop::the_onward_or_nothing(&first).is_some());
    first.clear_the_next();
    assert!(Stop::the_onward_or_nothing(&first).is_none());
    assert_eq!((first.the_sign_or_nothing(), first.the_sign_or_nothing_2()), (1.0, None));
}

#[test]
fn a_postscript_ends_with_its_line_whatever_is_substituted() {
    macro_rules! letter {
        ($name:tt) => {
            fimpp::fimpp! {
                Dear Princess Celestia: Lesson.
                Today I learned the next r#gen.
                    Did you know that x is 1?
                    P.S. Not this one: $name is now 2.
                    P.S. but the next one
                    $name is now x plus 10.
                    I said x.
                That is all about the next gen.
                Your faithful student, Spike.
            }
        };
    }
    letter!(x);
    assert_eq!(said(lesson::the_next_gen), "11\n");
}
