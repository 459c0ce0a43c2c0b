use serde_json::{Value, json};

use crate::editor::{Editor, cursor, edited, letter};

const NAMES: &str = "\
I know that x is 1. I know that sunny is yes. I know that the jars is the numbers 1, 2 and 3.
I learned the half using the number n. Then you get n. That's all about the half.
I learned the sum using the numbers a and b. Then you get a. That's all about the sum.";

/// Each sentence is typed without its `‹` and `›`, which must come back as hints.
#[test]
fn brackets_are_shown_where_a_sentence_could_be_read_in_two_ways() {
    let mut editor = Editor::new();
    for shown in [
        "I said 2 plus ‹3 times 4›.",
        "I said ‹9 minus x› minus 2 minus 1.",
        "I said 2 to the power of ‹3 to the power of 2›.",
        "I said the half using ‹x plus 3›.",
        "I said ‹the half using x› \" left\".",
        "I said the sum using ‹the half using 1› and 2.",
        "I said the jars at ‹3 minus the jars at 1›.",
        "I said ‹the jars x› plus 1.",
        "the jars at ‹x plus 1› is now 5.",
        "I said ‹the square root of x› times x.",
        "I said \"Sum: \" ‹x plus 1›.",
        "I said ‹\"Sum: \" plus x› plus 1.",
        "I said ‹\"Same: \" x› is 1.",
        "I said x is ‹1 or 2›.",
        "I said x is ‹2 and 3›.",
        "I said ‹not sunny› and sunny.",
        "I said sunny or ‹sunny and no›.",
        "I said if x is 1 then 2 or else ‹3 plus 4›.",
        "I said \"\" ‹x doubled 2 times›.",
        "I said [2 plus ‹3 times 4›] times 5.",
        // These have one sensible reading, or say which is meant.
        "I said x plus 1.",
        "I said [\"Sum: \" plus x] plus 1.",
        "I said \"a\" plus x plus \"b\".",
        "I said 1 plus x minus 2.",
        "I said 2 plus [3 times 4].",
        "I said 2 plus the half using x.",
        "I said x plus 1 is 2 and the jars x is 1.",
        "I said \"Jar: \" the jars x \"!\".",
        "I said `a ${x plus 1} b`.",
        "x got one more. add 2 to x.",
    ] {
        let text = |sentence: &str| {
            letter(&format!("{NAMES}\nToday I learned it.\n{sentence}\nThat's all about it."))
        };
        let typed = text(&shown.replace(['‹', '›'], ""));
        editor.open("a.fpp", &typed);
        let range = json!({ "start": cursor("|"), "end": cursor(&typed) });
        let hints = editor.request("inlayHint", "a.fpp", json!({ "range": range }));
        let insertions = hints["result"].as_array().unwrap().iter().map(|hint| {
            let label = hint["label"].as_str().unwrap().replace('[', "‹").replace(']', "›");
            json!({ "range": { "start": hint["position"], "end": hint["position"] }, "newText": label })
        });
        assert_eq!(edited(&typed, &Value::from_iter(insertions)), text(shown));
    }
}
