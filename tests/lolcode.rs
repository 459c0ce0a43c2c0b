//! What LOLCODE programs mean.

#![deny(warnings)]

macro_rules! cases {
    ($($name:ident: $text:literal $(reading $input:literal)? => $output:literal $(fails $error:literal)?;)*) => {$(
        #[test]
        fn $name() {
            fimpp::lolcode! {
                fn program;
                /// HAI
                #[doc = $text]
                /// KTHXBYE
            }
            let run = fimpp::capture(concat!("" $(, $input)?), || fimpp::catch(program));
            assert_eq!(run.stdout.replace('\n', "|").trim_end_matches('|'), $output);
            let (said, wanted) = (run.value.err().map(|error| error.to_string()), concat!("" $(, $error)?));
            assert!(said.as_ref().map_or(wanted.is_empty(), |said| !wanted.is_empty() && said.contains(wanted)), "{said:?}");
        }
    )*};
}

cases! {
    keywords_ignore_case_and_names_do_not: "i has a x itz 1. I Has A X. visible x! Visible X BTW a remark. VISIBLE 9" => "10";
    strings_take_c_escapes: r#"VISIBLE "a\tb\"\\\x41\101\q. BTW""# => "a\tb\"\\AA\\q. BTW";
    arithmetic: "VISIBLE 2 UP 3 TIEMZ 4. VISIBLE 9 NERF 3 NERF 2. VISIBLE -7 OVAR 2. VISIBLE -9223372036854775808" => "14|4|-3|-9223372036854775808";
    updates: "I HAS A N. UPZ N!!. UPZ N!!9. NERFZ N!!. TIEMZD N!!4. OVARZ N!!N OVAR 6. TIEMZD N!!. VISIBLE N" => "6";
    overflow_fails: "VISIBLE 1. VISIBLE 9223372036854775807 UP 1" => "1" fails "overflow";
    division_by_zero_fails: "I HAS A N. OVARZ N!!N" => "" fails "division by zero";
    comparisons: r#"VISIBLE 2 BIGR THAN 1! VISIBLE 2 SMALR THAN 1! VISIBLE 1 NOT LIEK 1! VISIBLE "b" BIGR THAN "a"! VISIBLE 1 NOT BIGR THAN 1! VISIBLE "x" LIEK 0"# => "100110";
    logic_is_bitwise_on_integers: "VISIBLE 12 OR 3. VISIBLE 12 XOR 10. VISIBLE NOT 0. VISIBLE 1 OR 2 AND 2. VISIBLE 1 OR 2 XOR 3" => "15|6|-1|2|0";
    logic_on_conditions: "IZ NOT 1 LIEK 2 AND 2? VISIBLE 1. KTHX. IZ 1 LIEK 1 XOR 2 LIEK 2? VISIBLE 2. KTHX. IZ 1 LIEK 1 OR 1 OVAR 0 LIEK 0? VISIBLE 3 KTHX" => "1|3";
    conditionals: "IZ 0. YARLY. VISIBLE 1. NOWAI. IZ 5? YARLY VISIBLE 2. KTHX. KTHX" => "2";
    gtfo_leaves_the_innermost_loop: "I HAS A I. IM IN YR OUTER. IM IN YR. GTFO. VISIBLE 0. KTHX. UPZ I!!. IZ I LIEK 2? GTFO KTHX. KTHX. VISIBLE I" => "2";
    a_declaration_in_a_loop_resets: "I HAS A I. IM IN YR L. I HAS A N. UPZ N!!. UPZ I!!. IZ I LIEK 3? GTFO KTHX KTHX. VISIBLE N" => "1";
    arrays_grow_nest_and_mix: r#"I HAS A G. LOL 1 IN MAH 1 IN MAH G R "x". UPZ 2 IN MAH G!!5. VISIBLE G! VISIBLE "". VISIBLE 1 IN MAH G"# => "00x5|0|x";
    assignment_without_an_index_sets_every_element: "I HAS A G. LOL 1 IN MAH 1 IN MAH G R 1. LOL G R 7. VISIBLE G!" => "777";
    arrays_are_copied: "I HAS A A. LOL 1 IN MAH A R 1. I HAS A B ITZ A. LOL 0 IN MAH B R 9. LOL 2 IN MAH A R B. VISIBLE A! VISIBLE A LIEK B" => "01910";
    deep_nesting_is_harmless: "I HAS A A. I HAS A N. IM IN YR L. LOL 1 IN MAH A R A. UPZ N!!. IZ N LIEK 200000? GTFO KTHX KTHX. VISIBLE A LIEK A" => "1";
    a_read_out_of_range_fails: "I HAS A ROW. VISIBLE 0 IN MAH ROW. VISIBLE 1 IN MAH ROW" => "0" fails "`ROW` has no element 1";
    a_write_below_zero_fails: "I HAS A ROW. LOL -1 IN MAH ROW R 1" => "" fails "element -1";
    a_string_of_digits_counts_as_an_integer: r#"VISIBLE "12" UP 1. VISIBLE "012" LIEK 12. VISIBLE "012" LIEK "12". VISIBLE "cat" UP 1"# => "13|1|0" fails "an integer is needed";
    every_kind_of_input: r#"GIMMEH WORD A. GIMMEH LETTAR B. GIMMEH C OUTTA STDIN. GIMMEH WORD D. GIMMEH LINE LINE. VISIBLE A. VISIBLE B. VISIBLE C. VISIBLE D. VISIBLE LINE LIEK """# reading " one été\r\n\n  two" => "one|é|té|two|1";
    a_file_is_opened_once_and_read_onward: r#"GIMMEH A OUTTA "examples/letters/cheezburgers.lol". GIMMEH WORD B OUTTA "examples/letters/cheezburgers.lol". VISIBLE A. VISIBLE B"# => "HAI|CAN";
    a_missing_input_file_fails: r#"GIMMEH A OUTTA "no such file""# => "" fails "cannot open";
    a_file_is_included_once: r#"CAN HAS STDIO? CAN HAS "examples/letters/cheezburgers.lol"? CAN HAS "./examples/letters/cheezburgers.lol"? VISIBLE EATEN"# reading "1\n" => "HOW MANY CHEEZBURGERS? NOM ALL GONE|1";
}

#[test]
fn exits_give_a_status_and_never_end_the_host() {
    fimpp::lolcode! { fn byes; HAI. INVISIBLE "a"! BYES. VISIBLE "unreached". KTHXBYE }
    fimpp::lolcode!(fn diaf; "HAI 1.0\nDIAF\nKTHXBYE");
    #[fimpp::lolcode_program("examples/letters/cheezburgers.lol")]
    fn order() -> i32 {}

    let runs = [byes, diaf, order]
        .map(|program| fimpp::capture("0\n", program))
        .map(|run| (run.value, run.stderr));
    assert_eq!(runs, [(0, "a".into()), (1, String::new()), (2, "DAT IZ NOT ENUF\n".into())]);
}

#[test]
fn bare_words_may_be_separated_by_line_breaks() {
    fimpp::lolcode! {
        pub(crate) fn count;
        BTW counts down. VISIBLE 9
        HAI
        I HAS A N ITZ 2
        IM IN YR
            VISIBLE N
            NERFZ N!!
            IZ N LIEK 0
                BYES 7 "done"
            KTHX
        KTHX
        KTHXBYE
    }
    let run = fimpp::capture("", count);
    assert_eq!((run.value, &*run.stdout, &*run.stderr), (7, "2\n1\n", "done\n"));
}
