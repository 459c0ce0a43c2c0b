//! Lending a word to Rust, as a `str` or as its characters.

use std::borrow::Cow;
use std::ops::Range;

use crate::values::characters::{Characters, Reading};

/// The text, which is copied only if it goes beyond ASCII.
#[inline]
pub fn as_str<'a>(reading: &'a Reading<'_>) -> Cow<'a, str> {
    let characters = reading.characters();
    characters.as_ascii().map_or_else(|| characters.iter().collect(), Cow::Borrowed)
}

/// A word's characters, of which any number can be skipped at once.
#[derive(Clone)]
pub struct Chars<'a> {
    text: Characters<'a>,
    offsets: Range<usize>,
}

impl<'a> Chars<'a> {
    #[inline]
    pub fn of(reading: &'a Reading<'_>) -> Self {
        let text = reading.characters();
        Self { text, offsets: 0..text.length() as usize }
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        self.text.get(self.offsets.next()?)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<char> {
        self.text.get(self.offsets.nth(skipped)?)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.offsets.size_hint()
    }
}

impl DoubleEndedIterator for Chars<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<char> {
        self.text.get(self.offsets.next_back()?)
    }
}

impl ExactSizeIterator for Chars<'_> {}
