//! Reading one sentence's tokens: phrases, names and numbers.

use super::lexer::{Kind, Token};
use super::tree::Name;
use crate::diagnostic::Diagnostic;
use crate::source::Span;

pub type Parsed<T> = Result<T, Box<Diagnostic>>;

const ENDS_A_NAME: [&str; 30] = [
    "about", "and", "are", "did", "either", "got", "had", "has", "have", "i", "I", "if", "in",
    "is", "like", "likes", "made", "me", "my", "of", "on", "only", "or", "today", "was", "were",
    "what", "when", "with", "yes",
];
const NUMBERS: [&str; 13] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve",
];
const ORDINALS: [&str; 12] = [
    "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth",
    "eleventh", "twelfth",
];

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    tokens: &'a [Token<'a>],
    at: usize,
}

fn is_article(word: &str) -> bool {
    ["a", "an", "the"].iter().any(|article| word.eq_ignore_ascii_case(article))
}

fn continues_name(token: &Token) -> bool {
    token.kind == Kind::Word && !ENDS_A_NAME.contains(&token.text)
}

fn position(words: &[&str], word: &str) -> Option<i64> {
    (0..)
        .zip(words)
        .find_map(|(position, known)| word.eq_ignore_ascii_case(known).then_some(position))
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [Token<'a>]) -> Self {
        Self { tokens, at: 0 }
    }

    pub fn peek(&self) -> Option<Token<'a>> {
        self.tokens.get(self.at).copied()
    }

    pub fn advance(&mut self) {
        self.at += 1;
    }

    pub fn is_at_end(&self) -> bool {
        self.peek().is_none()
    }

    pub fn is_at_name(&self) -> bool {
        self.peek().as_ref().is_some_and(continues_name)
    }

    /// The next token, or else the last one.
    pub fn span(&self) -> Span {
        self.peek().or(self.tokens.last().copied()).map(|token| token.span).unwrap_or_default()
    }

    /// All that was read after `start`.
    pub fn since(&self, start: Self) -> Span {
        start.span().to(Self { at: self.at.saturating_sub(1), ..*self }.span())
    }

    /// Steps over `phrase`, in any letter case, if it comes next.
    pub fn eat(&mut self, phrase: &str) -> bool {
        let mut ahead = self.tokens[self.at..].iter();
        let is_next = phrase.split(' ').all(|word| {
            ahead
                .next()
                .is_some_and(|token| token.text.replace('’', "'").eq_ignore_ascii_case(word))
        });
        self.at += if is_next { phrase.split(' ').count() } else { 0 };
        is_next
    }

    pub fn eat_any(&mut self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.eat(phrase))
    }

    /// Steps over an optional word, unless it is all that there is of a name.
    pub fn eat_before_more(&mut self, word: &str) -> bool {
        let mut ahead = *self;
        let is_next = ahead.eat(word)
            && ahead.peek().is_some_and(|next| {
                continues_name(&next) || next.kind == Kind::Text || next.text == "only"
            });
        if is_next {
            *self = ahead;
        }
        is_next
    }

    pub fn expect(&mut self, phrases: &[&str]) -> Parsed<()> {
        match self.eat_any(phrases) {
            true => Ok(()),
            false => Err(self.expected(&format!("`{}`", phrases.join("` or `")))),
        }
    }

    pub fn expected(&self, what: &str) -> Box<Diagnostic> {
        let message = match self.peek() {
            Some(Token { text: "\"" | "“", .. }) => "this text has no closing quote".into(),
            Some(Token { kind: Kind::Text, .. }) => format!("expected {what}, found a text"),
            Some(token) => format!("expected {what}, found `{}`", token.text),
            None => format!("expected {what} after this"),
        };
        Box::new(Diagnostic::new(self.span(), message))
    }

    pub fn name(&mut self) -> Parsed<Name> {
        let (start, mut words) = (*self, Vec::new());
        if !self.is_at_name()
            || self.peek().is_some_and(|token| !token.text.starts_with(char::is_alphabetic))
        {
            return Err(self.expected("a name"));
        }
        while let Some(token) = self.peek().filter(continues_name) {
            let word = token.text.to_lowercase().replace('’', "'");
            words.extend(
                (!is_article(&word))
                    .then(|| if word == "friendship" { "magic".into() } else { word }),
            );
            self.advance();
        }
        Ok(Name { key: words.join(" "), span: self.since(start) })
    }

    /// Steps over `[[the] number] 42`, if that comes next.
    pub fn number(&mut self) -> Parsed<Option<i64>> {
        let mut ahead = *self;
        ahead.eat_any(&["the number", "a number", "number"]);
        let Some(token) = ahead.peek() else { return Ok(None) };
        let is_numeral = token.kind == Kind::Word
            && token.text.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit());
        let number =
            match is_numeral {
                true => Some(token.text.parse().map_err(|_| {
                    Diagnostic::new(token.span, "this number does not fit in 64 bits")
                })?),
                false => position(&NUMBERS, token.text),
            };
        ahead.advance();
        if number.is_some() {
            *self = ahead;
        }
        Ok(number)
    }

    /// Steps over `third` or `3rd`, if that comes next.
    pub fn ordinal(&mut self) -> Option<i64> {
        let word = self.peek()?.text.to_ascii_lowercase();
        let numeral = || {
            ["st", "nd", "rd", "th"]
                .iter()
                .find_map(|suffix| word.strip_suffix(suffix)?.parse().ok())
        };
        let ordinal = position(&ORDINALS, &word).map(|position| position + 1).or_else(numeral)?;
        self.advance();
        Some(ordinal)
    }

    /// `A`, `A and B`, or `A, B[,] and C`.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        loop {
            let is_last = self.eat_any(&[", and", "and"]);
            if !is_last && !self.eat(",") {
                return if items.len() == 1 {
                    Ok(items)
                } else {
                    Err(self.expected("`and` and the list's last item"))
                };
            }
            items.push(item(self)?);
            if is_last {
                return Ok(items);
            }
        }
    }
}
