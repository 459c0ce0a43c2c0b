//! Bare words: Rust's tokens are written out as the prose they came from, so that one lexer
//! serves every form. Spacing is decided from the tokens alone, never from their columns.

use fimpp_compiler::source::tokens::flatten;
use fimpp_compiler::source::{Form, Source};
use proc_macro2::{Delimiter, Literal, Span, TokenTree};

use super::inline::{doc_line, string_literal};
use super::{line_breaks, origin_of};

/// A token, or one delimiter of a group.
enum Piece {
    Word(String),
    Number(String),
    Quoted(String),
    Mark(char),
}

pub fn write_out(source: &mut Source, tokens: &[TokenTree]) {
    let pieces = pieces(tokens);
    let origins = Vec::from_iter(pieces.iter().map(|(_, span)| origin_of(*span, source)));
    let line_breaks = line_breaks::before_each(&origins);
    source.form = Form::BareWords { lines_known: line_breaks.is_some() };
    let mut is_new_line = false;
    for (index, (piece, span)) in pieces.iter().enumerate() {
        let at = |back: usize| index.checked_sub(back).map(|index| &pieces[index].0);
        let next = pieces.get(index + 1).map(|(piece, _)| piece);
        is_new_line |= line_breaks.as_ref().is_some_and(|breaks| breaks[index]);
        if index > 0 && !is_attached([at(2), at(1), Some(piece), next]) {
            source.text.push(if std::mem::take(&mut is_new_line) { '\n' } else { ' ' });
        }
        let start = source.text.len();
        match piece {
            Piece::Word(text) | Piece::Number(text) | Piece::Quoted(text) => {
                source.push(text, origins[index])
            }
            Piece::Mark(mark) => source.push(mark.encode_utf8(&mut [0; 4]), origins[index]),
        }
        if matches!(piece, Piece::Quoted(text) if text.contains("\\n")) && holds_line_break(*span) {
            source.at_formatters_mercy.push(start..start + 1);
        }
    }
}

/// Whether a string literal has a line break that no backslash takes away.
fn holds_line_break(literal: Span) -> bool {
    let typed = literal.source_text().unwrap_or_default().replace("\r\n", "\n");
    typed.match_indices('\n').any(|(offset, _)| !typed[..offset].ends_with('\\'))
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
            // `cargo fix` puts `r#` before a word that a new edition makes a keyword.
            TokenTree::Ident(word) => pieces
                .push((Piece::Word(word.to_string().trim_start_matches("r#").into()), word.span())),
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
