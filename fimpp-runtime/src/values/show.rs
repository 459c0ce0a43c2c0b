//! Values as text.

use super::array::Array;
use super::list::{List, View};
use super::number::Number;
use super::numeric::Numeric;
use super::slot::Slot;
use super::word::Word;

/// There is no room for a longer text.
#[derive(Debug)]
pub struct OutOfMemory;

pub type Shown = Result<(), OutOfMemory>;

/// Where text goes.
pub enum Sink<'a> {
    Utf8(&'a mut Vec<u8>),
    Word(&'a mut Word),
}

impl Sink<'_> {
    #[inline(always)]
    fn ascii(&mut self, text: &[u8]) -> Shown {
        match self {
            Self::Utf8(bytes) => extend(bytes, text),
            Self::Word(word) => word.push_ascii(text),
        }
    }
}

/// Something that a letter can print or concatenate.
pub trait Show {
    fn show(&self, sink: &mut Sink<'_>) -> Shown;
}

/// Appends all of the parts, or none.
#[inline]
pub(crate) fn show_all(parts: &[&dyn Show], text: &mut Vec<u8>) -> Shown {
    let length = text.len();
    let shown = parts.iter().try_for_each(|part| part.show(&mut Sink::Utf8(text)));
    shown.inspect_err(|_| text.truncate(length))
}

#[inline(always)]
pub(super) fn extend<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Shown {
    if items.capacity() - items.len() < more.len() {
        items.try_reserve(more.len()).map_err(|_| OutOfMemory)?;
    }
    items.extend_from_slice(more);
    Ok(())
}

impl Show for str {
    #[inline]
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        if matches!(sink, Sink::Utf8(_)) || self.is_ascii() {
            return sink.ascii(self.as_bytes());
        }
        self.chars().try_for_each(|character| character.show(sink))
    }
}

impl Show for char {
    #[inline(always)]
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        match sink {
            _ if self.is_ascii() => sink.ascii(&[*self as u8]),
            Sink::Utf8(bytes) => extend(bytes, self.encode_utf8(&mut [0; 4]).as_bytes()),
            Sink::Word(word) => word.push_wide(&[*self]),
        }
    }
}

impl Show for Word {
    #[inline]
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        if let Sink::Word(word) = sink {
            return word.push_word(self);
        }
        let text = self.read();
        sink.ascii(text.characters().ascii)?;
        text.characters().wide.iter().try_for_each(|character| character.show(sink))
    }
}

impl Show for bool {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        sink.ascii(if *self { b"true" } else { b"false" })
    }
}

impl Show for i64 {
    #[inline]
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        sink.ascii(itoa::Buffer::new().format(*self).as_bytes())
    }
}

impl Show for f64 {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        Number::from(*self).show(sink)
    }
}

impl Show for Number {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        match self.as_small() {
            Some(whole) => whole.show(sink),
            None => sink.ascii(ryu_js::Buffer::new().format(self.double()).as_bytes()),
        }
    }
}

impl<T: Show> Show for Option<T> {
    #[inline]
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        match self {
            Some(value) => value.show(sink),
            None => "nothing".show(sink),
        }
    }
}

impl<T: Show + ?Sized> Show for &T {
    #[inline(always)]
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        (**self).show(sink)
    }
}

impl<T: Show + ?Sized> Show for &mut T {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        (**self).show(sink)
    }
}

impl<S: Slot<Item: Show>> Show for [S] {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        for (offset, slot) in self.iter().enumerate() {
            if offset > 0 {
                ", ".show(sink)?;
            }
            slot.load().show(sink)?;
        }
        Ok(())
    }
}

impl<S: Slot<Item: Show>> Show for List<S> {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        self[..].show(sink)
    }
}

impl<S: Slot<Item: Show>> Show for View<'_, S> {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        self[..].show(sink)
    }
}

impl<S: Slot<Item: Show>> Show for Array<S> {
    fn show(&self, sink: &mut Sink<'_>) -> Shown {
        self.read().show(sink)
    }
}

pub(crate) fn text_of(value: &dyn Show) -> String {
    let mut text = Vec::new();
    show_all(&[value], &mut text).expect("there is no memory left for a message or a copy");
    String::from_utf8(text).expect("values show themselves in UTF-8")
}
