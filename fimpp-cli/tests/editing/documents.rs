use serde_json::json;

use crate::editor::{Editor, cursor, edited, lesson};

fn right() -> String {
    lesson("I said 1.")
}

fn wrong() -> String {
    lesson("I said pie.")
}

#[test]
fn a_fix_lands_on_its_words_after_characters_that_the_compiler_changes() {
    let text = format!(
        "\u{feff}{}",
        lesson("Did you know that total is 1? I said \"a\u{a0}b\u{202f}\" totla.")
    );
    for text in [text.replace('\n', " "), text] {
        let mut editor = Editor::new();
        editor.open("a.fpp", &text);
        let range = editor.expect_diagnostics("a.fpp", 1)[0]["range"].take();
        let mut fixes = |only| {
            let context = json!({ "diagnostics": [], "only": [only] });
            editor.request("codeAction", "a.fpp", json!({ "range": range, "context": context }))["result"].take()
        };
        assert_eq!(fixes("source.fixAll"), json!([]));
        let fix = &fixes("quickfix")[0]["edit"]["changes"][editor.uri("a.fpp")];
        assert_eq!(edited(&text, fix), text.replace("totla", "total"));
    }
}

#[test]
fn a_fix_that_adds_a_line_ends_it_as_the_document_does() {
    for line_end in ["\n", "\r\n"] {
        let text = lesson("\n    If yes,\n        I said 1.\n").replace('\n', line_end);
        let mut editor = Editor::new();
        editor.open("a.fpp", &text);
        let range = editor.expect_diagnostics("a.fpp", 1)[0]["range"].take();
        let asked = json!({ "range": range, "context": { "diagnostics": [] } });
        let fixes = editor.request("codeAction", "a.fpp", asked);
        let fix = &fixes["result"][0]["edit"]["changes"][editor.uri("a.fpp")];
        assert_eq!(fix[0]["newText"], format!("{line_end}    That's what I would do."));
    }
}

#[test]
fn a_fix_is_there_right_after_the_key_that_calls_for_it() {
    let mut editor = Editor::new();
    let text = lesson("Did you know that total is 1? I said tot|la.");
    editor.open("a.fpp", &right());
    editor.change("a.fpp", &text.replace('|', ""));
    editor.expect_diagnostics("a.fpp", 1);
    let range = json!({ "start": cursor(&text), "end": cursor(&text) });
    let fixes = editor.request(
        "codeAction",
        "a.fpp",
        json!({ "range": range, "context": { "diagnostics": [] } }),
    );
    let fix = &fixes["result"][0]["edit"]["changes"][editor.uri("a.fpp")];
    assert_eq!(edited(&text, fix), text.replace("tot|la", "total"));
}

#[test]
fn a_view_of_another_version_stands_in_for_no_file() {
    let mut editor = Editor::new();
    let view = editor.uri("a.fpp").replace("file://", "git:") + "?ref";
    editor.open("a.fpp", &right());
    editor.open_uri(&view, &wrong());
    editor.expect_diagnostics_at(&view, 1);
    let importer = format!(
        "Remember when I wrote in \"a.fpp\".\n{}",
        lesson("I said 2.").replace("Lesson", "B")
    );
    assert_eq!(editor.messages("b.fpp", &importer), [""; 0]);
    editor.tell("didClose", &view);
    editor.change("a.fpp", &wrong());
    editor.expect_diagnostics("a.fpp", 1);
}

#[cfg(unix)]
#[test]
fn links_lose_no_document() {
    use std::os::unix::fs::symlink;

    let mut editor = Editor::new();
    editor.write("real/a.fpp", &right());
    symlink(editor.path("real"), editor.path("link")).unwrap();
    editor.open("real/a.fpp", &right());
    editor.open("link/a.fpp", &right());
    editor.tell("didClose", &editor.uri("link/a.fpp"));
    editor.change("real/a.fpp", &wrong());
    editor.expect_diagnostics("real/a.fpp", 1);

    assert_eq!(editor.messages("link/new.fpp", &right()), [""; 0]);
    editor.write("link/new.fpp", &right());
    editor.tell("didSave", &editor.uri("link/new.fpp"));
    editor.change("link/new.fpp", &wrong());
    editor.expect_diagnostics("link/new.fpp", 1);
}

#[test]
fn a_uri_comes_back_as_the_editor_spelled_it() {
    let mut editor = Editor::new();
    editor.open("[2024]/é^.fpp", &wrong());
    editor.expect_diagnostics("[2024]/é^.fpp", 1);
}

#[test]
fn what_is_no_text_is_an_error() {
    assert!(Editor::new().messages("a.fpp", "Dear\0")[0].contains("binary"));
}

#[test]
fn the_outline_is_flat_unless_the_editor_can_nest_it() {
    let symbols = Editor::new().ask("documentSymbol", "a.fpp", &right());
    assert_eq!([&symbols[1]["name"], &symbols[1]["containerName"]], ["it", "Lesson"]);
}

#[test]
fn formatting_edits_only_the_indentation_of_a_sound_letter() {
    let mut editor = Editor::new();
    let options = json!({ "tabSize": 2, "insertSpaces": false });
    let text = lesson("\u{a0}If yes,\nI said 1.\n\tThat's what I would do.");
    editor.open("a.fpp", &text);
    let edits = editor.request("formatting", "a.fpp", json!({ "options": options }));
    assert_eq!(
        edited(&text, &edits["result"]),
        lesson("    If yes,\n        I said 1.\n    That's what I would do.")
    );

    let range = json!({ "start": cursor("\n\n\n|"), "end": cursor("\n\n\n\n|") });
    let edits =
        editor.request("rangeFormatting", "a.fpp", json!({ "options": options, "range": range }));
    assert_eq!(edited(&text, &edits["result"]), text.replace("I said", "        I said"));

    editor.open("a.fpp", &lesson("If yes,\nI said 1."));
    assert_eq!(
        editor.request("formatting", "a.fpp", json!({ "options": options })).get("result"),
        Some(&json!(null))
    );
}
