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
    /// Every text so far.
    pub sources: Sources,
    /// Every file that was read.
    pub paths_read: SortedSet<PathBuf>,
    /// Every environment variable that a path named.
    pub variables_read: SortedSet<String>,
    /// About the paths themselves.
    pub warnings: Diagnostics,
    rust: Option<RustPackage>,
    opened: Map<PathBuf, SourceId>,
    unsaved: Map<PathBuf, String>,
}

/// Where the paths that are written in Rust code start.
#[derive(Clone)]
pub struct RustPackage {
    /// The folder that holds `Cargo.toml`, if that is known.
    pub root: Option<PathBuf>,
    /// The Rust file that holds a token, if that is known.
    pub file_of: fn(proc_macro2::Span) -> Option<PathBuf>,
}

impl Files {
    /// For the paths that a package's Rust code names.
    pub fn for_package(package: RustPackage) -> Self {
        Self { rust: Some(package), ..Self::default() }
    }

    /// Has `text` stand in for the file at `path`, which need not exist.
    pub fn set_unsaved(&mut self, path: &Path, text: &str) {
        self.unsaved.insert(identity(path), text.into());
    }

    /// A copy in which one source has another text, to try an edit on.
    #[doc(hidden)]
    pub fn with_text(&self, edited: SourceId, text: &str) -> Self {
        let mut sources = Sources::default();
        for (index, source) in self.sources.iter().enumerate() {
            if SourceId(index) != edited {
                sources.add(source.clone());
                continue;
            }
            let [token, _] = self.sources.rust_tokens(source.span(0, 0));
            let origin = Origin::start_of_file(token);
            let mut copy = Source::new(source.names[0].clone(), source.form, origin);
            copy.push(text, origin);
            copy.path = source.path.clone();
            sources.add(copy);
        }
        Self {
            sources,
            rust: self.rust.clone(),
            opened: self.opened.clone(),
            unsaved: self.unsaved.clone(),
            ..Self::default()
        }
    }

    /// Opens a path as the operating system understands it.
    pub fn open_path(&mut self, path: &Path) -> Result<SourceId, String> {
        let name = path.display().to_string();
        self.open_first(vec![path.into()], name, proc_macro2::Span::call_site())
    }

    /// Opens a path written in Rust code, whose errors will underline `token`.
    pub fn open(&mut self, written: &str, token: proc_macro2::Span) -> Result<SourceId, String> {
        let places = self.places(written, self.rust_file(token).as_deref())?;
        // rustc names files from the folder that it runs in, which is the workspace's root.
        let found = places.iter().find(|place| place.is_file());
        let from_here = found.filter(|_| is_plain_and_relative(written)).and_then(|found| {
            let here = env::current_dir().ok()?;
            Some(tidy(&here.join(found)).strip_prefix(&here).ok()?.display().to_string())
        });
        self.open_first(places, from_here.unwrap_or(written.into()), token)
    }

    /// Where a path written in `rust_file` leads. If it leads to no file, the first place tried.
    pub fn locate(&mut self, written: &str, rust_file: &Path) -> Result<PathBuf, String> {
        let mut places = self.places(written, Some(rust_file))?;
        let found = places.iter().position(|place| self.exists(place));
        Ok(places.swap_remove(found.unwrap_or(0)))
    }

    /// Where to look for a path: in the package's root, and then beside the Rust file.
    fn places(&mut self, written: &str, rust_file: Option<&Path>) -> Result<Vec<PathBuf>, String> {
        let path = self.expand_variables(written)?;
        let package = self.package_root().map(Path::to_owned);
        let in_package = package.clone().unwrap_or_default().join(&path);
        let beside = match rust_file.and_then(Path::parent) {
            Some(folder) => Some(folder.join(&path)),
            None if in_package.exists() => None,
            None => package.and_then(|package| beside_any_source(package, &path)),
        };
        Ok([in_package].into_iter().chain(beside).collect())
    }

    fn package_root(&self) -> Option<&Path> {
        self.rust.as_ref()?.root.as_deref()
    }

    fn exists(&self, path: &Path) -> bool {
        path.exists() || self.unsaved.contains_key(&identity(path))
    }

    /// Outside a build, cargo has not set the variable that names the package's root.
    fn variable(&self, name: &str) -> Option<OsString> {
        let root = self.package_root().filter(|_| name == "CARGO_MANIFEST_DIR");
        root.map(OsString::from).or_else(|| env::var_os(name))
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

    /// Whether [`Self::import`] would find anything.
    #[doc(hidden)]
    pub fn can_import(&mut self, written: &str, mention: Span) -> bool {
        let [token, _] = self.sources.rust_tokens(mention);
        let places = match &self.sources.get(self.sources.holding(mention)).path {
            Some(importer) => vec![importer.with_file_name(written)],
            None => self.places(written, self.rust_file(token).as_deref()).unwrap_or_default(),
        };
        places.iter().any(|place| self.exists(place))
    }

    fn rust_file(&self, token: proc_macro2::Span) -> Option<PathBuf> {
        (self.rust.as_ref()?.file_of)(token)
    }

    /// Adds a text that is no file, unless there would be too much.
    pub fn add_inline(&mut self, source: Source) -> Result<SourceId, String> {
        self.check_size("this text", source.text.len())?;
        Ok(self.sources.add(source))
    }

    /// Replaces a leading `$NAME`, and any `${NAME}`, with that environment variable.
    fn expand_variables(&mut self, written: &str) -> Result<PathBuf, String> {
        let (mut path, mut rest) = (OsString::new(), written);
        while let Some((before, name, after)) = next_variable(rest, rest.len() == written.len()) {
            let is_name = !name.is_empty() && !name.contains(['=', '\0']);
            match is_name.then(|| self.variable(name)).flatten() {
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
        let Some(path) = places.iter().find(|path| self.exists(path)) else {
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
            let start = self.sources.get(id).span(0, 0);
            let name = &self.sources.get(id).names[0];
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

/// Whether a path is relative, and names no variable but the package's root.
fn is_plain_and_relative(written: &str) -> bool {
    let mut roots = ["$CARGO_MANIFEST_DIR/", "${CARGO_MANIFEST_DIR}/"].into_iter();
    let path = roots.find_map(|root| written.strip_prefix(root)).unwrap_or(written);
    Path::new(path).is_relative() && next_variable(path, true).is_none()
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
