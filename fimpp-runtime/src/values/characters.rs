//! Reading a word by character.

use std::cell::Ref;

use super::numeric::Numeric;
use super::position::{bad_read, past_the_end};
use super::show::text_of;
use crate::failure::Site;

/// A word's text, which stays as it is while this lasts.
pub enum Reading<'a> {
    Fixed(&'a [u8]),
    Ascii(Ref<'a, [u8]>),
    Wide(Ref<'a, [char]>),
}

impl Reading<'_> {
    #[inline(always)]
    pub fn characters(&self) -> Characters<'_> {
        match self {
            Self::Fixed(ascii) => Characters { ascii, wide: &[] },
            Self::Ascii(ascii) => Characters { ascii, wide: &[] },
            Self::Wide(wide) => Characters { ascii: &[], wide },
        }
    }
}

/// One of the two is empty, so that for ASCII the test of an index is the only test.
#[derive(Clone, Copy)]
pub struct Characters<'a> {
    pub(super) ascii: &'a [u8],
    pub(super) wide: &'a [char],
}

impl<'a> Characters<'a> {
    #[inline(always)]
    pub fn length(self) -> i64 {
        (self.ascii.len() + self.wide.len()) as i64
    }

    #[inline]
    pub(crate) fn as_ascii(self) -> Option<&'a str> {
        str::from_utf8(self.ascii).ok().filter(|_| self.wide.is_empty())
    }

    #[inline(always)]
    pub(crate) fn get(self, offset: usize) -> Option<char> {
        if offset < self.ascii.len() {
            return Some(self.ascii[offset] as char);
        }
        super::numeric::rarely();
        if offset < self.wide.len() { Some(self.wide[offset]) } else { None }
    }

    #[inline(always)]
    pub fn at(self, position: impl Numeric, site: &Site) -> char {
        match self.get(position.offset()) {
            Some(character) => character,
            None => bad_read(position.reported(), self.length() as usize, site),
        }
    }

    /// Like [`Self::at`], but `nothing` past the end.
    #[inline]
    pub fn at_or_past(self, position: impl Numeric, site: &Site) -> Option<char> {
        self.get(position.offset()).or_else(|| past_the_end(position.double(), site))
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = char> + Clone {
        self.ascii.iter().map(|&byte| char::from(byte)).chain(self.wide.iter().copied())
    }
}

/// `the character for`.
#[inline]
pub fn character_for(code: impl Numeric, site: &Site) -> char {
    match code.within(0, char::MAX as i64).and_then(|whole| char::from_u32(whole as u32)) {
        Some(character) => character,
        None if code.double() == 0.0 => '\0',
        None => site.fail(format_args!(
            "`{}` is {}, which is not the code of any character",
            site.subject(),
            text_of(&code.double())
        )),
    }
}

/// The character that a loop counting up or down has reached, past the gap left for surrogates.
pub fn nearest_character(code: f64, is_down: bool) -> char {
    let beyond_the_gap = if is_down { '\u{d7ff}' } else { '\u{e000}' };
    char::from_u32((code as u32).min(char::MAX as u32)).unwrap_or(beyond_the_gap)
}
