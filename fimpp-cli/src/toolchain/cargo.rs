//! Running cargo so that no project's settings count.
//!
//! What it builds is shared by every project, under a key that names only the sources and rustc.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::{chosen_tool, command, output_of, tool};

/// The variables that start so change what is built. Those for registries and proxies do not.
const BUILD_SETTINGS: [&str; 4] =
    ["CARGO_BUILD_", "CARGO_PROFILE_", "CARGO_TARGET_", "CARGO_UNSTABLE_"];

/// These override the user's global settings, which cargo reads wherever it runs.
const FIXED_SETTINGS: [(&str, &str); 6] = [
    ("CARGO_ENCODED_RUSTFLAGS", "--cap-lints=allow"),
    ("CARGO_PROFILE_RELEASE_LTO", "false"),
    ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "3"),
    ("CARGO_PROFILE_RELEASE_PANIC", "unwind"),
    ("RUSTC_WORKSPACE_WRAPPER", ""),
    ("RUSTC_WRAPPER", ""),
];

/// The command that builds `package`, with the rustc whose `-vV` says `version`.
pub fn build(package: &Path, version: &str) -> Result<Command, String> {
    let sysroot = output_of(tool("rustc").args(["--print", "sysroot"]))?;
    let sysroot = Path::new(sysroot.trim_end());
    let mut cargo = command(pinned("cargo", sysroot));
    // Cargo takes settings from every folder above the one that it runs in.
    cargo.current_dir(package.ancestors().last().unwrap_or(package));
    for (name, _) in env::vars_os() {
        if BUILD_SETTINGS.iter().any(|start| name.to_string_lossy().starts_with(start)) {
            cargo.env_remove(name);
        }
    }
    if let Some(home) = env::var_os("CARGO_HOME").and_then(|home| std::path::absolute(home).ok()) {
        cargo.env("CARGO_HOME", home);
    }
    let target = package.join("target");
    cargo.envs(FIXED_SETTINGS);
    cargo.env("RUSTC", pinned("rustc", sysroot)).env("CARGO_BUILD_BUILD_DIR", &target);
    cargo.args(["build", "--release", "--quiet", "--message-format=json-render-diagnostics"]);
    cargo.arg("--manifest-path").arg(package.join("Cargo.toml")).arg("--target-dir").arg(target);
    let host = version.lines().find_map(|line| line.strip_prefix("host: "));
    cargo.args(host.map(|host| format!("--target={host}")));
    Ok(cargo)
}

/// rustup picks a toolchain by the current folder, so elsewhere a tool needs its full path.
fn pinned(name: &str, sysroot: &Path) -> PathBuf {
    let installed = sysroot.join("bin").join(name).with_extension(env::consts::EXE_EXTENSION);
    let chosen = chosen_tool(name).filter(|chosen| chosen != Path::new(name));
    chosen.or(installed.is_file().then_some(installed)).unwrap_or_else(|| name.into())
}
