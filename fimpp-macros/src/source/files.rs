//! Finding and reading files, each one once.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ffi::OsStr;
use std::io::Read;
use std::path::{Component, Path, PathBuf};
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, LitStr};

use super::decode::decode;
use super::map::{Form, Origin, Source, SourceId, Sources, Span};
use crate::limits;

/// The sources of one macro call, and what cargo must watch for them.
#[derive(Default)]
pub struct Files {
    pub sources: Sources,
    opened: BTreeMap<PathBuf, SourceId>,
    watched_paths: BTreeSet<String>,
    watched_variables: BTreeSet<String>,
}

impl Files {
    /// Opens the paths of an attribute, each once.
    pub fn open_all(&mut self, paths: &[LitStr], errors: &mut Vec<Error>) -> Vec<SourceId> {
        let mut sources = Vec::new();
        for path in paths {
            match self.open(&path.value(), path.span()) {
                Ok(source) if sources.contains(&source) => {}
                Ok(source) => sources.push(source),
                Err(why) => errors.push(Error::new(path.span(), why)),
            }
        }
        sources
    }

    /// Opens a path written in Rust code, whose errors will underline `token`.
    fn open(&mut self, written: &str, token: proc_macro2::Span) -> Result<SourceId, String> {
        let path = self.expand_variable(written)?;
        let package = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let in_package = package.clone().unwrap_or_default().join(&path);
        let rust_file = proc_macro::is_available().then(|| token.unwrap().local_file()).flatten();
        let beside = match rust_file.as_deref().and_then(Path::parent) {
            Some(folder) => Some(folder.join(&path)),
            None if in_package.exists() => None,
            None => package.and_then(|package| beside_any_source(package, &path)),
        };
        self.open_first([in_package].into_iter().chain(beside), written.to_owned(), token)
    }

    /// Opens a path that another source names at `mention`, relative to that source.
    pub fn import(&mut self, written: &str, mention: Span) -> Result<SourceId, String> {
        let [token, _] = self.sources.rust_tokens(mention);
        let importer = self.sources.get(self.sources.holding(mention));
        let Some(folder) = importer.path.as_deref().and_then(Path::parent) else {
            return self.open(written, token);
        };
        let (folder, importer_name) = (folder.to_owned(), PathBuf::from(&importer.name));
        let path = self.expand_variable(written)?;
        let name = if path.is_absolute() {
            written.to_owned()
        } else {
            tidy(&importer_name.with_file_name(written)).display().to_string()
        };
        self.open_first([folder.join(path)], name, token)
    }

    pub fn add_inline(&mut self, source: Source) -> Result<SourceId, String> {
        self.check_size("this text", source.text.len())?;
        Ok(self.sources.add(source))
    }

    /// Items that make cargo rebuild the crate when anything that was read changes.
    pub fn watchers(&self) -> TokenStream {
        let (paths, variables) = (&self.watched_paths, &self.watched_variables);
        quote! {
            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#paths);)*
            #(const _: ::core::primitive::bool = ::core::option_env!(#variables).is_some();)*
        }
    }

    /// Replaces a leading `$NAME` or `${NAME}` with that environment variable.
    fn expand_variable(&mut self, written: &str) -> Result<PathBuf, String> {
        let Some(rest) = written.strip_prefix('$') else { return Ok(written.into()) };
        let (name, rest) = rest.split_once(['/', '\\']).unwrap_or((rest, ""));
        let name = name.trim_start_matches('{').trim_end_matches('}');
        let is_name = !name.is_empty() && !name.contains(['=', '\0']);
        let Some(value) = is_name.then(|| env::var_os(name)).flatten() else {
            let help = if name == "OUT_DIR" {
                "; cargo sets it only for a package with a build script"
            } else {
                ""
            };
            return Err(format!("cannot find `{written}`: the variable `{name}` is not set{help}"));
        };
        self.watched_variables.insert(name.to_owned());
        Ok(if rest.is_empty() { value.into() } else { Path::new(&value).join(rest) })
    }

    fn open_first(
        &mut self,
        places: impl IntoIterator<Item = PathBuf>,
        name: String,
        token: proc_macro2::Span,
    ) -> Result<SourceId, String> {
        let absolute = |path: PathBuf| std::path::absolute(&path).unwrap_or(path);
        let mut places: Vec<_> = places.into_iter().map(absolute).collect();
        places.dedup();
        let Some(path) = places.iter().find(|path| path.exists()) else {
            let tried = places.iter().map(|path| format!("\n  tried {}", path.display()));
            return Err(format!("cannot find `{name}`{}", String::from_iter(tried)));
        };
        let identity = path.canonicalize().unwrap_or_else(|_| path.clone());
        if let Some(&id) = self.opened.get(&identity) {
            return Ok(id);
        }
        let text = self.read(path, &name)?;
        let origin = Origin::start_of_file(token);
        let mut source = Source::new(name, Form::Verbatim, origin);
        source.push(&text, origin);
        source.path = Some(path.clone());
        let id = self.sources.add(source);
        self.opened.insert(identity, id);
        Ok(id)
    }

    fn read(&mut self, path: &Path, name: &str) -> Result<String, String> {
        if !path.is_file() {
            let what = if path.is_dir() { "a folder" } else { "a device or a pipe" };
            return Err(format!("`{name}` is {what}, not a file"));
        }
        let mut bytes = Vec::new();
        fs::File::open(path)
            .and_then(|file| file.take(limits::SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|cause| format!("cannot read `{name}`: {cause}"))?;
        self.check_size(&format!("`{name}`"), bytes.len())?;
        self.watched_paths.extend(path.to_str().map(str::to_owned));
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

/// An editor does not say which file invokes a macro, so any of the package's folders may hold it.
fn beside_any_source(package: PathBuf, path: &Path) -> Option<PathBuf> {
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
        entries.sort();
        folders.extend(entries);
    }
    None
}

/// The path without needless `.` and `..`, for messages.
fn tidy(path: &Path) -> PathBuf {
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
