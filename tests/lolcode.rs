//! LOLCODE among Rust code. What programs mean is in `tests/language/lolcode`.

#![deny(warnings)]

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
