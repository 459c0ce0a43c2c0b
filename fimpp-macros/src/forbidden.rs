//! Which of rustc's lints the crate being compiled may have forbidden.
//!
//! A macro can warn only through such a lint, and is not told its level. So this looks where a
//! level can be set: on rustc's command line, where cargo also puts `[lints]` and `RUSTFLAGS`, and
//! in the files of the modules around the call. It errs towards finding a lint forbidden.

use std::path::{Path, PathBuf};
use std::{env, fs};

/// Each word that a `forbid` names.
pub fn lints() -> Vec<String> {
    let arguments = rustc_arguments();
    let mut forbidden = Vec::new();
    for (position, argument) in arguments.iter().enumerate() {
        let value = argument.strip_prefix("--forbid").or_else(|| argument.strip_prefix("-F"));
        let name = match value {
            Some("") => arguments.get(position + 1).map(String::as_str),
            attached => attached,
        };
        forbidden.extend(name.map(|name| name.trim_start_matches('=').replace('-', "_")));
    }
    let root = arguments.iter().find(|argument| argument.ends_with(".rs")).map(PathBuf::from);
    for file in files_around_the_call(root) {
        named_in(&fs::read_to_string(file).unwrap_or_default(), &mut forbidden);
    }
    forbidden
}

/// A macro runs inside rustc, which may have been given its arguments in an `@file`.
fn rustc_arguments() -> Vec<String> {
    let mut arguments = Vec::new();
    for argument in env::args_os().map(|argument| argument.to_string_lossy().into_owned()) {
        match argument.strip_prefix('@').and_then(|path| fs::read_to_string(path).ok()) {
            Some(listed) => arguments.extend(listed.lines().map(String::from)),
            None => arguments.push(argument),
        }
    }
    arguments
}

/// The Rust files in each folder from the call's up to that of the crate's `root`.
fn files_around_the_call(root: Option<PathBuf>) -> Vec<PathBuf> {
    let folder_of = |file: PathBuf| Some(std::path::absolute(file).ok()?.parent()?.to_owned());
    let top = root.and_then(folder_of);
    let caller = proc_macro::is_available().then(|| proc_macro::Span::call_site().local_file());
    let bottom = caller.flatten().and_then(folder_of);
    let is_in_crate =
        |folder: &&Path| top.as_ref().is_some_and(|top| folder.starts_with(top) && folder != top);
    let between =
        bottom.iter().flat_map(|bottom| bottom.ancestors().skip(1)).take_while(is_in_crate);
    let own = bottom.as_deref().filter(|_| bottom != top);
    let mut files = Vec::new();
    for folder in own.into_iter().chain(between).chain(top.as_deref()) {
        let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        files.extend(paths.filter(|path| {
            path.extension().is_some_and(|extension| extension == "rs") && path.is_file()
        }));
    }
    files
}

fn named_in(rust: &str, forbidden: &mut Vec<String>) {
    for after in rust.split("forbid").skip(1) {
        let Some(list) = after.trim_start().strip_prefix('(') else { continue };
        let list = list.split(']').next().unwrap_or_default();
        let words = list.split(|character: char| !character.is_alphanumeric() && character != '_');
        forbidden.extend(words.map(String::from));
    }
}
