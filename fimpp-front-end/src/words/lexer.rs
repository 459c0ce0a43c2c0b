//! The loop that cuts a text into tokens.

use std::ops::Range;

use super::{
    Indent, LineBreak, Mark, Token, TokenKind, Words, after_shebang, is_apostrophe,
    is_double_quote, is_space, is_word_character, mark, numbers,
};
use crate::diagnostic::Diagnostics;
use crate::source::{Form, Source, Span};
use crate::table::Set;

/// How often the text is read again to get past quotes that never close.
const RETRIES: usize = 4;

/// Appends the tokens of `source` to `words`, and gives their indexes.
///
/// After punctuation that `opens_free_text` accepts, quotes mean nothing for the rest of the line.
pub fn split(
    source: &Source,
    words: &mut Words,
    opens_free_text: &dyn Fn(&Words) -> bool,
    errors: &mut Diagnostics,
) -> Range<usize> {
    let first = words.tokens.len();
    let mut unclosed = Set::default();
    for retry in 0..=RETRIES {
        words.tokens.truncate(first);
        words.comments.retain(|&token, _| token < first);
        words.indents.retain(|&token, _| token < first);
        words.all_comments.retain(|&(_, token)| token < first);
        let bytes = after_shebang(source)..source.text.len();
        let mut lexer = Lexer::new(source, bytes, words, &mut unclosed);
        match lexer.run(opens_free_text) {
            Err(Unclosed(start)) if retry < RETRIES => {
                unclosed.insert(start);
                continue;
            }
            Err(Unclosed(start)) => {
                lexer.report_unclosed(start);
                lexer.at = source.text.len();
            }
            Ok(()) => {}
        }
        lexer.push(TokenKind::End, lexer.at);
        errors.append(lexer.errors);
        break;
    }
    first..words.tokens.len()
}

/// Appends the tokens inside a comment's parentheses, as though they were not there.
pub fn split_comment(source: &Source, comment: Span, words: &mut Words) -> Range<usize> {
    let (first, mut unclosed) = (words.tokens.len(), Set::default());
    let inside =
        (comment.start - source.base) as usize + 1..(comment.end - source.base) as usize - 1;
    let mut lexer = Lexer::new(source, inside, words, &mut unclosed);
    if lexer.run(&|_| false).is_err() {
        lexer.push(TokenKind::Damaged, lexer.at);
    }
    lexer.push(TokenKind::End, lexer.at);
    first..words.tokens.len()
}

/// The offset of a quote that is to blame for the text ending inside one.
pub(super) struct Unclosed(pub usize);

pub(super) struct Lexer<'a> {
    pub source: &'a Source,
    pub text: &'a str,
    pub words: &'a mut Words,
    pub errors: Diagnostics,
    pub at: usize,
    pub line_break: bool,
    /// Those since the last token.
    pub comments: Vec<Span>,
    pub free_text: bool,
    /// Where the templates whose holes are open began.
    pub templates: Vec<usize>,
    /// Offsets of quotes and parentheses known never to close.
    pub unclosed: &'a mut Set<usize>,
    pub suspect_quote: Option<usize>,
    pub no_single_quote_before: usize,
}

impl<'a> Lexer<'a> {
    fn new(
        source: &'a Source,
        bytes: Range<usize>,
        words: &'a mut Words,
        unclosed: &'a mut Set<usize>,
    ) -> Self {
        Self {
            source,
            text: &source.text[..bytes.end],
            words,
            errors: Diagnostics::default(),
            at: bytes.start,
            line_break: true,
            comments: Vec::new(),
            free_text: false,
            templates: Vec::new(),
            unclosed,
            suspect_quote: None,
            no_single_quote_before: 0,
        }
    }

    fn run(&mut self, opens_free_text: &dyn Fn(&Words) -> bool) -> Result<(), Unclosed> {
        while let Some(character) = self.peek() {
            let start = self.at;
            match character {
                ' ' => self.at += 1,
                '\n' => self.new_line(),
                'P' | 'p' if self.postscript() => {}
                'a'..='z' | 'A'..='Z' => self.word(),
                '0'..='9' => self.number(),
                '-' if self.rest()[1..].starts_with(|c: char| c.is_ascii_digit()) => self.number(),
                '(' => self.block_comment(),
                '`' if !self.free_text => self.template()?,
                '}' if !self.templates.is_empty() => self.end_hole()?,
                _ if is_space(character) => self.at += character.len_utf8(),
                _ if is_double_quote(character) && !self.free_text => self.double_quoted()?,
                _ if is_apostrophe(character) && !self.free_text && self.single_quoted() => {}
                _ if is_apostrophe(character) || is_word_character(character) => self.word(),
                _ => {
                    self.at += character.len_utf8();
                    let Some(mark) = mark(character) else {
                        self.push_word(TokenKind::Word, start);
                        continue;
                    };
                    self.push(TokenKind::Mark(mark), start);
                    // A colon ends free text, as the next letter's title may follow on its line.
                    self.free_text &= mark != Mark::Colon;
                    self.free_text |=
                        mark != Mark::Stop && !self.is_bare() && opens_free_text(self.words);
                }
            }
        }
        self.templates.first().map_or(Ok(()), |&start| Err(Unclosed(start)))
    }

    pub fn peek(&self) -> Option<char> {
        match *self.text.as_bytes().get(self.at)? {
            ascii @ ..0x80 => Some(ascii as char),
            _ => self.rest().chars().next(),
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn is_bare(&self) -> bool {
        matches!(self.source.form, Form::BareWords { .. })
    }

    pub fn end_of_line(&self) -> usize {
        self.rest().find('\n').map_or(self.text.len(), |length| self.at + length)
    }

    fn new_line(&mut self) {
        // A comment that ends a line is about that line, not about the next.
        if !self.line_break && !self.is_bare() {
            self.comments.clear();
        }
        self.at += 1;
        self.line_break = true;
        self.free_text = false;
    }

    fn word(&mut self) {
        let start = self.at;
        self.skip_word();
        self.push_word(TokenKind::Word, start);
    }

    fn skip_word(&mut self) {
        while let Some(character) = self.peek() {
            let joins = character == '-' && self.rest()[1..].starts_with(is_word_character);
            if !(is_word_character(character) || is_apostrophe(character) || joins) {
                return;
            }
            self.at += character.len_utf8();
        }
    }

    fn number(&mut self) {
        let start = self.at;
        self.skip_digits();
        while let [b'.', b'0'..=b'9', ..] = self.rest().as_bytes() {
            self.at += 1;
            self.skip_digits();
        }
        self.push_word(numbers::classify(&self.text[start..self.at]), start);
    }

    /// Skips the rest of what starts like a number, but not the character of `12'!'`.
    fn skip_digits(&mut self) {
        let after_digits = self.rest().trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
        if after_digits.strip_prefix(is_apostrophe).is_some_and(ends_one_character)
            && !self.free_text
        {
            self.at = self.text.len() - after_digits.len();
        } else {
            self.skip_word();
        }
    }

    fn push_word(&mut self, kind: TokenKind, start: usize) {
        let symbol = self.words.intern(&self.text[start..self.at]);
        self.push(kind, start).symbol = Some(symbol);
    }

    /// Adds the token that runs from `start` to here.
    pub fn push(&mut self, kind: TokenKind, start: usize) -> &mut Token {
        let index = self.words.tokens.len();
        if !self.comments.is_empty() {
            self.words.comments.insert(index, std::mem::take(&mut self.comments));
        }
        let line_break = match std::mem::take(&mut self.line_break) {
            _ if self.is_bare() => LineBreak::Possible,
            true => LineBreak::Yes,
            false => LineBreak::No,
        };
        if line_break == LineBreak::Yes {
            let before = self.text[..start].trim_end_matches([' ', '\t']);
            if before.ends_with('\n') {
                let space = &self.text[before.len()..start];
                self.words
                    .indents
                    .insert(index, Indent { width: space.len(), has_tabs: space.contains('\t') });
            }
        }
        let span = self.source.span(start, self.at);
        self.words.tokens.push(Token { kind, span, symbol: None, line_break });
        &mut self.words.tokens[index]
    }

    /// Reports the opener at `start`, and gives up on the rest of its line.
    pub fn report_unclosed(&mut self, start: usize) {
        self.at = start;
        let opener = self.peek().unwrap_or('"');
        let (what, closer) = match opener {
            '(' => ("comment", "`)`"),
            '`' => ("template", "a backtick, after a `}` for each `${`"),
            _ => ("quote", "`\"`"),
        };
        let span = self.source.span(start, start + opener.len_utf8());
        self.errors
            .error(span, format!("this {what} is never closed"))
            .help(format!("end it with {closer}"));
        self.at = self.end_of_line();
        if opener != '(' {
            self.push(TokenKind::Damaged, start);
            self.push(TokenKind::Mark(Mark::Stop), self.at);
        }
    }
}

/// Whether the text is one character or one short escape, and then a closing quote.
fn ends_one_character(text: &str) -> bool {
    let mut characters = text.strip_prefix('\\').unwrap_or(text).chars();
    characters.next().is_some_and(|first| first != '\n')
        && characters.next().is_some_and(is_apostrophe)
        && !characters.next().is_some_and(char::is_alphabetic)
}
