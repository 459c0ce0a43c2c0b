//! A map's copy of a word.

use std::borrow::Borrow;
use std::hash::{Hash, Hasher};

/// As many bytes as fit in the room that a long key takes anyway.
const SHORT: usize = 22;

/// A short key is stored in the map itself, so that a look-up follows no pointer.
#[derive(Clone)]
pub enum Key {
    Short([u8; SHORT], u8),
    Long(Box<[u8]>),
}

impl Key {
    pub fn new(text: &str) -> Self {
        let mut bytes = [0; SHORT];
        let Some(start) = bytes.get_mut(..text.len()) else {
            return Self::Long(text.as_bytes().into());
        };
        start.copy_from_slice(text.as_bytes());
        Self::Short(bytes, text.len() as u8)
    }

    #[inline]
    fn bytes(&self) -> &[u8] {
        match self {
            Self::Short(bytes, length) => &bytes[..usize::from(*length)],
            Self::Long(bytes) => bytes,
        }
    }

    pub fn text(&self) -> &str {
        str::from_utf8(self.bytes()).expect("a key is a copy of a `str`")
    }
}

impl Borrow<[u8]> for Key {
    #[inline]
    fn borrow(&self) -> &[u8] {
        self.bytes()
    }
}

impl Hash for Key {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.bytes().hash(hasher);
    }
}

impl PartialEq for Key {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bytes() == other.bytes()
    }
}

impl Eq for Key {}
