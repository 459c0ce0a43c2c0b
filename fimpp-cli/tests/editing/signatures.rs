use crate::editor::{Editor, letter};

const METHODS: &str = "\
I learned Lesson using the word topic. That's all about Lesson.
I learned the half using the number whole. Then you get whole. That's all about the half.
I learned the price with a number using the number count and the word ware.
Then you get count. That's all about the price.";

#[test]
fn the_parameter_at_the_cursor_is_marked() {
    let mut editor = Editor::new();
    for (typed, parameter) in [
        ("the price using |", Some("a number count")),
        ("the price using 1 plus |", Some("a number count")),
        ("the price using 1 and |", Some("a word ware")),
        ("the price using 1, |", Some("a word ware")),
        ("the price using 1|and \"hay\".", Some("a number count")),
        ("the price using the half using |", Some("a number whole")),
        ("the price using the half using 4 and |", Some("a word ware")),
        ("the price using [1 and |", Some("a number count")),
        ("the price using add 1 and 2 |", Some("a number count")),
        ("the price using add 1 to 2 and |", Some("a word ware")),
        ("a brand new Lesson using |", Some("a word topic")),
        ("the price |", None),
        ("the half using 1. |", None),
        ("the half using 1, I said |", None),
    ] {
        let text = letter(&format!(
            "{METHODS}\nToday I learned it.\nI said {typed}\nThat's all about it."
        ));
        let help = editor.ask("signatureHelp", "a.fpp", &text.replace("1|and", "1| and"));
        let active = help["activeParameter"].as_u64().unwrap_or(0) as usize;
        assert_eq!(
            help["signatures"][0]["parameters"][active]["label"].as_str(),
            parameter,
            "{typed}"
        );
    }
}

#[test]
fn the_signature_reads_like_the_header() {
    let text = letter(&format!("{METHODS}\nToday I learned it.\nI said the price using |"));
    assert_eq!(
        Editor::new().ask("signatureHelp", "a.fpp", &text)["signatures"][0]["label"],
        "the price with a number using a number count and a word ware"
    );
}
