//! The TextMate grammar in `editors/vscode` has exactly the phrases of the table.
//!
//! After a change to the table, `FIMPP_BLESS=1 cargo test -p fimpp-compiler --all-features textmate`
//! writes them again.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::{env, fs};

use crate::syntax::{Phrase, patterns};

const GRAMMAR: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/../editors/vscode/syntaxes/fimpp.tmLanguage.json");

fn scope(phrase: Phrase) -> &'static str {
    use Phrase::*;
    match phrase {
        If | Then | Else | EndIf | Switch | Case | OnThe | Hoof | DefaultCase | While | Repeat
        | RepeatWhile | For | End | Return => "keyword.control",
        Type(_) | Many => "storage.type",
        Truth(_) | Nothing | Empty | This => "constant.language",
        Function(_) => "support.function",
        Infix(_) | Times | Verb(_) | Noun(_) | Negative | StepBefore(_) | StepAfter(_) | Is
        | IsNot | Than(_) | Not | NotTheCase | And | Or | Either | At | Of => {
            "keyword.operator.word"
        }
        _ => "keyword.other",
    }
}

/// One line of JSON for each rule. Of two that match, TextMate takes the first, so the longest lead.
fn rules() -> String {
    let mut rules = BTreeMap::<_, Vec<String>>::new();
    let mut seen = BTreeSet::new();
    for (phrase, spellings) in patterns() {
        for spelling in spellings.iter().filter(|spelling| seen.insert(spelling.to_lowercase())) {
            let plural = if matches!(phrase, Phrase::Type(_)) { "(?:e?s)?" } else { "" };
            let regex = spelling.replace(' ', r"\\s+").replace('\'', "['’‘ʼ]?") + plural;
            let words = spelling.split(' ').count();
            rules.entry((Reverse(words), scope(phrase))).or_default().push(regex);
        }
    }
    let in_word = r"[\\w'’‘ʼ-]";
    let lines = rules.into_iter().map(|((_, scope), choices)| {
        let regex = format!("(?i)(?<!{in_word})(?:{})(?!{in_word})", choices.join("|"));
        format!(r#"        {{ "name": "{scope}.fimpp", "match": "{regex}" }}"#)
    });
    Vec::from_iter(lines).join(",\n")
}

#[test]
fn the_grammar_has_the_phrases_of_the_table() {
    let grammar = fs::read_to_string(GRAMMAR).unwrap().replace("\r\n", "\n");
    let (head, _) = grammar.rsplit_once("\"patterns\": [\n").unwrap();
    let expected = format!("{head}\"patterns\": [\n{}\n      ]\n    }}\n  }}\n}}\n", rules());
    if env::var_os("FIMPP_BLESS").is_some() {
        fs::write(GRAMMAR, &expected).unwrap();
    } else {
        assert!(grammar == expected, "the table has changed: run this test with FIMPP_BLESS=1");
    }
}
