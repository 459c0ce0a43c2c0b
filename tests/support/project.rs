//! A user's package in a scratch folder, built with real cargo.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::{env, fs};

pub const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Project {
    pub root: PathBuf,
    pub name: String,
}

/// A line for `[dependencies]` that names this checkout.
pub fn dependency(name: &str) -> String {
    format!(
        "{name} = {{ package = 'fimpp', path = '{CHECKOUT}', features = ['dialect-2012', 'lolcode', 'self-check'] }}"
    )
}

impl Project {
    /// A binary package of edition 2024 with only a manifest. Its folder's name has a space.
    pub fn new(name: &str) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("user projects").join(name);
        let _ = fs::remove_dir_all(&root);
        let project = Self { root, name: name.into() };
        project.manifest("2024", &dependency("fimpp"));
        project.write("Cargo.lock", fs::read(Path::new(CHECKOUT).join("Cargo.lock")).unwrap());
        project
    }

    /// Writes the manifest, with `rest` after its `[dependencies]`.
    pub fn manifest(&self, edition: &str, rest: &str) -> &Self {
        let package = format!("name = '{}'\nversion = '0.0.0'\nedition = '{edition}'", self.name);
        self.write(
            "Cargo.toml",
            format!("[package]\n{package}\n[workspace]\n[dependencies]\n{rest}\n"),
        )
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    /// All projects share one target folder, so that `fimpp` is built once for each profile.
    fn target() -> PathBuf {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("user-target")
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(arguments.split(' '))
            .current_dir(&self.root)
            .env("CARGO_TARGET_DIR", Self::target());
        cargo
            .env("CARGO_NET_OFFLINE", "true")
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TERM_COLOR", "never");
        cargo
    }

    /// Runs cargo, which must succeed without a warning, and gives its standard output.
    #[track_caller]
    pub fn succeeds(&self, arguments: &str) -> String {
        let output = self.cargo(arguments).output().unwrap();
        let (stdout, stderr) = streams(&output);
        assert!(
            output.status.success() && !stderr.contains("warning"),
            "cargo {arguments}:\n{stderr}\n{stdout}"
        );
        stdout
    }

    /// Runs cargo, which must fail, and gives its standard error.
    #[track_caller]
    pub fn fails(&self, arguments: &str) -> String {
        let output = self.cargo(arguments).output().unwrap();
        assert!(!output.status.success(), "cargo {arguments} succeeded");
        streams(&output).1
    }

    /// Builds the package's binary in the profile `dev` or `release`.
    #[track_caller]
    pub fn binary(&self, profile: &str) -> Command {
        self.succeeds(&format!("build --quiet --profile {profile}"));
        let folder = if profile == "dev" { "debug" } else { profile };
        Command::new(Self::target().join(folder).join(&self.name))
    }
}

pub fn streams(output: &Output) -> (String, String) {
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    (text(&output.stdout), text(&output.stderr))
}

pub fn run(command: &mut Command, input: &[u8]) -> Output {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// A number from the environment, by which a property test is reseeded or run for longer.
pub fn setting(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |value| value.parse().unwrap())
}
