//! A client for the language server protocol, over a child's standard input and output.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

/// Only a server that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(240);

pub struct Client {
    pub server: Child,
    input: ChildStdin,
    messages: Receiver<Value>,
    requests: u64,
    /// The notifications that came while a response was awaited.
    unread: Vec<Value>,
}

pub fn uri(path: &Path) -> String {
    format!("file://{}", path.display()).replace(' ', "%20")
}

/// The position of the first `needle` in `text`, in UTF-16.
pub fn position_of(needle: &str, text: &str) -> Value {
    let before = &text[..text.find(needle).unwrap()];
    let line = before.rsplit('\n').next().unwrap();
    json!({ "line": before.matches('\n').count(), "character": line.encode_utf16().count() })
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let headers =
        Vec::from_iter(output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()));
    let length =
        headers.iter().find_map(|header| header.strip_prefix("Content-Length: ")?.parse().ok())?;
    serde_json::from_reader(output.take(length)).ok()
}

impl Client {
    /// Starts the server, and gives its answer to `initialize`.
    pub fn start(command: &mut Command, parameters: Value) -> (Self, Value) {
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (input, mut output) =
            (server.stdin.take().unwrap(), BufReader::new(server.stdout.take().unwrap()));
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output))
                .try_for_each(|message| sender.send(message))
        });
        let mut client = Self { server, input, messages, requests: 0, unread: Vec::new() };
        let answer = client.request("initialize", parameters);
        client.notify("initialized", json!({}));
        (client, answer["result"].clone())
    }

    pub fn send_text(&mut self, text: &str) {
        write!(self.input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        self.send_text(
            &json!({ "jsonrpc": "2.0", "method": method, "params": parameters }).to_string(),
        );
    }

    /// The whole response, with its `result` or its `error`.
    pub fn request(&mut self, method: &str, parameters: Value) -> Value {
        self.requests += 1;
        self.send_text(&json!({ "jsonrpc": "2.0", "id": self.requests, "method": method, "params": parameters }).to_string());
        loop {
            let message = self.messages.recv_timeout(PATIENCE).expect("the server should answer");
            if message["id"] == self.requests && message["method"].is_null() {
                return message;
            }
            self.unread.push(message);
        }
    }

    pub fn open(&mut self, path: &Path, text: &str) {
        let document = json!({ "uri": uri(path), "languageId": "", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// The result of a request about the first `needle` in a document's `text`.
    pub fn ask(&mut self, method: &str, path: &Path, needle: &str, text: &str) -> Value {
        let parameters = json!({
            "textDocument": { "uri": uri(path) },
            "position": position_of(needle, text),
            "context": { "includeDeclaration": true, "triggerKind": 1 },
        });
        self.request(&format!("textDocument/{method}"), parameters)["result"].take()
    }

    /// The parameters of the next notification of this kind that `wanted` accepts.
    pub fn wait_for(&mut self, method: &str, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let mut message = match self.unread.is_empty() {
                true => self.messages.recv_timeout(PATIENCE).expect("the server should speak"),
                false => self.unread.remove(0),
            };
            if message["method"] == method && wanted(&message["params"]) {
                return message["params"].take();
            }
        }
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
