//! Words: cheap to copy, to append to, and to index by character in any script.

use std::cmp::Ordering;
use std::rc::Rc;

use super::position::{Position, bad_index, bad_read, past_the_end};
use super::show::{OutOfMemory, Show, extend, show_all, text_of};
use crate::failure::Site;
use crate::generated::Shown;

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
    pub fn join(parts: &[&dyn Show], site: &Site) -> Self {
        let mut text = Vec::with_capacity(24);
        show_all(parts, &mut text)
            .and_then(|()| Self::from_utf8(text))
            .unwrap_or_else(|_| site.out_of_memory())
    }

    fn from_utf8(text: Vec<u8>) -> Result<Self, OutOfMemory> {
        if text.is_ascii() {
            return Ok(Self(Text::Ascii(Rc::new(text))));
        }
        Self::wide(String::from_utf8_lossy(&text).chars())
    }

    fn wide(characters: impl Iterator<Item = char> + Clone) -> Result<Self, OutOfMemory> {
        let mut wide = Vec::new();
        wide.try_reserve_exact(characters.clone().count()).map_err(|_| OutOfMemory)?;
        wide.extend(characters);
        Ok(Self(Text::Wide(Rc::new(wide))))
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
    pub fn chars(&self) -> impl DoubleEndedIterator<Item = char> + Clone {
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
        match &self.0 {
            Text::Literal(bytes) => Characters::Ascii(bytes),
            Text::Ascii(bytes) => Characters::Ascii(bytes),
            Text::Wide(characters) => Characters::Wide(characters),
        }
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
    #[inline]
    pub fn put(&mut self, position: impl Position, character: char, site: &Site) {
        let (offset, length) = (position.offset(), self.length());
        match offset.cmp(&(length as usize)) {
            Ordering::Greater => bad_index(position.double(), length, "", site),
            Ordering::Equal => self.push(character, site),
            Ordering::Less => {
                self.replace(offset, character).unwrap_or_else(|_| site.out_of_memory())
            }
        }
    }

    #[inline]
    fn replace(&mut self, offset: usize, character: char) -> Shown {
        match &mut self.0 {
            Text::Wide(characters) => own(characters)?[offset] = character,
            Text::Ascii(bytes) if character.is_ascii() => own(bytes)?[offset] = character as u8,
            Text::Literal(bytes) => {
                self.0 = Text::Ascii(Rc::new(bytes.to_vec()));
                self.replace(offset, character)?;
            }
            Text::Ascii(_) => {
                *self = Self::wide(self.chars())?;
                self.replace(offset, character)?;
            }
        }
        Ok(())
    }

    /// Like [`Self::append`], for one character.
    #[inline(always)]
    pub fn push(&mut self, character: char, site: &Site) {
        let is_done = match &mut self.0 {
            Text::Ascii(bytes) if character.is_ascii() => push_in_place(bytes, character as u8),
            Text::Wide(characters) => push_in_place(characters, character),
            Text::Ascii(_) | Text::Literal(_) => false,
        };
        if !is_done {
            self.push_slowly(character, site);
        }
    }

    #[cold]
    #[inline(never)]
    fn push_slowly(&mut self, character: char, site: &Site) {
        self.append(&[&character], site);
    }

    #[inline]
    pub fn append(&mut self, parts: &[&dyn Show], site: &Site) {
        let Text::Ascii(shared) = &mut self.0 else { return self.append_slowly(parts, site) };
        let Ok(bytes) = own(shared) else { site.out_of_memory() };
        let old_length = bytes.len();
        show_all(parts, bytes).unwrap_or_else(|_| site.out_of_memory());
        if !bytes[old_length..].is_ascii() {
            bytes.truncate(old_length);
            self.append_slowly(parts, site);
        }
    }

    fn append_slowly(&mut self, parts: &[&dyn Show], site: &Site) {
        let tail = Self::join(parts, site);
        let Text::Wide(shared) = &mut self.0 else {
            return *self = Self::join(&[self, &tail], site);
        };
        let Ok(characters) = own(shared) else { site.out_of_memory() };
        characters.try_reserve(tail.length() as usize).unwrap_or_else(|_| site.out_of_memory());
        characters.extend(tail.chars());
    }
}

/// Whether the text was not shared, and had room.
#[inline(always)]
fn push_in_place<T>(shared: &mut Rc<Vec<T>>, last: T) -> bool {
    Rc::get_mut(shared)
        .filter(|text| text.len() != text.capacity())
        .map(|text| text.push(last))
        .is_some()
}

/// `Rc::make_mut`, with a way to fail.
#[inline]
fn own<T: Copy>(shared: &mut Rc<Vec<T>>) -> Result<&mut Vec<T>, OutOfMemory> {
    if Rc::strong_count(shared) > 1 {
        let mut copy = Vec::new();
        extend(&mut copy, shared)?;
        *shared = Rc::new(copy);
    }
    Ok(Rc::make_mut(shared))
}

/// A word's text, looked up once for a whole loop that indexes it.
#[derive(Clone, Copy)]
pub enum Characters<'a> {
    Ascii(&'a [u8]),
    Wide(&'a [char]),
}

impl Characters<'_> {
    #[inline(always)]
    pub fn length(self) -> i64 {
        match self {
            Self::Ascii(bytes) => bytes.len() as i64,
            Self::Wide(characters) => characters.len() as i64,
        }
    }

    #[inline(always)]
    fn get(self, offset: usize) -> Option<char> {
        match self {
            Self::Ascii(bytes) if offset < bytes.len() => Some(bytes[offset] as char),
            Self::Wide(characters) if offset < characters.len() => Some(characters[offset]),
            Self::Ascii(_) | Self::Wide(_) => None,
        }
    }

    #[inline(always)]
    pub fn at(self, position: impl Position, site: &Site) -> char {
        match self.get(position.offset()) {
            Some(character) => character,
            None => bad_read(position.double(), self.length(), site),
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
        Self(if text.is_ascii() {
            Text::Ascii(Rc::new(text.into()))
        } else {
            Text::Wide(Rc::new(text.chars().collect()))
        })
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
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        let (ascii, wide) = self.slices();
        extend(text, ascii)?;
        wide.iter().try_for_each(|character| character.show(text))
    }
}

impl PartialEq for Word {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self.characters(), other.characters()) {
            (Characters::Ascii(ours), Characters::Ascii(theirs)) => ours == theirs,
            (Characters::Wide(ours), Characters::Wide(theirs)) => ours == theirs,
            _ => self.length() == other.length() && self.chars().eq(other.chars()),
        }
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
