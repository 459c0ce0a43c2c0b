use std::fs;

use crate::editor::{Editor, lesson, letter};

fn rust_for(path: &str) -> String {
    format!("#[fimpp::friendship_report(\"{path}\")] mod m {{ fn the_dice() -> u8 {{ 4 }} }}\n")
}

fn dice() -> String {
    lesson("I said the dice.").replace("Lesson", "Dice")
}

fn package() -> Editor {
    let editor = Editor::new();
    editor.write("Cargo.toml", "[workspace]\n[package]");
    editor
}

#[test]
fn an_attribute_is_found_wherever_cargo_would_compile_it() {
    let renamed = rust_for("Dice.fpp").replace("fimpp::friendship_report", "letter");
    for (file, rust) in [
        ("src/main.rs", format!("use fimpp::friendship_report as letter;\n{renamed}")),
        ("src/target/mod.rs", rust_for("Dice.fpp")),
        ("src/main.rs", rust_for("Dice.fpp") + "fn main() { f("),
        ("src/main.rs", rust_for("Dice.fpp").replace("{ 4 }", "{ f(4 }")),
        ("src/main.rs", rust_for("main.fpp")),
        ("member/src/lib.rs", rust_for("../Dice.fpp")),
    ] {
        let mut editor = package();
        editor.write("member/Cargo.toml", "[package]");
        editor.write("main.fpp", &format!("Remember when I wrote about Dice?\n{}", letter("")));
        editor.write("Dice.fpp", &dice());
        editor.write(file, &rust);
        assert_eq!(editor.messages("Dice.fpp", &dice()), [""; 0], "{file}: {rust}");
    }
}

#[test]
fn what_tools_have_made_or_fetched_is_not_searched() {
    let mut editor = package();
    for folder in ["target", "node_modules", ".git"] {
        editor.write(&format!("{folder}/a.rs"), &rust_for("a.fpp"));
    }
    assert_eq!(editor.messages("a.fpp", &dice()).len(), 1);
}

#[test]
fn errors_follow_the_rust_on_disk() {
    let mut editor = package();
    editor.open("a.fpp", &dice());
    editor.expect_diagnostics("a.fpp", 1);
    editor.write("src/new/mod.rs", &rust_for("a.fpp"));
    editor.expect_diagnostics("a.fpp", 0);
    editor.write("src/new/mod.rs", &rust_for("a.fpp").replace("dice", "cards"));
    editor.expect_diagnostics("a.fpp", 1);
    editor.write("src/new/mod.rs", &rust_for("a.fpp"));
    editor.expect_diagnostics("a.fpp", 0);
    fs::remove_dir_all(editor.path("src")).unwrap();
    editor.expect_diagnostics("a.fpp", 1);
}

#[test]
fn errors_follow_an_import_on_disk_and_in_the_editor() {
    let mut editor = Editor::new();
    let atlas =
        |field| letter(&format!("Finally, I know that {field} is 1.")).replace("Lesson", "Atlas");
    editor.write("desk/other", "");
    let import = "Remember when I wrote in \"../shelf/atlas.fpp\".";
    editor.open("desk/a.fpp", &format!("{import}\n{}", lesson("I said Atlas remembered north.")));
    editor.expect_diagnostics("desk/a.fpp", 1);
    editor.write("shelf/atlas.fpp", &atlas("north"));
    editor.expect_diagnostics("desk/a.fpp", 0);
    editor.write("shelf/atlas.fpp", &atlas("south"));
    editor.expect_diagnostics("desk/a.fpp", 1);
    editor.open("shelf/atlas.fpp", &atlas("north"));
    editor.expect_diagnostics("desk/a.fpp", 0);
    editor.tell("didClose", &editor.uri("shelf/atlas.fpp"));
    editor.expect_diagnostics("desk/a.fpp", 1);
}

#[test]
fn a_letter_joins_a_program_when_an_import_of_it_is_typed() {
    let mut editor = package();
    editor.write("src/main.rs", &rust_for("main.fpp"));
    editor.open("main.fpp", &letter(""));
    editor.open("Dice.fpp", &dice());
    editor.expect_diagnostics("Dice.fpp", 1);
    editor.change("main.fpp", &format!("Remember when I wrote about Dice?\n{}", letter("")));
    editor.expect_diagnostics("Dice.fpp", 0);
}
