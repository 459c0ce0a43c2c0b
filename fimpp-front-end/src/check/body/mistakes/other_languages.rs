//! Habits from English and from other languages, and what a letter says instead.

use crate::check::body::scope::Meaning;
use crate::check::body::{Abandoned, BodyParser, Read};
use crate::program::Relation;
use crate::source::Span;
use crate::syntax::{Clause, ItemName, Phrase, TypeName};

const NO_JUMPS: &str = "end a loop through its condition, or leave the method with `Then you get`";

pub const ARRAYS: &str =
    "an empty array is `many numbers`, and one with items is `the numbers 1, 2 and 3`";

const HABITS: &[(&str, &str)] = &[
    ("< =", "write `is no more than`"),
    ("> =", "write `is no less than`"),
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
    ("bigger than", "write `more than`"),
    ("larger than", "write `more than`"),
    ("higher than", "write `more than`"),
    ("smaller than", "write `less than`"),
    ("lower than", "write `less than`"),
    ("the last of", "the last item of `cake` is `cake at the length of cake`"),
    ("the first of", "the first item of `cake` is `cake 1`"),
    ("between", "write both comparisons: `n is no less than 1 and n is no more than 9`"),
    ("divisible by", "write `n modulo 3 is 0`"),
    ("even", "write `n modulo 2 is 0`"),
    ("odd", "write `n modulo 2 is not 0`"),
    ("the sum of", "write `a plus b`; for an array, add each item to a total in a loop"),
    ("increased by", "write `add 2 to n`, or for the value alone, `n plus 2`"),
    ("decreased by", "write `subtract 2 from n`, or for the value alone, `n minus 2`"),
    ("step", "write `by`, as in `from 1 to 10 by 2`"),
    ("a list", ARRAYS),
    ("an array", ARRAYS),
    ("a new", "write `a brand new`"),
    ("the first item", "the first item of `cake` is `cake 1`"),
    ("the last item", "the last item of `cake` is `cake at the length of cake`"),
    ("squared", "write `to the power of 2`"),
    ("^", "write `to the power of`"),
    ("contains", "import the Library, and write `[the position using cake and 3] is not nothing`"),
    ("equals", "compare with `is`"),
    ("print", "write `I said`"),
    ("null", "write `nothing`"),
    ("break", NO_JUMPS),
    ("continue", NO_JUMPS),
    ("got", "only `got one more` and `got one less` exist; for more, write `add 2 to …`"),
];

/// The habits that have one exact translation, the longest first.
const TRANSLATIONS: &[(&str, &str)] = &[
    ("< =", "is no more than"),
    ("> =", "is no less than"),
    ("= =", "is"),
    ("& &", "and"),
    ("| |", "or"),
    ("+", "plus"),
    ("-", "minus"),
    ("*", "times"),
    ("/", "divided by"),
    ("%", "modulo"),
    ("^", "to the power of"),
    ("<", "is less than"),
    (">", "is more than"),
    ("|", "or"),
    ("at least", "is no less than"),
    ("at most", "is no more than"),
    ("bigger than", "is more than"),
    ("larger than", "is more than"),
    ("higher than", "is more than"),
    ("smaller than", "is less than"),
    ("lower than", "is less than"),
    ("equals", "is"),
    ("squared", "to the power of 2"),
    ("step", "by"),
    ("a new", "a brand new"),
    ("print", "I said"),
    ("null", "nothing"),
];

const ORDINALS: [(&str, &str); 12] = [
    ("first", "1st"),
    ("second", "2nd"),
    ("third", "3rd"),
    ("fourth", "4th"),
    ("fifth", "5th"),
    ("sixth", "6th"),
    ("seventh", "7th"),
    ("eighth", "8th"),
    ("ninth", "9th"),
    ("tenth", "10th"),
    ("eleventh", "11th"),
    ("twelfth", "12th"),
];

const NUMBERS: [&str; 13] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve",
];

impl BodyParser<'_, '_> {
    /// Reports the `second` of `On the second hoof`, unless it is a name.
    pub fn refuse_spelled_ordinal(&mut self) -> Read<()> {
        let typed = self.prose.spell(self.rest).to_lowercase();
        match ORDINALS.iter().find(|(word, _)| *word == typed) {
            Some((_, digits)) if self.name_at(self.rest).is_none() => {
                let span = self.next_span();
                self.error(span, "a case's number is written in digits")
                    .fix(format!("write `{digits}`"), [(span, digits.to_string())]);
                Err(Abandoned)
            }
            _ => Ok(()),
        }
    }

    /// The number that the words spell, such as `five`.
    pub fn spelled_number(&self, words: Clause) -> Option<usize> {
        let typed = self.prose.spell(words);
        NUMBERS.iter().position(|number| number.eq_ignore_ascii_case(&typed))
    }

    /// What to write for `a string`, or for a parameter whose name took such words in.
    pub fn advice_on_type(&self, words: Clause) -> Option<String> {
        let word = self.prose.skip(self.prose.skip(words, Phrase::Article), Phrase::Many);
        let (ty, _) = self
            .prose
            .borrowed_type(word)
            .filter(|(_, after)| after.is_empty() || word != words)?;
        if self.prose.after(self.rest.from(words.end), Phrase::Using).is_some() {
            return None;
        }
        let (theirs, ours) = (
            self.prose.words.spelling(word.start),
            self.checker.resolve_type(TypeName { item: ItemName::Builtin(ty), is_array: false }),
        );
        Some(format!(
            "where other languages say `{theirs}`, a letter says `{}`",
            self.checker.program.describe(ours)
        ))
    }

    /// What to write for `the pony's name`, if `the pony` is an object.
    pub fn without_possessive(&self, words: Clause) -> Option<String> {
        let typed = self.prose.spell(words);
        let (owner, member) = typed.split_once("'s ").or_else(|| typed.split_once("' "))?;
        let name = self.prose.names.all().find(|&name| self.checker.spelling(name) == owner)?;
        let class = match self.meaning(name)? {
            Meaning::Class(class) => class,
            meaning => self.stored_type(meaning)?.class()?,
        };
        let mut members =
            self.checker.all_members(class).map(|member| self.checker.spelling(member.name().id));
        let member = members
            .find(|name| *name == member || name.ends_with(&format!(" {member}")))
            .unwrap_or(member);
        Some(format!("{owner} remembered {member}"))
    }

    /// The habit that comes next: its words, and the advice for it.
    pub fn habit(&self) -> Option<(Clause, &'static str)> {
        HABITS.iter().find_map(|&(habit, advice)| {
            Some((self.rest.until(self.prose.after_words(self.rest, habit)?.start), advice))
        })
    }

    /// The edits that translate the next habit, and each later sign, as the sentence needs them all.
    pub fn translations(&self) -> Vec<(Span, String)> {
        let Some(first) = self.or_equal_to().or_else(|| self.translation(self.rest)) else {
            return Vec::new();
        };
        let mut rest = self.rest.from(first.0.end);
        let mut found = vec![first];
        while !rest.is_empty() {
            let is_word = self.prose.words.spelling(rest.start).starts_with(char::is_alphabetic);
            let next = self.translation(rest).filter(|_| !is_word);
            rest.start = next.map_or(rest.start + 1, |(words, _)| words.end);
            found.extend(next);
        }
        found.into_iter().map(|(words, ours)| self.spaced(words, ours)).collect()
    }

    fn translation(&self, at: Clause) -> Option<(Clause, &'static str)> {
        let (after, ours) = TRANSLATIONS
            .iter()
            .find_map(|&(theirs, ours)| Some((self.prose.after_words(at, theirs)?, ours)))?;
        let is_verb = |phrase| matches!(phrase, Phrase::Is | Phrase::IsNot).then_some(());
        let has_verb = (1..=at.start.min(2)).any(|back| {
            let verb = self.prose.find(at.from(at.start - back), is_verb);
            verb.is_some_and(|(_, after)| after.start == at.start)
                || back == 1 && self.prose.words.spelling(at.start - 1) == "not"
        });
        Some((at.until(after.start), ours.strip_prefix("is ").filter(|_| has_verb).unwrap_or(ours)))
    }

    /// All of `more than or equal to`, whose `or` comes next.
    fn or_equal_to(&self) -> Option<(Clause, &'static str)> {
        let after = self.prose.after_words(self.rest, "or equal to")?;
        let words = Clause { start: self.rest.start.checked_sub(2)?, end: after.start };
        let (ours, _) = self.prose.find(words, |phrase| match phrase {
            Phrase::Than(Relation::Greater) => Some("no less than"),
            Phrase::Than(Relation::Less) => Some("no more than"),
            _ => None,
        })?;
        Some((words, ours))
    }

    /// The edit that puts `text` in the place of `words`, apart from any token that touches them.
    fn spaced(&self, words: Clause, text: &str) -> (Span, String) {
        let span = self.prose.span(words);
        let touches_before =
            words.start > 0 && self.prose.token(words.start - 1).span.end == span.start;
        let touches_after =
            words.end < self.rest.end && self.prose.token(words.end).span.start == span.end;
        let [before, after] =
            [touches_before, touches_after].map(|touches| if touches { " " } else { "" });
        (span, format!("{before}{text}{after}"))
    }
}
