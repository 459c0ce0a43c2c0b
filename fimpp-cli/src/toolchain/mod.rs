//! Rust text becomes a program, with the user's own rustc.

mod cache;
mod cargo;
mod generated;
mod runtime;

use std::ffi::OsString;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use cache::{Shelf, digest};
pub use generated::Crate;

const PROGRAMS_KEPT: usize = 64;

/// `rustc` or `cargo`, or what the variable of that name says.
fn tool(name: &str) -> Command {
    command(chosen_tool(name).unwrap_or_else(|| name.into()))
}

fn chosen_tool(name: &str) -> Option<PathBuf> {
    let chosen = PathBuf::from(env::var_os(name.to_uppercase())?);
    let is_bare_name = chosen.components().count() <= 1;
    if is_bare_name { Some(chosen) } else { std::path::absolute(chosen).ok() }
}

fn command(program: PathBuf) -> Command {
    let mut command = Command::new(program);
    // The input is the letter's.
    command.stdin(Stdio::null());
    command
}

fn output_of(command: &mut Command) -> Result<String, String> {
    let name = command.get_program().display().to_string();
    match command.output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8_lossy(&output.stdout).into()),
        Ok(output) => {
            Err(format!("`{name}` failed:\n{}", String::from_utf8_lossy(&output.stderr).trim_end()))
        }
        Err(cause) if cause.kind() == ErrorKind::NotFound => Err(format!(
            "cannot find `{name}`, and letters are compiled with a Rust toolchain\nhelp: install Rust from https://rustup.rs"
        )),
        Err(cause) => Err(format!("cannot run `{name}`: {cause}")),
    }
}

fn write(path: &Path, text: &str) -> Result<(), String> {
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)
        .and_then(|()| fs::write(path, text))
        .map_err(|cause| format!("cannot write `{}`: {cause}", path.display()))
}

/// The path of the program in the cache.
pub fn build(rust: &Crate) -> Result<PathBuf, String> {
    let version = output_of(tool("rustc").arg("-vV"))?;
    let runtime_key = runtime::key(&version);
    let key = digest(rust.contents().chain([runtime_key.as_str()]));
    let folder =
        Shelf::open("programs", PROGRAMS_KEPT)?.get_or_make(&key, |scratch, results| {
            let libraries = runtime::libraries(&runtime_key, &version)?;
            let mut facade = OsString::from("fimpp=");
            facade.push(libraries.join("libfimpp.rlib"));
            let mut rustc = tool("rustc");
            rustc.args(rust.write_into(scratch)?);
            rustc
                .arg("--extern")
                .arg(facade)
                .arg("-L")
                .arg(libraries)
                .arg("--out-dir")
                .arg(results);
            output_of(&mut rustc).map(drop)
        })?;
    Ok(folder.join(format!("letter{}", env::consts::EXE_SUFFIX)))
}
