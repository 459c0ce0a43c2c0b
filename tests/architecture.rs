//! Imports go one way: down the runtime's floors, and along the compiler's stages.

use std::fs;
use std::path::Path;

/// Each line under `folder` that names one of the crate's `forbidden` modules.
fn mentions(folder: &Path, forbidden: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(mentions(&path, forbidden));
            continue;
        }
        for line in
            fs::read_to_string(&path).unwrap().lines().filter(|line| line.contains("crate::"))
        {
            let is_import = line.contains("use crate::");
            let mut segments = line.split(|character: char| !character.is_alphanumeric());
            let is_named = |module: &&str| line.contains(&format!("crate::{module}::"));
            if forbidden.iter().any(is_named)
                || is_import && segments.any(|segment| forbidden.contains(&segment))
            {
                found.push(format!("{}: {line}", path.display()));
            }
        }
    }
    found
}

#[test]
fn no_module_imports_what_it_must_not_know() {
    let rules: &[(&str, &[&str])] = &[
        ("fimpp-runtime/src/failure", &["values", "process", "boundary", "generated"]),
        ("fimpp-runtime/src/values", &["process", "boundary", "generated"]),
        ("fimpp-runtime/src/process", &["boundary", "generated"]),
        ("fimpp-runtime/src/boundary", &["generated"]),
        ("fimpp-compiler/src/lint", &["syntax", "check", "lower", "lowered", "optimise", "emit"]),
        ("fimpp-lowering/src/lowered", &["lower", "passes"]),
        ("fimpp-lowering/src/lower", &["passes"]),
        ("fimpp-lowering/src/passes", &["lower"]),
        ("fimpp-front-end/src/words", &["syntax", "check"]),
        ("fimpp-front-end/src/syntax", &["check"]),
        ("fimpp-compiler/src/optimise", &["syntax", "check", "lower", "emit"]),
        ("fimpp-compiler/src/emit", &["syntax", "check", "lower", "optimise"]),
    ];
    for (folder, forbidden) in rules {
        let found = mentions(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), forbidden);
        assert!(found.is_empty(), "{}", found.join("\n"));
    }
}

/// The command builds the runtime again from these lists.
#[test]
fn the_runtime_lists_all_its_own_files() {
    fn unlisted(folder: &Path, root: &Path, list: &str) -> Vec<String> {
        let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        let names = paths.flat_map(|path| match path.is_dir() {
            true => unlisted(&path, root, list),
            false => {
                vec![path.strip_prefix(root).unwrap().display().to_string().replace('\\', "/")]
            }
        });
        names
            .filter(|name| name != "sources.rs" && !list.contains(&format!("\"{name}\"")))
            .collect()
    }
    for (package, list) in [
        ("fimpp-runtime", "sources.rs"),
        ("fimpp-library", "sources.rs"),
        ("fimpp-platform", "lib.rs"),
    ] {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(package).join("src");
        assert_eq!(unlisted(&root, &root, &fs::read_to_string(root.join(list)).unwrap()), [""; 0]);
    }
}
