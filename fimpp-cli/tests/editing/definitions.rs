use crate::editor::{Editor, cursor, lesson, letter};

#[test]
fn an_import_leads_to_its_file() {
    let mut editor = Editor::new();
    editor.write("shelf/Atlas.fpp", &letter("").replace("Lesson", "Atlas"));
    editor.write("Almanac.fpp", &letter("").replace("Lesson", "Almanac"));
    for (import, file) in
        [("in \"shelf/At|las.fpp\"", "shelf/Atlas.fpp"), ("about Alm|anac", "Almanac.fpp")]
    {
        let text = format!("Remember when I wrote {import}.\n{}", letter(""));
        assert_eq!(editor.ask("definition", "a.fpp", &text)["uri"], editor.uri(file));
    }
}

/// The definition of the name in `sentence` must be at the cursor in `rust`.
fn leads_into_rust(sentence: &str, rust: &str) {
    let mut editor = Editor::new();
    editor.write("Cargo.toml", "[package]");
    editor.write("src/main.rs", rust);
    let definition = editor.ask("definition", "a.fpp", &lesson(sentence));
    assert_eq!(definition["uri"], editor.uri("src/main.rs"), "{sentence}");
    assert_eq!(definition["range"]["start"], cursor(rust), "{sentence}");
}

#[test]
fn a_rust_function_leads_to_its_body() {
    let attribute = "#[fimpp::friendship_report(\"a.fpp\")]";
    let sentence = "I said the di|ce.";
    leads_into_rust(
        sentence,
        &format!("{attribute}\nmod m {{\n    /* é */ fn |the_dice() -> u8 {{ 4 }}\n}}"),
    );
    leads_into_rust(
        sentence,
        &format!("{attribute} mod m {{ fn the_dice() -> u8; }}\nfn |the_dice() -> u8 {{ 4 }}"),
    );
    leads_into_rust(
        sentence,
        &format!("use toys::*;\n{attribute} mod m {{ fn |the_dice() -> u8; }}"),
    );
}
