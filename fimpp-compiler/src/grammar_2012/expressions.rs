//! Values and conditions.

use super::cursor::{Cursor, Parsed};
use super::lexer::{Kind, Lexer, Token};
use super::tree::{Comparison, Condition, Expr, ExprKind, Quantifier, Relation};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{Sources, Span};

/// One item, or a tuple of several.
pub fn value(words: &mut Cursor, sources: &Sources) -> Parsed<Expr> {
    let start = *words;
    let mut items = words.list(|words| item(words, sources))?;
    Ok(match items.len() {
        1 => items.remove(0),
        _ => Expr { kind: ExprKind::Tuple(items), span: words.since(start) },
    })
}

/// A literal, a name, or `only` and an item.
pub fn item(words: &mut Cursor, sources: &Sources) -> Parsed<Expr> {
    let (start, mut tuples) = (*words, 0);
    while words.eat("only") {
        tuples += 1;
    }
    if tuples > limits::NESTING {
        return Err(Diagnostic::too_deep(words.since(start), "tuples are nested").into());
    }
    let mut past_number = *words;
    let kind = match (words.peek(), past_number.number()?) {
        (Some(token @ Token { kind: Kind::Text, .. }), _) => {
            words.advance();
            text(token, sources)?
        }
        // `Two Bits` is a name.
        (_, Some(number))
            if !past_number.is_at_name()
                || past_number.peek().is_some_and(|next| next.starts_line) =>
        {
            *words = past_number;
            ExprKind::Number(number)
        }
        _ => ExprKind::Name(words.name().map_err(|_| words.expected("a value"))?),
    };
    let span = words.since(start);
    Ok((0..tuples)
        .fold(Expr { kind, span }, |inner, _| Expr { kind: ExprKind::Tuple(vec![inner]), span }))
}

fn text(token: Token, sources: &Sources) -> Parsed<ExprKind> {
    let mut characters = token.text.chars();
    let mut start = token.span.start + characters.next().map_or(0, char::len_utf8) as u32;
    characters.next_back();
    let pieces = Vec::from_iter(characters.as_str().split('\''));
    if pieces.len() == 1 || pieces.len() % 2 == 0 {
        return Ok(ExprKind::Text(characters.as_str().into()));
    }
    let mut parts = Vec::new();
    for (position, piece) in pieces.into_iter().enumerate() {
        let span = Span { start, end: start + piece.len() as u32 };
        start = span.end + 1;
        parts.push(match position % 2 {
            0 => Expr { kind: ExprKind::Text(piece.into()), span },
            _ => embedded(span, sources)?,
        });
    }
    Ok(ExprKind::Join(parts))
}

fn embedded(span: Span, sources: &Sources) -> Parsed<Expr> {
    let mut lexer = Lexer::new(sources, span);
    let tokens = Vec::from_iter(std::iter::from_fn(|| lexer.token()));
    let mut words = Cursor::new(&tokens);
    value(&mut words, sources).ok().filter(|_| words.is_at_end()).ok_or_else(|| {
        let quoted = Span { start: span.start - 1, end: span.end + 1 };
        let mut error =
            Diagnostic::new(quoted, "apostrophes in a text hold a value, and this is none");
        error.help("for an apostrophe itself, write `'apostrophe'`");
        error.into()
    })
}

pub fn condition(words: &mut Cursor, sources: &Sources) -> Parsed<Condition> {
    let mut is_any = words.eat("either").then_some(true);
    let (mut parts, mut is_complete) = (vec![comparison(words, sources)?], is_any.is_none());
    while !words.is_at_end() {
        let link = *words;
        let has_comma = words.eat(",");
        is_complete = words.eat_any(&["and", "or"]);
        if !is_complete && !has_comma {
            return Err(words.expected("`and`, `or` or the end of the condition"));
        }
        let says_or = { link }.eat_any(&["or", ", or"]);
        if is_complete && *is_any.get_or_insert(says_or) != says_or {
            let mut error =
                Diagnostic::new(words.since(link), "`and` and `or` do not mix in one condition");
            error.help("put one `When` inside another");
            return Err(error.into());
        }
        parts.push(comparison(words, sources)?);
    }
    match is_any {
        _ if !is_complete => Err(words.expected("`and` or `or` and a last condition")),
        Some(true) => Ok(Condition::Any(parts)),
        _ => Ok(Condition::All(parts)),
    }
}

fn comparison(words: &mut Cursor, sources: &Sources) -> Parsed<Condition> {
    let quantifier = if words.eat_any(&["everything in", "everypony in"]) {
        Some(Quantifier::Every)
    } else {
        words.eat_any(&["anything in", "anypony in"]).then_some(Quantifier::Any)
    };
    let left = value(words, sources)?;
    let is_ordering = words.eat_any(&["has", "have", "had"]);
    if !is_ordering && !words.eat_any(&["is", "are", "was", "were"]) {
        return Err(words.expected("a comparison, such as `is equal to` or `has more than`"));
    }
    let mut is_negated = words.eat("not");
    let nothing = Expr { kind: ExprKind::Nothing, span: words.span() };
    let (relation, right) = if is_ordering {
        let relation = if { *words }.eat("more") { Relation::More } else { Relation::Less };
        words.expect(&["more than", "less than", "fewer than"])?;
        (relation, item(words, sources)?)
    } else if words.eat_any(&["nothing", "nopony"]) {
        (Relation::Equal, nothing)
    } else if words.eat_any(&["something", "somepony"]) {
        is_negated = !is_negated;
        (Relation::Equal, nothing)
    } else if words.eat_any(&["equal to", "an element of", "element of", "elements of"]) {
        (Relation::Equal, right_side(words, sources)?)
    } else {
        let mut error = words.expected("`equal to`, `nothing` or `something`");
        error.help("numbers are ordered with `has more than` and `has less than`");
        return Err(error);
    };
    Ok(Condition::Compare(Box::new(Comparison { quantifier, left, is_negated, relation, right })))
}

/// An `and` makes a tuple only where no further comparison follows it.
fn right_side(words: &mut Cursor, sources: &Sources) -> Parsed<Expr> {
    let mut ahead = *words;
    match value(&mut ahead, sources) {
        Ok(tuple) if ahead.is_at_end() || { ahead }.eat_any(&["or", ","]) => {
            *words = ahead;
            Ok(tuple)
        }
        _ => item(words, sources),
    }
}
