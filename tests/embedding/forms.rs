//! The three inline forms.

use crate::said;

#[test]
fn bare_words_spell_contractions_four_ways() {
    fimpp::fimpp! {
        Dear Princess Celestia: Bare Words!
        Today I learned Spike 's trick.
            If 1 isnt 2: I said "a". That is what I would do.
            If it is not the case that no: I said "b". Thats what I would do.
            Here is what I did: I said 'c'. I did this while 1 isn 't 1.
            As long as no: That 's what I did.
        Thatʼs all about Spikeʼs trick!
        Your faithful student, Spike.
    }
    assert_eq!(said(bare_words::spikes_trick), "a\nb\nc\n");
}

#[test]
fn bare_words_survive_rusts_tokeniser() {
    fimpp::fimpp! {
        Dear Princess Celestia: Tokens!
        Today I learned counting to 100. (a comment, with ")" in it)
            Did you know that c is 100. Did you know that well-fed is -0x10?
            I said "a "c" b" well-fed. P.S. I said "dropped". This line is all comment.
            // Rust's own comments vanish.
            /// So do these.
            I said c" “quoted” \"\u{e9}\"" r"\n". I said 1.5... I said '\''.
            In regards to 2: On the 2nd hoof... I said 2.That is what I did.
        That is all about counting to 100.
        Your faithful student, Spike.
    }
    assert_eq!(said(tokens::main), "a 100 b-16\n100 “quoted” \"é\"\\n\n1.5\n'\n2\n");
}

#[test]
fn angle_brackets_may_stand_inside_the_braces() {
    fimpp::fimpp! {<
        #![dialect = "fimsharp"]
        Dear Princess Celestia: Angles! Today I learned x. Did you know that n is a number? I said n.
        That is all about x. Your faithful student, Spike.
    >}
    assert_eq!(said(angles::main), "0\n");
}

#[test]
fn verbatim_forms_hold_anything() {
    fimpp::fimpp! {
        /// Dear Princess Celestia: Lines! Today I learned x… I said “it's
        /// two lines” `${1}`. That’s all about x. Your faithful student, Spike.
    }
    fimpp::fimpp!(
        "Dear Princess Celestia: Escaped! Today I learned x.\r\nI said \"a\r\nb\". That's all about x. Your faithful student, Spike."
    );
    assert_eq!(
        (said(lines::main), said(escaped::main)),
        ("it's\ntwo lines1\n".into(), "a\nb\n".into())
    );
}

#[test]
fn the_module_is_named_after_the_last_letter_with_a_main() {
    fimpp::fimpp! {
        Dear Princess Celestia: Chosen One. Today I learned x. I said 1. That is all about x. Your faithful student, A.
        Dear Princess Celestia: Helper. Your faithful student, B.
    }
    assert_eq!(said(chosen_one::main), "1\n");
}

#[test]
fn another_macro_can_write_the_letter() {
    macro_rules! letter_saying {
        ($title:ident, $value:expr, $($more:tt)*) => {
            fimpp::fimpp! {
                Dear Princess Celestia: $title. Today I learned x. I said $value $($more)*. That is all about x.
                Your faithful student, Spike.
            }
        };
    }
    letter_saying!(Passed, 2, plus 3);
    assert_eq!(said(passed::main), "5\n");
}

#[test]
fn run_time_errors_name_the_place_in_the_rust_file() {
    fimpp::fimpp! {
        Dear Princess Celestia: Places. I learned x. I said "é" nothing plus 1 times nothing. That is all about x.
        Your faithful student, Spike.
    }
    let place = fimpp::catch(places::x).unwrap_err().location().unwrap();
    assert_eq!((place.file, place.line, place.column), (file!(), line!() - 4, 65));
}
