//! The attributes that include letters, and the Rust files that they are in.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use fimpp_compiler::embedding::Inclusion;

pub struct RustFile {
    pub path: PathBuf,
    pub text: String,
    /// The folder of its `Cargo.toml`.
    pub package: PathBuf,
}

pub struct Attribute {
    pub file: Rc<RustFile>,
    pub inclusion: Inclusion,
}

pub fn attributes_in(path: &Path, text: &str) -> Vec<Attribute> {
    let text = text.trim_start_matches('\u{feff}');
    let inclusions = Inclusion::all_in(text);
    if inclusions.is_empty() {
        return Vec::new();
    }
    let Some(package) = path.ancestors().find(|folder| folder.join("Cargo.toml").is_file()) else {
        return Vec::new();
    };
    let file = Rc::new(RustFile { path: path.into(), text: text.into(), package: package.into() });
    inclusions.into_iter().map(|inclusion| Attribute { file: file.clone(), inclusion }).collect()
}

impl Attribute {
    /// The files that it names.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.inclusion.paths(&self.file.package, &self.file.path)
    }
}
