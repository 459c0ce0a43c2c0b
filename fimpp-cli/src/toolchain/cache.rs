//! Folders of build results, each named by the digest of all that went into it.
//!
//! An entry is made elsewhere and renamed into place, so an interrupted build leaves none. It holds
//! the digest of its own files, so a damaged one is noticed and made again.
//!
//! The cache may share its folder with anything, so it removes only folders that hold its mark.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use directories::ProjectDirs;
use sha2::{Digest, Sha256};

/// Its time of change tells when the entry was last used.
const SEAL: &str = "seal";
/// An empty file in each folder that the cache has made.
const MARK: &str = ".made-by-fimpp";
const SCRATCH_PREFIX: &str = "scratch-";
/// A scratch folder this old belongs to no build that is still running.
const LONGEST_BUILD: Duration = Duration::from_secs(60 * 60);

pub fn digest(parts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update(part.as_ref().len().to_le_bytes());
        hasher.update(part);
    }
    format!("{:.32x}", hasher.finalize())
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths: Vec<_> =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>()?;
    paths.sort();
    Ok(paths)
}

fn seal_for(entry: &Path) -> io::Result<String> {
    let mut parts = Vec::new();
    for file in entries(entry)?.iter().filter(|file| !file.ends_with(SEAL)) {
        let name_and_mode = format!("{:?} {:?}", file.file_name(), file.metadata()?.permissions());
        parts.extend([name_and_mode.into_bytes(), fs::read(file)?]);
    }
    Ok(digest(parts))
}

fn is_intact(entry: &Path) -> bool {
    fs::read_to_string(entry.join(SEAL))
        .is_ok_and(|seal| seal_for(entry).is_ok_and(|found| found == seal))
}

fn mark(folder: &Path) -> io::Result<()> {
    fs::write(folder.join(MARK), "")
}

fn is_ours(path: &Path) -> bool {
    !path.is_symlink() && path.join(MARK).is_file()
}

/// The mark goes last, so that what cannot be removed now is tried again after the next build.
fn remove(folder: &Path) -> io::Result<()> {
    for path in entries(folder)?.iter().filter(|path| !path.ends_with(MARK)) {
        fs::remove_dir_all(path).or_else(|_| fs::remove_file(path))?;
    }
    fs::remove_dir_all(folder)
}

/// The entries of one kind.
pub struct Shelf {
    folder: PathBuf,
    capacity: usize,
}

impl Shelf {
    pub fn open(kind: &str, capacity: usize) -> Result<Self, String> {
        let usual = || ProjectDirs::from("", "", "fimpp").map(|folders| folders.cache_dir().into());
        let root = std::env::var_os("FIMPP_CACHE_DIR")
            .and_then(|path| std::path::absolute(path).ok())
            .or_else(usual);
        let root = root
            .ok_or("there is no cache folder\nhelp: name one in the variable `FIMPP_CACHE_DIR`")?;
        let shelf = Self { folder: root.join(kind), capacity };
        fs::create_dir_all(&shelf.folder).map_err(|cause| shelf.unusable(&cause))?;
        Ok(shelf)
    }

    fn unusable(&self, cause: &io::Error) -> String {
        format!(
            "cannot use the cache in `{}`: {cause}\nhelp: name another folder in the variable `FIMPP_CACHE_DIR`",
            self.folder.display()
        )
    }

    /// The entry's folder. `make` gets a folder to work in, and one for the files to keep.
    pub fn get_or_make(
        &self,
        key: &str,
        make: impl FnOnce(&Path, &Path) -> Result<(), String>,
    ) -> Result<PathBuf, String> {
        let entry = self.place_for(key);
        if is_intact(&entry) {
            // In a read-only cache this fails, and nothing is evicted either.
            let _ = File::options()
                .write(true)
                .open(entry.join(SEAL))
                .and_then(|seal| seal.set_modified(SystemTime::now()));
            return Ok(entry);
        }
        let scratch = tempfile::Builder::new().prefix(SCRATCH_PREFIX).tempdir_in(&self.folder);
        let scratch = scratch.map_err(|cause| self.unusable(&cause))?;
        let results = scratch.path().join("results");
        mark(scratch.path())
            .and_then(|()| fs::create_dir(&results))
            .map_err(|cause| self.unusable(&cause))?;
        make(scratch.path(), &results)?;
        self.install(&results, &entry).map_err(|cause| self.unusable(&cause))?;
        Ok(entry)
    }

    /// The key names it, unless something that is not ours has that name.
    fn place_for(&self, key: &str) -> PathBuf {
        let mut place = self.folder.join(key);
        while place.symlink_metadata().is_ok() && !is_ours(&place) {
            place.as_mut_os_string().push("+");
        }
        place
    }

    fn install(&self, results: &Path, entry: &Path) -> io::Result<()> {
        mark(results)?;
        fs::write(results.join(SEAL), seal_for(results)?)?;
        let lock_path = self.folder.with_extension("lock");
        let lock = File::options().write(true).create(true).truncate(false).open(lock_path)?;
        lock.lock()?;
        // Another run may have been quicker, and be using its entry by now.
        if !is_intact(entry) {
            if is_ours(entry) {
                remove(entry)?;
            }
            fs::rename(results, entry)?;
        }
        self.evict(entry)
    }

    fn evict(&self, spared: &Path) -> io::Result<()> {
        let age = |path: &Path| {
            path.metadata()
                .and_then(|data| data.modified())
                .map_or(Duration::MAX, |time| time.elapsed().unwrap_or_default())
        };
        let is_scratch = |path: &PathBuf| {
            path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(SCRATCH_PREFIX))
        };
        let (scratch, mut kept): (Vec<_>, Vec<_>) =
            entries(&self.folder)?.into_iter().filter(|path| is_ours(path)).partition(is_scratch);
        kept.sort_by_cached_key(|entry| (entry != spared, age(&entry.join(SEAL))));
        let abandoned = scratch.iter().filter(|folder| age(folder) > LONGEST_BUILD);
        kept.iter().skip(self.capacity).chain(abandoned).for_each(|path| _ = remove(path));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_entry_that_was_used_longest_ago_makes_room() {
        let root = tempfile::tempdir().unwrap();
        let shelf = Shelf { folder: root.path().join("shelf"), capacity: 2 };
        fs::create_dir(&shelf.folder).unwrap();
        for key in ["a", "b", "a", "c"] {
            shelf.get_or_make(key, |_, _| Ok(())).unwrap();
            // Longer than a tick of the file system's clock.
            std::thread::sleep(Duration::from_millis(30));
        }
        assert_eq!(entries(&shelf.folder).unwrap(), ["a", "c"].map(|key| shelf.folder.join(key)));
    }

    #[test]
    fn what_has_no_mark_stays_even_under_the_name_of_an_entry() {
        let root = tempfile::tempdir().unwrap();
        let shelf = Shelf { folder: root.path().join("shelf"), capacity: 1 };
        let theirs =
            ["shelf/java/seal", "shelf/a/notes", "shelf/b", "shelf/scratch-1/x", "shelf.lock"]
                .map(|path| root.path().join(path));
        for path in &theirs {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, "theirs").unwrap();
        }
        for key in ["a", "b", "c"] {
            assert!(is_intact(&shelf.get_or_make(key, |_, _| Ok(())).unwrap()));
        }
        for path in theirs {
            assert_eq!(fs::read_to_string(path).unwrap(), "theirs");
        }
        assert_eq!(entries(&shelf.folder).unwrap().iter().filter(|path| is_ours(path)).count(), 1);
    }
}
