//! Text becomes runs of tokens, one for each mark that ends a sentence. Comments are dropped.

use super::cursor::Cursor;
use crate::diagnostic::{Diagnostics, Rule};
use crate::source::{Sources, Span};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A word, a number, or an ordinal such as `3rd`.
    Word,
    /// With its quotes.
    Text,
    Comma,
    /// Any other character.
    Stray,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
    pub starts_line: bool,
}

const HEADERS: [&str; 6] =
    ["I learned", "today I learned", "when", "I did this", "in the end", "it didn't work"];

pub struct Lexer<'a> {
    rest: &'a str,
    end: u32,
    starts_line: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(sources: &'a Sources, span: Span) -> Self {
        Self { rest: sources.text(span), end: span.end, starts_line: true }
    }

    /// The empty span before what is still unread.
    pub fn here(&self) -> Span {
        let start = self.end - self.rest.len() as u32;
        Span { start, end: start }
    }

    fn advance(&mut self, bytes: usize) -> (&'a str, Span) {
        let (start, (text, rest)) = (self.here(), self.rest.split_at(bytes));
        self.rest = rest;
        (text, start.to(self.here()))
    }

    fn skip_space(&mut self) {
        self.starts_line |=
            self.advance(self.rest.len() - self.rest.trim_start().len()).0.contains('\n');
    }

    pub fn token(&mut self) -> Option<Token<'a>> {
        self.skip_space();
        let first = self.rest.chars().next()?;
        let tail = &self.rest[first.len_utf8()..];
        let is_negative = first == '-' && tail.starts_with(|next: char| next.is_ascii_digit());
        let (kind, more) = match first {
            '"' | '“' => {
                let closers = tail
                    .char_indices()
                    .find(|&(_, next)| next == '"' || first == '“' && next == '”');
                closers
                    .map_or((Kind::Stray, 0), |(at, closer)| (Kind::Text, at + closer.len_utf8()))
            }
            ',' => (Kind::Comma, 0),
            _ if first.is_alphanumeric() || is_negative => {
                let ends_word = |next: char| !next.is_alphanumeric() && !"-'’".contains(next);
                (Kind::Word, tail.find(ends_word).unwrap_or(tail.len()))
            }
            _ => (Kind::Stray, 0),
        };
        let (text, span) = self.advance(first.len_utf8() + more);
        Some(Token { kind, text, span, starts_line: std::mem::take(&mut self.starts_line) })
    }

    /// Steps over `phrase`, if it comes next.
    pub fn eat(&mut self, phrase: &str) -> bool {
        let mut ahead = Self { ..*self };
        let is_next = phrase
            .split(' ')
            .all(|word| ahead.token().is_some_and(|token| token.text.eq_ignore_ascii_case(word)));
        if is_next {
            *self = ahead;
        }
        is_next
    }

    fn comes_next(&self, phrase: &str) -> bool {
        Self { ..*self }.eat(phrase)
    }

    /// The words after `Dear Princess Celestia:`.
    pub fn title(&mut self) -> &'a str {
        let whole = self.rest;
        loop {
            self.skip_space();
            let title = &whole[..whole.len() - self.rest.len()];
            let is_left_unended =
                self.comes_next("today I learned") || self.comes_next("I learned");
            if is_left_unended && (self.starts_line || title.trim().is_empty())
                || self.token().is_none_or(|token| is_mark(&token))
            {
                return title;
            }
        }
    }

    /// All the runs up to the signature, and whether there is one.
    pub fn runs(&mut self, errors: &mut Diagnostics) -> (Vec<Vec<Token<'a>>>, bool) {
        let (mut runs, mut run) = (Vec::new(), Vec::new());
        loop {
            self.skip_space();
            let may_start = run.is_empty() || self.starts_line;
            let is_signed = may_start && self.eat("your faithful student");
            if is_signed {
                self.signature(errors);
            } else if may_start && self.eat("by the way") {
                self.skip_comment(false);
            } else if let Some(length) = self.foreign_comment() {
                let (_, span) = self.advance(length);
                errors.error(span, "the grammar of 2012 has no comments of this kind").help(
"write `By the way, …` as a sentence, or `, because …` at the end of one; a `P.S.` comes only after the signature");
            } else if self.eat(", because") {
                self.skip_comment(current_sentences(&run).any(|mut start| start.eat_any(&HEADERS)));
            } else if let Some(token) = self.token() {
                if token.text == ":" && current_sentences(&run).any(is_verb_of_saying) {
                    continue;
                }
                if !is_mark(&token) {
                    run.push(token);
                    continue;
                }
            }
            runs.extend((!run.is_empty()).then(|| std::mem::take(&mut run)));
            if self.rest.is_empty() {
                return (runs, is_signed);
            }
        }
    }

    /// The length of a comment in Sparkle's style or another language's, if one comes next.
    fn foreign_comment(&self) -> Option<usize> {
        let line = || self.rest.find('\n').unwrap_or(self.rest.len());
        if self.rest.starts_with('(') {
            return Some(self.rest.find(')').map_or_else(line, |closer| closer + 1));
        }
        let marks = ["P.S.", "P.P.S.", "P. S.", "p.s.", "//", "/*", "#"];
        marks.iter().any(|mark| self.rest.starts_with(mark)).then(line)
    }

    fn skip_comment(&mut self, is_in_header: bool) {
        let ends_line = |rest: &str| rest.trim_start_matches([' ', '\t']).starts_with('\n');
        let mut marks = self.rest.match_indices(['.', '!', '?', ':']);
        let end = marks
            .find(|&(at, mark)| mark != ":" || is_in_header && ends_line(&self.rest[at + 1..]));
        self.advance(end.map_or(self.rest.len(), |(at, _)| at + 1));
    }

    /// Takes the rest: the line with the author's name, and then only postscripts.
    fn signature(&mut self, errors: &mut Diagnostics) {
        self.eat(",");
        let mut lines = std::iter::from_fn(|| {
            self.skip_space();
            (!self.rest.is_empty())
                .then(|| self.advance(self.rest.find('\n').unwrap_or(self.rest.len())))
        });
        lines.next();
        for (line, span) in lines {
            let letters = line.to_ascii_uppercase().replace([' ', '.'], "");
            if !letters.starts_with('P') || !letters.trim_start_matches('P').starts_with('S') {
                errors.error(span, "only `P.S.` lines may follow the signature");
                break;
            }
            let after_mark = line.trim_start_matches(['P', 'p', '.', ' ']);
            if after_mark[1..].starts_with(char::is_alphabetic) {
                errors
                    .warn_by(Rule::AfterSignature, span, "this line comes after the signature, so it is skipped as a postscript")
                    .help("to run it, move it before the signature; for a postscript, start it with `P.S.`");
            }
        }
        self.rest = "";
    }
}

fn is_mark(token: &Token) -> bool {
    matches!(token.text, "." | "!" | "?" | ":")
}

/// Where the sentence that is being read may have started, as a line break can end one too.
fn current_sentences<'t>(run: &'t [Token]) -> impl Iterator<Item = Cursor<'t>> {
    let last_line = run.iter().rposition(|token| token.starts_line).unwrap_or(0);
    [run, &run[last_line..]].into_iter().map(Cursor::new)
}

fn is_verb_of_saying(mut words: Cursor) -> bool {
    words.eat_any(&["I quickly", "I"])
        && words.eat_any(&["said", "sang", "wrote"])
        && words.is_at_end()
}
