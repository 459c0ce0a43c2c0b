//! The manual's set-up in a real Neovim, which `neovim.lua` types into.

use std::fs;
use std::path::Path;
use std::process::Command;

/// Run it with `cargo test -p fimpp-cli --test editing -- --ignored`, as `.ci/editors` does.
#[test]
#[ignore = "needs Neovim 0.11 or later, as `nvim` or in the variable `NVIM_PATH`"]
fn a_letter_is_completed_fixed_renamed_and_formatted() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manual = fs::read_to_string(package.join("../docs/editors.md")).unwrap();
    let set_up = manual.split("```lua\n").nth(1).unwrap().split("```").next().unwrap();
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("init.lua"), set_up).unwrap();

    let commands = Path::new(env!("CARGO_BIN_EXE_fimpp")).parent().unwrap().to_owned();
    let paths = std::env::var_os("PATH").unwrap();
    let paths = std::env::join_paths([commands].into_iter().chain(std::env::split_paths(&paths)));
    let mut neovim = Command::new(std::env::var_os("NVIM_PATH").unwrap_or("nvim".into()));
    neovim.args(["--clean", "-l"]).arg(package.join("tests/editing/neovim.lua"));
    neovim.current_dir(&folder).env("PATH", paths.unwrap());
    for kind in ["CONFIG", "DATA", "STATE", "CACHE"] {
        neovim.env(format!("XDG_{kind}_HOME"), folder.path().join(kind));
    }
    let output = neovim.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(
        fs::read_to_string(folder.path().join("letter.fpp")).unwrap(),
        "\
Remember when I wrote in \"pantry.fpp\".
Dear Princess Celestia: Baking.
Today I learned baking.
    Did you know that the pears is Pantry remembered the stock?
    I said the pears plus 2 times 3.
    If the pears is more than 1,
        I said \"one\u{a0}more: \" the pears.
    That's what I would do.
That's all about baking.
Your faithful student, Applejack.
"
    );
}
