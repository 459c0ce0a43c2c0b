//! The files as an editor sees them: its unsaved texts, in front of a disk that is watched.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use fimpp_compiler::source::Files;

use super::paths::real;
use super::watcher::Watcher;

#[derive(Default)]
pub struct Disk {
    /// By real path: the path as the editor spells it, and the text.
    pub unsaved: BTreeMap<PathBuf, (PathBuf, String)>,
    /// A command ends before anything changes, and has none.
    pub watcher: Option<Watcher>,
}

impl Disk {
    /// Tells whether the watch is new, so that what was read from the folder may be stale.
    pub fn watch(&mut self, folder: &Path) -> bool {
        self.watcher.as_mut().is_some_and(|watcher| watcher.watch(folder))
    }

    /// Has the unsaved texts stand in for their files.
    pub fn overlay(&self, mut files: Files) -> Files {
        for (real, (spelled, text)) in &self.unsaved {
            files.set_unsaved(real, text);
            // The compiler cannot follow links to a file that has never been saved.
            if spelled != real {
                files.set_unsaved(spelled, text);
            }
        }
        files
    }

    pub fn rust_text(&self, path: &Path) -> Option<String> {
        let is_open = |open: &PathBuf| open.file_name() == path.file_name() && *open == real(path);
        match self.unsaved.iter().find(|(open, _)| is_open(open)) {
            Some((_, (_, text))) => Some(text.clone()),
            None if path.is_file() => fs::read_to_string(path).ok(),
            None => None,
        }
    }

    /// Whether the letter at `path` has the first word of an import. That spares checking most.
    pub fn may_import(&self, path: &Path) -> bool {
        let mut files = self.overlay(Files::default());
        files.open_path(path).is_ok_and(|source| {
            let text = files.sources.get(source).text.to_ascii_lowercase();
            text.contains("remember") || text.contains("hai") && text.contains("can")
        })
    }
}
