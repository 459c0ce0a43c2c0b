//! Values as text.

use super::number::Number;
use super::slot::Slot;

/// Something that a letter can print or concatenate.
pub trait Show {
    /// Appends this value's text, in UTF-8.
    fn show(&self, text: &mut Vec<u8>);
}

#[inline]
pub(crate) fn show_all(parts: &[&dyn Show], text: &mut Vec<u8>) {
    for part in parts {
        part.show(text);
    }
}

impl Show for str {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) {
        text.extend_from_slice(self.as_bytes());
    }
}

impl Show for char {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) {
        if self.is_ascii() {
            text.push(*self as u8);
        } else {
            self.encode_utf8(&mut [0; 4]).show(text);
        }
    }
}

impl Show for bool {
    fn show(&self, text: &mut Vec<u8>) {
        (if *self { "true" } else { "false" }).show(text);
    }
}

impl Show for i64 {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) {
        itoa::Buffer::new().format(*self).show(text);
    }
}

impl Show for f64 {
    fn show(&self, text: &mut Vec<u8>) {
        Number::from(*self).show(text);
    }
}

impl Show for Number {
    fn show(&self, text: &mut Vec<u8>) {
        match self.as_whole() {
            Some(whole) => whole.show(text),
            None => ryu_js::Buffer::new().format(self.double()).show(text),
        }
    }
}

impl<T: Show> Show for Option<T> {
    fn show(&self, text: &mut Vec<u8>) {
        match self {
            Some(value) => value.show(text),
            None => "nothing".show(text),
        }
    }
}

impl<T: Show + ?Sized> Show for &T {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) {
        (**self).show(text);
    }
}

impl<T: Show + ?Sized> Show for &mut T {
    fn show(&self, text: &mut Vec<u8>) {
        (**self).show(text);
    }
}

impl<S: Slot<Item: Show>> Show for [S] {
    fn show(&self, text: &mut Vec<u8>) {
        for (position, slot) in self.iter().enumerate() {
            if position > 0 {
                ", ".show(text);
            }
            slot.load().show(text);
        }
    }
}

impl<S: Slot<Item: Show>> Show for Vec<S> {
    fn show(&self, text: &mut Vec<u8>) {
        self[..].show(text);
    }
}

pub(crate) fn text_of(value: &dyn Show) -> String {
    let mut text = Vec::new();
    value.show(&mut text);
    String::from_utf8(text).expect("values show themselves in UTF-8")
}
