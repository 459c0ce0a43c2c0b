//! The command, as a user runs it.

use std::fs;
use std::io::Write;
use std::process::{Child, Command, Stdio};

use tempfile::TempDir;

/// A folder of letters, with a cache of its own.
struct Desk(TempDir);

fn letter(members: &str) -> String {
    format!("Dear Princess Celestia: Lesson.\n{members}\nYour faithful student, Spike.\n")
}

fn lesson(sentences: &str) -> String {
    letter(&format!("Today I learned it.\n{sentences}\nThat's all about it."))
}

/// The status, the standard output and the standard error.
fn finish(child: Child) -> (i32, String, String) {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn success(output: &str) -> (i32, String, String) {
    (0, output.into(), String::new())
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::Builder::new().prefix("my letters").tempdir().unwrap())
    }

    fn write(&self, name: &str, text: &(impl AsRef<[u8]> + ?Sized)) -> &Self {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fimpp"));
        command
            .args(arguments.split(' '))
            .current_dir(&self.0)
            .env("FIMPP_CACHE_DIR", self.0.path().join("cache"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn fimpp(&self, arguments: &str) -> (i32, String, String) {
        finish(self.command(arguments).spawn().unwrap())
    }

    fn cached_files(&self) -> Vec<walkdir::DirEntry> {
        let entries = walkdir::WalkDir::new(self.0.path().join("cache")).sort_by_file_name();
        entries.into_iter().flatten().filter(|entry| entry.file_type().is_file()).collect()
    }
}

#[test]
fn input_arguments_output_and_status_pass_through_in_every_language() {
    let desk = Desk::new();
    desk.write("echo.fpp", &letter("Today I learned it using many words line.\nI heard n.\nI said line \" \" n.\nI said line 9.\nThat's all about it."));
    let mut child = desk.command("run echo.fpp --help -x").spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"hay\n").unwrap();
    let (status, output, errors) = finish(child);
    assert_eq!((status, &*output), (1, "--help, -x hay\n"));
    assert!(errors.contains("echo.fpp:5:8"), "{errors}");

    desk.write("old.fpp", "Dear Princess Celestia: Old. Today I learned: I said one and two. Your faithful student, Spike.");
    assert_eq!(desk.fimpp("run --dialect 2012 old.fpp"), success("1, 2\n"));
    assert!(desk.fimpp("run old.fpp").2.contains("`--dialect 2012`"));

    desk.write("cat.lol", "HAI\nVISIBLE \"meow\"\nBYES 3\nKTHXBYE\n");
    assert_eq!(desk.fimpp("run cat.lol"), (3, "meow\n".into(), String::new()));

    assert_eq!(desk.fimpp("build --dialect 2012 old.fpp -o old.exe"), success(""));
    assert_eq!(Command::new(desk.0.path().join("old.exe")).output().unwrap().stdout, b"1, 2\n");
}

#[test]
fn the_cache_follows_imports_and_survives_rivals_and_damage() {
    let desk = Desk::new();
    let library = |answer| {
        letter(&format!("Finally, I know that the answer is {answer}."))
            .replace("Lesson", "Library")
    };
    let importer = format!(
        "Remember when I wrote in \"library.fpp\".\n{}",
        lesson("I said Library remembered the answer.")
    );
    desk.write("main.fpp", &importer).write("library.fpp", &library(1));
    let rivals = [(); 2].map(|()| desk.command("run main.fpp").spawn().unwrap());
    assert_eq!(rivals.map(finish), [success("1\n"), success("1\n")]);

    let creation_times = || {
        let programs = desk
            .cached_files()
            .into_iter()
            .filter(|file| file.path().file_stem().unwrap() == "letter");
        Vec::from_iter(programs.map(|program| program.metadata().unwrap().modified().unwrap()))
    };
    let before = creation_times();
    assert_eq!(desk.fimpp("run main.fpp"), success("1\n"));
    assert_eq!((before.len(), creation_times()), (1, before));

    assert_eq!(desk.write("library.fpp", &library(2)).fimpp("run main.fpp"), success("2\n"));
    for file in desk.cached_files().iter().filter(|file| file.file_name() != "seal") {
        fs::write(file.path(), "damaged").unwrap();
    }
    assert_eq!(desk.fimpp("run main.fpp"), success("2\n"));
}

#[test]
fn check_reports_on_every_file_and_fails_only_for_errors() {
    let desk = Desk::new();
    desk.write("wrong.fpp", &lesson("Did you know that the hay is 1?\nI said the hya."));
    desk.write("idle.fpp", &lesson("Did you know that x is 1?\nx is 2."));
    let (status, _, errors) = desk.fimpp("check missing.fpp wrong.fpp idle.fpp");
    assert_eq!(status, 1);
    for expected in [
        "cannot find `missing.fpp`",
        "--> wrong.fpp:4:8",
        "did you mean `the hay`",
        "warning: ",
        "idle.fpp:4:1",
    ] {
        assert!(errors.contains(expected) && !errors.contains('\x1b'), "{errors}");
    }
    assert_eq!(desk.fimpp("check idle.fpp").0, 0);
    assert_eq!(desk.fimpp("check --deny no_effect idle.fpp").0, 1);
    assert_eq!(desk.fimpp("check --allow all idle.fpp"), success(""));
}

#[test]
fn expand_prints_formatted_rust() {
    let (status, rust, _) = Desk::new().write("a.fpp", &lesson("I said 1.")).fimpp("expand a.fpp");
    assert!(status == 0 && rust.contains("\nfn main() {\n    ::fimpp::"), "{rust}");
}

#[test]
fn what_cannot_be_built_is_explained() {
    let desk = Desk::new();
    desk.write("a.fpp", &lesson("I said 1.")).write("library.fpp", &letter(""));
    let without_rust =
        finish(desk.command("run a.fpp").env("PATH", "").env_remove("RUSTC").spawn().unwrap());
    for ((status, _, errors), expected) in [
        (without_rust, "cannot find `rustc`"),
        (desk.fimpp("run library.fpp"), "has nothing to run"),
        (desk.fimpp("build a.fpp -o ./a.fpp"), "overwrite its own source"),
    ] {
        assert!(status == 1 && errors.contains(expected), "{errors}");
    }
}

#[test]
fn a_projects_cargo_settings_do_not_reach_the_cache() {
    let desk = Desk::new();
    let settings = "[build]\nrustc = 'missing'\n[source.crates-io]\nreplace-with = 'v'\n[source.v]\ndirectory = 'v'";
    desk.write(".cargo/config.toml", settings)
        .write("a.fpp", &format!("#!/usr/bin/env -S fimpp run\n{}", lesson("I said 1.")));
    let mut run = desk.command("run a.fpp");
    run.env("CARGO_BUILD_RUSTC_WRAPPER", "missing").env("CARGO_PROFILE_RELEASE_PANIC", "abort");
    assert_eq!(finish(run.spawn().unwrap()), success("1\n"));
}

#[cfg(unix)]
#[test]
fn run_warns_only_a_person_and_also_from_the_cache() {
    use std::io::Read;

    use rustix::pty::{self, OpenptFlags};

    let desk = Desk::new();
    desk.write("idle.fpp", &lesson("Did you know that x is 1?\nx is 2.\nI said x."));
    assert_eq!(desk.fimpp("run idle.fpp"), success("1\n"));

    let screen = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    pty::grantpt(&screen).and_then(|()| pty::unlockpt(&screen)).unwrap();
    let name = pty::ptsname(&screen, Vec::new()).unwrap();
    let terminal = fs::File::options().write(true).open(name.to_str().unwrap()).unwrap();
    let mut last_word = terminal.try_clone().unwrap();
    assert_eq!(
        finish(desk.command("run idle.fpp").stderr(terminal).spawn().unwrap()),
        success("1\n")
    );
    // Other tests' children may hold the terminal open, so a NUL marks the end.
    last_word.write_all(b"\0").unwrap();
    let bytes = std::io::BufReader::new(fs::File::from(screen)).bytes().map(Result::unwrap);
    let shown = String::from_utf8(bytes.take_while(|&byte| byte != 0).collect()).unwrap();
    assert!(shown.contains("no_effect"), "{shown}");
}

#[test]
fn check_takes_folders_and_each_letters_attribute() {
    let desk = Desk::new();
    let rust = "#[fimpp::friendship_report(\"letters/dice.fpp\", deny(no_effect))] mod m { fn the_dice() -> u8 { 4 } }";
    let importer = |title| {
        format!("Remember when I wrote in \"wrong.fpp\".\n{}", letter("").replace("Lesson", title))
    };
    desk.write("Cargo.toml", "[package]").write("src/main.rs", rust);
    desk.write("letters/dice.fpp", &lesson("I said the dice.")).write("target/old.fpp", "junk");
    assert_eq!(desk.fimpp("check ."), success(""));

    desk.write("letters/dice.fpp", &lesson("the dice is 4."));
    let (status, _, errors) = desk.fimpp("check letters");
    assert!(status == 1 && errors.contains("--> letters/dice.fpp:3:1"), "{errors}");
    assert_eq!(desk.fimpp("check -A no_effect letters"), success(""));

    desk.write("more/wrong.fpp", &lesson("I said pie."))
        .write("more/deep/cat.lol", "HAI\nMEOW\nKTHXBYE");
    desk.write("more/a.fpp", &importer("A")).write("more/b.fpp", &importer("B"));
    let (status, _, errors) = desk.fimpp("check more");
    let counts = ["wrong.fpp:3:8", "cat.lol:2"].map(|place| errors.matches(place).count());
    assert_eq!((status, counts), (1, [1, 1]), "{errors}");
    assert!(desk.fimpp("check src").2.contains("there is no `.fpp`"));
}

/// The files in `formatted` are indented as `fmt` should do it. A `~` marks a line that it must not touch.
#[test]
fn fmt_indents_by_the_blocks_in_every_language() {
    let desk = Desk::new();
    for (name, flags) in [("sparkle.fpp", ""), ("2012.fpp", "--dialect 2012 "), ("cat.lol", "")] {
        let path = format!("{}/tests/formatted/{name}", env!("CARGO_MANIFEST_DIR"));
        let expected = fs::read_to_string(path).unwrap();
        for indentation in ["", " \t "] {
            let lines = expected.lines().map(|line| match line.contains('~') {
                true => format!("{line}\n"),
                false => format!("{indentation}{}\n", line.trim_start()),
            });
            let untidy = String::from_iter(lines);
            desk.write(name, &untidy);
            let (status, listed, _) = desk.fimpp(&format!("fmt --check {flags}{name}"));
            assert!(
                status == 1 && listed.starts_with(name) && desk.read(name) == untidy.as_bytes()
            );
            assert_eq!(desk.fimpp(&format!("fmt {flags}{name}")), success(""));
            assert_eq!(String::from_utf8(desk.read(name)).unwrap(), expected);
            assert_eq!(desk.fimpp(&format!("fmt --check {flags}{name}")), success(""));
        }
    }
}

#[test]
fn fmt_keeps_the_encoding_and_the_line_ends() {
    let text = |indentation| {
        format!(
            "Dear Celestia: Café.\r\nToday I learned it.\r{indentation}I said \"\u{a0}\". \nThat's all about it.\r\nYour faithful student, S."
        )
    };
    let encodings: [fn(String) -> Vec<u8>; 5] = [
        String::into_bytes,
        |text| format!("\u{feff}{text}").into_bytes(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|latin| latin as u8).chain([0x1a]).collect(),
    ];
    let desk = Desk::new();
    for encode in encodings {
        assert_eq!(
            desk.write("letters/a.fpp", &encode(text("\u{a0}\t"))).fimpp("fmt letters"),
            success("")
        );
        assert_eq!(desk.read("letters/a.fpp"), encode(text("    ")));
    }
}

#[test]
fn fmt_leaves_a_letter_with_syntax_errors_and_goes_on() {
    let desk = Desk::new();
    let unclosed = lesson("If yes,\nI said 1.");
    desk.write("a.fpp", &unclosed).write("b.fpp", &lesson("I said the unknown."));
    let (status, _, errors) = desk.fimpp("fmt a.fpp b.fpp");
    assert!(status == 1 && errors.contains("never closed"), "{errors}");
    assert_eq!(desk.read("a.fpp"), unclosed.as_bytes());
    assert_eq!(desk.read("b.fpp"), lesson("    I said the unknown.").as_bytes());
}

#[test]
fn the_library_is_there_for_a_letter_that_imports_it() {
    let desk = Desk::new();
    let sentences =
        "I said the upper case using \"hay\".\nI said the part using \"hay\" and 2 and 9.";
    desk.write(
        "a.fpp",
        &format!("Remember when I wrote about the Library.\n{}", lesson(sentences)),
    );
    assert_eq!(desk.fimpp("check a.fpp"), success(""));
    let (status, output, errors) = desk.fimpp("run a.fpp");
    assert!(status == 1 && output == "HAY\n" && errors.contains("a.fpp:5:"), "{output}{errors}");
}
