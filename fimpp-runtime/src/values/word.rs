//! Words: cheap to copy, to append to, and to index by character in any script.

use std::cell::{Ref, RefCell};
use std::cmp::Ordering;
use std::rc::Rc;

use super::characters::Reading;
use super::list::List;
use super::numeric::Numeric;
use super::position::bad_index;
use super::show::{OutOfMemory, Show, Shown, Sink, extend, text_of};
use crate::failure::Site;

/// As much as fits in the room that the other kinds of text take.
const SHORT: usize = 22;

#[derive(Clone)]
pub struct Word(Text);

#[derive(Clone)]
enum Text {
    /// ASCII that needs no allocation, and its length. The bytes past its end are zeros.
    Short([u8; SHORT], u8),
    /// Longer ASCII that stands in the program.
    Literal(&'static [u8]),
    Ascii(Prefix<u8>),
    Wide(Prefix<char>),
}

/// The start of a shared buffer.
///
/// The longest word in a buffer can grow there without disturbing the others. So appending takes
/// amortised constant time, whatever variables, fields and calls the word has passed through.
#[derive(Clone)]
struct Prefix<T> {
    buffer: Rc<RefCell<Vec<T>>>,
    length: usize,
}

impl<T: Copy> Prefix<T> {
    fn collect(items: impl Iterator<Item = T>, capacity: usize) -> Result<Self, OutOfMemory> {
        let mut buffer = Vec::new();
        buffer.try_reserve(capacity).map_err(|_| OutOfMemory)?;
        buffer.extend(items);
        Ok(Self { length: buffer.len(), buffer: Rc::new(RefCell::new(buffer)) })
    }

    #[inline(always)]
    fn read(&self) -> Ref<'_, [T]> {
        Ref::map(self.buffer.borrow(), |buffer| &buffer[..self.length])
    }

    #[inline(always)]
    fn push(&mut self, more: &[T]) -> Shown {
        self.push_start_of(more, more.len())
    }

    /// Copying all of a short array needs no call, so the excess is cut off afterwards.
    #[inline(always)]
    fn push_start_of(&mut self, more: &[T], count: usize) -> Shown {
        if let Ok(mut buffer) = self.buffer.try_borrow_mut()
            && buffer.len() == self.length
        {
            extend(&mut buffer, more)?;
            self.length += count;
            buffer.truncate(self.length);
            return Ok(());
        }
        self.push_apart(&more[..count])
    }

    #[cold]
    fn push_apart(&mut self, more: &[T]) -> Shown {
        extend(self.make_unique()?, more)?;
        self.length += more.len();
        Ok(())
    }

    /// The buffer, once it holds this word alone.
    #[inline]
    fn make_unique(&mut self) -> Result<&mut Vec<T>, OutOfMemory> {
        if Rc::strong_count(&self.buffer) > 1 {
            let copy = Self::collect(self.read().iter().copied(), self.length)?;
            *self = copy;
        }
        let buffer = Rc::make_mut(&mut self.buffer).get_mut();
        buffer.truncate(self.length);
        Ok(buffer)
    }
}

impl Word {
    pub const EMPTY: Self = Self(Text::Short([0; SHORT], 0));

    /// A literal that the compiler has seen to be ASCII.
    #[inline(always)]
    pub const fn ascii(text: &'static str) -> Self {
        if text.len() > SHORT {
            return Self(Text::Literal(text.as_bytes()));
        }
        let mut bytes = [0; SHORT];
        bytes.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        Self(Text::Short(bytes, text.len() as u8))
    }

    /// The text of each part, end to end.
    #[inline(always)]
    pub fn join(parts: &[&dyn Show], site: &Site) -> Self {
        let mut word = Self::EMPTY;
        word.append_all(parts, site);
        word
    }

    #[inline(always)]
    pub fn append_all(&mut self, parts: &[&dyn Show], site: &Site) {
        for part in parts {
            self.append(part, site);
        }
    }

    #[inline(always)]
    pub fn append(&mut self, part: &impl Show, site: &Site) {
        if part.show(&mut Sink::Word(self)).is_err() {
            site.out_of_memory();
        }
    }

    #[inline(always)]
    pub fn read(&self) -> Reading<'_> {
        match &self.0 {
            Text::Short(bytes, length) => Reading::Fixed(&bytes[..*length as usize]),
            Text::Literal(bytes) => Reading::Fixed(bytes),
            Text::Ascii(prefix) => Reading::Ascii(prefix.read()),
            Text::Wide(prefix) => Reading::Wide(prefix.read()),
        }
    }

    #[inline(always)]
    pub fn read_if_any(word: Option<&Self>) -> Reading<'_> {
        word.map_or(Reading::Fixed(&[]), Self::read)
    }

    #[inline(always)]
    pub fn length(&self) -> i64 {
        match &self.0 {
            Text::Short(_, length) => *length as i64,
            Text::Literal(bytes) => bytes.len() as i64,
            Text::Ascii(Prefix { length, .. }) | Text::Wide(Prefix { length, .. }) => {
                *length as i64
            }
        }
    }

    #[inline(always)]
    pub fn at(&self, position: impl Numeric, site: &Site) -> char {
        self.read().characters().at(position, site)
    }

    #[inline]
    pub fn at_or_past(&self, position: impl Numeric, site: &Site) -> Option<char> {
        self.read().characters().at_or_past(position, site)
    }

    /// The offset that [`Self::put`] would write at.
    #[inline]
    pub fn check_position(&self, position: impl Numeric, site: &Site) -> usize {
        let length = self.length() as usize;
        if position.offset() > length {
            bad_index(position.double(), length, "", site);
        }
        position.offset()
    }

    /// Replaces one character, or adds one just past the end.
    #[inline]
    pub fn put(&mut self, position: impl Numeric, character: char, site: &Site) {
        match self.check_position(position, site) {
            end if end == self.length() as usize => self.append(&character, site),
            offset => self.replace(offset, character).unwrap_or_else(|_| site.out_of_memory()),
        }
    }

    #[inline]
    fn replace(&mut self, offset: usize, character: char) -> Shown {
        let is_ascii = character.is_ascii();
        match &mut self.0 {
            Text::Short(bytes, _) if is_ascii => bytes[offset] = character as u8,
            Text::Ascii(prefix) if is_ascii => prefix.make_unique()?[offset] = character as u8,
            Text::Wide(prefix) => prefix.make_unique()?[offset] = character,
            _ => {
                self.make_room(0, is_ascii)?;
                self.replace(offset, character)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn push_ascii(&mut self, more: &[u8]) -> Shown {
        match &mut self.0 {
            Text::Short(bytes, length) if *length as usize + more.len() <= SHORT => {
                bytes[*length as usize..][..more.len()].copy_from_slice(more);
                *length += more.len() as u8;
                Ok(())
            }
            Text::Ascii(prefix) => prefix.push(more),
            _ => self.push_ascii_slowly(more),
        }
    }

    #[inline(never)]
    fn push_ascii_slowly(&mut self, more: &[u8]) -> Shown {
        if let Text::Wide(prefix) = &mut self.0 {
            return more.iter().try_for_each(|&byte| prefix.push(&[byte.into()]));
        }
        self.make_room(more.len(), true)?;
        self.push_ascii(more)
    }

    pub(super) fn push_wide(&mut self, more: &[char]) -> Shown {
        if let Text::Wide(prefix) = &mut self.0 {
            return prefix.push(more);
        }
        self.make_room(more.len(), false)?;
        self.push_wide(more)
    }

    #[inline]
    pub(super) fn push_word(&mut self, more: &Self) -> Shown {
        if self.length() == 0 && !matches!(more.0, Text::Literal(_)) {
            self.clone_from(more);
            return Ok(());
        }
        if let (Text::Ascii(prefix), &Text::Short(ref bytes, length)) = (&mut self.0, &more.0) {
            return prefix.push_start_of(bytes, length.into());
        }
        let text = more.read();
        match text.characters().wide {
            [] => self.push_ascii(text.characters().ascii),
            wide => self.push_wide(wide),
        }
    }

    fn order(&self, other: &Self) -> Ordering {
        let [ours, theirs] = [self.read(), other.read()];
        let [ours, theirs] = [ours.characters(), theirs.characters()];
        if ours.wide.is_empty() && theirs.wide.is_empty() {
            return ours.ascii.cmp(theirs.ascii);
        }
        ours.iter().cmp(theirs.iter())
    }

    /// Moves an ASCII word to where it can be written, with room for `more` characters.
    fn make_room(&mut self, more: usize, stays_ascii: bool) -> Shown {
        let old = self.clone();
        let text = old.read();
        let ascii = text.characters().ascii;
        let capacity = ascii.len() + more;
        if stays_ascii && capacity <= SHORT {
            *self = Self::EMPTY;
            return self.push_ascii(ascii);
        }
        self.0 = match stays_ascii {
            true => Text::Ascii(Prefix::collect(ascii.iter().copied(), capacity.max(2 * SHORT))?),
            false => Text::Wide(Prefix::collect(text.characters().iter(), capacity)?),
        };
        Ok(())
    }
}

impl Default for Word {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}

impl From<&str> for Word {
    #[inline]
    fn from(text: &str) -> Self {
        let mut word = Self::EMPTY;
        text.show(&mut Sink::Word(&mut word)).expect("there is no memory left for a copy");
        word
    }
}

impl From<&Word> for String {
    fn from(word: &Word) -> Self {
        text_of(word)
    }
}

impl PartialEq for Word {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        if let (Text::Short(ours, our_length), Text::Short(theirs, their_length)) =
            (&self.0, &other.0)
        {
            return our_length == their_length && ours == theirs;
        }
        self.length() == other.length() && self.order(other) == Ordering::Equal
    }
}

impl PartialOrd for Word {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        // The first eight bytes of two short words nearly always decide.
        if let (Text::Short(ours, _), Text::Short(theirs, _)) = (&self.0, &other.0)
            && let (Some(&ours), Some(&theirs)) = (ours.first_chunk(), theirs.first_chunk())
            && ours != theirs
        {
            return Some(u64::from_be_bytes(ours).cmp(&u64::from_be_bytes(theirs)));
        }
        Some(self.order(other))
    }
}

/// An array of literal words.
pub fn words(literals: &[&'static str]) -> List<Option<Word>> {
    let word = |text: &'static str| if text.is_ascii() { Word::ascii(text) } else { text.into() };
    List::without_gaps(literals.iter().map(|text| Some(word(text))).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::failure::TEST_SITE;

    #[test]
    fn words_that_share_a_buffer_keep_their_own_text() {
        for stem in ["", "short", "a word that is too long to be short", "é"] {
            let base = Word::from(stem);
            let first = Word::join(&[&base, &"1"], TEST_SITE);
            let mut second = Word::join(&[&base, &'ü', &base, &first], TEST_SITE);
            second.put(1, '#', TEST_SITE);
            let rest = String::from_iter(format!("{stem}ü{stem}{stem}1").chars().skip(1));
            assert_eq!(text_of(&second), format!("#{rest}"));
            assert_eq!(text_of(&first), format!("{stem}1"));
            assert!(base == Word::from(stem) && base < first);
        }
    }

    #[test]
    fn words_are_ordered_and_joined_as_strings_are() {
        let long = "a word that is too long to be short";
        let texts = ["", "\0", "a", "a\0", "a word t", "a word that", "a word th", long, "b"];
        for ours in texts {
            for theirs in texts {
                let [mut left, right] = [Word::ascii(ours), Word::from(theirs)];
                assert_eq!(left.partial_cmp(&right), ours.partial_cmp(theirs));
                assert_eq!(left == right, ours == theirs);
                left.append_all(&[&right, &right], TEST_SITE);
                assert_eq!(text_of(&left), [ours, theirs, theirs].concat());
            }
        }
    }
}
