//! How long the language server takes from an edit of a 1,000-line letter to its diagnostics.

#[path = "../../tests/support/lsp.rs"]
pub mod lsp;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use lsp::{Client, uri};
use serde_json::json;

/// The ten lines that the benchmark of `cargo check` repeats too.
const METHOD: &str = include_str!("../../benches/chore.fpp");
const ROUNDS: usize = 21;
const RUST_FILES: usize = 2_000;
const NODE_FILES: usize = 10_000;
const OPEN_LETTERS: usize = 5;

fn main() {
    let methods =
        String::from_iter((0..100).map(|number| METHOD.replace('N', &number.to_string())));
    let letter = format!("Dear Princess Celestia: Chores.\n{methods}Your faithful student, Spike.");
    let alone = tempfile::tempdir().unwrap();
    measure("Alone", &[alone.path().join("chores.fpp")], &letter);
    let package = tempfile::tempdir().unwrap();
    measure("In a large package", &fill_package(package.path(), &letter), &letter);
}

/// Gives the paths of its letters, each of which an attribute includes.
fn fill_package(root: &Path, letter: &str) -> Vec<PathBuf> {
    let write = |name: String, text: &str| {
        let path = root.join(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(&path, text)).unwrap();
        path
    };
    write("Cargo.toml".into(), "[package]\nname = 'large'");
    let rust = "fn filler() {}\n".repeat(500);
    for number in 0..RUST_FILES {
        write(format!("src/part_{}/file_{number}.rs", number / 20), &rust);
    }
    for number in 0..NODE_FILES {
        write(format!("node_modules/package_{}/file_{number}.js", number / 10), "");
    }
    let letters = (0..OPEN_LETTERS).map(|number| {
        let module = format!("#[fimpp::friendship_report(\"{number}.fpp\")] mod chores {{}}");
        write(format!("src/chores_{number}.rs"), &module);
        write(format!("{number}.fpp"), letter)
    });
    letters.collect()
}

/// Opens all the `paths`, and types in the first.
fn measure(setting: &str, paths: &[PathBuf], letter: &str) {
    let (mut client, _) = Client::start(
        Command::new(env!("CARGO_BIN_EXE_fimpp")).arg("lsp"),
        json!({ "capabilities": {} }),
    );
    let start = Instant::now();
    for path in paths {
        client.open(path, letter);
        client.wait_for("textDocument/publishDiagnostics", |news| news["uri"] == uri(path));
    }
    let opening = start.elapsed();
    let mut versions = 2..;
    let mut median = |sentence: &str, is_right: bool| {
        let text = letter.replacen("Then you get total.", sentence, 1);
        let rounds = versions.by_ref().take(ROUNDS);
        let mut times = Vec::from_iter(
            rounds.map(|version| keystroke(&mut client, &paths[0], &text, version, is_right)),
        );
        times.sort();
        times[ROUNDS / 2]
    };
    let right = median("Then you get total.", true);
    let half_typed = median("Then you get tota.", false);
    println!(
        "{setting}: {right:.1?} a keystroke, {half_typed:.1?} with a mistake, {opening:.1?} to open"
    );
}

fn keystroke(
    client: &mut Client,
    path: &Path,
    text: &str,
    version: usize,
    is_right: bool,
) -> Duration {
    let document = json!({ "uri": uri(path), "version": version });
    let changes = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
    let start = Instant::now();
    client.notify("textDocument/didChange", changes);
    let news =
        client.wait_for("textDocument/publishDiagnostics", |news| news["version"] == version);
    let time = start.elapsed();
    assert_eq!(news["diagnostics"] == json!([]), is_right, "{news}");
    time
}
