use serde_json::{Value, json};

use crate::editor::{Editor, cursor, edited, lesson, letter};

fn rename(editor: &mut Editor, file: &str, text: &str, name: &str) -> Value {
    editor.open(file, text);
    editor.request("rename", file, json!({ "position": cursor(text), "newName": name }))
}

/// The text after the name at its cursor is renamed, or else why that is refused.
fn renamed(text: &str, name: &str) -> Result<String, String> {
    let mut editor = Editor::new();
    let response = rename(&mut editor, "a.fpp", text, name);
    match response["error"]["message"].as_str() {
        Some(why) => Err(why.into()),
        None => Ok(edited(text, &response["result"]["changes"][editor.uri("a.fpp")])),
    }
}

#[test]
fn each_place_keeps_its_own_form_of_the_name() {
    let before = "Did you know that the hay| is 1? The hay got one more.\n\
                  For every the hay from 1 to 2, I said \"the hay\" the (dry) hay. That's what I did.";
    let after = "Did you know that my oats is 1? My oats got one more.\n\
                 For every my oats from 1 to 2, I said \"the hay\" my oats (dry). That's what I did.";
    assert_eq!(renamed(&lesson(before), " my  oats "), Ok(lesson(after)));

    let method = |name: &str, parameter: &str| {
        letter(&format!(
            "I learned {name} using {parameter}. That's all about {name} using {}.",
            parameter.replace('|', "")
        ))
    };
    assert_eq!(
        renamed(&method("singing", "the word x|"), "tune"),
        Ok(method("singing", "the word tune"))
    );
    assert_eq!(
        renamed(&method("singing", "the word|"), "tune"),
        Ok(method("singing", "a word tune"))
    );
}

#[test]
fn a_title_changes_in_types_plurals_greetings_and_its_constructor() {
    let text = "\
Dear Celestia: Bird. I learned Bird|. That's all about Bird. Your faithful student, Bird.
Dear Bird: Parrot.
I know that the flock has many Birds a brand new Bird.
I learned the mate with a Bird. Then you get the flock 1. That's all about the mate.
Your faithful student, Spike.";
    let expected = text.replace("Birds", "Canaries").replace("Bird", "Canary").replace('|', "");
    assert_eq!(renamed(text, "Canary"), Ok(expected.replace("student, Canary", "student, Bird")));
}

#[test]
fn overrides_change_together_in_files_that_are_not_open() {
    let method = "I learned singing. That's all about singing.";
    let end = "Your faithful student, S.";
    let files = [
        ("shelf/singer.fpp", format!("Singer:\nI learned singing.\n{end}")),
        (
            "shelf/bird.fpp",
            format!("Dear Celestia: Bird. {} {end}", method.replacen("sing", "sing|", 1)),
        ),
        (
            "choir.fpp",
            format!(
                "Remember when I wrote in \"shelf/singer.fpp\". Remember when I wrote in \"shelf/bird.fpp\".\n\
             Dear Bird and Singer: Lark. (\u{a0}) I learned it using a Singer s. s would singing. That's all about it. {end}"
            ),
        ),
        (
            "solo.fpp",
            format!(
                "Remember when I wrote in \"shelf/singer.fpp\".\nDear Celestia and Singer: Diva. {method} {end}"
            ),
        ),
    ];
    let mut editor = Editor::new();
    files.iter().for_each(|(name, text)| editor.write(name, text));
    editor.write(
        "kettle.fpp",
        &format!(
            "Remember when I wrote in \"shelf/bird.fpp\".\nDear Celestia: Kettle. {method} {end}"
        ),
    );
    let response = rename(&mut editor, files[1].0, &files[1].1, "humming");
    let changes = &response["result"]["changes"];
    for (name, text) in &files {
        let expected = text.replace('|', "").replace("singing", "humming");
        assert_eq!(edited(text, &changes[editor.uri(name)]), expected, "{response}");
    }
    assert_eq!(changes.as_object().unwrap().len(), files.len());
}

#[test]
fn a_name_that_would_change_a_reading_is_refused() {
    let text = lesson(
        "Did you know that x is 1? Did you know that y is 2?\nDid you know that z| is 3?\nI said x plus y \" \" z.",
    );
    for name in ["x plus y", "y", "x plus"] {
        let why = renamed(&text, name).unwrap_err();
        assert!(why.contains("a.fpp:5"), "{name}: {why}");
    }
    for name in ["", "7", "yes", "it", "a. b", "\"z\"", "w (hm)", "he is tall", "I said"] {
        assert!(renamed(&text, name).is_err(), "{name}");
    }
    let family = "Dear Celestia: Bird. I learned singing. That's all about singing. Your faithful student, S.\n\
                  Dear Bird: Crow. I learned cawing|. That's all about cawing. Your faithful student, S.";
    assert!(renamed(family, "singing").is_err());
    assert!(renamed(family, "Crow").is_err());
}

#[test]
fn a_mistake_stops_a_renaming_only_where_it_may_hide_the_name() {
    let text = |mistake| lesson(&format!("Did you know that hay| is 1? I said hay.\n{mistake}"));
    assert_eq!(
        renamed(&text("I said pie."), "oats"),
        Ok(text("I said pie.").replace('|', "").replace("hay", "oats"))
    );
    assert!(renamed(&text("Shout hay."), "oats").unwrap_err().contains("a.fpp:4"));
}
