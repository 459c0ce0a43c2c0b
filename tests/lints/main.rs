//! Each lint's rewrites compile quietly and do what they say, and the manual agrees.
//!
//! `<lint>[.variant].fpp` falls into a trap. The `.txt` beside it has what it prints, and then each
//! piece of advice with what the letter prints after its edits. `FIMPP_BLESS=1` writes that afresh.
//!
//! In `shapes/<rule>.fpp`, exactly the lines that end in `P.S. warns` get that rule's warning.

#[path = "../support/project.rs"]
pub mod project;

use std::fs;
use std::path::{Path, PathBuf};

use fimpp_compiler::diagnostic::{Diagnostic, Edit, Level, Lint, Rule, Severity};
use fimpp_compiler::source::Files;
use fimpp_compiler::{Settings, check};
use project::{CHECKOUT, Project};

const INPUT: &str = "12\n5\n";

fn diagnostics(letter: &str) -> Vec<Diagnostic> {
    diagnostics_with(letter, Settings { has_api: true, ..Settings::default() })
}

fn diagnostics_with(letter: &str, settings: Settings) -> Vec<Diagnostic> {
    let (mut files, path) = (Files::default(), Path::new("letter.fpp"));
    files.set_unsaved(path, letter);
    let source = files.open_path(path).unwrap();
    check(&mut files, &[source], &settings).diagnostics
}

fn apply(letter: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| edit.span);
    let mut edited = letter.to_owned();
    for Edit { span, text } in edits.into_iter().rev() {
        edited.replace_range(span.start as usize..span.end as usize, &text);
    }
    edited
}

/// The letter as it is, and then after each warning's first piece of advice, its second, and so on.
fn versions(path: &Path) -> Vec<(String, String)> {
    let letter = fs::read_to_string(path).unwrap();
    let (warnings, name) = (diagnostics(&letter), path.file_name().unwrap().to_str().unwrap());
    let is_expected = |warning: &Diagnostic| warning.lint_name() == name.split('.').next();
    assert!(!warnings.is_empty() && warnings.iter().all(is_expected), "{name}: {warnings:#?}");

    let messages = Vec::from_iter(warnings.iter().map(|warning| warning.message.as_str()));
    let mut versions = vec![(messages.join("\n"), letter.clone())];
    for choice in 0..warnings[0].helps.len() {
        let helps = Vec::from_iter(warnings.iter().map(|warning| &warning.helps[choice]));
        let edits = Vec::from_iter(helps.iter().flat_map(|help| help.edits.clone()));
        if !edits.is_empty() {
            let (advice, edited) = (
                Vec::from_iter(helps.iter().map(|help| help.text.as_str())),
                apply(&letter, edits),
            );
            assert!(diagnostics(&edited).is_empty(), "{edited}\n{:#?}", diagnostics(&edited));
            versions.push((advice.join("\n"), edited));
        }
    }
    versions
}

fn letters_in(folder: &str) -> Vec<PathBuf> {
    let paths =
        fs::read_dir(Path::new(CHECKOUT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "fpp")).collect()
}

#[test]
fn rewrites_are_quiet_and_do_what_they_say() {
    let project = Project::new("lints");
    let traps = ["tests/lints", "tests/lints/rules"].map(letters_in).concat();
    let mut main = String::new();
    for (number, trap) in traps.iter().enumerate() {
        for (version, (heading, letter)) in versions(trap).into_iter().enumerate() {
            project.write(&format!("{number}-{version}.fpp"), letter);
            main += &format!(
                "{{ #[fimpp::friendship_report(\"{number}-{version}.fpp\", allow(all))] fn letter() {{}}
                 print!(\"{{}}\\n---\\n{{}}\\n\", {heading:?}, fimpp::capture({INPUT:?}, letter).stdout); }}\n"
            );
        }
        main += "print!(\"\\0\");";
    }
    let printed =
        project.write("src/main.rs", format!("fn main() {{ {main} }}")).succeeds("run --quiet");
    for (trap, found) in traps.iter().zip(printed.split('\0')) {
        if std::env::var_os("FIMPP_BLESS").is_some() {
            fs::write(trap.with_extension("txt"), found).unwrap();
        }
        assert_eq!(
            found,
            fs::read_to_string(trap.with_extension("txt")).unwrap(),
            "{}",
            trap.display()
        );
    }
}

/// The letter that an example's lines make, without those that start with `left_out`.
fn one_side(diff: &str, left_out: char) -> String {
    let lines = diff
        .lines()
        .filter(|line| !line.starts_with(left_out))
        .map(|line| line.get(1..).unwrap_or(""));
    let text = Vec::from_iter(lines).join("\n");
    let members = if text.contains("I learned") {
        text
    } else {
        format!("Today I learned it.\n{text}\nThat's all about it.")
    };
    format!("Dear Princess Celestia: Example.\n{members}\nYour faithful student, Spike.")
}

#[test]
fn the_manual_shows_each_lint_and_its_remedy() {
    let manual = include_str!("../../docs/warnings.md");
    let rules = Vec::from_iter(Rule::ALL.iter().map(|rule| rule.name()));
    let lints = Vec::from_iter(Lint::ALL.iter().map(|lint| lint.name()));
    for (heading, expected) in [("\n### `", rules), ("\n## `", lints)] {
        let sections = manual.split(heading).skip(1).map(|rest| rest.split("\n#").next().unwrap());
        let sections = Vec::from_iter(sections.map(|section| section.split_once('`').unwrap()));
        assert_eq!(Vec::from_iter(sections.iter().map(|(name, _)| *name)), expected);
        for (name, section) in sections {
            // Those that only a macro or another grammar can fall into have no example in this form.
            let Some((_, rest)) = section.split_once("```diff\n") else { continue };
            let diff = rest.split("```").next().unwrap();
            let [before, after] = ['+', '-'].map(|left_out| {
                Vec::from_iter(
                    diagnostics(&one_side(diff, left_out)).iter().map(Diagnostic::lint_name),
                )
            });
            assert_eq!((before, after), (vec![Some(name)], vec![]), "{name}");
        }
    }
}

#[test]
fn each_rule_finds_its_shapes_and_no_others() {
    for path in letters_in("tests/lints/shapes") {
        let letter = fs::read_to_string(&path).unwrap();
        let rule = path.file_stem().unwrap().to_str();
        let marked = letter.lines().filter(|line| line.ends_with("P.S. warns"));
        let found = diagnostics(&letter).into_iter().map(|found| {
            let line = letter[..found.span.end as usize].lines().count();
            (found.lint_name(), letter.lines().nth(line - 1).unwrap())
        });
        assert_eq!(Vec::from_iter(found), Vec::from_iter(marked.map(|line| (rule, line))));
    }
}

#[test]
fn only_strict_or_its_own_name_denies_a_rule() {
    let letter = one_side(" I said 010.", '+');
    let severity = |options: &[(&str, Level)]| {
        let mut settings = Settings::default();
        for &(name, level) in options {
            settings.levels.set(name, level).unwrap();
        }
        diagnostics_with(&letter, settings).first().map(|found| found.severity)
    };
    assert_eq!(severity(&[("all", Level::Deny)]), Some(Severity::Warning));
    assert_eq!(severity(&[("strict", Level::Deny)]), Some(Severity::Error));
    assert_eq!(severity(&[("foreign_notation", Level::Deny)]), Some(Severity::Error));
    assert_eq!(severity(&[("strict", Level::Deny), ("all", Level::Allow)]), None);
    assert!(diagnostics(&one_side(" I said 010. (allow foreign_notation)", '+')).is_empty());
}

#[test]
fn a_crate_that_forbids_deprecation_still_builds() {
    let project = Project::new("forbid-deprecated");
    let call = "#[fimpp::friendship_report(\"trap.fpp\")] pub fn trap() {}";
    project.write("trap.fpp", one_side(" Did you know that x is 1?\n x is 2.", '+'));
    project.write("src/outer/inner.rs", call);
    let warns = |root: &str, outer: &str, lints: &str| {
        project
            .manifest("2024", &format!("{}\n[lints.rust]\n{lints}", project::dependency("fimpp")));
        project.write("src/lib.rs", format!("{root} pub mod outer;"));
        project.write("src/outer.rs", format!("{outer} pub mod inner;"));
        let output = project.cargo("check --quiet").output().unwrap();
        let (_, errors) = project::streams(&output);
        assert!(output.status.success(), "{errors}");
        errors.contains("only compares")
    };
    assert!(warns("#![forbid(unsafe_code, deprecated)]", "", ""));
    assert!(warns("", "#[cfg_attr(all(), forbid(deprecated))]", ""));
    assert!(warns("", "", "deprecated = 'forbid'"));
    assert!(!warns("#![forbid(deprecated)]", "", "deprecated_in_future = 'forbid'"));
}

#[test]
fn right_programs_get_no_warning() {
    for path in ["benches/workloads", "tests/lints/quiet"].into_iter().flat_map(letters_in) {
        let found = diagnostics(&fs::read_to_string(&path).unwrap());
        assert!(found.is_empty(), "{}: {found:#?}", path.display());
    }
}

#[test]
fn a_field_that_is_assigned_to_itself_hides_nothing() {
    let found = diagnostics(
        "Dear Princess Celestia: Clock.
        I know that the hour is 7.
        I learned ticking. the hour becomes the hour. That's all about ticking.
        Your faithful student, Spike.",
    );
    assert!(matches!(&found[..], [warning] if warning.related.is_none()), "{found:#?}");
}
