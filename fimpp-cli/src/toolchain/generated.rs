//! The crate that a letter becomes, as files and flags for rustc.

use std::ffi::OsString;
use std::path::{Component, Path, PathBuf};

use fimpp_compiler::editor::RustPart;

use super::write;

const ROOT: &str = "letter.rs";
const PRINTERS: &str = include_str!("gdb_printers.py");
const FLAGS: [&str; 3] = ["--edition=2024", "--cap-lints=allow", "--crate-name=letter"];
const OPTIMISED: [&str; 2] = ["-Copt-level=3", "-Cstrip=symbols"];
/// Code for unwinding would stand amid each line's, and make gdb's `next` stop twice there. A
/// letter that is a whole program never unwinds: a run-time error ends the process.
const DEBUGGABLE: [&str; 3] = ["-Copt-level=0", "-Cdebuginfo=2", "-Cpanic=abort"];

/// A crate that depends on `fimpp`.
pub struct Crate {
    /// Each one's name and text.
    files: Vec<(String, String)>,
    flags: Vec<&'static str>,
    /// The names of files, and what the debug information is to call them.
    aliases: Vec<(String, String)>,
}

impl Crate {
    pub fn optimised(root: String) -> Self {
        Self {
            files: vec![(ROOT.into(), root)],
            flags: [&FLAGS[..], &OPTIMISED].concat(),
            aliases: Vec::new(),
        }
    }

    /// `root` includes the `parts`, which stand line for line with letters.
    pub fn debuggable(root: &str, parts: &[RustPart]) -> Result<Self, String> {
        let root = format!("#![debugger_visualizer(gdb_script_file = \"printers.py\")] {root}");
        let mut files = vec![(ROOT.into(), root), ("printers.py".into(), PRINTERS.into())];
        let mut aliases = vec![(ROOT.into(), "<generated>".into())];
        for (position, part) in parts.iter().enumerate() {
            let earlier = parts[..position].iter().filter(|earlier| earlier.letter == part.letter);
            let alias = another_spelling(&part.letter, earlier.count());
            // rustc splits the argument at its last `=`.
            let alias = alias.to_str().filter(|alias| !alias.contains('=')).ok_or(format!(
                "rustc cannot put the path `{}` into debug information\n\
                 help: move the letter to one that is Unicode and has no `=`",
                part.letter.display()
            ))?;
            aliases.push((part.name.clone(), alias.into()));
            files.push((part.name.clone(), part.text.clone()));
        }
        Ok(Self { files, flags: [&FLAGS[..], &DEBUGGABLE].concat(), aliases })
    }

    /// All that decides what rustc makes of it.
    pub fn contents(&self) -> impl Iterator<Item = &str> {
        let texts = self.files.iter().chain(&self.aliases).map(|(_, text)| text.as_str());
        texts.chain(self.flags.iter().copied())
    }

    /// Writes it into `folder`, and gives the arguments with which rustc compiles it.
    pub fn write_into(&self, folder: &Path) -> Result<Vec<OsString>, String> {
        self.files.iter().try_for_each(|(name, text)| write(&folder.join(name), text))?;
        let mut arguments = Vec::from_iter(self.flags.iter().map(OsString::from));
        arguments.push(folder.join(ROOT).into());
        for (name, alias) in &self.aliases {
            let mut argument = OsString::from("--remap-path-prefix=");
            argument.extend([folder.join(name).as_os_str(), "=".as_ref(), alias.as_ref()]);
            arguments.push(argument);
        }
        Ok(arguments)
    }
}

/// rustc takes two files of one name for one file. Above the root is the root, so each `..` there
/// gives another name that leads to the same place.
fn another_spelling(file: &Path, detours: usize) -> PathBuf {
    let file = file.canonicalize().unwrap_or(file.into());
    let components = file.components().flat_map(|component| {
        let detours = if component == Component::RootDir { detours } else { 0 };
        [component].into_iter().chain(std::iter::repeat_n(Component::ParentDir, detours))
    });
    components.collect()
}
