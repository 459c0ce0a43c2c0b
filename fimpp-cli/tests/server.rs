//! The language server, over the real protocol.

#[path = "../../tests/support/lsp.rs"]
pub mod lsp;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use lsp::{Client, position_of, uri};
use serde_json::{Value, json};
use tempfile::TempDir;

const ORCHARD: &str = "\
Dear Princess Celestia: Orchard.
(How many fit in some carts.)
I learned the full load with a number using the number carts.
    Then you get carts times 12 plus 1.
That's all about the full load.
Today I learned harvesting.
    If yes,
        Did you know that the ripe pears is 1?
    That's what I would do.
    Did you know that the ripe apples is 3?
    I said \"🍎\" the full load using the ripe apples plus 2.
That's all about harvesting.
Your faithful student, Applejack.
";

fn start() -> (Client, TempDir, PathBuf) {
    let folder = tempfile::Builder::new().prefix("my letters").tempdir().unwrap();
    let path = folder.path().join("letter.fpp");
    let (client, _) = Client::start(
        Command::new(env!("CARGO_BIN_EXE_fimpp")).arg("lsp"),
        json!({ "capabilities": { "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } } }),
    );
    (client, folder, path)
}

fn diagnostics(client: &mut Client, path: &Path) -> Value {
    client.wait_for("textDocument/publishDiagnostics", |news| news["uri"] == uri(path))["diagnostics"].take()
}

fn change(client: &mut Client, path: &Path, text: &str) {
    let document = json!({ "uri": uri(path), "version": 2 });
    client.notify(
        "textDocument/didChange",
        json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
    );
}

fn about(client: &mut Client, method: &str, path: &Path) -> Value {
    client
        .request(&format!("textDocument/{method}"), json!({ "textDocument": { "uri": uri(path) } }))
        ["result"]
        .take()
}

#[test]
fn a_mistake_is_shown_at_its_words_until_it_is_fixed() {
    let (mut client, _folder, path) = start();
    let text =
        ORCHARD.replace("using the ripe apples", "using the rpie apples").replace('\n', "\r\n");
    client.open(&path, &text);
    let range = diagnostics(&mut client, &path)[0]["range"].take();
    assert_eq!(
        range,
        json!({ "start": position_of("the rpie", &text), "end": position_of(" plus 2", &text) })
    );

    let asked = json!({ "textDocument": { "uri": uri(&path) }, "range": range, "context": { "diagnostics": [] } });
    let fixes = client.request("textDocument/codeAction", asked);
    assert_eq!(
        fixes["result"][0]["edit"]["changes"][uri(&path)],
        json!([{ "range": range, "newText": "the ripe apples" }])
    );

    change(&mut client, &path, ORCHARD);
    assert_eq!(diagnostics(&mut client, &path), json!([]));
}

#[test]
fn a_name_has_a_description_a_definition_and_references() {
    let (mut client, _folder, path) = start();
    client.open(&path, ORCHARD);
    let hover = client.ask("hover", &path, "load using", ORCHARD)["contents"]["value"].to_string();
    for part in [
        "takes carts (a number) and gives a number",
        "How many fit",
        "the full load using [the ripe apples plus 2]",
    ] {
        assert!(hover.contains(part), "{hover}");
    }
    assert!(
        client
            .ask("hover", &path, "times 12", ORCHARD)
            .to_string()
            .contains("[carts times 12] plus 1")
    );
    assert_eq!(
        client.ask("definition", &path, "apples plus", ORCHARD)["range"]["start"],
        position_of("the ripe apples", ORCHARD)
    );
    let references = client.ask("references", &path, "load using", ORCHARD);
    assert_eq!(
        Vec::from_iter(
            references.as_array().unwrap().iter().map(|found| &found["range"]["start"]["line"])
        ),
        [2, 4, 10]
    );
}

#[test]
fn the_outline_and_the_colours_follow_the_checker() {
    let (mut client, _folder, path) = start();
    client.open(&path, ORCHARD);
    let outline = about(&mut client, "documentSymbol", &path);
    assert_eq!(
        [&outline[0]["name"], &outline[0]["children"][1]["name"]],
        ["Orchard", "harvesting"]
    );

    change(
        &mut client,
        &path,
        "Dear Celestia: T.\nI know that the number of hats is 2. (hm)\nYour faithful student, Spike.",
    );
    let data: Vec<u32> =
        serde_json::from_value(about(&mut client, "semanticTokens/full", &path)["data"].take())
            .unwrap();
    let lengths_and_colours = Vec::from_iter(data.chunks(5).map(|token| (token[2], token[3])));
    let (keyword, number, comment, field, class) = (0, 1, 3, 6, 9);
    assert_eq!(
        lengths_and_colours[2..10],
        [
            (1, class),
            (1, keyword),
            (4, keyword),
            (4, keyword),
            (18, field),
            (2, keyword),
            (1, number),
            (4, comment)
        ]
    );
}

#[test]
fn an_attribute_lends_its_options_and_functions_even_to_an_unsaved_import() {
    let (mut client, folder, path) = start();
    fs::create_dir(folder.path().join("src")).unwrap();
    for (name, text) in [
        ("Cargo.toml", "[package]"),
        (
            "src/lib.rs",
            "#[fimpp::friendship_report(\"main.fpp\", dialect = \"fimsharp\")] mod m { fn the_dice() -> u8 { 4 } }",
        ),
        (
            "main.fpp",
            "Remember when I wrote in \"letter.fpp\". Dear Celestia: Main. Your faithful student, Spike.",
        ),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    client.open(
        &path,
        &ORCHARD.replace("is 3?", "is the dice plus length of a string using \"ab\"?"),
    );
    assert_eq!(diagnostics(&mut client, &path), json!([]));
    change(&mut client, &path, &ORCHARD.replace("is 3?", "is the cards?"));
    assert_eq!(diagnostics(&mut client, &path)[0]["severity"], 1);
}

#[test]
fn no_half_typed_text_or_malformed_message_ends_the_server() {
    let (mut client, _folder, path) = start();
    client.open(&path, "");
    for (cut, _) in ORCHARD.char_indices() {
        let text = &ORCHARD[..cut];
        change(&mut client, &path, text);
        let position = json!({ "line": text.lines().count().saturating_sub(1), "character": 14 });
        let range = json!({ "start": { "line": 0, "character": 0 }, "end": position });
        let methods = [
            "hover",
            "definition",
            "completion",
            "documentSymbol",
            "semanticTokens/full",
            "signatureHelp",
            "inlayHint",
            "formatting",
        ];
        for method in methods {
            let answer = client.request(
                &format!("textDocument/{method}"),
                json!({ "textDocument": { "uri": uri(&path) }, "position": position, "range": range, "options": { "tabSize": 4, "insertSpaces": true } }),
            );
            assert!(answer["error"].is_null(), "{method} of {text:?}: {answer}");
        }
    }
    client.send_text("{ not JSON");
    client.notify("textDocument/didChange", json!(7));
    assert_eq!(client.request("textDocument/hover", json!([]))["error"]["code"], -32602);
    assert_eq!(client.request("sing", json!({}))["error"]["code"], -32601);
    assert!(client.request("shutdown", Value::Null)["error"].is_null());
    client.notify("exit", Value::Null);
    assert!(client.server.wait().unwrap().success());
}
