//! The library's page and its tested examples are made from its doc comments.

use std::fmt::Write;
use std::fs;

use fimpp_compiler::embedding::{
    Compilation, Definition, DefinitionKind, Language, Options, Request,
};
use fimpp_compiler::source::Files;
use fimpp_library::sources::INTERFACE;

const IMPORT: &str = "Remember when I wrote about the Library.";
const PAGE: &str = "docs/library.md";
const EXAMPLES: &str = "tests/library/examples.fpp";
/// The page's introduction, which is written by hand, ends here.
const MARKER: &str = "<!-- The rest is made from the doc comments of fimpp-library. -->\n";

/// What the library offers, as the compiler sees it.
fn definitions() -> Vec<Definition> {
    let mut files = Files::default();
    let letter = format!("{IMPORT} Dear Princess Celestia: Empty. Your faithful student, Spike.");
    files.set_unsaved("empty.fpp".as_ref(), &letter);
    let named = [files.open_path("empty.fpp".as_ref()).unwrap()];
    let options = Options::new(Language::Sparkle);
    let request = Request { named: &named, options: &options, rust: None, lacks_a_source: false };
    Compilation::new(&mut files, request).definitions().to_vec()
}

fn example(definition: &Definition) -> Option<&str> {
    definition.docs.split_once("```fpp\n")?.1.strip_suffix("```\n")
}

/// A name and its parameters, as in a call.
fn call(definition: &Definition) -> String {
    let parameters = Vec::from_iter(definition.parameters.iter().map(|name| format!("*{name}*")));
    match &parameters[..] {
        [] => format!("`{}`", definition.name),
        [only] => format!("`{}` using {only}", definition.name),
        [others @ .., last] => {
            format!("`{}` using {} and {last}", definition.name, others.join(", "))
        }
    }
}

/// One paragraph on one line, and then the example.
fn entry(definition: &Definition, example: &str) -> String {
    let description = definition.docs.split("\n\n").next().unwrap().replace('\n', " ");
    format!("\n### {}\n\n{description}\n\n```fimpp\n{example}```\n", call(definition))
}

fn members(ty: &Definition, all: &[Definition]) -> String {
    let DefinitionKind::Type(class) = ty.kind else { return String::new() };
    let mut table = "\n| Member | Meaning |\n|---|---|\n".to_owned();
    for member in all.iter().filter(|member| member.owner == class && member.name != "new") {
        writeln!(table, "| {} | {} |", call(member), member.docs.trim()).unwrap();
    }
    table
}

fn reference(all: &[Definition]) -> String {
    let mut page = String::new();
    for (_, source) in INTERFACE {
        writeln!(page, "\n## {}", source.lines().next().unwrap().trim_start_matches("//! "))
            .unwrap();
        let is_here = |definition: &&Definition| {
            let starts = ["fn {}(", "fn {}<", "struct {}("];
            starts
                .iter()
                .any(|start| source.contains(&start.replace("{}", &definition.ident.to_string())))
        };
        for definition in all.iter().filter(|definition| definition.owner.is_none()).filter(is_here)
        {
            if let Some(example) = example(definition) {
                page += &entry(definition, example);
                page += &members(definition, all);
            }
        }
    }
    page
}

fn letter_of_examples(all: &[Definition]) -> String {
    let mut letter = format!(
        "(Made from the doc comments of fimpp-library.)\n{IMPORT}\nDear Princess Celestia: Examples.\n"
    );
    for (number, example) in all.iter().filter_map(example).enumerate() {
        let body = String::from_iter(example.lines().map(|line| format!("    {line}\n")));
        write!(
            letter,
            "\nToday I learned example {number}.\n{body}That's all about example {number}.\n"
        )
        .unwrap();
    }
    letter + "\nYour faithful student, Twilight Sparkle.\n"
}

#[track_caller]
fn assert_holds(path: &str, expected: &str) {
    if std::env::var_os("FIMPP_BLESS").is_some() {
        fs::write(path, expected).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == expected,
        "{path} is stale: run this with FIMPP_BLESS=1"
    );
}

#[test]
fn the_page_and_the_examples_follow_the_doc_comments() {
    let all = definitions();
    let page = fs::read_to_string(PAGE).unwrap();
    let (introduction, _) = page.split_once(MARKER).unwrap();
    assert_holds(PAGE, &format!("{introduction}{MARKER}{}", reference(&all)));
    assert_holds(EXAMPLES, &letter_of_examples(&all));
}

#[test]
fn every_name_has_an_example() {
    let all = definitions();
    for definition in all.iter().filter(|definition| definition.owner.is_none()) {
        let mut namesakes = all.iter().filter(|other| other.name == definition.name);
        assert!(namesakes.any(|other| example(other).is_some()), "{}", definition.name);
    }
}

#[test]
fn each_example_says_what_its_postscripts_say() {
    #[fimpp::friendship_report("tests/library/examples.fpp")]
    fn examples() {}

    let postscripts =
        include_str!("examples.fpp").lines().filter_map(|line| line.split_once("P.S. "));
    let expected = Vec::from_iter(postscripts.map(|(_, output)| output));
    assert!(expected.len() > 30);
    assert_eq!(Vec::from_iter(fimpp::capture("", examples).stdout.lines()), expected);
}
