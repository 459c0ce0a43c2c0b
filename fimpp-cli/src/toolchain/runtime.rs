//! The runtime and the library, built once for each toolchain from the sources that this command carries.

use std::fs;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use fimpp_library::sources::{INTERFACE, SUPPORT};
use fimpp_runtime::sources::{PLATFORM, RUNTIME};

use super::cache::{Shelf, digest};
use super::{cargo, output_of, write};

const RUNTIMES_KEPT: usize = 3;

/// A package `fimpp` that has all of the real one but its macros.
const FRAME: [(&str, &str); 5] = [
    (
        "Cargo.toml",
        "[package]\nname = 'fimpp'\nedition = '2024'\n[workspace]\n[dependencies]\nfimpp-library.path = 'library'\nfimpp-runtime = { path = 'runtime', features = ['dialect-2012', 'lolcode'] }",
    ),
    (
        "src/lib.rs",
        "pub mod __private { pub use fimpp_library as library; pub use fimpp_runtime::{generated::*, grammar_2012, lolcode}; }",
    ),
    (
        "runtime/Cargo.toml",
        "[package]\nname = 'fimpp-runtime'\nedition = '2024'\n[features]\ndialect-2012 = []\nlolcode = []\n[dependencies]\nfimpp-platform.path = '../platform'\nitoa = '1.0.11'\nryu-js = '1.0.1'",
    ),
    (
        "library/Cargo.toml",
        "[package]\nname = 'fimpp-library'\nedition = '2024'\n[features]\ndefault = ['code']\ncode = []\n[dependencies]\nfastrand = '2.3'\nfimpp-runtime.path = '../runtime'\nfoldhash = '0.2'\nryu-js = '1.0.1'",
    ),
    ("platform/Cargo.toml", "[package]\nname = 'fimpp-platform'\nedition = '2024'"),
];

const FOLDERS: [(&str, &[(&str, &str)]); 5] = [
    ("", &FRAME),
    ("runtime/src", RUNTIME),
    ("platform/src", PLATFORM),
    ("library/src", INTERFACE),
    ("library/src", SUPPORT),
];

/// `version` is what `rustc -vV` says.
pub fn key(version: &str) -> String {
    digest(
        FOLDERS.iter().flat_map(|(_, files)| files.iter().map(|(_, text)| *text)).chain([version]),
    )
}

/// The folder that holds `libfimpp.rlib` and all that it needs.
pub fn libraries(key: &str, version: &str) -> Result<PathBuf, String> {
    Shelf::open("runtimes", RUNTIMES_KEPT)?.get_or_make(key, |scratch, results| {
        if std::io::stderr().is_terminal() {
            eprintln!("Building the runtime, once for this toolchain…");
        }
        for (folder, files) in FOLDERS {
            files
                .iter()
                .try_for_each(|(path, text)| write(&scratch.join(folder).join(path), text))?;
        }
        // Installing this command has usually left their few dependencies on the machine.
        let messages = output_of(cargo::build(scratch, version)?.arg("--offline"))
            .or_else(|_| output_of(&mut cargo::build(scratch, version)?))?;
        for message in
            messages.lines().filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok())
        {
            let files = message["filenames"]
                .as_array()
                .into_iter()
                .flatten()
                .filter_map(|file| file.as_str())
                .map(Path::new);
            for (file, name) in files
                .filter_map(|file| Some((file, file.file_name()?)))
                .filter(|(file, _)| file.extension().is_some_and(|kind| kind == "rlib"))
            {
                fs::copy(file, results.join(name))
                    .map_err(|cause| format!("cannot copy `{}`: {cause}", file.display()))?;
            }
        }
        Ok(())
    })
}
