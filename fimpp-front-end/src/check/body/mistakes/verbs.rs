//! Sentences that open with a verb of English or of another language, and the letter's own for each job.

use crate::check::body::{Abandoned, BodyParser, Read};
use crate::syntax::Phrase;

const TO_PRINT: &str = "to print, write `I said`";

const TO_CHAIN: &str = "write `Otherwise if`";

const JOBS: &[(&[&str], &str)] = &[
    (
        &["set", "assign", "change", "update", "reset", "store"],
        "to assign, write `the score becomes 5`",
    ),
    (
        &["let", "var", "make", "create", "declare", "define", "const", "int"],
        "to declare a variable, write `Did you know that the score is 5?`; to assign, `the score becomes 5`",
    ),
    (
        &["increase", "increment", "raise"],
        "write `add 5 to the score`, or `the score got one more`",
    ),
    (
        &["decrease", "decrement", "reduce", "lower", "take"],
        "write `subtract 5 from the score`, or `the score got one less`",
    ),
    (&["double", "triple"], "write `multiply the score by 2`"),
    (&["halve"], "write `divide the score by 2`"),
    (&["append", "push", "put", "insert"], "to append, write `add \"pie\" to the basket`"),
    (
        &["remove", "delete", "pop", "clear"],
        "an array does not shrink: give its variable a new one, as in `the basket becomes many words`",
    ),
    (
        &["swap"],
        "keep one value with `Did you know that the spare is …`, and assign each with `becomes`",
    ),
    (
        &[
            "say", "show", "display", "output", "write", "tell", "echo", "println", "printed",
            "told",
        ],
        TO_PRINT,
    ),
    (&["ask", "input", "read", "hear"], "to read a line, write `I heard the reply`"),
    (
        &["call", "called", "run", "invoke"],
        "to call a method, write `I would greet using \"Spike\"`",
    ),
    (&["until"], "write the opposite condition after `While`, as in `While n is not 1`"),
    (&["unless"], "write the opposite condition after `If`, as in `If n is not 1`"),
    (
        &["repeat", "loop", "do", "for", "foreach"],
        "a loop starts `For every i from 1 up to 3`, `For every item in the basket` or `While <condition>`",
    ),
    (&["elif", "elsif", "elseif"], TO_CHAIN),
    (
        &["switch", "match", "case"],
        "write `In regards to <value>:`, and then `In the case of <value>:` for each case",
    ),
    (
        &["stop", "exit", "quit", "leave"],
        "end a loop through its condition, or leave the method with `Then you get nothing`",
    ),
    (
        &["end", "done", "endif"],
        "a block ends with `That's what I did`, or for an `If`, `That's what I would do`",
    ),
];

impl BodyParser<'_, '_> {
    /// Reports a sentence that starts with such a verb, perhaps after `I`, unless that is a name.
    pub fn refuse_foreign_verb(&mut self) -> Read<()> {
        let start = self.rest;
        let verb = self.prose.after_words(start, "I").unwrap_or(start);
        if verb.is_empty() || self.name_at(verb).is_some() {
            return Ok(());
        }
        let typed = self.prose.words.spelling(verb.start);
        let is_typed = |known: &&str| known.eq_ignore_ascii_case(typed);
        let Some((_, advice)) = JOBS.iter().find(|(verbs, _)| verbs.iter().any(is_typed)) else {
            return Ok(());
        };
        let rest = verb.from(verb.start + 1);
        let follows_a_name = |phrase| {
            matches!(
                phrase,
                Phrase::Is
                    | Phrase::Becomes
                    | Phrase::StepAfter(_)
                    | Phrase::Using
                    | Phrase::Member
            )
            .then_some(())
        };
        let is_meant_as_name = self.prose.find(rest, follows_a_name).is_some()
            || self.name_at(start).is_some_and(|(_, after)| after.start > verb.start)
            || self.prose.type_name(start).is_some()
            || self.name_in_scope_without_article(verb).is_some()
            || verb == start && self.guess(self.names_in_scope()).is_some();
        if is_meant_as_name {
            return Ok(());
        }
        let span = self.prose.span(start.until(rest.start));
        let opener = match *advice {
            TO_PRINT => Some("I said"),
            TO_CHAIN => Some("Otherwise if"),
            _ => None,
        };
        self.error(span, format!("no sentence starts with `{}`", self.excerpt(span)))
            .help_and_fix(*advice, opener.map(|opener| (span, opener.into())));
        Err(Abandoned)
    }
}
