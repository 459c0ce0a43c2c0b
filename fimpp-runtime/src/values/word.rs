//! Words: cheap to copy, to append to, and to index by character in any script.

use std::cmp::Ordering;
use std::rc::Rc;

use super::position::{Position, bad_index, bad_read, past_the_end};
use super::show::{Show, show_all, text_of};
use crate::failure::Site;

/// A word. Copies share their text until one of them is written to.
#[derive(Clone)]
pub struct Word(Text);

#[derive(Clone)]
enum Text {
    /// ASCII that stands in the program.
    Literal(&'static [u8]),
    Ascii(Rc<Vec<u8>>),
    Wide(Rc<Vec<char>>),
}

impl Word {
    /// A literal that the compiler has seen to be ASCII.
    #[inline]
    pub const fn ascii(text: &'static str) -> Self {
        Self(Text::Literal(text.as_bytes()))
    }

    /// The text of each part, end to end.
    pub fn join(parts: &[&dyn Show]) -> Self {
        let mut text = Vec::with_capacity(24);
        show_all(parts, &mut text);
        Self::from_utf8(text)
    }

    fn from_utf8(text: Vec<u8>) -> Self {
        if text.is_ascii() {
            return Self(Text::Ascii(Rc::new(text)));
        }
        Self(Text::Wide(Rc::new(String::from_utf8_lossy(&text).chars().collect())))
    }

    /// One of the two is empty, so that a loop over both needs no test for which.
    #[inline]
    fn slices(&self) -> (&[u8], &[char]) {
        match &self.0 {
            Text::Literal(bytes) => (bytes, &[]),
            Text::Ascii(bytes) => (bytes, &[]),
            Text::Wide(characters) => (&[], characters),
        }
    }

    #[inline]
    pub fn chars(&self) -> impl DoubleEndedIterator<Item = char> {
        let (ascii, wide) = self.slices();
        (0..ascii.len() + wide.len())
            .map(move |offset| ascii.get(offset).map_or_else(|| wide[offset], |&byte| byte.into()))
    }

    #[inline]
    pub fn length(&self) -> i64 {
        let (ascii, wide) = self.slices();
        (ascii.len() + wide.len()) as i64
    }

    #[inline(always)]
    pub fn characters(&self) -> Characters<'_> {
        let (ascii, wide) = self.slices();
        Characters { ascii, wide }
    }

    #[inline(always)]
    pub fn at(&self, position: impl Position, site: &Site) -> char {
        self.characters().at(position, site)
    }

    #[inline]
    pub fn at_or_past(&self, position: impl Position, site: &Site) -> Option<char> {
        self.characters().at_or_past(position, site)
    }

    /// Replaces one character, or adds one just past the end.
    pub fn put(&mut self, position: impl Position, character: char, site: &Site) {
        let (offset, length) = (position.offset(), self.length());
        match (offset.cmp(&(length as usize)), &mut self.0) {
            (Ordering::Greater, _) => bad_index(position.double(), length, "", site),
            (Ordering::Equal, _) => self.append(&[&character]),
            (_, Text::Wide(characters)) => Rc::make_mut(characters)[offset] = character,
            (_, Text::Ascii(bytes)) if character.is_ascii() => {
                Rc::make_mut(bytes)[offset] = character as u8;
            }
            (_, Text::Literal(bytes)) => {
                self.0 = Text::Ascii(Rc::new(bytes.to_vec()));
                self.put(position, character, site);
            }
            (_, Text::Ascii(_)) => {
                self.0 = Text::Wide(Rc::new(self.chars().collect()));
                self.put(position, character, site);
            }
        }
    }

    #[inline]
    pub fn append(&mut self, parts: &[&dyn Show]) {
        let Text::Ascii(shared) = &mut self.0 else { return self.append_slowly(parts) };
        let bytes = Rc::make_mut(shared);
        let old_length = bytes.len();
        show_all(parts, bytes);
        if !bytes[old_length..].is_ascii() {
            *self = Self::from_utf8(std::mem::take(bytes));
        }
    }

    fn append_slowly(&mut self, parts: &[&dyn Show]) {
        let tail = Self::join(parts);
        match &mut self.0 {
            Text::Wide(characters) => Rc::make_mut(characters).extend(tail.chars()),
            _ => *self = Self::join(&[self, &tail]),
        }
    }
}

/// A word's text, looked up once for a whole loop that indexes it.
#[derive(Clone, Copy)]
pub struct Characters<'a> {
    ascii: &'a [u8],
    wide: &'a [char],
}

impl Characters<'_> {
    #[inline(always)]
    fn get(self, offset: usize) -> Option<char> {
        self.ascii.get(offset).map(|&byte| byte.into()).or_else(|| self.wide.get(offset).copied())
    }

    #[inline(always)]
    pub fn at(self, position: impl Position, site: &Site) -> char {
        match self.get(position.offset()) {
            Some(character) => character,
            None => bad_read(position.double(), (self.ascii.len() + self.wide.len()) as i64, site),
        }
    }

    /// Like [`Self::at`], but `nothing` past the end.
    #[inline]
    pub fn at_or_past(self, position: impl Position, site: &Site) -> Option<char> {
        self.get(position.offset()).or_else(|| past_the_end(position.double(), site))
    }
}

impl Default for Word {
    #[inline]
    fn default() -> Self {
        Self::ascii("")
    }
}

impl From<&str> for Word {
    fn from(text: &str) -> Self {
        Self::from_utf8(text.into())
    }
}

impl From<char> for Word {
    #[inline]
    fn from(character: char) -> Self {
        static ASCII: [u8; 128] = {
            let (mut table, mut code) = ([0; 128], 0);
            while code < 128 {
                table[code as usize] = code;
                code += 1;
            }
            table
        };
        match ASCII.get(character as usize) {
            Some(byte) => Self(Text::Literal(std::slice::from_ref(byte))),
            None => Self(Text::Wide(Rc::new(vec![character]))),
        }
    }
}

impl From<&Word> for String {
    fn from(word: &Word) -> Self {
        text_of(word)
    }
}

impl Show for Word {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) {
        let (ascii, wide) = self.slices();
        text.extend_from_slice(ascii);
        wide.iter().for_each(|character| character.show(text));
    }
}

impl PartialEq for Word {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.length() == other.length() && self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Word {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(match (self.slices(), other.slices()) {
            ((ours, []), (theirs, [])) => ours.cmp(theirs),
            _ => self.chars().cmp(other.chars()),
        })
    }
}

/// The slots of an array of literal words.
pub fn words(literals: &[&'static str]) -> Vec<Option<Word>> {
    let word = |text: &'static str| if text.is_ascii() { Word::ascii(text) } else { text.into() };
    literals.iter().map(|text| Some(word(text))).collect()
}

/// `the character for`.
#[inline]
pub fn character_for(code: impl Position, site: &Site) -> char {
    let whole = code.offset().wrapping_add(1);
    match u32::try_from(whole).ok().and_then(char::from_u32) {
        Some(character) if whole != 0 || code.double() == 0.0 => character,
        _ => site.fail(format_args!(
            "`{}` is {}, which is not the code of any character",
            site.subject(),
            text_of(&code.double())
        )),
    }
}

/// The character that a loop counting up or down has reached, past the gap left for surrogates.
pub fn nearest_character(code: f64, down: bool) -> char {
    let beyond_the_gap = if down { '\u{d7ff}' } else { '\u{e000}' };
    char::from_u32((code as u32).min(char::MAX as u32)).unwrap_or(beyond_the_gap)
}
