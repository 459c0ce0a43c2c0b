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
