//! Spelling paths, and walking folders.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

const EXTENSIONS: [&str; 3] = ["fpp", "fimpp", "lol"];

/// The one path of a file, however an editor or an import spells it. It need not exist yet.
pub fn real(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let resolved = path.ancestors().find_map(|existing| {
        let mut resolved = existing.canonicalize().ok()?;
        resolved.extend(path.strip_prefix(existing).ok()?);
        Some(resolved)
    });
    resolved.unwrap_or(path)
}

/// The real path of the folder that `path` is spelled as being in. The file itself may be a link.
pub fn folder_of(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    real(path.parent().unwrap_or(&path))
}

/// The path as a message should show it.
pub fn from_here(path: &Path) -> &Path {
    let here = real(Path::new("."));
    path.strip_prefix(here).unwrap_or(path)
}

pub fn is_rust(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "rs")
}

pub fn is_letter(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Whether the folder holds what tools have fetched or built, and nothing that a person wrote.
pub fn is_ignored(folder: &Path) -> bool {
    let name = folder.file_name().unwrap_or_default();
    is_hidden(folder)
        || name == "node_modules"
        || name == "target" && folder.with_file_name("Cargo.toml").exists()
        || ["CACHEDIR.TAG", ".cargo-checksum.json"].iter().any(|sign| folder.join(sign).exists())
}

/// The letters under `root`, in order, but for those in folders that are ignored.
pub fn letters_under(root: &Path, depth: usize) -> impl Iterator<Item = PathBuf> + use<> {
    let is_wanted = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_type().is_dir() || !is_ignored(entry.path())
    };
    let entries = WalkDir::new(root).max_depth(depth).sort_by_file_name().into_iter();
    let paths = entries.filter_entry(is_wanted).flatten().map(DirEntry::into_path);
    paths.filter(|path| is_letter(path) && !is_hidden(path) && path.is_file())
}
