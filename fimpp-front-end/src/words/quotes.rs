//! Quoted words, characters and templates.

use fimpp_program::unicode::composed;

use super::lexer::{Lexer, Unclosed};
use super::{TokenKind, is_apostrophe, is_double_quote};

impl Lexer<'_> {
    pub(super) fn double_quoted(&mut self) -> Result<(), Unclosed> {
        let start = self.at;
        if self.unclosed.contains(&start) {
            self.report_unclosed(start);
            return Ok(());
        }
        self.step();
        let Some(value) = self.read_until(|character, _| is_double_quote(character)) else {
            return Err(Unclosed(self.suspect_quote.unwrap_or(start)));
        };
        // One missing quote pairs each later opener with the wrong mate. The first sign is a word
        // that spans lines, and that ends where another seems to begin.
        if self.text[start..self.at].contains('\n') && self.text[..self.at].ends_with(' ') {
            self.suspect_quote.get_or_insert(start);
        }
        self.step();
        self.push(TokenKind::Text(value.into()), start);
        Ok(())
    }

    /// Reads a single-quoted literal, unless this apostrophe has no mate on its line.
    pub(super) fn single_quoted(&mut self) -> bool {
        let start = self.at;
        if start < self.no_single_quote_before {
            return false;
        }
        self.step();
        let first = self.rest().len();
        let closes = |character, after: &str| {
            // In `'''` the middle one is the character.
            let is_content = after.len() + char::len_utf8(character) == first
                && after.starts_with(is_apostrophe);
            let before_a_letter =
                after.starts_with(|next: char| next.is_alphabetic() && !is_apostrophe(next));
            is_apostrophe(character) && !is_content && !before_a_letter
        };
        let value =
            self.read_until(|character, after| character == '\n' || closes(character, after));
        let Some(value) = value.filter(|_| self.peek() != Some('\n')) else {
            self.no_single_quote_before = std::mem::replace(&mut self.at, start);
            return false;
        };
        self.step();
        let kind =
            value.parse().map_or_else(|_| TokenKind::Text(value.into()), TokenKind::Character);
        self.push(kind, start);
        true
    }

    pub(super) fn template(&mut self) -> Result<(), Unclosed> {
        let start = self.at;
        if self.unclosed.contains(&start) {
            self.report_unclosed(start);
            return Ok(());
        }
        self.templates.push(start);
        self.push_sign(TokenKind::TemplateStart, "`");
        self.template_text()
    }

    pub(super) fn end_hole(&mut self) -> Result<(), Unclosed> {
        self.push_sign(TokenKind::HoleEnd, "}");
        self.template_text()
    }

    /// Reads up to the next hole, or through the template's end.
    fn template_text(&mut self) -> Result<(), Unclosed> {
        let start = self.at;
        let value = self
            .read_until(|character, after| {
                character == '`' || character == '$' && after.starts_with('{')
            })
            .ok_or(Unclosed(self.templates[0]))?;
        self.push(TokenKind::Text(value.into()), start);
        if self.peek() == Some('`') {
            self.templates.pop();
            self.push_sign(TokenKind::TemplateEnd, "`");
        } else {
            self.push_sign(TokenKind::HoleStart, "${");
        }
        Ok(())
    }

    fn push_sign(&mut self, kind: TokenKind, sign: &str) {
        self.at += sign.len();
        self.push(kind, self.at - sign.len());
    }

    fn step(&mut self) {
        self.at += self.peek().map_or(0, char::len_utf8);
    }

    /// The text up to the character that `ends` accepts, in NFC save for what escapes spell.
    fn read_until(&mut self, ends: impl Fn(char, &str) -> bool) -> Option<String> {
        let (mut value, mut plain_from) = (String::new(), self.at);
        loop {
            let character = self.peek()?;
            let after = &self.rest()[character.len_utf8()..];
            let escape =
                if character == '\\' { escape(after, !self.templates.is_empty()) } else { None };
            if escape.is_none() && !ends(character, after) {
                self.step();
                continue;
            }
            match &self.text[plain_from..self.at] {
                plain if plain.is_ascii() => value.push_str(plain),
                plain => value.push_str(&composed(plain)),
            }
            let Some((meaning, length)) = escape else { return Some(value) };
            value.push(meaning);
            self.at += 1 + length;
            plain_from = self.at;
        }
    }
}

/// What the text after a backslash means, and how many bytes of it say so.
fn escape(after: &str, in_template: bool) -> Option<(char, usize)> {
    let code = |digits: &str| {
        let is_hex = digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        u32::from_str_radix(digits, 16).ok().filter(|_| is_hex)
    };
    match after.chars().next()? {
        'n' => Some(('\n', 1)),
        'r' => Some(('\r', 1)),
        't' => Some(('\t', 1)),
        '0' => Some(('\0', 1)),
        'x' => Some((char::from_u32(code(after.get(1..3)?)?)?, 3)),
        'u' if after.starts_with("u{") => {
            let close = after.bytes().take("u{10ffff}".len()).position(|byte| byte == b'}')?;
            Some((char::from_u32(code(&after[2..close])?)?, close + 1))
        }
        'u' => {
            let first = code(after.get(1..5)?)?;
            char::from_u32(first).map(|character| (character, 5)).or_else(|| {
                let second = code(after.get(5..11)?.strip_prefix("\\u")?)?;
                let pair = char::decode_utf16([first as u16, second as u16]).next()?;
                Some((pair.ok()?, 11))
            })
        }
        sign @ ('`' | '$') if in_template => Some((sign, 1)),
        sign if sign == '\\' || is_double_quote(sign) || is_apostrophe(sign) => {
            Some((sign, sign.len_utf8()))
        }
        _ => None,
    }
}
