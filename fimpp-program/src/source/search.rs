//! Where a file may be, and how its path is shown.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::fs;
use std::path::{Component, Path, PathBuf};

use crate::order::SortedSet;

/// An editor does not say which file invokes a macro, so any of the package's folders may hold it.
pub fn beside_any_source(package: PathBuf, path: &Path) -> Option<PathBuf> {
    const MOST_FOLDERS: usize = 2000;
    let mut folders = VecDeque::from([package]);
    for _ in 0..MOST_FOLDERS {
        let folder = folders.pop_front()?;
        let entries = fs::read_dir(&folder).into_iter().flatten().flatten();
        let mut entries = Vec::from_iter(entries.map(|entry| entry.path()));
        if entries.iter().any(|entry| entry.extension() == Some("rs".as_ref()))
            && folder.join(path).exists()
        {
            return Some(folder.join(path));
        }
        let is_ignored =
            |name: &OsStr| name == "target" || name.as_encoded_bytes().starts_with(b".");
        entries.retain(|entry| entry.is_dir() && !entry.file_name().is_some_and(is_ignored));
        let mut sorted = SortedSet::default();
        entries.into_iter().for_each(|entry| _ = sorted.insert(entry));
        folders.extend(sorted.iter().cloned());
    }
    None
}

/// The path without needless `.` and `..`, for messages.
pub fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidied.file_name().is_some() => drop(tidied.pop()),
            _ => tidied.push(component),
        }
    }
    tidied
}

/// One spelling for all the paths to a file, whether or not it has been saved yet.
pub fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| tidy(&std::path::absolute(path).unwrap_or(path.into())))
}

/// The text before a path's next variable, that variable's name, and the text after it.
pub fn next_variable(path: &str, is_start: bool) -> Option<(&str, &str, &str)> {
    if let Some(rest) = path.strip_prefix('$').filter(|rest| is_start && !rest.starts_with('{')) {
        let (name, after) = rest.split_at(rest.find(['/', '\\']).unwrap_or(rest.len()));
        return Some(("", name, after));
    }
    let (before, rest) = path.split_once("${")?;
    let (name, after) = rest.split_once('}')?;
    Some((before, name, after))
}
