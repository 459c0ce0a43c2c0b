//! Sentences become blocks, functions and a letter.

use std::iter::Peekable;
use std::vec::IntoIter;

use super::cursor::Cursor;
use super::lexer::{Lexer, Token};
use super::lines::{self, Line};
use super::tree::{Arguments, Block, Call, Function, Letter, Name, Statement};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::limits;
use crate::source::{SourceId, Sources, Span};
use crate::words::after_shebang;

const CALLS_INTO_JAVA: [&str; 8] =
    ["I enchanted", "I woke up", "I asked", "I told", "I took", "I gave", "I stole", "I sold"];

pub fn parse(sources: &Sources, source: SourceId, errors: &mut Diagnostics) -> Letter {
    let source = sources.get(source);
    let mut lexer = Lexer::new(sources, source.span(after_shebang(source), source.text.len()));
    if !lexer.eat("dear princess celestia") {
        let start = lexer.token().map_or(lexer.here(), |token| token.span);
        errors
            .error(start, "a letter in the grammar of 2012 starts with `Dear Princess Celestia:`");
        return Letter::default();
    }
    let _ = lexer.eat(":") || lexer.eat(",");
    let mut letter = Letter { title: lexer.title().into(), ..Letter::default() };
    let greeting = source.span(0, 0).to(lexer.here());
    let (runs, is_signed) = lexer.runs(errors);
    if let Some(call) = runs.iter().find_map(|run| call_into_java(run)) {
        errors.error(call, "this sentence calls Java, which is not supported");
        return letter;
    }
    let end = runs.last().and_then(|run| run.last()).map_or(greeting, |token| token.span);
    let lines = Vec::from_iter(runs.iter().flat_map(|run| lines::read(run, sources, errors)));
    let mut parser = Parser {
        lines: lines.into_iter().peekable(),
        errors,
        sources,
        depth: 0,
        is_given_up: false,
    };
    parser.letter(&mut letter, end);
    if !is_signed {
        errors
            .error(end, "this letter has no signature")
            .help("a letter ends with `Your faithful student, <your name>.`");
    }
    letter
}

fn call_into_java(run: &[Token]) -> Option<Span> {
    (0..run.len()).filter(|&at| at == 0 || run[at].starts_line).find_map(|at| {
        let start = Cursor::new(&run[at..]);
        let mut words = start;
        let reads_a_field = || run[at..].iter().any(|token| token.text == "of");
        (words.eat_any(&CALLS_INTO_JAVA) || words.eat("I got") && reads_a_field())
            .then(|| words.since(start))
    })
}

struct Parser<'a> {
    lines: Peekable<IntoIter<(Line, Span)>>,
    errors: &'a mut Diagnostics,
    sources: &'a Sources,
    depth: usize,
    /// One error has explained all the rest.
    is_given_up: bool,
}

impl Parser<'_> {
    fn letter(&mut self, letter: &mut Letter, end: Span) {
        let (mut today, mut entry) = (None, None);
        while let Some((line, span)) = self.lines.peek() {
            if !matches!(line, Line::Function(_) | Line::Today(_)) {
                self.errors
                    .error(*span, "this sentence is outside any function")
                    .help("put it after `Today I learned:`, or inside a function");
                self.body();
            }
            match self.lines.next() {
                Some((Line::Function(header), span)) => self.function(header, span, letter),
                Some((Line::Today(name), span)) => {
                    if let Some(first) = today.replace(span) {
                        self.errors
                            .error(span, "a letter has only one `Today I learned`")
                            .related(first, "the first is here");
                    }
                    letter.main = self.body();
                    if letter.main.is_empty()
                        && matches!(self.lines.peek(), Some((Line::Function(_), _)))
                    {
                        entry = Some((name, span));
                    }
                }
                Some((_, span)) => {
                    _ = self
                        .errors
                        .error(span, "there is no function for this to close")
                        .help("the sentences after `Today I learned` run on to the signature")
                }
                None => {}
            }
        }
        match entry {
            Some((Some(callee), _))
                if letter.functions.iter().any(|function| function.name.key == callee.key) =>
            {
                letter.main.push(Statement::Call(
                    None,
                    Call { callee, arguments: Arguments::Listed(Vec::new()) },
                ));
            }
            _ if self.errors.0.iter().any(Diagnostic::is_error) => {}
            Some((_, span)) => {
                _ = self
                    .errors
                    .error(span, "only functions follow this, so it must name the one to run")
            }
            None if today.is_none() => {
                _ = self
                    .errors
                    .error(end, "this letter has no `Today I learned`, so nothing would run")
            }
            None => {}
        }
    }

    fn function(&mut self, header: Option<(Name, Vec<Name>)>, opener: Span, letter: &mut Letter) {
        let body = self.body();
        let closer = self.lines.next_if(|(line, _)| matches!(line, Line::EndFunction(_)));
        let Some((name, parameters)) = header else { return };
        let written = self.sources.excerpt(name.span);
        let mut result = name.clone();
        match closer {
            Some((Line::EndFunction(Some((closed, variable))), _)) => {
                if closed.key != name.key {
                    self.errors
                        .error(
                            closed.span,
                            format!("this closes `{written}`, but names something else"),
                        )
                        .related(name.span, "the function opens here")
                        .fix(format!("write `{written}`"), [(closed.span, written.clone())]);
                }
                result = variable.unwrap_or(closed);
            }
            None if !self.is_given_up => {
                _ = self
                    .errors
                    .error(opener, "this function is never closed")
                    .help(format!("end it with `That's about {written}.`"))
            }
            _ => {}
        }
        if let Some(first) = letter.functions.iter().find(|other| other.name.key == name.key) {
            self.errors
                .error(name.span, format!("`{written}` is learned twice"))
                .related(first.name.span, "the first time is here");
        }
        for (position, parameter) in parameters.iter().enumerate() {
            if parameters[..position].iter().any(|earlier| earlier.key == parameter.key) {
                self.errors.error(parameter.span, "an earlier parameter has this name");
            }
        }
        letter.functions.push(Function { name, parameters, body, result });
    }

    /// A block that is inside no other.
    fn body(&mut self) -> Block {
        let mut body = self.block();
        while let Some((_, span)) = self
            .lines
            .next_if(|(line, _)| matches!(line, Line::End | Line::InTheEnd | Line::OnError))
        {
            self.errors.error(span, "there is no `When` or `I did this` for this to belong to");
            body.extend(self.block());
        }
        body
    }

    fn block(&mut self) -> Block {
        let mut block = Vec::new();
        while let Some((line, opener)) = self
            .lines
            .next_if(|(line, _)| matches!(line, Line::Simple(_) | Line::When(_) | Line::Loop(_)))
        {
            match line {
                Line::Simple(statement) => block.push(statement),
                _ if self.depth == limits::NESTING => {
                    self.errors.push(Diagnostic::too_deep(opener, "blocks are nested"));
                    self.is_given_up = true;
                    self.lines.by_ref().for_each(drop);
                }
                header => block.extend(self.compound(header, opener)),
            }
        }
        block
    }

    fn compound(&mut self, header: Line, opener: Span) -> Option<Statement> {
        self.depth += 1;
        let body = self.block();
        let on_error =
            self.lines.next_if(|(line, _)| matches!(line, Line::OnError)).map(|(_, span)| {
                if matches!(header, Line::When(_)) {
                    self.errors
                        .error(span, "only a loop can have this part")
                        .help("put the sentences inside `I did this once:`");
                }
                self.block()
            });
        let last =
            self.lines.next_if(|(line, _)| matches!(line, Line::InTheEnd)).map(|_| self.block());
        while let Some((_, span)) =
            self.lines.next_if(|(line, _)| matches!(line, Line::OnError | Line::InTheEnd))
        {
            self.errors
                .error(span, "this part comes too late in its block")
                .related(opener, "the block opens here");
            self.block();
        }
        if self.lines.next_if(|(line, _)| matches!(line, Line::End)).is_none() && !self.is_given_up
        {
            self.errors
                .error(opener, "this block is never closed")
                .help("end it with `That's what I did.`");
        }
        self.depth -= 1;
        match header {
            Line::When(condition) => Some(Statement::If {
                condition: condition?,
                then: body,
                otherwise: last.unwrap_or_default(),
            }),
            Line::Loop(iterations) => {
                Some(Statement::Loop { iterations: iterations?, body, on_error, finally: last })
            }
            _ => None,
        }
    }
}
