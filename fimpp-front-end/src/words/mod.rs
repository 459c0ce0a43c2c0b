//! Stage 2: text becomes one kind of token stream, whatever form it came in.
//!
//! Only this stage knows about quotes, comments and apostrophes.

mod comments;
mod lexer;
mod numbers;
mod quotes;
mod shebang;

use std::rc::Rc;

use fimpp_program::unicode::composed;
pub use lexer::{split, split_comment};
pub use shebang::after_shebang;

use crate::source::Span;
use crate::table::{Map, Table, ids};

ids!(
    /// A word's spelling, in NFC and with straight apostrophes.
    Symbol
);

#[derive(Clone, Debug, PartialEq)]
pub enum TokenKind {
    /// A run of letters, or one sign such as `=`.
    Word,
    Number(f64),
    /// `2nd`, which counts only on a hoof.
    Ordinal(f64),
    /// Starts like a number and is none, as `1.2u3`. It may still be part of a name.
    BadNumber,
    Text(Rc<str>),
    Character(char),
    /// Backticks, around texts and holes.
    TemplateStart,
    TemplateEnd,
    /// `${` and `}`.
    HoleStart,
    HoleEnd,
    Mark(Mark),
    /// Text that has already been reported.
    Damaged,
    /// The end of a source.
    End,
}

/// Punctuation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Stop,
    Colon,
    Comma,
    Semicolon,
}

/// What is known about a line break before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineBreak {
    No,
    Yes,
    /// Among bare words, where no result may depend on lines.
    Possible,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
    /// Present for every token that can be part of a name.
    pub symbol: Option<Symbol>,
    pub line_break: LineBreak,
}

#[derive(Clone, Copy)]
pub struct Indent {
    /// In characters.
    pub width: usize,
    pub has_tabs: bool,
}

impl Indent {
    pub fn text(self) -> String {
        if self.has_tabs { "\t" } else { " " }.repeat(self.width)
    }
}

/// The tokens of every source, one after another.
#[derive(Default)]
pub struct Words {
    pub tokens: Vec<Token>,
    /// The text of the comments that introduce a token, by that token's index.
    pub comments: Map<usize, Vec<Span>>,
    /// Every comment with its marks, and the index of the token after it.
    pub all_comments: Vec<(Span, usize)>,
    /// The white space before each token that starts a line, by the token's index.
    pub indents: Map<usize, Indent>,
    pub spellings: Table<Symbol, Rc<str>>,
    symbols: Map<Rc<str>, Symbol>,
}

impl Words {
    pub fn intern(&mut self, word: &str) -> Symbol {
        if let Some(&symbol) = self.symbols.get(word) {
            return symbol;
        }
        let straight = word.chars().map(|c| if is_apostrophe(c) { '\'' } else { c });
        let spelling: Rc<str> = if word.is_ascii() {
            word.into()
        } else {
            composed(&String::from_iter(straight)).into()
        };
        let symbol =
            *self.symbols.entry(spelling.clone()).or_insert_with(|| self.spellings.push(spelling));
        self.symbols.insert(word.into(), symbol);
        symbol
    }

    pub fn symbol(&self, word: &str) -> Option<Symbol> {
        self.symbols.get(word).copied()
    }

    /// The spelling of the token at `index`, or `""` if it is not a word.
    pub fn spelling(&self, index: usize) -> &str {
        self.tokens[index].symbol.map_or("", |symbol| &self.spellings[symbol])
    }
}

fn is_apostrophe(character: char) -> bool {
    matches!(character, '\'' | '’' | '‘' | 'ʼ')
}

fn is_double_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„')
}

fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

fn mark(character: char) -> Option<Mark> {
    match character {
        '.' | '!' | '?' | '‽' | '…' => Some(Mark::Stop),
        ':' => Some(Mark::Colon),
        ',' => Some(Mark::Comma),
        ';' => Some(Mark::Semicolon),
        _ => None,
    }
}

/// Whether `character` can make up a word. Beyond ASCII, nearly anything can.
fn is_word_character(character: char) -> bool {
    match character {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '_' => true,
        '\0'..='\x7f' => false,
        _ => {
            !(is_space(character)
                || is_apostrophe(character)
                || is_double_quote(character)
                || mark(character).is_some())
        }
    }
}
