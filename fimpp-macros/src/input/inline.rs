//! Telling the three inline forms apart, and reading the two verbatim ones.

use fimpp_compiler::source::tokens::{flatten, is_ident, is_punct};
use fimpp_compiler::source::{Form, Origin, Source, unify_line_ends};
use litrs::StringLit;
use proc_macro2::{Delimiter, Literal, Span, TokenTree};

use super::{bare, file_name, origin_of};

/// The text that `tokens` hold, in whichever form.
pub fn read(tokens: &[TokenTree]) -> Source {
    let first = tokens.first().map_or_else(Span::call_site, TokenTree::span);
    let mut source = Source::new(file_name(first), Form::Verbatim, Origin::start_of_file(first));
    if let [TokenTree::Literal(literal)] = tokens
        && let Some(string) = string_literal(literal)
    {
        let origin = origin_of(first, &mut source);
        push_literal(&mut source, &string, origin);
    } else if let Some(lines) = tokens.chunks(2).map(doc_line).collect::<Option<Vec<_>>>() {
        for (line, span) in lines {
            push_doc_line(&mut source, line.value(), span);
        }
    } else {
        bare::write_out(&mut source, tokens);
    }
    source
}

pub fn string_literal(literal: &Literal) -> Option<StringLit<String>> {
    StringLit::parse(literal.to_string()).ok()
}

/// A `///` line, which reaches a macro as `#[doc = "…"]`.
pub fn doc_line(tokens: &[TokenTree]) -> Option<(StringLit<String>, Span)> {
    let [pound, TokenTree::Group(group), ..] = tokens else { return None };
    if !is_punct(pound, '#') || group.delimiter() != Delimiter::Bracket {
        return None;
    }
    match &flatten(group.stream())[..] {
        [doc, equals, TokenTree::Literal(text)]
            if is_ident(doc, "doc") && is_punct(equals, '=') =>
        {
            Some((string_literal(text)?, text.span()))
        }
        _ => None,
    }
}

fn push_doc_line(source: &mut Source, line: &str, span: Span) {
    let text = line.strip_prefix(' ').unwrap_or(line);
    let mut origin = origin_of(span, source);
    origin.column += ("///".len() + line.len() - text.len()) as u32;
    source.push(&(unify_line_ends(text) + "\n"), origin);
    if text.ends_with([' ', '\t'])
        && span.source_text().is_some_and(|typed| typed.starts_with("///"))
    {
        source.at_formatters_mercy.push(source.text.len() - 2..source.text.len());
    }
}

/// Pushes the literal's value, anchored again after each escape so that columns stay true.
fn push_literal(source: &mut Source, literal: &StringLit<String>, mut origin: Origin) {
    let (opening, mut typed) = literal.raw_input().split_once('"').unwrap_or_default();
    origin.column += opening.len() as u32 + 1;
    let mut value = literal.value();
    while !literal.is_raw_string()
        && let Some(plain) = typed.find('\\')
    {
        let escape = escape_at_start(&typed[plain..]);
        let meaning = match escape.starts_with("\\\n") {
            true => 0,
            false => value[plain..].chars().next().map_or(0, char::len_utf8),
        };
        let (piece, rest) = value.split_at(plain + meaning);
        // An escaped line break moves the text on, but not the place in the Rust file.
        let is_half_a_line_end = piece.ends_with('\r') && rest.starts_with('\n');
        source.push(
            &unify_line_ends(&piece[..piece.len() - usize::from(is_half_a_line_end)]),
            origin,
        );
        typed[..plain + escape.len()].chars().for_each(|character| origin.advance(character));
        (typed, value) = (&typed[plain + escape.len()..], rest);
    }
    source.push(&unify_line_ends(value), origin);
}

fn escape_at_start(typed: &str) -> &str {
    let length = match typed.as_bytes().get(1) {
        Some(b'x') => 4,
        Some(b'u') => typed.find('}').map_or(2, |brace| brace + 1),
        Some(b'\n') => typed.len() - typed[1..].trim_start_matches([' ', '\t', '\n']).len(),
        _ => 2,
    };
    &typed[..length]
}
