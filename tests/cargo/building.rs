//! What breaks other macros: paths, editions, lints and rebuilds.

use crate::project::{CHECKOUT, Project, dependency, streams};
use crate::{RUNS_THE_LETTER, lesson, letter, program};

#[test]
fn a_workspace_member_finds_letters_in_its_root_and_beside_its_source() {
    let project = Project::new("workspace");
    let member = format!(
        "[package]\nname = 'member'\nedition = '2024'\n[dependencies]\n{}",
        dependency("fimpp")
    );
    project
        .write("Cargo.toml", "[workspace]\nmembers = ['member']\nresolver = '3'")
        .write("member/Cargo.toml", member)
        .write(
            "member/src/main.rs",
            "#[fimpp::friendship_report(\"a.fpp\", \"b.fpp\")] fn main() {}",
        )
        .write("member/a.fpp", lesson("I said 1."))
        .write("member/src/b.fpp", lesson("I said 2.").replace("Lesson", "Sequel"));
    assert_eq!(project.succeeds("run --quiet"), "1\n2\n");

    let mistaken = lesson("I said the oats.");
    project
        .write("member/a.fpp", &mistaken)
        .write("member/src/b.fpp", mistaken.replace("Lesson", "Sequel"));
    let errors = project.fails("check --quiet");
    for place in ["--> member/a.fpp:3:8", "--> member/src/b.fpp:3:8"] {
        assert!(errors.contains(place), "{errors}");
    }
}

#[test]
fn a_miss_lists_the_places_tried() {
    let project = Project::new("miss");
    let errors = project.write("src/main.rs", RUNS_THE_LETTER).fails("check --quiet");
    for place in ["my letter.fpp", "src/my letter.fpp"] {
        assert!(
            errors.contains(&format!("tried {}", project.root.join(place).display())),
            "{errors}"
        );
    }
}

#[test]
fn the_dependency_may_be_renamed() {
    let project = program("renamed", &lesson("I said 1."));
    let main = format!(
        "#[pony::friendship_report(\"my letter.fpp\", crate = pony)] fn filed() {{}}
         pony::fimpp! {{ {} }}
         pony::lolcode! {{ fn cat; HAI. VISIBLE 3. KTHXBYE }}
         fn main() {{ filed(); lesson::main(); cat(); }}",
        lesson("I said 2.")
    );
    project.manifest("2024", &dependency("pony")).write("src/main.rs", main);
    assert_eq!(project.succeeds("run --quiet"), "1\n2\n3\n");
}

#[test]
fn a_build_script_may_write_the_letter() {
    let project = Project::new("generated");
    let script = format!(
        "fn main() {{ std::fs::write(std::env::var(\"OUT_DIR\").unwrap() + \"/made.fpp\", {:?}).unwrap(); }}",
        lesson("I said 1.")
    );
    project
        .write("build.rs", script)
        .write("src/main.rs", RUNS_THE_LETTER.replace("my letter", "$OUT_DIR/made"));
    assert_eq!(project.succeeds("run --quiet"), "1\n");
}

#[test]
fn editing_a_letter_or_its_import_rebuilds_the_crate() {
    let helper =
        |value| letter(&format!("Finally, I know that n is {value}.")).replace("Lesson", "Helper");
    let importer = |body| format!("Remember when I wrote about Helper?\n{}", lesson(body));
    for cargo_run in ["run --quiet", "run --quiet --release"] {
        let project = program("rebuilt", &importer("I said Helper would n."));
        assert_eq!(project.write("Helper.fpp", helper("1")).succeeds(cargo_run), "1\n");
        assert_eq!(project.write("Helper.fpp", helper("2")).succeeds(cargo_run), "2\n");
        assert!(
            project
                .write("Helper.fpp", helper("oops"))
                .fails(cargo_run)
                .contains("Helper.fpp:2:27")
        );
        assert_eq!(project.write("Helper.fpp", helper("3")).succeeds(cargo_run), "3\n");
        assert_eq!(
            project.write("my letter.fpp", importer("I said 4.")).succeeds(cargo_run),
            "4\n"
        );
    }
}

#[test]
fn every_edition_from_2018_on() {
    for (edition, contraction) in [("2018", "That's"), ("2021", "That is"), ("2024", "That is")] {
        let project = program(&format!("edition-{edition}"), "");
        let main = format!(
            "#[fimpp::friendship_report(\"{CHECKOUT}/examples/letters/talent_show.fpp\")] mod show {{}}
             fimpp::fimpp! {{ {} }}
             fn main() {{ lesson::main(); println!(\"{{}}\", show::TalentShow::new(\"\").the_acts_so_far()); }}",
            letter(&format!("Today I learned async. I said 1. {contraction} all about async."))
        );
        project.manifest(edition, &dependency("fimpp")).write("src/main.rs", main);
        assert_eq!(project.succeeds("run --quiet"), "1\n0\n");
    }
}

#[test]
fn pedantic_clippy_and_rustdoc_have_nothing_to_say() {
    let project = Project::new("documented");
    let commented = letter(
        "(See <b>this</b>, [that] and https://example.org:\n\n      1. `not code`)\nI learned how_to *sing*. That is all about how_to *sing*.",
    );
    let include = |name: &str, path: &str| {
        format!("/// A letter.\n#[fimpp::friendship_report(\"{path}\")]\npub mod {name} {{}}\n")
    };
    let mut library = "//! Letters.\n#![deny(warnings, missing_docs, clippy::pedantic, clippy::nursery)]\n#![forbid(unsafe_code)]\n".to_owned();
    library += &include("commented", "commented.fpp");
    for name in [
        "examples/letters/talent_show",
        "examples/letters/pinkie_sense",
        "benches/workloads/census",
        "benches/workloads/contraption",
        "benches/workloads/garden",
        "benches/workloads/heap",
        "benches/workloads/orbits",
        "benches/workloads/queens",
    ] {
        library += &include(name.rsplit('/').next().unwrap(), &format!("{CHECKOUT}/{name}.fpp"));
    }
    library += &format!(
        "fimpp::fimpp! {{ {} }}\nfimpp::lolcode! {{ pub fn cat; HAI. I HAS A N. VISIBLE N UP 1. KTHXBYE }}",
        lesson("I said 1 is 1.")
    );
    project.write("commented.fpp", commented).write("src/lib.rs", library);
    for command in ["clippy --quiet", "doc --quiet --no-deps", "test --quiet --doc"] {
        project.succeeds(command);
    }
    let page = format!(
        "{}/user-target/doc/documented/commented/fn.how_to_sing.html",
        env!("CARGO_TARGET_TMPDIR")
    );
    assert!(std::fs::read_to_string(page).unwrap().contains("See &lt;b&gt;this&lt;/b&gt;, [that]"));
}

#[test]
fn cargo_test_captures_a_letters_output() {
    let project = Project::new("tested");
    let tests = "#[fimpp::friendship_report(\"my letter.fpp\")] #[test] fn before() {}\n#[test] #[fimpp::friendship_report(\"my letter.fpp\")] fn after() {}";
    project.write("src/lib.rs", tests).write("my letter.fpp", lesson("I said \"whinny\"."));
    let [quiet, shown] = ["test --quiet --lib", "test --quiet --lib -- --show-output"]
        .map(|command| project.succeeds(command));
    assert!(quiet.contains("2 passed") && !quiet.contains("whinny"), "{quiet}");
    assert_eq!(shown.matches("whinny").count(), 2);
}

#[test]
fn files_as_people_save_them_give_the_same_program() {
    let text = lesson("Did you know that Zoé’s café is “open very\nlate”?\nI said Zoé’s café…");
    let utf_16 = |text: &str| {
        Vec::from_iter(format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes))
    };
    let windows = |character| {
        "…’“”"
            .chars()
            .zip([0x85, 0x92, 0x93, 0x94])
            .find(|pair| pair.0 == character)
            .map_or(character as u8, |pair| pair.1)
    };
    let saved = [
        format!("\u{feff}{text}").into_bytes(),
        utf_16(&text.replace('\n', "\r\n")),
        text.replace('\n', "\r").chars().map(windows).collect(),
        text.replace(' ', "\u{a0}").replacen('é', "e\u{301}", 2).into_bytes(),
    ];
    let project = program("saved", "");
    for bytes in saved {
        assert_eq!(
            project.write("my letter.fpp", bytes).succeeds("run --quiet"),
            "open very\nlate\n"
        );
    }
}

#[test]
fn flat_length_has_no_limit() {
    let repeat = |count, sentence: &str| {
        String::from_iter((1..=count).map(|n: usize| sentence.replace('#', &n.to_string())))
    };
    let body = [
        "Did you know that v0 is 0?\n".into(),
        repeat(2000, "Did you know that v# is v0 plus #? v0 got one more.\n"),
        format!(
            "If v1 is 0: {} That is what I would do.\n",
            repeat(2000, "Otherwise if v0 is #: I said v#.\n")
        ),
        format!(
            "Did you know that all has the numbers 0{}? I said the length of all.\n",
            repeat(20_000, ", #")
        ),
        format!("I said 0{}.", repeat(2000, " plus v1")),
    ];
    assert_eq!(
        program("flat", &lesson(&body.concat())).succeeds("run --quiet"),
        "3999\n20001\n2000\n"
    );
}

#[test]
fn the_deepest_nesting_compiles() {
    let same = "I learned same using n. Then you get n. That is all about same.";
    let nest = format!(
        "{}I said {}1.{}",
        "For every i from 1 to 1: ".repeat(128),
        "same using i plus ".repeat(128),
        "That is what I did. ".repeat(128)
    );
    let project = program(
        "deep",
        &letter(&format!("{same} Today I learned it. {nest} That is all about it.")),
    );
    assert_eq!(project.succeeds("run --quiet"), "129\n");
}

#[test]
fn a_crate_may_have_no_std_and_forbid_what_it_likes() {
    let project = Project::new("strict");
    let logic = "Finally, I know that the log is \"\". I learned judging using x. x is now x times -1 plus 3.14159. If x is 0 divided by 0, the log is now \"odd\". That is what I would do. That is all about judging.";
    let library = format!(
        "#![no_std]\n#![forbid(clippy::float_cmp, clippy::suboptimal_flops, clippy::all, future_incompatible)]
        fimpp::fimpp! {{ {} }}
        fimpp::lolcode! {{ pub fn cat; HAI. VISIBLE 1. KTHXBYE }}",
        letter(logic)
    );
    project.write("src/lib.rs", library).succeeds("clippy --quiet");
}

#[test]
fn a_variable_in_braces_may_be_a_part_of_a_name() {
    let project = Project::new("braces");
    let path = "${CARGO_MANIFEST_DIR}/${CARGO_PKG_NAME}-1.fpp";
    project
        .write("src/main.rs", RUNS_THE_LETTER.replace("my letter.fpp", path))
        .write("braces-1.fpp", lesson("I said 1."));
    assert_eq!(project.succeeds("run --quiet"), "1\n");
}

#[test]
fn a_file_in_both_places_is_reported() {
    let project = program("twice", &lesson("I said 1."));
    let output = project
        .write("src/my letter.fpp", lesson("I said 2."))
        .cargo("run --quiet")
        .output()
        .unwrap();
    let (stdout, stderr) = streams(&output);
    assert!(stdout == "1\n" && stderr.contains("ambiguous_path"), "{stderr}");
}

#[test]
fn an_error_in_substituted_words_names_their_own_file() {
    let project = Project::new("substituted");
    let definition = format!(
        "macro_rules! letter {{ ($($words:tt)*) => {{ fimpp::fimpp! {{ {} }} }} }}",
        lesson("I said $($words)*.")
    );
    let main = "#[macro_use] mod shape;\nletter!(the value of \"x\");\nfn main() { print!(\"{}\", fimpp::catch(lesson::main).unwrap_err()) }";
    let said = project
        .write("src/shape.rs", definition)
        .write("src/main.rs", main)
        .succeeds("run --quiet");
    assert!(said.starts_with("src/main.rs:2:22: "), "{said}");
}

#[test]
fn without_its_feature_a_letter_of_2012_gets_one_error_that_names_it() {
    let project = Project::new("no-2012");
    project.manifest("2024", &format!("fimpp = {{ path = '{CHECKOUT}' }}"));
    project.write(
        "old.fpp",
        "Dear Princess Celestia:Hi.Today I learned:I said:\"Hi\"!Your faithful student,Spike.",
    );
    for option in ["", "dialect = \"2012\""] {
        let source = format!("#[fimpp::friendship_report(\"old.fpp\", {option})] fn main() {{}}");
        let errors = project.write("src/main.rs", source).fails("check --quiet");
        assert!(
            errors.contains("feature `dialect-2012`") && errors.contains("1 previous error"),
            "{errors}"
        );
    }
}
