//! Recognising programs in LOLCODE 1.2, which is nearly another language.

use super::lexer::{Kind, Token};
use super::parser::starts_with;
use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// Runs of words that no program in 1.0 can hold, and what it says instead.
const TELLTALES: &[(&[&str], &str)] = &[
    (
        &["SUM OF", "DIFF OF", "PRODUKT OF", "QUOSHUNT OF", "MOD OF"],
        "arithmetic is `a UP b`, `a NERF b`, `a TIEMZ b` and `a OVAR b`",
    ),
    (
        &["BOTH SAEM", "BIGGR OF", "SMALLR OF"],
        "the comparisons are `LIEK`, `BIGR THAN` and `SMALR THAN`",
    ),
    (
        &["BOTH OF", "EITHER OF", "WON OF", "ALL OF", "ANY OF"],
        "logic is `a AND b`, `a OR b` and `a XOR b`",
    ),
    (&["O RLY", "YA RLY", "NO WAI"], "a conditional is `IZ … YARLY … NOWAI … KTHX`"),
    (&["HOW IZ I", "HOW DUZ I", "IF U SAY SO", "FOUND YR"], "there are no functions"),
    (&["UPPIN YR", "NERFIN YR"], "a loop is `IM IN YR … KTHX`, which `GTFO` leaves"),
    (&["IS NOW A"], "there are no casts, and a string of digits counts as an integer"),
];

/// The one error that such a program gets.
pub fn detect(tokens: &[Token]) -> Option<Diagnostic> {
    let (span, advice) = (0..tokens.len()).find_map(|at| telltale(&tokens[at..]))?;
    let mut error =
        Diagnostic::new(span, "this is the syntax of LOLCODE 1.2, but fimpp compiles LOLCODE 1.0");
    error.help(format!("in 1.0, {advice}"));
    Some(error)
}

fn telltale(tokens: &[Token]) -> Option<(Span, &'static str)> {
    if let [
        hai,
        Token { kind: Kind::Integer(1), .. },
        _,
        Token { kind: Kind::Integer(1..), span },
        ..,
    ] = tokens
        && starts_with(tokens, "HAI")
    {
        return Some((hai.span.to(*span), "the first line is a plain `HAI`"));
    }
    let is_pair_of_words = matches!(
        tokens,
        [Token { kind: Kind::Word(_), .. }, Token { kind: Kind::Word(_), .. }, ..]
    );
    TELLTALES.iter().filter(|_| is_pair_of_words).find_map(|(phrases, advice)| {
        let phrase = phrases.iter().find(|phrase| starts_with(tokens, phrase))?;
        Some((tokens[0].span.to(tokens[phrase.split(' ').count() - 1].span), *advice))
    })
}
