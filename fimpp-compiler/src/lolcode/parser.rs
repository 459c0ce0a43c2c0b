//! The parser's state and its steps, and the frame of a file: `HAI`, `KTHXBYE` and inclusion.

use super::later_versions;
use super::lexer::{self, Kind, Token};
use super::tree::{Block, Program, VariableId};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::limits;
use crate::source::{Files, Form, SourceId, Span};
use crate::table::{Map, Set};

/// The rest of the statement cannot be read, and the reason has been reported.
pub struct Abandoned;

pub type Parsed<T> = Result<T, Abandoned>;

pub fn parse(files: &mut Files, sources: &[SourceId]) -> (Program, Diagnostics) {
    let mut parser = Parser {
        files,
        errors: Diagnostics::default(),
        program: Program::default(),
        variables: Map::default(),
        included: Set::default(),
        file: File::default(),
        depth: 0,
        loops: 0,
        is_incomplete: false,
    };
    let mut body = Vec::new();
    for &source in sources {
        parser.include(source, true, &mut body);
    }
    (Program { body, ..parser.program }, parser.errors)
}

#[derive(Default)]
pub struct File {
    tokens: Vec<Token>,
    at: usize,
    /// The position of the last `KTHXBYE`.
    goodbye: usize,
    /// Among bare words, no result may depend on line breaks.
    pub needs_separators: bool,
    /// One error has explained all the rest of it.
    pub is_given_up: bool,
}

pub struct Parser<'a> {
    pub files: &'a mut Files,
    pub errors: Diagnostics,
    pub program: Program,
    pub variables: Map<String, VariableId>,
    included: Set<SourceId>,
    pub file: File,
    depth: usize,
    pub loops: usize,
    /// A file is missing, and with it whatever it declares.
    pub is_incomplete: bool,
}

impl Parser<'_> {
    /// Adds a file's statements to `block`, unless it has been included before.
    pub fn include(&mut self, source: SourceId, needs_frame: bool, block: &mut Block) {
        if !self.included.insert(source) {
            return;
        }
        let (text, errors_before) = (self.files.sources.get(source), self.errors.len());
        let tokens = lexer::tokens(text, &mut self.errors);
        let file = File {
            goodbye: (0..tokens.len())
                .rfind(|&at| starts_with(&tokens[at..], "KTHXBYE"))
                .unwrap_or(0),
            tokens,
            needs_separators: text.form == Form::Verbatim,
            ..File::default()
        };
        let outer = std::mem::replace(&mut self.file, file);
        if let Some(error) = later_versions::detect(&self.file.tokens) {
            self.errors.0.truncate(errors_before);
            self.errors.push(error);
            self.is_incomplete = true;
        } else {
            self.framed(needs_frame, block);
        }
        self.file = outer;
    }

    fn framed(&mut self, needs_frame: bool, block: &mut Block) {
        self.skip_separators();
        let start = self.span();
        let has_frame = self.eat("HAI");
        if !has_frame && needs_frame {
            self.errors.error(start, "a LOLCODE program starts with `HAI`");
        } else if *self.kind() == Kind::Integer(1) {
            // The version, `1.0`, reads as two integers and a dot.
            self.file.at += if self.kind_at(2) == &Kind::Integer(0) { 3 } else { 1 };
        }
        loop {
            self.statements(block);
            let (span, words) = (self.span(), self.words());
            if !self.eat("KTHX") && !self.eat("NOWAI") {
                break;
            }
            self.errors
                .error(span, format!("this `{words}` has no block to belong to"))
                .help("the program itself ends with `KTHXBYE`");
        }
        if self.eat("KTHXBYE") {
            self.skip_separators();
            if *self.kind() != Kind::End {
                self.errors.error(self.span(), "only comments can follow `KTHXBYE`");
            }
        } else if has_frame && !self.file.is_given_up {
            self.errors
                .error(start, "this `HAI` is never closed")
                .help("end the program with `KTHXBYE`");
        }
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == limits::NESTING {
            self.errors.push(Diagnostic::too_deep(self.span(), "the program is nested"));
            (self.file.at, self.file.is_given_up) = (self.file.tokens.len() - 1, true);
            return Err(Abandoned);
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn token_at(&self, ahead: usize) -> &Token {
        &self.file.tokens[(self.file.at + ahead).min(self.file.tokens.len() - 1)]
    }

    pub fn kind_at(&self, ahead: usize) -> &Kind {
        &self.token_at(ahead).kind
    }

    pub fn kind(&self) -> &Kind {
        self.kind_at(0)
    }

    pub fn span(&self) -> Span {
        self.token_at(0).span
    }

    /// The span from `start` through the last token read.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.file.tokens[self.file.at.saturating_sub(1)].span)
    }

    /// The next token as it is written.
    pub fn words(&self) -> String {
        self.files.sources.excerpt(self.span())
    }

    pub fn advance(&mut self) {
        self.file.at = (self.file.at + 1).min(self.file.tokens.len() - 1);
    }

    /// Whether the words of `phrase` come next, after `ahead` tokens, in any letter case.
    pub fn sees_at(&self, ahead: usize, phrase: &str) -> bool {
        starts_with(&self.file.tokens[(self.file.at + ahead).min(self.file.tokens.len())..], phrase)
    }

    pub fn sees(&self, phrase: &str) -> bool {
        self.sees_at(0, phrase)
    }

    /// Whether a `KTHXBYE` comes next that is not the file's last, and so is meant as a statement.
    pub fn sees_early_goodbye(&self) -> bool {
        self.file.at < self.file.goodbye && self.sees("KTHXBYE")
    }

    pub fn eat(&mut self, phrase: &str) -> bool {
        let found = self.sees(phrase);
        self.file.at += if found { phrase.split(' ').count() } else { 0 };
        found
    }

    pub fn eat_kind(&mut self, kind: &Kind) -> bool {
        let found = self.kind() == kind;
        self.file.at += usize::from(found);
        found
    }

    pub fn skip_separators(&mut self) {
        while self.eat_kind(&Kind::Separator) {}
    }

    pub fn follows_punctuation(&self) -> bool {
        matches!(
            self.file.tokens[self.file.at.saturating_sub(1)].kind,
            Kind::Bang | Kind::Question | Kind::Separator
        )
    }

    pub fn unexpected(&mut self, expected: &str) -> Abandoned {
        let last = self.file.tokens[self.file.at.saturating_sub(1)].span;
        match self.kind() {
            Kind::Damaged => {}
            Kind::Separator | Kind::End => {
                _ = self.errors.error(
                    last,
                    format!("expected {expected} after `{}`", self.files.sources.excerpt(last)),
                )
            }
            _ => {
                let (span, keyword) = (self.span(), self.near_keyword());
                let error = self.errors.error(
                    span,
                    format!(
                        "expected {expected}, but found `{}`",
                        self.files.sources.excerpt(span)
                    ),
                );
                keyword
                    .into_iter()
                    .for_each(|keyword| _ = error.help(format!("did you mean `{keyword}`?")));
            }
        }
        Abandoned
    }
}

pub fn starts_with(tokens: &[Token], phrase: &str) -> bool {
    let mut tokens = tokens.iter();
    phrase.split(' ').all(|word| match tokens.next() {
        Some(Token { kind: Kind::Word(typed), .. }) => typed.eq_ignore_ascii_case(word),
        _ => false,
    })
}
