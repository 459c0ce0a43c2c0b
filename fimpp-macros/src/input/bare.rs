//! Bare words: Rust's tokens are written out as the prose they came from, so that one lexer
//! serves every form. Spacing is decided from the tokens alone, never from their columns.

use fimpp_compiler::source::tokens::flatten;
use fimpp_compiler::source::{Form, Origin, Source};
use proc_macro2::{Delimiter, Literal, Span, TokenTree};

use super::inline::{doc_line, string_literal};
use super::origin_of;

/// A token, or one delimiter of a group.
enum Piece {
    Word(String),
    Number(String),
    Quoted(String),
    Mark(char),
}

pub fn write_out(source: &mut Source, tokens: &[TokenTree]) {
    let pieces = pieces(tokens);
    let origins: Vec<_> = pieces.iter().map(|(_, span)| origin_of(*span)).collect();
    let place = |origin: &Origin| (origin.line, origin.column);
    let lines_known = origins.first().map(place) != origins.last().map(place);
    source.form = Form::BareWords { lines_known };
    let mut line = origins.first().map_or(1, |origin| origin.line);
    for (index, (piece, _)) in pieces.iter().enumerate() {
        let at = |back: usize| index.checked_sub(back).map(|index| &pieces[index].0);
        let next = pieces.get(index + 1).map(|(piece, _)| piece);
        if index > 0 && !is_attached([at(2), at(1), Some(piece), next]) {
            source.text.push(if origins[index].line == line { ' ' } else { '\n' });
            line = origins[index].line;
        }
        match piece {
            Piece::Word(text) | Piece::Number(text) => source.push(text, origins[index]),
            Piece::Quoted(text) => {
                source.push(text, origins[index]);
                line = end_line(pieces[index].1);
            }
            Piece::Mark(mark) => source.push(mark.encode_utf8(&mut [0; 4]), origins[index]),
        }
    }
}

fn end_line(span: Span) -> u32 {
    origin_of(if proc_macro::is_available() { span.unwrap().end().into() } else { span }).line
}

/// Whether the third piece follows the second with no space, as in `That 's`, `-7` and `one-way`.
fn is_attached(around: [Option<&Piece>; 4]) -> bool {
    use Piece::{Mark, Number, Word};
    matches!(
        around,
        [_, Some(Word(_)), Some(Mark('\'')), _]
            | [_, Some(Mark('\'')), _, _]
            | [_, Some(Mark('-')), Some(Number(_)), _]
            | [_, Some(Word(_)), Some(Mark('-')), Some(Word(_))]
            | [Some(Word(_)), Some(Mark('-')), Some(Word(_)), _]
            | [_, _, Some(Mark('.' | ',' | '!' | '?' | ':')), _]
    )
}

fn pieces(tokens: &[TokenTree]) -> Vec<(Piece, Span)> {
    let mut pieces = Vec::new();
    let mut open = vec![(tokens.to_vec(), 0, None)];
    let mut comment_depth = 0;
    while let Some((tokens, next, closer)) = open.last_mut() {
        if doc_line(&tokens[*next..]).is_some() {
            *next += 2;
            continue;
        }
        let Some(token) = tokens.get(*next).cloned() else {
            comment_depth -= usize::from(matches!(closer, Some((')', _))));
            pieces.extend(closer.map(|(mark, span)| (Piece::Mark(mark), span)));
            open.pop();
            continue;
        };
        *next += 1;
        match token {
            TokenTree::Ident(word) => pieces.push((Piece::Word(word.to_string()), word.span())),
            TokenTree::Punct(mark) => pieces.push((Piece::Mark(mark.as_char()), mark.span())),
            TokenTree::Literal(literal) => {
                pieces.push((spell(&literal, comment_depth > 0), literal.span()));
            }
            TokenTree::Group(group) => {
                let (opener, closer) = match group.delimiter() {
                    Delimiter::Parenthesis => ('(', ')'),
                    Delimiter::Bracket => ('[', ']'),
                    Delimiter::Brace | Delimiter::None => ('{', '}'),
                };
                comment_depth += usize::from(opener == '(');
                pieces.push((Piece::Mark(opener), group.span_open()));
                open.push((flatten(group.stream()), 0, Some((closer, group.span_close()))));
            }
        }
    }
    pieces
}

fn spell(literal: &Literal, in_comment: bool) -> Piece {
    let typed = literal.to_string();
    if !typed.contains(['"', '\'']) {
        return Piece::Number(typed);
    }
    if in_comment {
        // Rust has already matched the comment's parentheses, and these are not among them.
        return Piece::Quoted(typed.replace('(', "[").replace(')', "]"));
    }
    if let Some(string) = string_literal(literal) {
        return Piece::Quoted(quoted('"', string.value(), string.suffix()));
    }
    if let Ok(character) = litrs::CharLit::parse(typed.as_str()) {
        return Piece::Quoted(quoted('\'', &character.value().to_string(), character.suffix()));
    }
    // To a letter, the `b` of `b"…"` and the `c` of `c"…"` are names that touch a quote.
    let (name, rest) = typed.split_at(typed.find(['"', '\'']).unwrap_or(0));
    Piece::Quoted(format!("{name} {}", rest.replace('“', "\\“").replace('”', "\\”")))
}

/// `value` between `quote`s, escaped so that the lexer ends it where Rust did.
fn quoted(quote: char, value: &str, suffix: &str) -> String {
    let mut text = String::from(quote);
    for character in value.chars() {
        match character {
            '\n' => text.push_str("\\n"),
            '\\' | '"' | '“' | '”' | '„' => text.extend(['\\', character]),
            '\'' | '‘' | '’' | 'ʼ' if quote == '\'' => text.extend(['\\', character]),
            _ => text.push(character),
        }
    }
    text.push(quote);
    if !suffix.is_empty() {
        text.extend([" ", suffix]);
    }
    text
}
