//! The attributes that include letters, in the cargo package around a file.
//!
//! They are found among tokens and not in a syntax tree, so a mistake elsewhere in the Rust hides none.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use fimpp_compiler::diagnostic::Level;
use fimpp_compiler::source::functions_among;
use fimpp_compiler::source::tokens::{comma_separated, flatten, is_ident, is_punct};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use walkdir::{DirEntry, WalkDir};

use super::positions::real;
use crate::compile::{Dialect, Surroundings};

const ATTRIBUTES: [&str; 2] = ["friendship_report", "lolcode_program"];

pub struct Inclusion {
    pub paths: Vec<PathBuf>,
    pub surroundings: Surroundings,
}

/// Those that name `letter`, or name a file that imports others.
pub fn inclusions(letter: &Path, text_of: &dyn Fn(&Path) -> Option<String>) -> Vec<Inclusion> {
    let Some(root) = letter.ancestors().find(|folder| folder.join("Cargo.toml").is_file()) else {
        return Vec::new();
    };
    let is_ours = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0
            || !(name.starts_with('.')
                || name == "target"
                || entry.file_type().is_dir() && entry.path().join("Cargo.toml").exists())
    };
    let files = WalkDir::new(root)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_ours)
        .flatten()
        .map(DirEntry::into_path);
    let mut found = Vec::new();
    for file in files.filter(|file| file.extension().is_some_and(|extension| extension == "rs")) {
        let text = text_of(&file).filter(|text| ATTRIBUTES.iter().any(|name| text.contains(name)));
        if let Some(tokens) = text.and_then(|text| text.parse().ok()) {
            RustFile { root, file: &file }.search(tokens, &mut found);
        }
    }
    let imports = |path: &Path| {
        let text = text_of(path).unwrap_or_default().to_lowercase();
        ["wrote in", "can has"].iter().any(|phrase| text.contains(phrase))
    };
    found.retain(|inclusion| inclusion.paths.iter().any(|path| path == letter || imports(path)));
    found
}

fn string(token: &TokenTree) -> Option<String> {
    syn::parse2::<syn::LitStr>(token.clone().into()).ok().map(|literal| literal.value())
}

/// The name and the arguments of one of our attributes, also inside a `cfg_attr`.
fn attribute(group: &Group) -> Option<(&'static str, TokenStream)> {
    flatten(group.stream()).windows(2).find_map(|pair| {
        let [name, TokenTree::Group(arguments)] = pair else { return None };
        let own = ATTRIBUTES.into_iter().find(|own| is_ident(name, own));
        own.map(|own| (own, arguments.stream())).or_else(|| attribute(arguments))
    })
}

struct RustFile<'a> {
    root: &'a Path,
    file: &'a Path,
}

impl RustFile<'_> {
    fn search(&self, stream: TokenStream, found: &mut Vec<Inclusion>) {
        let tokens = flatten(stream);
        for (position, token) in tokens.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let is_attribute =
                tokens[..position].last().is_some_and(|before| is_punct(before, '#'));
            match is_attribute.then(|| attribute(group)).flatten() {
                Some((name, arguments)) => {
                    found.push(self.inclusion(name, &flatten(arguments), &tokens[position..]))
                }
                None => self.search(group.stream(), found),
            }
        }
    }

    fn inclusion(&self, name: &str, arguments: &[TokenTree], item: &[TokenTree]) -> Inclusion {
        let mut paths = Vec::new();
        let mut surroundings =
            Surroundings { is_lolcode: name == ATTRIBUTES[1], ..Surroundings::default() };
        // The macro reports what is wrong with its own arguments.
        for argument in comma_separated(arguments) {
            match argument {
                [path] => paths.extend(string(path).map(|path| self.resolve(&path))),
                [option, _, value] if is_ident(option, "dialect") => {
                    surroundings.dialect = string(value)
                        .and_then(|name| Dialect::from_str(&name, false).ok())
                        .unwrap_or_default();
                }
                [option, TokenTree::Group(lints)] => {
                    let level = if is_ident(option, "deny") { Level::Deny } else { Level::Allow };
                    lints
                        .stream()
                        .into_iter()
                        .for_each(|lint| _ = surroundings.levels.set(&lint.to_string(), level));
                }
                _ => {}
            }
        }
        let is_body = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        if let Some([head @ .., TokenTree::Group(body)]) = item.split_inclusive(is_body).next()
            && head.iter().any(|token| is_ident(token, "mod"))
        {
            surroundings.functions = Some(functions_among(&flatten(body.stream())));
        }
        Inclusion { paths, surroundings }
    }

    /// As the macro does: from the package's root, or else from beside the Rust file.
    fn resolve(&self, written: &str) -> PathBuf {
        let path = ["$CARGO_MANIFEST_DIR/", "${CARGO_MANIFEST_DIR}/"]
            .iter()
            .find_map(|root| written.strip_prefix(root))
            .unwrap_or(written);
        let (in_package, beside) = (self.root.join(path), self.file.with_file_name("").join(path));
        real(if !in_package.exists() && beside.exists() { &beside } else { &in_package })
    }
}
