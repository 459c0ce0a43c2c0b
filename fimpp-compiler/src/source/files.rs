//! Finding and reading files, each one once.

use std::ffi::OsString;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::decode::decode;
use super::map::{Form, Origin, Source, SourceId, Sources, Span};
use super::search::{beside_any_source, identity, next_variable, tidy};
use crate::diagnostic::{Diagnostics, Lint};
use crate::limits;
use crate::order::SortedSet;
use crate::table::Map;

/// The sources of one compilation, and all that reading them depended on.
#[derive(Default)]
pub struct Files {
    pub sources: Sources,
    /// Every file that was read.
    pub paths_read: SortedSet<PathBuf>,
    /// Every environment variable that a path named.
    pub variables_read: SortedSet<String>,
    pub warnings: Diagnostics,
    rust: Option<RustPackage>,
    opened: Map<PathBuf, SourceId>,
    unsaved: Map<PathBuf, String>,
}

/// Where the paths that are written in Rust code start.
pub struct RustPackage {
    pub root: Option<PathBuf>,
    /// The Rust file that holds a token, if that is known.
    pub file_of: fn(proc_macro2::Span) -> Option<PathBuf>,
}

impl Files {
    pub fn for_package(package: RustPackage) -> Self {
        Self { rust: Some(package), ..Self::default() }
    }

    /// Has `text` stand in for the file at `path`, which need not exist.
    pub fn set_unsaved(&mut self, path: &Path, text: &str) {
        self.unsaved.insert(identity(path), text.into());
    }

    /// Opens a path as the operating system understands it.
    pub fn open_path(&mut self, path: &Path) -> Result<SourceId, String> {
        let name = path.display().to_string();
        self.open_first(vec![path.into()], name, proc_macro2::Span::call_site())
    }

    /// Opens a path written in Rust code, whose errors will underline `token`.
    pub fn open(&mut self, written: &str, token: proc_macro2::Span) -> Result<SourceId, String> {
        let path = self.expand_variables(written)?;
        let package = self.rust.as_ref().and_then(|rust| rust.root.clone());
        let in_package = package.clone().unwrap_or_default().join(&path);
        let rust_file = self.rust.as_ref().and_then(|rust| (rust.file_of)(token));
        let beside = match rust_file.as_deref().and_then(Path::parent) {
            Some(folder) => Some(folder.join(&path)),
            None if in_package.exists() => None,
            None => package.and_then(|package| beside_any_source(package, &path)),
        };
        self.open_first([in_package].into_iter().chain(beside).collect(), written.to_owned(), token)
    }

    /// Opens a path that another source names at `mention`, relative to that source.
    pub fn import(&mut self, written: &str, mention: Span) -> Result<SourceId, String> {
        let [token, _] = self.sources.rust_tokens(mention);
        let importer = self.sources.get(self.sources.holding(mention));
        let Some(folder) = importer.path.as_deref().and_then(Path::parent) else {
            return self.open(written, token);
        };
        let (folder, importer_name) = (folder.to_owned(), PathBuf::from(&importer.names[0]));
        let path = self.expand_variables(written)?;
        let name = if path.is_absolute() {
            written.to_owned()
        } else {
            tidy(&importer_name.with_file_name(written)).display().to_string()
        };
        self.open_first(vec![folder.join(path)], name, token)
    }

    pub fn add_inline(&mut self, source: Source) -> Result<SourceId, String> {
        self.check_size("this text", source.text.len())?;
        Ok(self.sources.add(source))
    }

    /// Replaces a leading `$NAME`, and any `${NAME}`, with that environment variable.
    fn expand_variables(&mut self, written: &str) -> Result<PathBuf, String> {
        let (mut path, mut rest) = (OsString::new(), written);
        while let Some((before, name, after)) = next_variable(rest, rest.len() == written.len()) {
            let is_name = !name.is_empty() && !name.contains(['=', '\0']);
            match is_name.then(|| env::var_os(name)).flatten() {
                Some(value) => {
                    path.extend([before.into(), value]);
                    self.variables_read.insert(name.to_owned());
                }
                // Further on, these may simply be a part of a file's name.
                None if !(path.is_empty() && before.is_empty()) => {
                    path.push(&rest[..rest.len() - after.len()])
                }
                None => {
                    let help = if name == "OUT_DIR" {
                        "; cargo sets it only for a package with a build script"
                    } else {
                        ""
                    };
                    return Err(format!(
                        "cannot find `{written}`: the variable `{name}` is not set{help}"
                    ));
                }
            }
            rest = after;
        }
        path.push(rest);
        Ok(path.into())
    }

    fn open_first(
        &mut self,
        places: Vec<PathBuf>,
        name: String,
        token: proc_macro2::Span,
    ) -> Result<SourceId, String> {
        let absolute = |path: PathBuf| std::path::absolute(&path).unwrap_or(path);
        let mut places: Vec<_> = places.into_iter().map(absolute).collect();
        places.dedup();
        let exists = |path: &&PathBuf| path.exists() || self.unsaved.contains_key(&identity(path));
        let Some(path) = places.iter().find(exists) else {
            let tried = places.iter().map(|path| format!("\n  tried {}", path.display()));
            return Err(format!("cannot find `{name}`{}", String::from_iter(tried)));
        };
        let real = identity(path);
        if let Some(&id) = self.opened.get(&real) {
            return Ok(id);
        }
        let text = self.read(path, &name)?;
        let origin = Origin::start_of_file(token);
        let mut source = Source::new(name, Form::Verbatim, origin);
        source.push(&text, origin);
        source.path = Some(path.clone());
        let id = self.sources.add(source);
        if let Some(other) = places.iter().find(|other| other.exists() && identity(other) != real) {
            let (start, name) = (self.sources.get(id).span(0, 0), &self.sources.get(id).names[0]);
            let message =
                format!("`{name}` is both in the package's root and beside this Rust file");
            self.warnings
                .warn(Lint::AmbiguousPath, start, message)
                .help(format!("{} is used, and {} is not", path.display(), other.display()))
                .help("rename one, or start the path with `$CARGO_MANIFEST_DIR/`");
        }
        self.opened.insert(real, id);
        Ok(id)
    }

    fn read(&mut self, path: &Path, name: &str) -> Result<String, String> {
        let bytes = match self.unsaved.get(&identity(path)) {
            Some(text) => text.clone().into_bytes(),
            None => read_saved(path, name)?,
        };
        self.check_size(&format!("`{name}`"), bytes.len())?;
        self.paths_read.insert(path.into());
        decode(&bytes).map_err(|cause| format!("`{name}` {cause}"))
    }

    fn check_size(&self, what: &str, bytes: usize) -> Result<(), String> {
        if self.sources.total_bytes() + bytes <= limits::SOURCE_BYTES {
            return Ok(());
        }
        let limit = limits::SOURCE_BYTES >> 20;
        Err(format!("{what} is too large: the limit is {limit} MiB of source for one macro call"))
    }
}

/// The file's bytes, or enough of them to show that it is too large.
fn read_saved(path: &Path, name: &str) -> Result<Vec<u8>, String> {
    if !path.is_file() {
        let what = if path.is_dir() { "a folder" } else { "a device or a pipe" };
        return Err(format!("`{name}` is {what}, not a file"));
    }
    let mut bytes = Vec::new();
    fs::File::open(path)
        .and_then(|file| file.take(limits::SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|cause| format!("cannot read `{name}`: {cause}"))?;
    Ok(bytes)
}
