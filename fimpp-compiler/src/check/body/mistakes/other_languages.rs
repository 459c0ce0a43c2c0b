//! Habits from English and from other languages, and what a letter says instead.

use crate::check::body::Reader;
use crate::syntax::Clause;

const NO_JUMPS: &str = "end a loop through its condition, or leave the method with `Then you get`";

const HABITS: &[(&str, &str)] = &[
    ("=", "assign with `is now`, and compare with `is`"),
    ("+", "write `plus`, or `got one more`"),
    ("-", "write `minus`, or `negative`"),
    ("*", "write `times`"),
    ("/", "write `divided by`; a comment goes in parentheses or after `P.S.`"),
    ("%", "write `modulo`"),
    ("<", "write `is less than`"),
    (">", "write `is more than`"),
    ("&", "write `and`"),
    ("|", "write `or`"),
    ("]", "there is no `[` for it to close"),
    ("{", "a block starts after punctuation, and ends with a phrase such as `That's what I did`"),
    ("}", "a block ends with `That's what I did`, or for an `If`, `That's what I would do`"),
    ("#", "a comment goes in parentheses or after `P.S.`"),
    (")", "there is no `(` for it to close"),
    ("or equal to", "write `is no less than`, or `is no more than`"),
    ("at least", "write `is no less than`"),
    ("at most", "write `is no more than`"),
    ("equals", "compare with `is`"),
    ("print", "write `I said`"),
    ("null", "write `nothing`"),
    ("break", NO_JUMPS),
    ("continue", NO_JUMPS),
    ("got", "only `got one more` and `got one less` exist; for more, write `add 2 to …`"),
];

impl Reader<'_, '_> {
    /// The habit that comes next: its words, and the advice for it.
    pub fn habit(&self) -> Option<(Clause, &'static str)> {
        HABITS.iter().find_map(|&(habit, advice)| {
            Some((self.rest.until(self.prose.after_words(self.rest, habit)?.start), advice))
        })
    }
}
