//! A server, and a folder of files for it. In a text, `|` is the cursor.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::lsp::{Client, uri};

/// It counts columns in UTF-8, as Neovim does.
pub struct Editor {
    pub client: Client,
    folder: TempDir,
}

pub fn letter(members: &str) -> String {
    format!("Dear Princess Celestia: Lesson.\n{members}\nYour faithful student, Spike.\n")
}

pub fn lesson(sentences: &str) -> String {
    letter(&format!("Today I learned it.\n{sentences}\nThat's all about it."))
}

/// The position of `|`, or of the end.
pub fn cursor(text: &str) -> Value {
    let before = text.split('|').next().unwrap();
    json!({ "line": before.matches('\n').count(), "character": before.rsplit('\n').next().unwrap().len() })
}

pub fn offset(text: &str, position: &Value) -> usize {
    let [line, column] = ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
    text.split_inclusive('\n').take(line).map(str::len).sum::<usize>() + column
}

/// `text` after some `TextEdit`s.
pub fn edited(text: &str, edits: &Value) -> String {
    let text = text.replace('|', "");
    let mut edits = Vec::from_iter(edits.as_array().into_iter().flatten());
    edits.sort_by_key(|edit| offset(&text, &edit["range"]["start"]));
    let mut result = text.clone();
    for edit in edits.iter().rev() {
        let [start, end] = ["start", "end"].map(|end| offset(&text, &edit["range"][end]));
        result.replace_range(start..end, edit["newText"].as_str().unwrap());
    }
    result
}

impl Editor {
    pub fn new() -> Self {
        let folder = tempfile::Builder::new().prefix("my letters").tempdir().unwrap();
        let capabilities = json!({ "general": { "positionEncodings": ["utf-8"] } });
        let (client, _) = Client::start(
            Command::new(env!("CARGO_BIN_EXE_fimpp")).arg("lsp"),
            json!({ "capabilities": capabilities, "rootUri": uri(folder.path()) }),
        );
        Self { client, folder }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().canonicalize().unwrap().join(name)
    }

    pub fn uri(&self, name: &str) -> String {
        uri(&self.path(name))
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text.replace('|', "")).unwrap();
    }

    pub fn open(&mut self, name: &str, text: &str) {
        self.open_uri(&self.uri(name), text);
    }

    pub fn open_uri(&mut self, uri: &str, text: &str) {
        let text = text.replace('|', "");
        let document = json!({ "uri": uri, "languageId": "fimpp", "version": 1, "text": text });
        self.client.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, name: &str, text: &str) {
        let document = json!({ "uri": self.uri(name), "version": 2 });
        let changes = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        self.client.notify("textDocument/didChange", changes);
    }

    pub fn tell(&mut self, method: &str, uri: &str) {
        self.client
            .notify(&format!("textDocument/{method}"), json!({ "textDocument": { "uri": uri } }));
    }

    /// The whole response to a request with these `parameters`, about an open document.
    pub fn request(&mut self, method: &str, name: &str, mut parameters: Value) -> Value {
        parameters["textDocument"] = json!({ "uri": self.uri(name) });
        self.client.request(&format!("textDocument/{method}"), parameters)
    }

    /// Opens `text`, and gives the result of a request about its cursor.
    pub fn ask(&mut self, method: &str, name: &str, text: &str) -> Value {
        self.open(name, text);
        let parameters = json!({ "position": cursor(text), "context": null });
        let mut response = self.request(method, name, parameters);
        assert!(response["error"].is_null(), "{response}");
        response["result"].take()
    }

    /// Waits until a file has this many diagnostics, and gives them.
    pub fn expect_diagnostics(&mut self, name: &str, count: usize) -> Value {
        self.expect_diagnostics_at(&self.uri(name), count)
    }

    pub fn expect_diagnostics_at(&mut self, uri: &str, count: usize) -> Value {
        let is_awaited = |news: &Value| {
            news["uri"] == uri && news["diagnostics"].as_array().unwrap().len() == count
        };
        self.client.wait_for("textDocument/publishDiagnostics", is_awaited)["diagnostics"].take()
    }

    /// Opens `text`, and gives the messages of its first diagnostics.
    pub fn messages(&mut self, name: &str, text: &str) -> Vec<String> {
        self.open(name, text);
        let uri = self.uri(name);
        let news =
            self.client.wait_for("textDocument/publishDiagnostics", |news| news["uri"] == uri);
        news["diagnostics"]
            .as_array()
            .unwrap()
            .iter()
            .map(|found| found["message"].to_string())
            .collect()
    }
}
