//! Advice that names the words to write can be applied.

use super::{apply, checked};

fn letter(sentences: &str) -> String {
    format!(
        "Dear Princess Celestia: Slips.\nToday I learned it.\n\
         Did you know that m is 2? Did you know that n is 5? Did you know that w is \"hay\"?\n\
         {sentences}\nThat's all about it.\nYour faithful student, Spike."
    )
}

fn assert_first_fixes(pairs: &[(&str, &str)]) {
    let fixed = pairs.iter().map(|(slip, _)| {
        let letter = letter(slip);
        let fixed = apply(&letter, &checked(&letter).diagnostics[0].helps[0].edits);
        fixed.lines().nth(3).unwrap().to_owned()
    });
    assert_eq!(Vec::from_iter(fixed), Vec::from_iter(pairs.iter().map(|&(_, meant)| meant)));
}

#[test]
fn a_habit_with_one_translation_is_translated() {
    assert_first_fixes(&[
        ("I said n is at least 4.", "I said n is no less than 4."),
        ("I said n is at most m.", "I said n is no more than m."),
        ("I said n is bigger than m.", "I said n is more than m."),
        ("I said n is less than or equal to 4.", "I said n is no more than 4."),
        ("I said n >= 4.", "I said n is no less than 4."),
        ("I said n*m + 1 < 4.", "I said n times m plus 1 is less than 4."),
        ("I said n squared.", "I said n to the power of 2."),
        ("I said w is null.", "I said w is nothing."),
        ("show n.", "I said n."),
        ("Next I said n.", "I said n."),
        ("I said w is \"a\" or \"b\".", "I said w is \"a\" or w is \"b\"."),
    ]);
}

#[test]
fn a_shared_comparison_is_repeated() {
    assert_first_fixes(&[
        ("I said m and n are 5.", "I said m is 5 and n is 5."),
        ("I said m or n is less than 3.", "I said m is less than 3 or n is less than 3."),
        ("I said w and n are not nothing.", "I said w is not nothing and n is not nothing."),
    ]);
}

#[test]
fn a_translation_that_cures_nothing_is_still_advised() {
    let helps = &checked(&letter("I said n * .")).diagnostics[0].helps;
    let found = Vec::from_iter(helps.iter().map(|help| (&*help.text, help.edits.len())));
    assert_eq!(found, [("write `times`", 0)]);
}
