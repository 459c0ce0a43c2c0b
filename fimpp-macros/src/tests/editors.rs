//! Expanding as an editor does: with no lines, and with the letter only half typed.

use super::{error_count, expand, expand_text, lesson, letter};

fn bare(text: &str) -> String {
    expand(text.parse().unwrap())
}

#[test]
fn bare_words_need_no_lines() {
    let expansion = bare(&lesson(
        "Did you know that Spike 's one-way ticket is -7? I said \"x\"Spikeʼs one-way ticket. (not \")\" this) I said 100. I said c\"!\".",
    ));
    assert_eq!(error_count(&expansion), 1, "only `c` is unknown: {expansion}");
    assert!(expansion.contains("nothing called `c`"));
}

#[test]
fn a_postscript_ends_with_its_sentence_where_lines_are_unknown() {
    let expansion = bare(&lesson("P.S. this is \"no. code\". I said \"kept\"."));
    assert!(
        error_count(&expansion) == 0
            && expansion.contains("kept")
            && !expansion.contains("no. code\\n"),
        "{expansion}"
    );
}

#[test]
fn missing_punctuation_and_signatures_need_no_lines() {
    let source = "Flyer: I learned flying. Your faithful student, A. Dear Celestia: Test Today I learned it \
                  Did you know that what I heard is 1 If what I heard is 1 I said what I heard Thats what I would do \
                  Thats all about it I learned what I said first. Thats all about what I said first. Your faithful student, B";
    let expansion = bare(source);
    assert!(
        error_count(&expansion) == 0 && expansion.contains("pub fn what_i_said_first"),
        "{expansion}"
    );
}

#[test]
fn a_half_typed_letter_still_has_its_functions() {
    let whole = letter(
        "I learned doubling with a number using the number n. Then you get n times 2. That is all about doubling.\nI learned more. If yes: I said \"hay\". That is what I would do. That is all about more.",
    );
    for cut in whole.find("Then you get").unwrap()..whole.len() {
        let expansion = expand_text(&whole[..cut]);
        assert!(
            expansion.contains("pub mod test")
                && expansion.contains("pub fn doubling (n : f64) -> f64"),
            "{}",
            &whole[..cut]
        );
    }
}

#[test]
fn the_expansion_is_the_same_every_time() {
    let source = include_str!("../../../examples/letters/talent_show.fpp");
    assert_eq!(expand_text(source), expand_text(source));
}

#[test]
fn a_letter_beside_the_invoking_file_is_found_without_knowing_that_file() {
    let expansion = crate::letters::attribute(
        quote::quote!("beside.fpp"),
        quote::quote!(
            mod beside {}
        ),
    )
    .to_string();
    assert!(error_count(&expansion) == 0 && expansion.contains("pub fn hiding"), "{expansion}");
}
