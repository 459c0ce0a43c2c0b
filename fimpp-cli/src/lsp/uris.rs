//! Between the protocol's URIs and paths.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::Value;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// Another scheme shows something else than the file, such as an old version of it.
pub fn is_file(uri: &Uri) -> bool {
    uri.scheme().is_some_and(|scheme| scheme.as_str().eq_ignore_ascii_case("file"))
}

/// The path as the editor spells it, with any links in it.
pub fn path_of(uri: &Uri) -> PathBuf {
    let path = percent_decode_str(uri.path().as_str()).decode_utf8_lossy();
    PathBuf::from(if cfg!(windows) { path.trim_start_matches('/') } else { &path })
}

pub fn uri_of(path: &Path) -> Option<Uri> {
    let path = path.to_str()?;
    let path = if cfg!(windows) {
        format!("/{}", path.trim_start_matches(r"\\?\").replace('\\', "/"))
    } else {
        path.into()
    };
    format!("file://{}", utf8_percent_encode(&path, ESCAPED)).parse().ok()
}

/// Some editors leave characters such as `[` unescaped, which no URI may hold. They are escaped on
/// the way in, and restored on the way out, as an editor knows a document by its exact spelling.
#[derive(Default)]
pub struct Spellings {
    originals: BTreeMap<String, String>,
}

impl Spellings {
    pub fn escape(&mut self, message: &mut Value) {
        match message {
            Value::Array(items) => items.iter_mut().for_each(|item| self.escape(item)),
            Value::Object(fields) => {
                for (name, value) in fields {
                    match value {
                        Value::String(uri) if name == "uri" || name == "rootUri" => self.mend(uri),
                        _ => self.escape(value),
                    }
                }
            }
            _ => {}
        }
    }

    fn mend(&mut self, uri: &mut String) {
        if uri.parse::<Uri>().is_err() {
            let decoded = Vec::from_iter(percent_decode_str(uri));
            let escaped = percent_encoding::percent_encode(&decoded, ESCAPED).to_string();
            self.originals.insert(escaped.clone(), std::mem::replace(uri, escaped));
        }
    }

    pub fn restore(&self, message: &mut Value) {
        let restore = |text: &mut String| {
            if let Some(original) = self.originals.get(text) {
                text.clone_from(original);
            }
        };
        match message {
            _ if self.originals.is_empty() => {}
            Value::String(text) => restore(text),
            Value::Array(items) => items.iter_mut().for_each(|item| self.restore(item)),
            Value::Object(fields) => {
                for (mut name, mut value) in std::mem::take(fields) {
                    restore(&mut name);
                    self.restore(&mut value);
                    fields.insert(name, value);
                }
            }
            _ => {}
        }
    }
}
