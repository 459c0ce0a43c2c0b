//! Rust's types and functions, and the library's.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::editor::{Editor, cursor, edited, lesson, letter};

const RUST: &str = r#"
#[fimpp::friendship_report("a.fpp")]
mod shop {
    /// What is to be bought.
    pub struct ShoppingList { pub budget: f64 }
    impl ShoppingList {
        pub fn new(budget: f64) -> Self { Self { budget } }
        /// Puts something on it.
        pub fn noting(&mut self, ware: &str, count: u32) {}
    }
    type Basket;
}
struct Basket;
"#;

fn shop() -> Editor {
    let editor = Editor::new();
    editor.write("Cargo.toml", "[package]");
    editor.write("src/lib.rs", RUST);
    editor
}

fn shopping(sentence: &str) -> String {
    lesson(&format!("Did you know that the list is a brand new Shopping List using 5?\n{sentence}"))
}

fn with_library(sentence: &str) -> String {
    format!("Remember when I wrote about the Library.\n{}", lesson(sentence))
}

fn labels(list: &Value) -> Vec<&str> {
    list["items"].as_array().unwrap().iter().map(|item| item["label"].as_str().unwrap()).collect()
}

fn active_parameter(help: &Value) -> &Value {
    &help["signatures"][0]["parameters"][help["activeParameter"].as_u64().unwrap() as usize]["label"]
}

#[test]
fn a_type_and_its_members_lead_to_their_definitions() {
    let mut editor = shop();
    let method =
        |header| letter(&format!("I learned paying {header}. I said it. That's all about paying."));
    for (text, before) in [
        (shopping("I said a brand new Shopping Li|st using 1."), "ShoppingList {"),
        (shopping("I said the list remembered bud|get."), "budget: f64 }"),
        (shopping("the list would not|ing using \"hay\" and 2."), "noting("),
        (method("using many Shopping Li|sts it"), "ShoppingList {"),
        (method("using a Bas|ket it"), "Basket;\n\0"),
    ] {
        let expected = cursor(&format!("{RUST}\0").replacen(before, "|", 1));
        assert_eq!(editor.ask("definition", "a.fpp", &text)["range"]["start"], expected, "{text}");
    }
}

#[test]
fn a_rust_objects_members_are_completed_and_explained() {
    let mut editor = shop();
    let members = editor.ask("completion", "a.fpp", &shopping("the list would |"));
    assert_eq!(BTreeSet::from_iter(labels(&members)), ["budget", "noting"].into());
    assert!(members.to_string().contains("Puts something on it."));
    let types = editor.ask("completion", "a.fpp", &shopping("I said a brand new Sho|"));
    assert_eq!(labels(&types)[0], "Shopping List");
    let hover =
        editor.ask("hover", "a.fpp", &shopping("I said a brand new Sho|pping List using 1."));
    assert!(hover.to_string().contains("a Rust type.\\n\\nWhat is to be bought."), "{hover}");

    for (typed, parameter) in [
        ("the list would noting using |", "ware"),
        ("the list would noting using \"hay\" and |", "count"),
        ("the list would noting using \"hay\"| and 2.", "ware"),
        ("I said a brand new Shopping List using |", "budget"),
    ] {
        let help = editor.ask("signatureHelp", "a.fpp", &shopping(typed));
        assert!(active_parameter(&help).as_str().unwrap().ends_with(parameter), "{typed}: {help}");
    }
}

#[test]
fn rusts_names_are_not_renamed_but_a_letter_that_has_them_is() {
    let mut editor = shop();
    let mut rename = |text: &str| {
        editor.open("a.fpp", text);
        editor.request(
            "rename",
            "a.fpp",
            json!({ "position": cursor(text), "newName": "the note" }),
        )
    };
    for sentence in
        ["I said the list remembered bud|get.", "I said a brand new Shop|ping List using 1."]
    {
        assert!(
            rename(&shopping(sentence))["error"]["message"].as_str().unwrap().contains("in Rust")
        );
    }
    let text = shopping("the li|st would noting using \"hay\" and the list remembered budget.");
    let edits = rename(&text)["result"]["changes"].take();
    let renamed = text.replace('|', "").replace("the list", "the note");
    assert_eq!(edited(&text, &edits[editor.uri("a.fpp")]), renamed);
}

#[test]
fn the_library_is_completed_and_explained_once_it_is_imported() {
    let mut editor = Editor::new();
    assert!(
        !labels(&editor.ask("completion", "a.fpp", &lesson("I said the upp|")))
            .contains(&"the upper case")
    );
    let list = editor.ask("completion", "a.fpp", &with_library("I said the upp|"));
    assert_eq!(labels(&list)[0], "the upper case");
    let docs = list["items"][0]["documentation"]["value"].as_str().unwrap();
    let hover = editor.ask("hover", "a.fpp", &with_library("I said the upp|er case using \"a\"."));
    assert!(hover["contents"]["value"].as_str().unwrap().contains(docs), "{hover}");

    let ledger =
        "Did you know that the tally is a brand new Ledger?\nI said the tally remembered the k|";
    assert_eq!(labels(&editor.ask("completion", "a.fpp", &with_library(ledger)))[0], "the keys");
    let help = editor.ask(
        "signatureHelp",
        "a.fpp",
        &with_library("I said the part using \"hay\" and 1 and |"),
    );
    assert!(active_parameter(&help).as_str().unwrap().ends_with("last"), "{help}");
}
