//! How long the language server takes from an edit of a 1,000-line letter to its diagnostics.

#[path = "../../tests/support/lsp.rs"]
pub mod lsp;

use std::process::Command;
use std::time::Instant;

use lsp::{Client, uri};
use serde_json::json;

/// The ten lines that the benchmark of `cargo check` repeats too.
const METHOD: &str = include_str!("../../benches/chore.fpp");
const ROUNDS: usize = 21;

fn main() {
    let methods =
        String::from_iter((0..100).map(|number| METHOD.replace('N', &number.to_string())));
    let letter = format!("Dear Princess Celestia: Chores.\n{methods}Your faithful student, Spike.");
    let path = std::env::temp_dir().join("chores.fpp");
    let (mut client, _) = Client::start(
        Command::new(env!("CARGO_BIN_EXE_fimpp")).arg("lsp"),
        json!({ "capabilities": {} }),
    );
    client.open(&path, "");
    let mut times = Vec::from_iter((2..).take(ROUNDS).map(|version| {
        let start = Instant::now();
        let document = json!({ "uri": uri(&path), "version": version });
        client.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [{ "text": letter }] }),
        );
        let news =
            client.wait_for("textDocument/publishDiagnostics", |news| news["version"] == version);
        assert_eq!(news["diagnostics"], json!([]));
        start.elapsed()
    }));
    times.sort();
    println!("Rechecking 1,000 lines: {:.1?}", times[ROUNDS / 2]);
}
