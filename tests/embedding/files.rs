//! Letters in files, and their imports.

use crate::said;

#[test]
fn imports_may_form_cycles_and_diamonds_and_their_mains_do_not_run() {
    #[fimpp::friendship_report("tests/letters/library.fpp")]
    mod library {}
    assert_eq!((&*said(library::main), library::the_maps()), ("12 1004\n", 12.0));
}

#[test]
fn the_mains_of_several_named_files_run_in_order() {
    #[fimpp::friendship_report(
        "../letters/shelf/Atlas.fpp",
        "$CARGO_MANIFEST_DIR/tests/letters/library.fpp"
    )]
    fn both() {}
    assert_eq!(said(both), "atlas\n12 1004\n");
}

#[test]
fn an_inline_letter_can_import_too() {
    fimpp::fimpp! {
        Remember when I wrote in "tests/letters/shelf/Almanac.fpp".
        Dear Princess Celestia: Dates. I learned next. Then you get Almanac would the year plus 1. That is all about next.
        Your faithful student, Spike.
    }
    assert_eq!(dates::next(), 1005.0);
}
