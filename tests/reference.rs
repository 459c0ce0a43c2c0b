//! Each `fimpp` block of the manual prints the `text` block that follows it.

#[path = "support/project.rs"]
pub mod project;

use project::{Project, run, streams};

#[test]
fn every_example_prints_what_the_reference_says() {
    check("reference", include_str!("../docs/language.md"), "");
}

#[test]
fn every_example_prints_what_the_tutorial_says() {
    check("tutorial", include_str!("../docs/tutorial.md"), "4\n38\n");
}

fn check(name: &str, page: &str, input: &str) {
    let blocks = page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
    // Rust blocks are doctests.
    let blocks = Vec::from_iter(blocks.filter(|(language, _)| *language != "rust"));
    let (project, mut main, mut expected) = (Project::new(name), String::new(), String::new());
    for (number, pair) in blocks.chunks(2).enumerate() {
        let [(language, code), ("text", output)] = pair else {
            panic!("this example has no output: {pair:?}")
        };
        let dialect = language.strip_prefix("fimpp").unwrap().trim_start_matches(',');
        let letter = match code.contains("Your faithful student") {
            true => code.to_string(),
            false => format!(
                "Dear Celestia: Example. Today I learned it.\n{code}That's all about it. Your faithful student, Spike."
            ),
        };
        project.write(&format!("{number}.fpp"), letter);
        let dialect = if dialect.is_empty() { "sparkle" } else { dialect };
        main += &format!(
            "#[fimpp::friendship_report(\"{number}.fpp\", dialect = {dialect:?})] fn example_{number}() {{}} example_{number}(); println!(\"--\");\n"
        );
        expected += &format!("{output}--\n");
    }
    assert!(blocks.len() >= 10);
    project.write("src/main.rs", format!("fn main() {{\n{main}}}"));
    assert_eq!(
        streams(&run(&mut project.binary("dev"), input.as_bytes())),
        (expected, String::new())
    );
}
