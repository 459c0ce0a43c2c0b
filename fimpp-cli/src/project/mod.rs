//! Finding the program that a letter belongs to, and checking each program only when it changes.
//!
//! `check`, `fmt` and the language server all read letters through here, so they agree.

mod attributes;
mod disk;
mod package;
pub mod paths;
mod program;
mod watcher;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub use attributes::RustFile;
use disk::Disk;
use fimpp_compiler::embedding::Language;
use package::Package;
use paths::{folder_of, real};
pub use program::{Place, Program};
use program::{Recipe, Settings};
pub use watcher::{Change, Watcher};

use crate::flags::Flags;

#[derive(Default)]
pub struct Project {
    settings: Settings,
    disk: Disk,
    /// By their roots.
    packages: BTreeMap<PathBuf, Package>,
    programs: Vec<Rc<Program>>,
    /// By real path, whether each letter that has been looked at may import others.
    importers: BTreeMap<PathBuf, bool>,
}

impl Project {
    pub fn for_command(flags: Flags) -> Self {
        Self { settings: Settings { flags, ..Settings::default() }, ..Self::default() }
    }

    pub fn for_editor(dialect: Language, watcher: Option<Watcher>) -> Self {
        let settings = Settings { dialect, ..Settings::default() };
        Self { settings, disk: Disk { watcher, ..Disk::default() }, ..Self::default() }
    }

    /// The program of the first attribute that includes `letter`, or else the letter's own.
    pub fn program_of(&mut self, letter: &Path) -> Result<Rc<Program>, String> {
        let path = real(letter);
        let mut recipes = self.attributes_around(letter);
        recipes.sort_by_key(|recipe| !recipe.real_paths.contains(&path));
        for recipe in recipes {
            if recipe.real_paths.iter().any(|named| *named == path || self.may_import(named)) {
                let program = self.program(&recipe)?;
                if program.source(&path).is_some() {
                    return Ok(program);
                }
            }
        }
        let mut known = self.programs.iter().map(|program| &program.recipe);
        let known = known.find(|recipe| recipe.attribute.is_none() && recipe.named == [letter]);
        let recipe = known.cloned().unwrap_or_else(|| Rc::new(Recipe::alone(letter)));
        self.program(&recipe)
    }

    /// Every program with more than one file, among these `letters` and the attributes around `own`.
    pub fn programs_with_imports(&mut self, own: &Path, letters: &[PathBuf]) -> Vec<Rc<Program>> {
        let mut programs = Vec::new();
        for recipe in self.attributes_around(own) {
            if recipe.named.len() > 1 || recipe.real_paths.iter().any(|path| self.may_import(path))
            {
                programs.extend(self.program(&recipe));
            }
        }
        for letter in letters {
            // These may be in folders that nothing has watched so far.
            self.disk.watch(&folder_of(letter));
            if self.may_import(&real(letter)) {
                programs.extend(self.program_of(letter));
            }
        }
        programs
    }

    /// The root of the cargo package or workspace that `letter` is in.
    pub fn root_of(letter: &Path) -> Option<PathBuf> {
        package::root_above(&folder_of(letter)).map(Path::to_owned)
    }

    fn attributes_around(&mut self, letter: &Path) -> Vec<Rc<Recipe>> {
        let mut roots =
            Vec::from_iter([letter, &real(letter)].into_iter().filter_map(Self::root_of));
        roots.dedup();
        let mut recipes = Vec::new();
        for root in roots {
            let package = self.packages.entry(root);
            let package = package.or_insert_with_key(|root| Package::read(root, &mut self.disk));
            recipes.extend(package.recipes().cloned());
        }
        recipes
    }

    fn may_import(&mut self, path: &Path) -> bool {
        if let Some(&known) = self.importers.get(path) {
            return known;
        }
        self.disk.watch(&folder_of(path));
        *self.importers.entry(path.into()).or_insert(self.disk.may_import(path))
    }

    fn program(&mut self, recipe: &Rc<Recipe>) -> Result<Rc<Program>, String> {
        if let Some(known) = self.programs.iter().find(|known| Rc::ptr_eq(&known.recipe, recipe)) {
            return Ok(known.clone());
        }
        for named in &recipe.named {
            self.disk.watch(&folder_of(named));
        }
        let program = loop {
            let program = recipe.follow(self.disk.overlay(recipe.files()), &self.settings)?;
            let newly_watched =
                program.inputs.iter().filter(|path| self.disk.watch(&folder_of(path)));
            if newly_watched.count() == 0 {
                break Rc::new(program);
            }
        };
        self.programs.push(program.clone());
        Ok(program)
    }

    /// What `program` would be, if these files had these texts. Nothing is kept.
    pub fn variant(&self, program: &Program, texts: &[(&Path, &str)]) -> Result<Program, String> {
        self.follow_with(&program.recipe, texts)
    }

    /// The program of `letter`, if it had another `text`. Nothing is kept.
    pub fn variant_of(&mut self, letter: &Path, text: &str) -> Result<Program, String> {
        let included = self.program_of(letter).ok().map(|program| program.recipe.clone());
        let recipe = included.unwrap_or_else(|| Rc::new(Recipe::alone(letter)));
        self.follow_with(&recipe, &[(letter, text)])
    }

    fn follow_with(&self, recipe: &Rc<Recipe>, texts: &[(&Path, &str)]) -> Result<Program, String> {
        let mut files = self.disk.overlay(recipe.files());
        texts.iter().for_each(|(path, text)| files.set_unsaved(path, text));
        recipe.follow(files, &self.settings)
    }

    /// From now on, checks are quick and offer no fixes.
    pub fn start_typing(&mut self) {
        self.settings.is_typing = true;
    }

    pub fn is_typing(&self) -> bool {
        self.settings.is_typing
    }

    /// Tells whether some program is to be checked again, for its fixes.
    pub fn stop_typing(&mut self) -> bool {
        self.settings.is_typing = false;
        let before = self.programs.len();
        self.programs.retain(|program| !program.lacks_fixes);
        self.programs.len() < before
    }

    /// Starts afresh, unless every change on disk has been heard of.
    pub fn check_unwatched(&mut self) {
        if self.disk.watcher.as_ref().is_none_or(|watcher| watcher.has_failed) {
            self.notice(&Change::Unknown);
        }
    }

    /// The text that stands in for the file with this real path.
    pub fn unsaved(&self, path: &Path) -> Option<&str> {
        self.disk.unsaved.get(path).map(|(_, text)| text.as_str())
    }

    /// Has `text` stand in for a file, or with `None` goes back to what is saved.
    pub fn set_unsaved(&mut self, spelled: &Path, text: Option<&str>) {
        let path = real(spelled);
        let earlier = match text {
            Some(text) => self.disk.unsaved.insert(path.clone(), (spelled.into(), text.into())),
            None => self.disk.unsaved.remove(&path),
        };
        self.forget(&path, earlier.is_some() != text.is_some());
    }

    /// Takes in a change on disk, and tells whether a letter may now be read differently.
    pub fn notice(&mut self, change: &Change) -> bool {
        match change {
            Change::Written(path) if self.disk.unsaved.contains_key(path) => false,
            Change::Written(path) => self.forget(path, false),
            Change::Moved(path) => {
                if let Some(watcher) = &mut self.disk.watcher {
                    watcher.forget(path);
                }
                self.forget(path, true)
            }
            Change::Unknown => {
                self.packages.clear();
                self.programs.clear();
                self.importers.clear();
                true
            }
        }
    }

    /// Drops all that depended on what was at the real `path`, and tells whether anything did.
    fn forget(&mut self, path: &Path, has_moved: bool) -> bool {
        if path.ends_with("Cargo.toml") {
            return self.notice(&Change::Unknown);
        }
        let mut is_news = self.importers.remove(path).is_some();
        for package in self.packages.values_mut() {
            if has_moved || paths::is_rust(path) {
                is_news |= package.notice(path, &mut self.disk);
            }
            is_news |= has_moved && package.resolve_again();
        }
        if has_moved {
            self.importers.retain(|letter, _| !letter.starts_with(path));
        }
        let is_current = |recipe: &Rc<Recipe>| {
            let mut recipes = self.packages.values().flat_map(Package::recipes);
            recipe.attribute.is_none() || recipes.any(|current| Rc::ptr_eq(current, recipe))
        };
        let may_have_new_recipes = has_moved || paths::is_rust(path);
        let before = self.programs.len();
        self.programs.retain(|program| {
            let depends_on_it = program.inputs.iter().any(|input| input.starts_with(path));
            // An import may have been missing, or have stood for the library.
            let may_have_lacked_it =
                has_moved && (paths::is_letter(path) || program.compilation.has_errors());
            !depends_on_it
                && !may_have_lacked_it
                && (!may_have_new_recipes || is_current(&program.recipe))
        });
        is_news || self.programs.len() < before
    }
}
