//! Letters that build show no error in a real rust-analyzer, and keep their completions.
//!
//! Run it with `cargo test --test editor -- --ignored`. It needs `rust-analyzer`, or its path in
//! `RUST_ANALYZER`, and the standard library's sources.

#[path = "../support/lsp.rs"]
pub mod lsp;
#[path = "../support/project.rs"]
pub mod project;

use std::process::Command;

use lsp::{Client, position_of, uri};
use project::Project;
use serde_json::{Value, json};

const MISTAKE: &str = "fimpp::fimpp! { Dear Celestia: Wrong. I learned it. I said hay. That is all about it. Your faithful student, S. }";

#[test]
#[ignore = "needs rust-analyzer"]
fn letters_that_build_are_at_home_in_rust_analyzer() {
    let (project, letters) = (Project::new("editor"), include_str!("letters.rs"));
    project.write("src/main.rs", letters).succeeds("check --quiet");

    let (path, text) = (project.root.join("src/main.rs"), format!("{letters}{MISTAKE}"));
    let mut command =
        Command::new(std::env::var_os("RUST_ANALYZER").unwrap_or("rust-analyzer".into()));
    let (mut client, _) = Client::start(
        &mut command,
        json!({
            "rootUri": uri(&project.root),
            "capabilities": { "experimental": { "serverStatusNotification": true }, "textDocument": { "diagnostic": {} } },
            "initializationOptions": { "checkOnSave": false },
        }),
    );
    client.open(&path, &text);
    client.wait_for("experimental/serverStatus", |status| status["quiescent"] == true);

    let report =
        client.request("textDocument/diagnostic", json!({ "textDocument": { "uri": uri(&path) } }));
    let messages = Vec::from_iter(
        report["result"]["items"]
            .as_array()
            .unwrap()
            .iter()
            .map(|item| item["message"].as_str().unwrap()),
    );
    assert!(messages.len() == 1 && messages[0].contains("nothing called `hay`"), "{messages:#?}");

    for (call, offered) in
        [("swallowed()", ["swallowed", "cut_short"]), ("touching(total)", ["touching", "needed"])]
    {
        let completions = client.ask("completion", &path, call, &text);
        let is_offered = |name: &&str| {
            completions["items"]
                .as_array()
                .unwrap()
                .iter()
                .any(|item: &Value| item["label"].as_str().unwrap().starts_with(name))
        };
        assert!(offered.iter().all(is_offered), "{completions}");
    }
    let definition = client.ask("definition", &path, "cut_short()", &text);
    assert_eq!(definition[0]["range"]["start"], position_of("cut short with", &text));
}
