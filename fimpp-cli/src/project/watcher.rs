//! Hearing of changes on disk. Not every editor will watch for a server: Neovim on Linux does not.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use notify::event::ModifyKind;
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};

use super::paths::real;
use crate::report;

/// On Linux a whole tree costs a watch for each folder in it, those that we ignore included.
const WATCHES_TREES: bool = cfg!(any(target_os = "macos", windows));

pub enum Change {
    /// A file's text has changed.
    Written(PathBuf),
    /// A file or a folder has come or gone.
    Moved(PathBuf),
    /// Changes came too quickly to be listed.
    Unknown,
}

pub struct Watcher {
    system: RecommendedWatcher,
    folders: BTreeSet<PathBuf>,
    /// Some folder could not be watched.
    pub has_failed: bool,
}

impl Watcher {
    /// `tell` is called on another thread.
    pub fn start(tell: impl Fn(Change) + Send + 'static) -> Option<Self> {
        let system = notify::recommended_watcher(move |event: notify::Result<Event>| {
            event.into_iter().flat_map(changes).for_each(&tell)
        });
        let system = system.inspect_err(complain).ok()?;
        Some(Self { system, folders: BTreeSet::new(), has_failed: false })
    }

    /// Watches `folder`, or else the nearest above it that exists, and tells whether that is new.
    pub fn watch(&mut self, folder: &Path) -> bool {
        let folder = real(folder);
        let Some(folder) = folder.ancestors().find(|folder| folder.is_dir()) else { return false };
        let reach = if WATCHES_TREES { usize::MAX } else { 1 };
        if folder.ancestors().take(reach).any(|above| self.folders.contains(above)) {
            return false;
        }
        self.folders.insert(folder.into());
        let mode =
            if WATCHES_TREES { RecursiveMode::Recursive } else { RecursiveMode::NonRecursive };
        if let Err(cause) = self.system.watch(folder, mode)
            && !std::mem::replace(&mut self.has_failed, true)
        {
            complain(&cause);
        }
        true
    }

    /// A folder that takes the place of another needs a watch of its own.
    pub fn forget(&mut self, path: &Path) {
        let gone =
            self.folders.range(path.to_owned()..).take_while(|folder| folder.starts_with(path));
        for folder in Vec::from_iter(gone.cloned()) {
            // The system has usually dropped it already.
            let _ = self.system.unwatch(&folder);
            self.folders.remove(&folder);
        }
    }
}

fn complain(cause: &notify::Error) {
    report::print_error(&format!(
        "some changes on disk will show only when a letter is saved: {cause}"
    ));
}

fn changes(event: Event) -> Vec<Change> {
    let change = match event.kind {
        _ if event.need_rescan() => return vec![Change::Unknown],
        EventKind::Access(_) | EventKind::Modify(ModifyKind::Metadata(_)) => return Vec::new(),
        EventKind::Modify(ModifyKind::Data(_)) => Change::Written,
        _ => Change::Moved,
    };
    event.paths.into_iter().map(change).collect()
}
