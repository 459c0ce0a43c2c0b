//! The Rust that a dozen small letters become, so that a change to the back end shows in review.
//!
//! `INSTA_UPDATE=always` writes the snapshots afresh. A letter without a main method is a module.

use std::fs;
use std::path::Path;

use fimpp_compiler::source::{Files, functions_among};
use fimpp_compiler::{Settings, Target, check};
use quote::quote;

fn expansion(name: &str, letter: &str) -> String {
    let rust = quote!(
        fn the_sum_in_rust(numbers: &[f64]) -> f64;
    );
    let settings = Settings {
        has_api: !letter.contains("Today I learned"),
        functions: functions_among(&Vec::from_iter(rust)),
        ..Settings::default()
    };
    let mut files = Files::default();
    files.set_unsaved(name.as_ref(), letter);
    let source = files.open_path(name.as_ref()).unwrap();
    let checked = check(&mut files, &[source], &settings);
    let target = Target { runtime: quote!(::fimpp), is_optimised: true, beside_glob: None };
    let items = checked.into_rust(&files.sources, &target).expect("the letter has no errors");
    prettyplease::unparse(&syn::parse2(items).unwrap())
}

#[test]
fn each_letter_expands_as_its_snapshot_shows() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/expansions");
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(&folder);
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    let _bound = settings.bind_to_scope();
    for entry in fs::read_dir(&folder).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        if let Some(stem) = file.strip_suffix(".fpp") {
            let letter = fs::read_to_string(folder.join(&file)).unwrap();
            insta::assert_snapshot!(stem, expansion(&file, &letter));
        }
    }
}

#[test]
fn a_loop_has_at_most_two_copies_and_one_if_it_prints() {
    let copies = |last_sentence: &str| {
        let letter = format!(
            "Dear Princess Celestia: Quilt.
            Today I learned sewing.
                I heard the size the next number.
                Did you know that the patches has the numbers 1, 2?
                For every i from 1 up to the size,
                    add [the patches i] times the size modulo 7919 to the patches. {last_sentence}
                That's what I did.
            That's all about sewing.
            Your faithful student, Rarity."
        );
        expansion("quilt.fpp", &letter).matches("7919").count()
    };
    assert_eq!([copies(""), copies("I said i.")], [2, 1]);
}
