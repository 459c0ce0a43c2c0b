//! Values as text.

use super::number::Number;
use super::slot::Slot;

/// There is no room for a longer text.
#[derive(Debug)]
pub struct OutOfMemory;

pub type Shown = Result<(), OutOfMemory>;

/// Something that a letter can print or concatenate.
pub trait Show {
    /// Appends this value's text, in UTF-8.
    fn show(&self, text: &mut Vec<u8>) -> Shown;
}

/// Appends all of the parts, or none.
#[inline]
pub(crate) fn show_all(parts: &[&dyn Show], text: &mut Vec<u8>) -> Shown {
    let length = text.len();
    parts.iter().try_for_each(|part| part.show(text)).inspect_err(|_| text.truncate(length))
}

#[inline]
pub(crate) fn extend<T: Copy>(items: &mut Vec<T>, more: &[T]) -> Shown {
    if items.capacity() - items.len() < more.len() {
        items.try_reserve(more.len()).map_err(|_| OutOfMemory)?;
    }
    items.extend_from_slice(more);
    Ok(())
}

impl Show for str {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        extend(text, self.as_bytes())
    }
}

impl Show for char {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        if self.is_ascii() {
            extend(text, &[*self as u8])
        } else {
            self.encode_utf8(&mut [0; 4]).show(text)
        }
    }
}

impl Show for bool {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        (if *self { "true" } else { "false" }).show(text)
    }
}

impl Show for i64 {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        itoa::Buffer::new().format(*self).show(text)
    }
}

impl Show for f64 {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        Number::from(*self).show(text)
    }
}

impl Show for Number {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        match self.as_whole() {
            Some(whole) => whole.show(text),
            None => ryu_js::Buffer::new().format(self.double()).show(text),
        }
    }
}

impl<T: Show> Show for Option<T> {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        match self {
            Some(value) => value.show(text),
            None => "nothing".show(text),
        }
    }
}

impl<T: Show + ?Sized> Show for &T {
    #[inline]
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        (**self).show(text)
    }
}

impl<T: Show + ?Sized> Show for &mut T {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        (**self).show(text)
    }
}

impl<S: Slot<Item: Show>> Show for [S] {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        for (position, slot) in self.iter().enumerate() {
            if position > 0 {
                ", ".show(text)?;
            }
            slot.load().show(text)?;
        }
        Ok(())
    }
}

impl<S: Slot<Item: Show>> Show for Vec<S> {
    fn show(&self, text: &mut Vec<u8>) -> Shown {
        self[..].show(text)
    }
}

pub(crate) fn text_of(value: &dyn Show) -> String {
    let mut text = Vec::new();
    value.show(&mut text).expect("there is no memory left for a message or a copy");
    String::from_utf8(text).expect("values show themselves in UTF-8")
}
