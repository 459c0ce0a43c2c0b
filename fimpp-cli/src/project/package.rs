//! The attributes of one cargo package or workspace. It is walked once, and then kept up to date.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::attributes::{Attribute, attributes_in};
use super::disk::Disk;
use super::paths::{is_ignored, is_rust, real};
use super::program::Recipe;

pub struct Package {
    folders: BTreeSet<PathBuf>,
    /// By the real path of the Rust file.
    recipes: BTreeMap<PathBuf, Vec<Rc<Recipe>>>,
}

/// The root of the workspace around `folder`, or else of the package.
pub fn root_above(folder: &Path) -> Option<&Path> {
    let manifest = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let is_workspace =
        |text: String| text.lines().any(|line| line.trim_start().starts_with("[workspace"));
    let package = folder.ancestors().find(|folder| folder.join("Cargo.toml").is_file())?;
    package.ancestors().find(|folder| manifest(folder).is_some_and(is_workspace)).or(Some(package))
}

impl Package {
    pub fn read(root: &Path, disk: &mut Disk) -> Self {
        let mut package = Self { folders: BTreeSet::new(), recipes: BTreeMap::new() };
        package.add_folder(root, disk);
        package
    }

    /// One for each attribute.
    pub fn recipes(&self) -> impl Iterator<Item = &Rc<Recipe>> {
        self.recipes.values().flatten()
    }

    fn add_folder(&mut self, folder: &Path, disk: &mut Disk) {
        // The watch comes first, so that no file can appear unnoticed.
        disk.watch(folder);
        self.folders.insert(real(folder));
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let path = entry.path();
            let Ok(kind) = entry.file_type() else { continue };
            // Other links may lead to a whole file system.
            let is_source_link = kind.is_symlink()
                && path.iter().any(|name| name == "src")
                && path.is_dir()
                && !self.folders.contains(&real(&path));
            if (kind.is_dir() || is_source_link) && !is_ignored(&path) {
                self.add_folder(&path, disk);
            } else if is_rust(&path) {
                self.read_file(&path, disk);
            }
        }
    }

    /// Tells whether it has attributes, or had any.
    fn read_file(&mut self, path: &Path, disk: &Disk) -> bool {
        let attributes =
            disk.rust_text(path).map_or_else(Vec::new, |text| attributes_in(path, &text));
        let recipe = |attribute: Attribute| Rc::new(Recipe::of_attribute(Rc::new(attribute)));
        let recipes = Vec::from_iter(attributes.into_iter().map(recipe));
        if recipes.is_empty() {
            return !self.recipes.is_empty() && self.recipes.remove(&real(path)).is_some();
        }
        self.recipes.insert(real(path), recipes);
        true
    }

    /// Takes in a change to what is at the real `path`, and tells whether an attribute may differ.
    pub fn notice(&mut self, path: &Path, disk: &mut Disk) -> bool {
        if self.folders.contains(path) && !path.is_dir() {
            self.folders.retain(|folder| !folder.starts_with(path));
            self.recipes.retain(|file, _| !file.starts_with(path));
            return true;
        }
        if !path.parent().is_some_and(|folder| self.folders.contains(folder)) {
            return false;
        }
        if path.is_dir() && !is_ignored(path) {
            self.recipes.retain(|file, _| !file.starts_with(path));
            self.add_folder(path, disk);
            return true;
        }
        is_rust(path) && self.read_file(path, disk)
    }

    /// Where an attribute's path leads depends on which files exist.
    pub fn resolve_again(&mut self) -> bool {
        let mut has_changed = false;
        for recipe in self.recipes.values_mut().flatten() {
            if let Some(current) = recipe.resolved_again() {
                *recipe = Rc::new(current);
                has_changed = true;
            }
        }
        has_changed
    }
}
