//! `run`, `build` and `expand`.

use std::ffi::OsString;
use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use fimpp_compiler::editor::LineForLine;
use proc_macro2::TokenStream;
use quote::quote;

use crate::flags::Flags;
use crate::project::Program;
use crate::toolchain::Crate;
use crate::{Failure, report, toolchain};

fn print_diagnostics(program: &Program) {
    report::print(program.compilation.diagnostics(), &program.sources);
}

/// The program's `fn main`, if it has anything to run.
fn main_function(program: &Program) -> Option<TokenStream> {
    let entry = program.compilation.entry()?;
    Some(quote!(fn main() { ::fimpp::__private::run_program(#entry, false) }))
}

fn rust_of(program: Program) -> Result<TokenStream, Failure> {
    let main = main_function(&program);
    let items = program.compilation.into_rust(&program.sources).ok_or(Failure::Reported)?;
    Ok(quote!(#items #main))
}

/// The path of the letter's executable, in the cache.
fn executable(file: &Path, program: Program, is_debug: bool) -> Result<PathBuf, Failure> {
    if program.compilation.has_errors() {
        return Err(Failure::Reported);
    }
    let main = main_function(&program).ok_or(format!(
        "`{}` has nothing to run\nhelp: start a main method with `Today I learned`",
        file.display()
    ))?;
    let rust = if is_debug {
        let LineForLine { items, parts } =
            LineForLine::of(program.compilation, &program.sources)
                .ok_or(String::from("`--debug` is not for LOLCODE or the grammar of 2012"))?;
        Crate::debuggable(&format!("{items} {main}"), &parts)?
    } else {
        Crate::optimised(rust_of(program)?.to_string())
    };
    Ok(toolchain::build(&rust)?)
}

pub fn run(file: &Path, arguments: &[OsString], flags: &Flags) -> Result<ExitCode, Failure> {
    let program = Program::alone(file, flags)?;
    // A script that reads standard error gets only what the letter writes there.
    if program.compilation.has_errors() || io::stderr().is_terminal() {
        print_diagnostics(&program);
    }
    let executable = executable(file, program, false)?;
    hand_over(Command::new(&executable).args(arguments))
        .map_err(|cause| format!("cannot run `{}`: {cause}", executable.display()).into())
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

pub fn default_output(file: &Path) -> PathBuf {
    let mut name = file.file_stem().unwrap_or_default().to_owned();
    name.push(std::env::consts::EXE_SUFFIX);
    name.into()
}

pub fn build(file: &Path, output: &Path, flags: &Flags, is_debug: bool) -> Result<(), Failure> {
    let program = Program::alone(file, flags)?;
    print_diagnostics(&program);
    if output.canonicalize().is_ok_and(|output| program.source(&output).is_some()) {
        return Err(
            format!("the program would overwrite its own source, `{}`", output.display()).into()
        );
    }
    let executable = executable(file, program, is_debug)?;
    // A program that is running cannot be written to, but it can be replaced.
    let cleared = if output.is_file() { fs::remove_file(output) } else { Ok(()) };
    cleared
        .and_then(|()| fs::copy(executable, output))
        .map_err(|cause| format!("cannot write `{}`: {cause}", output.display()))?;
    Ok(())
}

pub fn expand(file: &Path, flags: &Flags) -> Result<(), Failure> {
    let program = Program::alone(file, flags)?;
    print_diagnostics(&program);
    let tree = syn::parse2(rust_of(program)?)
        .map_err(|cause| format!("cannot format the generated Rust: {cause}"))?;
    match io::stdout().write_all(prettyplease::unparse(&tree).as_bytes()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the output: {cause}").into())
        }
        _ => Ok(()),
    }
}
