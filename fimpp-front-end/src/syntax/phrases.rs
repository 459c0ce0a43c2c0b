//! Every keyword phrase of the language, and all its spellings.
//!
//! In a spelling, `a/b` is either word and `[a]` may be left out. Letter case and apostrophes do
//! not count, `That's` may be written `That is`, and each type also has its plurals.

use Phrase::*;

use crate::program::{Direction, Operator, Relation, Stream};

#[rustfmt::skip]
pub const PHRASES: &[(Phrase, &[&str])] = &[
    // Letters and their members
    (Dear, &["Dear"]),
    (Signature, &["Your faithful student"]),
    (ImportFile, &["Remember when I wrote in"]),
    (ImportLetter, &["Remember when I wrote about"]),
    (Main, &["Today I learned"]),
    (Method(Access::Public), &["I learned"]),
    (Method(Access::Protected), &["We learned"]),
    (Method(Access::Private), &["I secretly learned"]),
    (Field(Access::Public), &["I know that"]),
    (Field(Access::Protected), &["We know that"]),
    (Field(Access::Private), &["I secretly know that"]),
    (Static, &["Finally"]),
    (About, &["about"]),
    (Using, &["using"]),
    (Giving, &["with", "to get"]),
    (EndMethod, &["That's all [about]"]),

    // Simple sentences
    (Declare, &["Did you know [that]"]),
    (Link, &["is/was/are/were/has/had/have/like/likes/liked"]),
    (Always, &["always"]),
    (Becomes, &["is/are now [like]", "now is/like/likes/become/becomes", "become/becomes/became"]),
    (ElementIs, &["is"]),
    (Now, &["Now"]),
    (Say(Stream::Output), &["I said/sang", "I wrote/thought [about]"]),
    (Say(Stream::OutputInline), &["I quickly said/sang/wrote"]),
    (Say(Stream::Errors), &["I shouted/cried [about]"]),
    (Hear, &["I heard/read/asked"]),
    (TheNext, &["the next"]),
    (Return, &["Then you get"]),
    (Do, &["I would/remembered/remember"]),
    (ThereWas(Operator::Add), &["There was one more"]),
    (ThereWas(Operator::Subtract), &["There was one less"]),

    // Blocks
    (If, &["If/When"]),
    (Then, &["then"]),
    (Else, &["Otherwise", "Or else"]),
    (EndIf, &["That's what I would do"]),
    (Switch, &["In regards to", "With regard to"]),
    (Case, &["In the case of"]),
    (OnThe, &["On the"]),
    (Hoof, &["[st/nd/rd/th] hoof"]),
    (DefaultCase, &["If all else fails"]),
    (While, &["As long as", "While", "Here's what I did while"]),
    (Repeat, &["Here's what I did"]),
    (RepeatWhile, &["I did this while", "I did this as long as"]),
    (For, &["For every"]),
    (From, &["from"]),
    (To(Direction::Either), &["to"]),
    (To(Direction::Up), &["up to"]),
    (To(Direction::Down), &["down to"]),
    (By, &["by"]),
    (In, &["in"]),
    (End, &["That's what I did"]),

    // Types and values
    (Article, &["the/a/an"]),
    (Many, &["many"]),
    (Type(TypeWord::Number), &["number"]),
    (Type(TypeWord::Character), &["character/letter"]),
    (Type(TypeWord::Word), &["word/phrase/sentence/quote/name"]),
    (Type(TypeWord::Argument), &["argument/logic"]),
    (Truth(true), &["yes/true/right/correct"]),
    (Truth(false), &["no/false/wrong/incorrect"]),
    (Nothing, &["nothing"]),
    (Empty, &["none/empty"]),
    (This, &["this report"]),
    (New, &["[a/an/the] brand new"]),
    (Member, &["remembered/would"]),
    (At, &["at"]),
    (Of, &["of"]),

    // Arithmetic
    (Infix(Operator::Add), &["plus", "added to"]),
    (Infix(Operator::Subtract), &["minus", "without"]),
    (Infix(Operator::Multiply), &["times", "multiplied with/by"]),
    (Infix(Operator::Divide), &["divided by"]),
    (Infix(Operator::Remainder), &["modulo/mod/remainder"]),
    (Infix(Operator::Power), &["to the power of"]),
    (Infix(Operator::ShiftLeft), &["doubled"]),
    (Infix(Operator::ShiftRight), &["halved/halves"]),
    (Infix(Operator::ShiftRightUnsigned), &["rotated"]),
    (Times, &["time/times"]),
    (Verb(Operator::Add), &["add"]),
    (Verb(Operator::Subtract), &["subtract"]),
    (Verb(Operator::Multiply), &["multiply"]),
    (Verb(Operator::Divide), &["divide"]),
    (Noun(Operator::Subtract), &["the difference between"]),
    (Noun(Operator::Multiply), &["the product of"]),
    (Noun(Operator::Remainder), &["the remainder of"]),
    (Negative, &["negative/negated/inverted"]),
    (StepBefore(Operator::Add), &["one more than"]),
    (StepBefore(Operator::Subtract), &["one less than"]),
    (StepAfter(Operator::Add), &["got one more", "increased by one"]),
    (StepAfter(Operator::Subtract), &["got one less", "decreased by one"]),
    (Function(Builtin::Length), &["[the] length of"]),
    (Function(Builtin::SquareRoot), &["[the] square root of", "[the] sqrt of"]),
    (Function(Builtin::Floor), &["[the] floor of"]),
    (Function(Builtin::Code), &["[the] code of", "[the] raw num of"]),
    (Function(Builtin::Character), &["[the] character for", "[the] raw char of"]),
    (Function(Builtin::Value), &["[the] value of"]),

    // Comparisons and logic
    (Is, &["is/was/are/were/has/had/have"]),
    (IsNot, &["isn't/wasn't/aren't/weren't/hasn't/hadn't/haven't"]),
    (No, &["no"]),
    (Than(Relation::Greater), &["more/greater than"]),
    (Than(Relation::Less), &["less/fewer than"]),
    (Than(Relation::Equal), &["equal to"]),
    (Not, &["not"]),
    (NotTheCase, &["it's not the case that"]),
    (And, &["and"]),
    (Or, &["or"]),
    (Either, &["either"]),
    (OrElse, &["or else"]),

    // Recognised only to be explained
    (Obsolete, &["That's about", "I did this", "In the end", "Yesterday I learned", "I also caused/made"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phrase {
    Dear,
    Signature,
    ImportFile,
    ImportLetter,
    Main,
    Method(Access),
    Field(Access),
    Static,
    About,
    Using,
    Giving,
    EndMethod,

    Declare,
    Link,
    Always,
    Becomes,
    ElementIs,
    Now,
    Say(Stream),
    Hear,
    TheNext,
    Return,
    Do,
    ThereWas(Operator),

    If,
    Then,
    Else,
    EndIf,
    Switch,
    Case,
    OnThe,
    Hoof,
    DefaultCase,
    While,
    Repeat,
    RepeatWhile,
    For,
    From,
    To(Direction),
    By,
    In,
    End,

    Article,
    Many,
    Type(TypeWord),
    Plural(TypeWord),
    Truth(bool),
    Nothing,
    /// The extended language's other words for `nothing`, which may also start a name.
    Empty,
    This,
    New,
    Member,
    At,
    Of,

    Infix(Operator),
    Times,
    /// A prefix form that can also stand as a sentence.
    Verb(Operator),
    Noun(Operator),
    Negative,
    StepBefore(Operator),
    StepAfter(Operator),
    Function(Builtin),

    Is,
    IsNot,
    No,
    Than(Relation),
    Not,
    NotTheCase,
    And,
    Or,
    Either,
    OrElse,

    Obsolete,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    Private,
    Protected,
    Public,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeWord {
    Number,
    Character,
    Word,
    Argument,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Length,
    SquareRoot,
    Floor,
    Code,
    Character,
    Value,
}

impl Phrase {
    /// Whether it can only be the start of a sentence.
    pub fn is_unmistakable_opener(self) -> bool {
        self.opens_member()
            || matches!(self, Signature | ImportFile | ImportLetter | EndMethod)
            || matches!(self, Declare | Say(_) | Hear | Return | ThereWas(_))
            || matches!(
                self,
                EndIf | Switch | Case | DefaultCase | Repeat | RepeatWhile | For | End
            )
    }

    pub fn is_opener(self) -> bool {
        self.is_unmistakable_opener()
            || matches!(self, Dear | Static | Do | If | Else | OnThe | While)
    }

    pub fn opens_member(self) -> bool {
        matches!(self, Main | Method(_) | Field(_))
    }

    pub fn starts_value(self) -> bool {
        matches!(self, Type(_) | Plural(_) | Truth(_) | Nothing | Empty | This | New | Do | If)
            || matches!(self, Verb(_) | Noun(_) | Negative | StepBefore(_) | Function(_))
            || matches!(self, Not | NotTheCase | Either)
    }

    /// Whether a sentence cannot end right after it.
    pub fn wants_more(self) -> bool {
        matches!(self, Using | Link | Becomes | Say(_) | Return | If | Else | While | RepeatWhile)
            || matches!(self, Infix(_) | Verb(_) | Noun(_) | Negative | StepBefore(_) | Function(_))
            || matches!(self, Is | IsNot | Than(_) | Not | NotTheCase | And | Or | Either | OrElse)
            || matches!(self, From | To(_) | By | In | At | Of | Switch)
    }

    /// The spelling that messages use.
    pub fn spelling(self) -> String {
        let row = PHRASES.iter().find(|(phrase, _)| *phrase == self);
        row.map_or_else(String::new, |(_, patterns)| {
            spellings(patterns[0]).swap_remove(0).join(" ")
        })
    }
}

/// The usual spellings of every phrase, for an editor to offer.
#[cfg(feature = "editor")]
pub fn usual_spellings() -> Vec<String> {
    let current = PHRASES.iter().filter(|(phrase, _)| *phrase != Obsolete);
    current
        .flat_map(|(_, patterns)| patterns.iter())
        .map(|pattern| spellings(pattern).swap_remove(0).join(" "))
        .collect()
}

/// Each run of words that a pattern stands for, the fullest first.
pub fn spellings(pattern: &'static str) -> Vec<Vec<&'static str>> {
    let mut runs = vec![Vec::new()];
    for word in pattern.split(' ') {
        let optional = word.strip_prefix('[').and_then(|word| word.strip_suffix(']'));
        let mut choices =
            Vec::from_iter(optional.unwrap_or(word).split('/').map(|choice| vec![choice]));
        choices.extend(word.strip_suffix("'s").map(|subject| vec![subject, "is"]));
        choices.extend(optional.map(|_| Vec::new()));
        let extend =
            |run: Vec<_>| Vec::from_iter(choices.iter().map(|choice| [&run[..], choice].concat()));
        runs = runs.into_iter().flat_map(extend).collect();
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first column of the reference's phrase tables, which use this file's notation.
    fn documented_patterns() -> Vec<String> {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/phrases.md");
        let reference = std::fs::read_to_string(path).unwrap();
        let cells =
            reference.lines().filter_map(|line| line.strip_prefix("| `")?.split(" |").next());
        let patterns = cells.flat_map(|cell| cell.split('`').step_by(2));
        patterns.filter(|pattern| !pattern.is_empty()).map(str::to_owned).collect()
    }

    #[test]
    fn the_reference_lists_exactly_the_phrases_of_the_table() {
        let current = PHRASES.iter().filter(|(phrase, _)| *phrase != Obsolete);
        let in_table = Vec::from_iter(current.flat_map(|(_, patterns)| patterns.iter().copied()));
        assert_eq!(documented_patterns(), in_table);
    }

    #[test]
    fn a_pattern_expands_to_each_choice() {
        let expanded = spellings("That's all [about/on]").into_iter().map(|run| run.join(" "));
        let expected = "That's all about|That's all on|That's all|That is all about|That is all on|That is all";
        assert_eq!(Vec::from_iter(expanded).join("|"), expected);
    }
}
