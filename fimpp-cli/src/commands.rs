//! `run`, `check`, `build` and `expand`.

use std::ffi::OsString;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use fimpp_compiler::source::Files;

use crate::compile::{Compilation, Options};
use crate::{Failure, report, toolchain};

fn open(file: &Path, options: &Options) -> Result<Compilation, Failure> {
    let mut files = Files::default();
    let source = files.open_path(file)?;
    Ok(Compilation::new(files, &[source], options.for_file(file)?))
}

/// The path of the letter's program, in the cache.
fn program(file: &Path, compilation: Compilation) -> Result<PathBuf, Failure> {
    let rust = compilation.into_rust().ok_or(Failure::Reported)?;
    if rust.entry.is_none() {
        return Err(format!(
            "`{}` has nothing to run\nhelp: start a main method with `Today I learned`",
            file.display()
        )
        .into());
    }
    Ok(toolchain::build(&rust.file().to_string())?)
}

pub fn run(file: &Path, arguments: &[OsString], options: &Options) -> Result<ExitCode, Failure> {
    let compilation = open(file, options)?;
    if compilation.has_errors() {
        report::print(&compilation);
    }
    let program = program(file, compilation)?;
    hand_over(Command::new(&program).args(arguments))
        .map_err(|cause| format!("cannot run `{}`: {cause}", program.display()).into())
}

/// Becoming the program passes its signals through too.
#[cfg(unix)]
fn hand_over(program: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(program))
}

#[cfg(not(unix))]
fn hand_over(program: &mut Command) -> io::Result<ExitCode> {
    std::process::exit(program.status()?.code().unwrap_or(1))
}

pub fn check(files: &[PathBuf], options: &Options) -> Result<(), Failure> {
    let mut is_sound = true;
    for file in files {
        let opened = open(file, options);
        match &opened {
            Ok(compilation) => report::print(compilation),
            Err(Failure::Message(message)) => report::print_error(message),
            Err(Failure::Reported) => {}
        }
        is_sound &= opened.is_ok_and(|compilation| !compilation.has_errors());
    }
    if is_sound { Ok(()) } else { Err(Failure::Reported) }
}

pub fn build(file: &Path, output: &Path, options: &Options) -> Result<(), Failure> {
    let compilation = open(file, options)?;
    report::print(&compilation);
    let mut sources =
        compilation.files.paths_read.iter().filter_map(|path| path.canonicalize().ok());
    if output.canonicalize().is_ok_and(|output| sources.any(|source| source == output)) {
        return Err(
            format!("the program would overwrite its own source, `{}`", output.display()).into()
        );
    }
    let program = program(file, compilation)?;
    // A program that is running cannot be written to, but it can be replaced.
    let cleared = if output.is_file() { fs::remove_file(output) } else { Ok(()) };
    cleared
        .and_then(|()| fs::copy(program, output))
        .map_err(|cause| format!("cannot write `{}`: {cause}", output.display()))?;
    Ok(())
}

pub fn expand(file: &Path, options: &Options) -> Result<(), Failure> {
    let compilation = open(file, options)?;
    report::print(&compilation);
    let rust = compilation.into_rust().ok_or(Failure::Reported)?.file();
    let tree =
        syn::parse2(rust).map_err(|cause| format!("cannot format the generated Rust: {cause}"))?;
    match io::stdout().write_all(prettyplease::unparse(&tree).as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {cause}").into())
        }
        _ => Ok(()),
    }
}
