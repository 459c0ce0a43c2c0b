//! What letters mean, one ruling or construct at a time.
//!
//! A case is `name: form "text" => "output";`, where `|` stands for a line break in the output.
//! The form is `body` (of a main method), `members` (of a letter) or `source` (whose principal
//! letter is called `Case`). `reading "…"` gives it input, and `fails "…"` expects a run-time
//! error that says so.

#![deny(warnings)]

macro_rules! letter {
    ($dialect:literal body $text:literal) => {
        fimpp::fimpp! {
            #![dialect = $dialect]
            /// Dear Princess Celestia: Case. Today I learned this case.
            #[doc = $text]
            /// That's all about this case. Your faithful student, Spike.
        }
    };
    ($dialect:literal members $text:literal) => {
        fimpp::fimpp! {
            #![dialect = $dialect]
            /// Dear Princess Celestia: Case.
            #[doc = $text]
            /// Your faithful student, Spike.
        }
    };
    ($dialect:literal source $text:literal) => {
        fimpp::fimpp!(#![dialect = $dialect] $text);
    };
}

macro_rules! cases {
    (in $dialect:literal; $($name:ident: $form:ident $text:literal $(reading $input:literal)? => $output:literal $(fails $error:literal)?;)*) => {$(
        #[test]
        fn $name() {
            letter!($dialect $form $text);
            crate::check(case::main, concat!("" $(, $input)?), $output, concat!("" $(, $error)?));
        }
    )*};
    ($($cases:tt)*) => { cases!(in "sparkle"; $($cases)*); };
}

mod arrays;
mod classes;
mod control_flow;
mod dialect;
mod expressions;
mod input_output;
mod methods;
mod names;
mod text;

#[track_caller]
fn check(main: fn(), input: &str, output: &str, error: &str) {
    let run = fimpp::capture(input, || fimpp::catch(main));
    assert_eq!(run.stdout.replace('\n', "|").trim_end_matches('|'), output, "{:?}", run.value);
    match run.value {
        Ok(()) => assert_eq!("", error, "the letter did not fail"),
        Err(found) => assert!(!error.is_empty() && found.message().contains(error), "{found}"),
    }
}
