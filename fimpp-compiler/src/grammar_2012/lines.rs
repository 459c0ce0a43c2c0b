//! What each sentence says, before its place among the blocks is known.

use super::cursor::{Cursor, Parsed};
use super::expressions::{condition, item, value};
use super::lexer::{Kind, Token};
use super::tree::{Arguments, Call, Condition, Expr, ExprKind, Iterations, Name, Statement};
use crate::diagnostic::{Diagnostic, Diagnostics, nearest};
use crate::source::{Sources, Span};

/// How many lines a sentence with no mark at its end may take.
const MOST_LINES: usize = 8;
const OPENERS: [&str; 9] = [
    "Did you know",
    "I said",
    "I sang",
    "I wrote",
    "I learned about",
    "Today I learned",
    "I found a book",
    "That's what I did",
    "That's about",
];

/// A header with a mistake in it has `None`, so that its closer is still matched.
pub enum Line {
    Simple(Statement),
    Today(Option<Name>),
    Function(Option<(Name, Vec<Name>)>),
    EndFunction(Option<(Name, Option<Name>)>),
    When(Option<Condition>),
    Loop(Option<Iterations>),
    OnError,
    InTheEnd,
    End,
}

/// The sentences in a run. There are several where line breaks stand in for marks.
pub fn read(mut run: &[Token], sources: &Sources, errors: &mut Diagnostics) -> Vec<(Line, Span)> {
    let mut lines = Vec::new();
    while let Some(first) = run.first() {
        let breaks =
            Vec::from_iter((1..run.len()).filter(|&at| run[at].starts_line).take(MOST_LINES));
        let shorter = || {
            breaks
                .iter()
                .rev()
                .find_map(|&length| Some((whole(&run[..length], sources).ok()?, length)))
        };
        let (line, length) = match whole(run, sources) {
            Ok(line) => (Some(line), run.len()),
            Err(error) => {
                shorter().map(|(line, length)| (Some(line), length)).unwrap_or_else(|| {
                    let next_line = breaks.iter().copied().find(|&at| {
                        run[at].span.start >= error.span.start && opens_sentence(&run[at..])
                    });
                    errors.push(*error);
                    (damaged(Cursor::new(run)), next_line.unwrap_or(run.len()))
                })
            }
        };
        lines.extend(line.map(|line| (line, first.span.to(run[length - 1].span))));
        run = &run[length..];
    }
    lines
}

fn opens_sentence(tokens: &[Token]) -> bool {
    Cursor::new(tokens).eat_any(&OPENERS) || damaged(Cursor::new(tokens)).is_some()
}

fn whole(tokens: &[Token], sources: &Sources) -> Parsed<Line> {
    let mut words = Cursor::new(tokens);
    let line = line(&mut words, sources)?;
    if words.is_at_end() { Ok(line) } else { Err(words.expected("the end of the sentence")) }
}

/// The part that a sentence with a mistake still plays among the blocks.
fn damaged(mut words: Cursor) -> Option<Line> {
    let roles = [
        ("today I learned", Line::Today(None)),
        ("I learned", Line::Function(None)),
        ("that's about", Line::EndFunction(None)),
        ("when", Line::When(None)),
        ("I did this", Line::Loop(None)),
        ("it didn't work", Line::OnError),
        ("in the end", Line::InTheEnd),
        ("that's what", Line::End),
    ];
    roles.into_iter().find_map(|(opener, line)| words.eat(opener).then_some(line))
}

fn line(words: &mut Cursor, sources: &Sources) -> Parsed<Line> {
    Ok(if words.eat("today I learned") {
        words.eat("about");
        Line::Today(topic(words))
    } else if words.eat("I learned") {
        words.eat("about");
        let name = words.name()?;
        Line::Function(Some((
            name,
            if words.eat("with") { words.list(Cursor::name)? } else { Vec::new() },
        )))
    } else if words.eat_any(&["that's", "that is", "thats", "that ' s"]) {
        if words.eat("about") {
            Line::EndFunction(Some((
                words.name()?,
                words.eat("with").then(|| words.name()).transpose()?,
            )))
        } else {
            words.expect(&["what I did", "about"])?;
            Line::End
        }
    } else if words.eat("when") {
        Line::When(Some(condition(words, sources)?))
    } else if words.eat("I did this") {
        Line::Loop(Some(iterations(words, sources)?))
    } else if words.eat_any(&["it didn't work", "it did not work", "it didnt work"]) {
        words.eat(",");
        words.expect(&["but I knew why"])?;
        Line::OnError
    } else if words.eat("in the end") {
        words.eat(",");
        words.expect(&["I did this instead"])?;
        Line::InTheEnd
    } else {
        Line::Simple(statement(words, sources)?)
    })
}

/// What follows `Today I learned`. Unless it is to name a function, any words will do.
fn topic(words: &mut Cursor) -> Option<Name> {
    let mut name = words.name().ok();
    let may_be_a_sentence = |token: Token| {
        token.kind != Kind::Word
            || token.starts_line
            || ["I", "i", "did", "made", "got", "is", "are", "like", "likes"].contains(&token.text)
    };
    while words.peek().is_some_and(|token| !may_be_a_sentence(token)) {
        name = None;
        words.advance();
    }
    name
}

fn iterations(words: &mut Cursor, sources: &Sources) -> Parsed<Iterations> {
    if words.eat("while") {
        return Ok(Iterations::While(condition(words, sources)?));
    }
    if words.eat("once") || words.is_at_end() {
        return Ok(Iterations::Times(1));
    }
    let count = words.number()?.ok_or_else(|| words.expected("`while`, `once` or a number"))?;
    words.expect(&["times", "time"])?;
    Ok(Iterations::Times(count))
}

fn statement(words: &mut Cursor, sources: &Sources) -> Parsed<Statement> {
    let ends_line = !{ *words }.eat("I quickly");
    if words.eat("yes") {
        words.eat(",");
        words.eat("I mean");
        words.expect(&["that"])?;
        Ok(Statement::Share(words.name()?))
    } else if words.eat("did you know") {
        words.eat_before_more("that");
        let name = words.name()?;
        words.expect(&["is", "are", "likes", "like"])?;
        Ok(Statement::Assign(name, value(words, sources)?))
    } else if words.eat_any(&["today I found a book", "I found a book"]) {
        let _ = words.eat_before_more("named") || words.eat_before_more("titled");
        let name = words.name()?;
        words.eat("today");
        Ok(Statement::NewBook(name))
    } else if words.eat("on") {
        page_of_book(words, sources)
    } else if words.eat_any(&["I quickly", "I also", "I"]) {
        if ends_line && words.eat_any(&["did", "made", "caused"]) {
            return Ok(Statement::Call(None, call(words, sources)?));
        }
        if !words.eat_any(&["said", "sang", "wrote"]) {
            return Err(words.expected("a verb, such as `said` or `did`"));
        }
        let _ = words.eat(",") || words.eat_before_more("that");
        Ok(Statement::Say { value: value(words, sources)?, ends_line })
    } else {
        about_a_name(words, sources)
    }
}

fn about_a_name(words: &mut Cursor, sources: &Sources) -> Parsed<Statement> {
    let name = words.name().map_err(|_| words.expected("a sentence"))?;
    if words.eat_any(&["did", "made"]) {
        return Ok(Statement::Call(Some(name), call(words, sources)?));
    }
    if !words.eat("got") {
        return Err(unknown_sentence(&name, *words, sources).into());
    }
    let amount = words.number()?.ok_or_else(|| words.expected("a number"))?;
    let is_more = { *words }.eat("more");
    words.expect(&["more", "less", "fewer"])?;
    Ok(Statement::Step(name, if is_more { amount } else { amount.wrapping_neg() }))
}

fn unknown_sentence(start: &Name, mut rest: Cursor, sources: &Sources) -> Diagnostic {
    let mut error =
        Diagnostic::new(start.span, "no sentence in the grammar of 2012 starts like this");
    let written = Vec::from_iter(sources.text(start.span).split_whitespace());
    let guess = (1..=written.len().min(4))
        .rev()
        .find_map(|count| nearest(&written[..count].join(" "), OPENERS));
    match guess {
        Some(opener) => error.help(format!("did you mean `{opener}`?")),
        None if rest.eat_any(&["is", "are", "likes", "like"]) => error.fix(
            "to assign, start with `Did you know`",
            [(start.span.start(), "Did you know ".into())],
        ),
        None => error.help("a variable's name is followed by `got`, `did` or `made`"),
    };
    error
}

fn call(words: &mut Cursor, sources: &Sources) -> Parsed<Call> {
    let callee = words.name()?;
    let arguments = if !words.eat("of") {
        Arguments::Listed(Vec::new())
    } else if words.eat("each of") || words.eat_before_more("each") {
        Arguments::EachOf(value(words, sources)?)
    } else {
        Arguments::Listed(words.list(|words| item(words, sources))?)
    };
    Ok(Call { callee, arguments })
}

fn page_of_book(words: &mut Cursor, sources: &Sources) -> Parsed<Statement> {
    words.eat("the");
    let span = words.span();
    let page = match words.ordinal() {
        Some(page) => {
            words.expect(&["page"]).map(|()| Expr { kind: ExprKind::Number(page), span })?
        }
        None if words.eat("page numbered by") => item(words, sources)?,
        None => return Err(words.expected("a page, such as `3rd page` or `page numbered by`")),
    };
    words.expect(&["of"])?;
    words.eat_before_more("the");
    // With a capital, the word is a part of the name.
    if words.peek().is_some_and(|token| token.text == "book") {
        words.eat_before_more("book");
    }
    let book = words.name()?;
    if words.eat("I read about") {
        return Ok(Statement::Read { book, page, into: words.name()? });
    }
    words.expect(&["I wrote", "I scribbled", "I noted", "I read about"])?;
    words.eat_any(&["what I knew about", "about"]);
    Ok(Statement::Write { book, page, value: value(words, sources)? })
}
