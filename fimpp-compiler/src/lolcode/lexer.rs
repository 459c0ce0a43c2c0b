//! LOLCODE text as tokens.

use fimpp_program::unicode::composed;

use crate::diagnostic::Diagnostics;
use crate::source::{Form, Source, Span};
use crate::words::after_shebang;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A keyword, a name, or one sign that means nothing.
    Word(String),
    Integer(i64),
    Text(String),
    Bang,
    Question,
    /// A line break or a dot.
    Separator,
    /// Text that has already been reported.
    Damaged,
    End,
}

#[derive(Clone)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

pub fn tokens(source: &Source, errors: &mut Diagnostics) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = &source.text[after_shebang(source)..];
    let offset = |rest: &str| source.text.len() - rest.len();
    let is_word = |character: char| unicode_ident::is_xid_continue(character);
    while let Some(first) = rest.chars().next() {
        let (start, after_first) = (offset(rest), &rest[first.len_utf8()..]);
        let after_word = after_first.trim_start_matches(is_word);
        let word = &rest[..rest.len() - after_word.len()];
        let (kind, after) = match first {
            '\n' if source.form != Form::Verbatim => (Ok(None), after_first),
            '\n' | '.' => (Ok(Some(Kind::Separator)), after_first),
            '!' => (Ok(Some(Kind::Bang)), after_first),
            '?' => (Ok(Some(Kind::Question)), after_first),
            '"' | '“' => string(after_first, first),
            _ if first.is_whitespace() || first == '\u{feff}' => (Ok(None), after_first),
            '-' | '0'..='9' if word != "-" => (
                word.parse()
                    .map(|value| Some(Kind::Integer(value)))
                    .map_err(|_| "this is not an integer of 64 bits"),
                after_word,
            ),
            _ if word.eq_ignore_ascii_case("BTW") => {
                let ends = if source.form == (Form::BareWords { lines_known: false }) {
                    '.'
                } else {
                    '\n'
                };
                (Ok(None), &rest[rest.find(ends).unwrap_or(rest.len())..])
            }
            _ if word.eq_ignore_ascii_case("OBTW") && starts_statement(&tokens) => (
                Err("LOLCODE 1.0 has no block comments: start each line with `BTW`"),
                after_block_comment(after_word),
            ),
            '/' | '#' if starts_statement(&tokens) => {
                (Err("a comment starts with `BTW`"), &rest[rest.find('\n').unwrap_or(rest.len())..])
            }
            _ if is_word(first) => (Ok(Some(Kind::Word(composed(word)))), after_word),
            _ => (Ok(Some(Kind::Word(first.into()))), after_first),
        };
        let span = source.span(start, offset(after));
        let kind = kind.unwrap_or_else(|message| {
            errors.error(span, message);
            Some(Kind::Damaged)
        });
        tokens.extend(kind.map(|kind| Token { kind, span }));
        rest = after;
    }
    tokens.push(Token {
        kind: Kind::End,
        span: source.span(source.text.trim_end().len(), source.text.trim_end().len()),
    });
    tokens
}

fn starts_statement(earlier: &[Token]) -> bool {
    matches!(earlier.last(), None | Some(Token { kind: Kind::Separator, .. }))
}

/// What follows the `TLDR` that ends a comment of LOLCODE 1.2.
fn after_block_comment(rest: &str) -> &str {
    rest.split_once("TLDR").map_or(rest, |(_, after)| after)
}

/// Reads what follows a string's `opener`, and gives what follows the string.
fn string(mut rest: &str, opener: char) -> (Result<Option<Kind>, &'static str>, &str) {
    let mut value = String::new();
    loop {
        let mut characters = rest.chars();
        match characters.next() {
            None | Some('\n') => {
                return (Err("this string is not closed before the end of its line"), rest);
            }
            Some(closer @ ('"' | '”')) if closer == '"' || opener != '"' => {
                return (Ok(Some(Kind::Text(composed(&value)))), characters.as_str());
            }
            Some('\\') => {
                let (meaning, length) = escape(characters.as_str()).unwrap_or(('\\', 0));
                value.push(meaning);
                characters = characters.as_str()[length..].chars();
            }
            Some(character) => value.push(character),
        }
        rest = characters.as_str();
    }
}

/// What the text after a backslash means in C, and how many bytes of it say so.
fn escape(after: &str) -> Option<(char, usize)> {
    let code = |skip: usize, radix: u32, most: usize| {
        let length =
            after[skip..].chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        Some((
            char::from_u32(u32::from_str_radix(&after[skip..skip + length], radix).ok()?)?,
            skip + length,
        ))
    };
    let meaning = match after.chars().next()? {
        '0'..='7' => return code(0, 8, 3),
        'x' => return code(1, 16, 2),
        'u' => return code(1, 16, 4),
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        itself @ ('\\' | '"' | '\'' | '?' | '“' | '”' | '„') => {
            return Some((itself, itself.len_utf8()));
        }
        _ => return None,
    };
    Some((meaning, 1))
}
