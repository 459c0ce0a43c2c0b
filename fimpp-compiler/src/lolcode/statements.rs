//! Parsing statements and blocks.

use super::lexer::Kind;
use super::parser::{Abandoned, Parsed, Parser};
use super::tree::{Block, Expr, ExprKind, Operator, Statement, Unit};
use crate::diagnostic::nearest;
use crate::limits::ERRORS_SHOWN;
use crate::source::Span;

#[derive(Clone, Copy)]
enum Opener {
    Include,
    Declare,
    Assign,
    Update(Operator),
    Read,
    Print { to_errors: bool },
    If,
    Loop,
    Break,
    Exit { status: i64 },
}

const OPENERS: &[(&str, Opener)] = &[
    ("CAN HAS", Opener::Include),
    ("I HAS A", Opener::Declare),
    ("LOL", Opener::Assign),
    ("UPZ", Opener::Update(Operator::Add)),
    ("NERFZ", Opener::Update(Operator::Subtract)),
    ("TIEMZD", Opener::Update(Operator::Multiply)),
    ("OVARZ", Opener::Update(Operator::Divide)),
    ("GIMMEH", Opener::Read),
    ("VISIBLE", Opener::Print { to_errors: false }),
    ("INVISIBLE", Opener::Print { to_errors: true }),
    ("IZ", Opener::If),
    ("IM IN YR", Opener::Loop),
    ("GTFO", Opener::Break),
    ("BYES", Opener::Exit { status: 0 }),
    ("DIAF", Opener::Exit { status: 1 }),
];

/// How loops end in the examples from before 1.0, and again in 1.2.
const OTHER_CLOSER: &str = "IM OUTTA YR";

const CLOSERS: [&str; 3] = ["KTHX", "NOWAI", "KTHXBYE"];

/// Besides the openers.
const KEYWORDS: [&str; 15] = [
    "BIGR THAN",
    "SMALR THAN",
    "LIEK",
    "IN MAH",
    "ITZ",
    "YARLY",
    "NOWAI",
    "KTHX",
    "KTHXBYE",
    "NERF",
    "TIEMZ",
    "OVAR",
    "OUTTA",
    "STDIN",
    "NOT",
];

/// What programs from other sources say, and what 1.0 says.
const SYNONYMS: [(&str, &str); 6] = [
    ("BIGGER THAN", "BIGR THAN"),
    ("SMALLER THAN", "SMALR THAN"),
    ("TIMES", "TIEMZ"),
    ("OVER", "OVAR"),
    ("LIKE", "LIEK"),
    ("ITS", "ITZ"),
];

/// Statements of LOLCODE 1.2 that 1.0 would take for a variable.
const LATER_STATEMENTS: [&str; 9] =
    ["OIC", "WTF", "OMG", "OMGWTF", "MEBBE", "OBTW", "SMOOSH", "DIFFRINT", "MAEK"];

const FROM_BEFORE_1_0: &str =
    "this is from the examples of 2007 that came before 1.0, which left it out";
const FROM_1_2: &str =
    "this looks like LOLCODE 1.2; in 1.0, an assignment is `LOL <place> R <value>`";
const HOW_STATEMENTS_START: &str =
    "statements start with words such as `VISIBLE`, `I HAS A`, `LOL`, `IZ` and `IM IN YR`";

impl Parser<'_> {
    fn sees_closer(&self) -> bool {
        *self.kind() == Kind::End
            || CLOSERS.iter().any(|closer| self.sees(closer))
            || self.loops > 0 && self.sees(OTHER_CLOSER)
    }

    /// The keyword that the next words are a slip for.
    pub fn near_keyword(&self) -> Option<&'static str> {
        let known = SYNONYMS.iter().find(|(theirs, _)| self.sees(theirs)).map(|&(_, ours)| ours);
        known.or_else(|| {
            KEYWORDS.into_iter().find(|keyword| !self.sees(keyword) && self.is_near(keyword))
        })
    }

    fn is_near(&self, phrase: &str) -> bool {
        let word =
            |ahead| if let Kind::Word(word) = self.kind_at(ahead) { word.as_str() } else { "" };
        let typed = Vec::from_iter((0..phrase.split(' ').count()).map(word)).join(" ");
        self.errors.len() <= ERRORS_SHOWN && nearest(&typed, [phrase]).is_some()
    }

    /// Whether a word that frames or opens a statement comes after `ahead` tokens.
    pub fn sees_keyword_at(&self, ahead: usize) -> bool {
        OPENERS
            .iter()
            .map(|(phrase, _)| phrase)
            .chain(&CLOSERS)
            .chain(&["YARLY", "HAI"])
            .any(|phrase| self.sees_at(ahead, phrase))
    }

    /// Reads up to the next closer, and carries on past each mistake.
    pub fn statements(&mut self, block: &mut Block) {
        self.skip_separators();
        while !self.sees_closer() || self.sees_early_goodbye() {
            if self.statement(block).and_then(|()| self.end_of_statement()).is_err() {
                self.skip_statement();
            }
            self.skip_separators();
        }
    }

    fn end_of_statement(&mut self) -> Parsed<()> {
        let may_run_on = self.follows_punctuation() || !self.file.needs_separators;
        let has_ended = *self.kind() == Kind::Separator
            || self.sees_closer()
            || may_run_on && self.sees_keyword_at(0);
        if has_ended { Ok(()) } else { Err(self.unexpected("the end of the statement")) }
    }

    fn skip_statement(&mut self) {
        while !matches!(self.kind(), Kind::Separator | Kind::End) && !self.sees_keyword_at(0) {
            self.advance();
        }
    }

    fn statement(&mut self, block: &mut Block) -> Parsed<()> {
        let start = self.span();
        if self.eat("KTHXBYE") {
            self.errors
                .error(
                    start,
                    "`KTHXBYE` only marks the end of the program's text, and more follows this one",
                )
                .help("to leave a loop, write `GTFO`; to end the program early, `BYES`");
            return Ok(());
        }
        let opener = OPENERS.iter().find(|(phrase, _)| self.eat(phrase)).map(|&(_, opener)| opener);
        let opener = opener.map_or_else(|| self.misspelt_opener(), Ok)?;
        let opening = self.since(start);
        let statement = match opener {
            Opener::Include => return self.inclusion(block),
            Opener::Declare => return self.declaration(block),
            Opener::Assign => {
                let place = self.place(false)?;
                if !self.eat("R") {
                    return Err(self.unexpected("`R` and a value"));
                }
                Statement::Assign(place, self.expression()?)
            }
            Opener::Update(operator) => {
                let place = self.place(false)?;
                if !(self.eat_kind(&Kind::Bang) && self.eat_kind(&Kind::Bang)) {
                    return Err(self.unexpected("`!!`"));
                }
                Statement::Update(
                    place,
                    operator,
                    self.optional_expression()?
                        .unwrap_or(Expr { kind: ExprKind::Integer(1), span: opening }),
                )
            }
            Opener::Read => self.input()?,
            Opener::Print { to_errors } => self.output(opening, to_errors)?,
            Opener::If => self.nested(|parser| Ok(parser.conditional(opening)))?,
            Opener::Loop => self.nested(|parser| Ok(parser.repetition(opening)))?,
            Opener::Break if self.loops == 0 => {
                self.errors
                    .error(opening, "there is no loop here for `GTFO` to leave")
                    .help("to end the program, write `BYES`");
                return Ok(());
            }
            Opener::Break => Statement::Break,
            Opener::Exit { status } => {
                let given = if matches!(self.kind(), Kind::Text(_)) {
                    None
                } else {
                    self.optional_expression()?
                };
                Statement::Exit {
                    status: given
                        .unwrap_or(Expr { kind: ExprKind::Integer(status), span: opening }),
                    message: self.optional_expression()?,
                }
            }
        };
        block.push(statement);
        Ok(())
    }

    /// Reports a statement that starts with no keyword, and reads on if it is a slip for one.
    fn misspelt_opener(&mut self) -> Parsed<Opener> {
        let (start, typed) = (self.span(), self.words());
        let is_later = self.sees_at(1, "R") || LATER_STATEMENTS.iter().any(|word| self.sees(word));
        let guess =
            OPENERS.iter().take_while(|_| !is_later).find(|(phrase, _)| self.is_near(phrase));
        let keyword = self.near_keyword();
        let is_early =
            ["PLZ", "AWSUM", "O NOES", OTHER_CLOSER].iter().any(|words| self.sees(words));
        if *self.kind() != Kind::Damaged {
            let error = self
                .errors
                .error(start, format!("no statement of LOLCODE 1.0 starts with `{typed}`"));
            match guess.map(|&(phrase, _)| phrase).or(keyword) {
                _ if is_early => error.help(FROM_BEFORE_1_0),
                Some(phrase) => error.help(format!("did you mean `{phrase}`?")),
                None if is_later => error.help(FROM_1_2),
                None => error.help(HOW_STATEMENTS_START),
            };
        }
        (0..guess.map_or(1, |(phrase, _)| phrase.split(' ').count())).for_each(|_| self.advance());
        guess.map(|&(_, opener)| opener).ok_or(Abandoned)
    }

    fn inclusion(&mut self, block: &mut Block) -> Parsed<()> {
        let (span, name) = (self.span(), self.words());
        match self.kind().clone() {
            Kind::Text(path) => match self.files.import(&path, span) {
                Ok(source) => self.nested(|parser| {
                    parser.include(source, false, block);
                    Ok(())
                })?,
                Err(why) => {
                    self.errors.error(span, why);
                    self.is_incomplete = true;
                }
            },
            Kind::Word(_) if self.sees("STDIO") => {}
            Kind::Word(_) => {
                self.errors
                    .error(span, format!("there is no module called `{name}`"))
                    .help("the only one is `STDIO`; a file's name goes in quotes");
            }
            _ => return Err(self.unexpected("`STDIO` or a file's name in quotes")),
        }
        self.advance();
        self.eat_kind(&Kind::Question);
        Ok(())
    }

    fn declaration(&mut self, block: &mut Block) -> Parsed<()> {
        let place = self.place(true)?;
        let value = if self.eat("ITZ") { Some(self.expression()?) } else { None };
        block.push(Statement::Declare(place, value));
        Ok(())
    }

    fn output(&mut self, opening: Span, to_errors: bool) -> Parsed<Statement> {
        let value = self.expression()?;
        let is_second_value = match self.kind() {
            Kind::Text(_) => true,
            Kind::Word(word) => {
                let is_joiner = ["N", "AN", "+", "&", ","].iter().any(|joiner| self.sees(joiner));
                (is_joiner || self.variables.contains_key(word)) && !self.sees_keyword_at(0)
            }
            _ => false,
        };
        if is_second_value && !self.sees_closer() {
            let verb = self.files.sources.excerpt(opening);
            self.errors
                .error(self.span(), format!("`{verb}` prints one value, and LOLCODE 1.0 cannot join two"))
                .help(format!("give each a `{verb}` of its own, with `!` after all but the last to stay on the line"));
            return Err(Abandoned);
        }
        Ok(Statement::Print { value, to_errors, ends_line: !self.eat_kind(&Kind::Bang) })
    }

    fn input(&mut self) -> Parsed<Statement> {
        let units = [("LINE", Unit::Line), ("WORD", Unit::Word), ("LETTAR", Unit::Letter)];
        // Alone, each of these is a variable's name.
        let has_place = self.starts_value_at(1);
        let unit = units
            .into_iter()
            .find(|(word, _)| has_place && self.eat(word))
            .map_or(Unit::Line, |(_, unit)| unit);
        let (place, mut path) = (self.place(true)?, None);
        if self.eat("OUTTA") && !self.eat("STDIN") {
            let Kind::Text(text) = self.kind().clone() else {
                return Err(self.unexpected("`STDIN` or a path in quotes"));
            };
            self.advance();
            path = Some(text);
        }
        Ok(Statement::Read { place, unit, path })
    }

    fn conditional(&mut self, opening: Span) -> Statement {
        let condition = self.expression().and_then(|condition| {
            self.eat_kind(&Kind::Question);
            if self.sees("YARLY") {
                Ok(condition)
            } else {
                self.end_of_statement().map(|()| condition)
            }
        });
        let condition = condition.unwrap_or_else(|Abandoned| {
            self.skip_statement();
            Expr { kind: ExprKind::Integer(0), span: opening }
        });
        self.skip_separators();
        self.eat("YARLY");
        let (mut then, mut otherwise) = (Vec::new(), Vec::new());
        self.statements(&mut then);
        if self.eat("NOWAI") {
            self.statements(&mut otherwise);
        }
        self.close(opening);
        Statement::If { condition, then, otherwise }
    }

    fn repetition(&mut self, opening: Span) -> Statement {
        if matches!(self.kind(), Kind::Word(_)) && !self.sees_keyword_at(0) {
            self.advance();
        }
        let mut body = Vec::new();
        self.loops += 1;
        self.statements(&mut body);
        self.loops -= 1;
        let start = self.span();
        if self.eat(OTHER_CLOSER) {
            let span = self.since(start);
            self.errors
                .error(span, format!("LOLCODE 1.0 has no `{OTHER_CLOSER}`"))
                .help("end the loop with `KTHX`, and leave it with `GTFO`");
            self.skip_statement();
        } else {
            self.close(opening);
        }
        Statement::Loop(body)
    }

    fn close(&mut self, opening: Span) {
        if !self.eat("KTHX") && !self.file.is_given_up {
            let message = format!("this `{}` is never closed", self.files.sources.excerpt(opening));
            self.errors.error(opening, message).help("end its block with `KTHX`");
        }
    }
}
