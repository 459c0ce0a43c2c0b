//! `fimpp build --debug`, in a real gdb where there is one.

use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;

/// Each command, and lines that must be among what it prints, in order.
const SESSION: &[(&str, &[&str])] = &[
    ("break party.fpp:5", &[]),
    ("run", &["5\t    Did you know that the guests"]),
    ("next", &["6\t"]),
    ("next", &["7\t"]),
    ("next", &["8\t"]),
    ("next", &["9\t"]),
    ("next", &["10\t"]),
    ("next", &["11\t"]),
    (
        "info locals",
        &[
            "guest = \"Luna\"",
            "the_budget = 0.1\n",
            "the_host = Pony {the_mane = \"blue\", the_friend = nothing}",
            "the_cakes = [nothing, 7]",
            "the_guests = [\"Luna\", \"Éclair\"]",
        ],
    ),
    ("step", &["pony.fpp:6"]),
    (
        "bt",
        &[
            "#0  the_greeting (guest=\"Luna\") at ",
            "pony.fpp:6\n#1 ",
            " hosting () at ",
            "party.fpp:11\n",
        ],
    ),
    ("next", &["7\t    Then you get"]),
    ("print the_line", &["\"Good evening and welcome, Luna\""]),
    ("tbreak pony.fpp:7", &[]),
    ("tbreak party.fpp:16", &[]),
    ("continue", &["pony.fpp:7"]),
    ("print the_line", &["\"Good evening and welcome, Éclair\""]),
    ("continue", &["16\t            I said \"thrifty\""]),
];

const SEPARATOR: &str = "(next command)";

#[test]
fn a_debug_build_is_debugged_as_a_letter() {
    let folder = tempfile::Builder::new().prefix("my letters").tempdir().unwrap();
    let mut build = Command::new(env!("CARGO_BIN_EXE_fimpp"));
    build
        .args(["build", "--debug"])
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/debugged/party.fpp"));
    build.current_dir(&folder).env("FIMPP_CACHE_DIR", folder.path().join("cache"));
    assert!(build.status().unwrap().success());

    let program = folder.path().join("party").with_extension(std::env::consts::EXE_EXTENSION);
    let run = Command::new(&program).output().unwrap();
    assert!(run.stdout.ends_with("Éclair\nthrifty\n".as_bytes()));
    assert!(String::from_utf8_lossy(&run.stderr).contains("party.fpp:20:"));
    assert_eq!(run.status.code(), Some(1));

    let mut gdb = Command::new("gdb");
    gdb.args(["-batch", "-nx", "-iex", "add-auto-load-safe-path party"]);
    for (command, _) in SESSION {
        gdb.args(["-ex", &format!("echo {SEPARATOR}"), "-ex", command]);
    }
    let output = match gdb.arg("party").current_dir(&folder).env("LC_ALL", "C.UTF-8").output() {
        Err(cause) if cause.kind() == ErrorKind::NotFound => {
            return eprintln!("skipped: there is no gdb");
        }
        output => output.unwrap(),
    };
    let printed = String::from_utf8_lossy(&output.stdout);
    let answers = Vec::from_iter(printed.split(SEPARATOR).skip(1));
    assert_eq!(answers.len(), SESSION.len(), "{}", String::from_utf8_lossy(&output.stderr));
    for ((command, expected), answer) in SESSION.iter().zip(answers) {
        let rest = expected.iter().try_fold(answer, |rest, line| Some(rest.split_once(line)?.1));
        assert!(rest.is_some(), "`{command}` should print {expected:?}:\n{answer}");
    }
}
