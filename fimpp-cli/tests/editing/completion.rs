use serde_json::Value;

use crate::editor::{Editor, lesson, letter};

const APPLES: &str = "Did you know that the ripe apples is 10?\n";

/// The best first.
fn items(text: &str) -> Vec<Value> {
    let list = Editor::new().ask("completion", "a.fpp", text);
    let mut items = list["items"].as_array().cloned().unwrap_or_default();
    items.sort_by_key(|item| item["sortText"].to_string());
    items
}

fn labels(text: &str) -> Vec<String> {
    items(text).iter().map(|item| item["label"].as_str().unwrap().into()).collect()
}

fn offers(text: &str, label: &str) -> bool {
    labels(text).iter().any(|offered| offered == label)
}

#[test]
fn the_best_item_replaces_only_the_word_at_the_cursor() {
    for (typed, completed) in [
        ("I said the ri", "I said the ripe apples"),
        ("I said the ripe ", "I said the ripe apples"),
        ("I said the ap", "I said the ripe apples"),
        ("I said rip", "I said the ripe apples"),
        ("The ri", "The ripe apples"),
        ("Did you k", "Did you know that"),
        ("did", "Did you know that"),
        ("The ripe apples is no", "The ripe apples is now"),
        ("I san", "I sang"),
        ("If the ripe apples is mo", "If the ripe apples is modulo"),
        ("If the ripe apples is gr", "If the ripe apples is greater than"),
        ("That’s what I w", "That’s what I would do"),
        ("That's al", "That's all about it."),
    ] {
        let best = items(&lesson(&format!("{APPLES}{typed}|"))).swap_remove(0);
        let before = typed.trim_end_matches(char::is_alphanumeric);
        assert_eq!(format!("{before}{}", best["insertText"].as_str().unwrap()), completed);
        assert!(best["filterText"].as_str().unwrap().starts_with(&typed[before.len()..]), "{best}");
        assert!(best["textEdit"].is_null());
    }
}

#[test]
fn locals_are_offered_before_their_method_is_closed() {
    let head = "Dear Princess Celestia: Baking.\n";
    for method in [
        format!("Today I learned baking.\n{APPLES}I said the ri|"),
        format!(
            "Today I learned baking.\n{APPLES}If yes, (a remark)\nI said 1 (more) plus the ri|\n"
        ),
        "I learned baking using the ripe apples.\nI said the ri|\nYour faithful student, S.".into(),
        "Today I learned baking.\nFor every number the ripe apples from 1 to 3:\n|".into(),
    ] {
        assert!(offers(&format!("{head}{method}"), "the ripe apples"), "{method}");
    }
}

#[test]
fn a_local_is_offered_to_the_end_of_its_block() {
    let after_inner_block = format!("{APPLES}If yes, I said 1. That's what I would do.\n|");
    assert!(offers(&lesson(&after_inner_block), "the ripe apples"));
    for elsewhere in [
        format!("|\n{APPLES}"),
        format!("If yes,\n{APPLES}That's what I would do.\n|"),
        format!("If yes,\n{APPLES}Otherwise,\n|\nThat's what I would do."),
        format!("{APPLES}That's all about it.\nI learned more.\n|"),
    ] {
        assert!(!offers(&lesson(&elsewhere), "the ripe apples"), "{elsewhere}");
    }
}

#[test]
fn another_letters_members_are_offered_only_after_its_objects() {
    let pony = "Dear Celestia: Pony. I know that the mane is 1. Your faithful student, S.\n";
    let text = |typed| {
        let method = format!(
            "Today I learned it. Did you know that Rarity is a brand new Pony?\n{typed}\nThat's all about it."
        );
        format!("{pony}{}", letter(&format!("I know that the mark is 2.\n{method}")))
    };
    assert_eq!(labels(&text("I said Rarity remembered |")), ["the mane"]);
    assert_eq!(labels(&text("I said Rarity remembered the ma|"))[0], "the mane");
    let unclosed = text("I said Pony remembered |").replace("That's all about it.", "");
    assert_eq!(labels(&unclosed), ["the mane"]);
    assert_eq!(labels(&text("I said the ma|"))[0], "the mark");
    assert!(!offers(&text("I said the ma|"), "the mane"));
}

#[test]
fn nothing_is_offered_inside_quotes_or_comments() {
    for typed in [
        "\"the |\".",
        "\"the |",
        "'the |'.",
        "`the |`.",
        "`${1} |`.",
        "(the |)",
        "(the |",
        "1. P.S. the |",
    ] {
        assert_eq!(labels(&lesson(&format!("{APPLES}I said {typed}"))), [""; 0], "{typed}");
    }
    for typed in ["\"a\" the |", "(a) the |", "`${the |}`."] {
        assert!(offers(&lesson(&format!("{APPLES}I said {typed}")), "the ripe apples"), "{typed}");
    }
}

#[test]
fn an_empty_file_is_offered_a_greeting() {
    for text in ["|", "De|", "Dear Pr|"] {
        assert_eq!(labels(text)[0], "Dear Princess Celestia:");
    }
}
