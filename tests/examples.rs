//! What each example prints.

#[path = "support/project.rs"]
pub mod project;

use project::{CHECKOUT, Project, dependency, run, streams};

#[track_caller]
fn check(example: &str, input: &str, expected: &str) {
    assert_eq!(output(example, input), expected);
}

#[track_caller]
fn output(example: &str, input: &str) -> String {
    let project = Project::new(&format!("example-{example}"));
    let binary =
        format!("[[bin]]\nname = '{}'\npath = '{CHECKOUT}/examples/{example}.rs'", project.name);
    project.manifest("2024", &format!("{}\nfastrand = '2.3'\n{binary}", dependency("fimpp")));
    let (stdout, stderr) = streams(&run(&mut project.binary("dev"), input.as_bytes()));
    assert_eq!(stderr, "");
    stdout
}

#[test]
fn inline() {
    check(
        "inline",
        "",
        "Each of us got 3 cupcakes,\nand Spike finished the other 2.\nNext time, 8 each.\n",
    );
}

#[test]
fn calling_methods() {
    let expected = "First past the post: Some(\"Rainbow Dash\")\nAfter the judges met: Some(\"Twilight\")\n\
                    No such lane: `results` has no item 9: its length is 3\n";
    check("calling_methods", "", expected);
}

#[test]
fn included_file() {
    let expected = "Monday brings clear skies.\nTuesday brings a little shade.\nWednesday brings rain for the orchard.\n";
    check("included_file", "", expected);
}

#[test]
fn guessing_game() {
    let questions = String::from_iter(
        [50, 25, 38, 44, 41, 43, 42].map(|middle| format!("Is it more than {middle}? ")),
    );
    let expected = format!(
        "Think of a number from 1 to 100. Don't tell me!\n{questions}Twitchy tail! It's 42, and that took 7 questions.\n"
    );
    check("guessing_game", "no\nyes\nyes\nno\nyes\nno\nno\n", &expected);
}

#[test]
fn classes() {
    let expected = "Act 1 at the schoolhouse: the Great and Powerful Trixie, with fireworks!\n\
                    Act 2 at the schoolhouse: a gramophone playing a waltz!\n2 acts in all.\n";
    check("classes", "", expected);
}

#[test]
fn calling_rust() {
    let expected = "WE ARE PLEASED TO MEET YOU!\nFrom 1 m away, that was 120 dB.\nFrom 10 m away, that was 100 dB.\n\
                    From 500 m away, that was 66 dB.\n";
    check("calling_rust", "", expected);
}

#[test]
fn lolcode() {
    check("lolcode", "3\n", "HOW MANY CHEEZBURGERS? NOM NOM NOM ALL GONE\n");
}

#[test]
fn puzzle() {
    check("puzzle", "12, 30,5\n", "Of 47 apples, the 5 in basket 3 win.\n");
}

#[test]
fn grammar_2012() {
    check("grammar_2012", "", "It landed after 8 gusts: 3, 10, 5, 16, 8, 4, 2, 1\n");
}

#[test]
fn library() {
    let expected = "Spike    72.0%\nRarity   28.0%\nThe middle find: 4\n";
    check("library", "Spike: 3 4\n Rarity :7\nSpike: 10  1\n", expected);
}

#[test]
fn rust_types() {
    let said = output("rust_types", "");
    let (winner, steps) = said.split_once(" wins!\n").unwrap();
    let finishers = Vec::from_iter(steps.lines().filter_map(|line| line.strip_suffix(": 10")));
    assert_eq!((finishers, steps.lines().count()), (vec![winner], 2));
}
