//! Each `fimpp` block of the language reference prints the `text` block that follows it.

#[path = "support/project.rs"]
pub mod project;

use project::Project;

#[test]
fn every_example_prints_what_the_reference_says() {
    let blocks = Vec::from_iter(
        include_str!("../docs/language.md")
            .split("```")
            .skip(1)
            .step_by(2)
            .map(|block| block.split_once('\n').unwrap()),
    );
    let (project, mut main, mut expected) =
        (Project::new("reference"), String::new(), String::new());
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
    assert!(blocks.len() > 20);
    assert_eq!(
        project.write("src/main.rs", format!("fn main() {{\n{main}}}")).succeeds("run --quiet"),
        expected
    );
}
