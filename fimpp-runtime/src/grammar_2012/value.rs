//! Dynamically typed values.

use std::cell::RefCell;
use std::rc::Rc;

use crate::failure::Site;
use crate::nesting::{Elements, Nesting};
use crate::process::stack::descend;
use crate::values::position::WIDEST_GAP;
use crate::values::show;
use crate::values::word::Word;

#[derive(Clone)]
pub enum Value {
    /// What a variable holds before its first write. No read gives it.
    Unset,
    Nothing,
    Truth(bool),
    Number(i64),
    /// A text that stands in the letter, and so costs no allocation.
    Literal(&'static str),
    Text(Word),
    Tuple(Rc<Elements<Self>>),
    Book(Rc<RefCell<Elements<Self>>>),
    /// Its number among the letter's functions, and its name.
    Function(u32, &'static str),
}

impl Nesting for Value {
    fn into_items(self) -> Option<Elements<Self>> {
        match self {
            Self::Tuple(items) => Rc::into_inner(items),
            Self::Book(pages) => Rc::into_inner(pages).map(RefCell::into_inner),
            _ => None,
        }
    }
}

impl Value {
    pub fn tuple(items: Vec<Self>) -> Self {
        Self::Tuple(Rc::new(Elements(items)))
    }

    pub fn book(pages: Vec<Self>) -> Self {
        Self::Book(Rc::new(RefCell::new(Elements(pages))))
    }

    /// This variable's value, or while it is unset the `global` one.
    #[inline(always)]
    pub fn or<'a>(&'a self, global: &'a Self) -> &'a Self {
        if matches!(self, Self::Unset) { global } else { self }
    }

    /// Like `clone`, with a shortcut for numbers.
    #[inline(always)]
    pub fn copy(&self) -> Self {
        if let Self::Number(number) = self { Self::Number(*number) } else { self.clone() }
    }

    #[inline(always)]
    pub fn set(&mut self, value: Self) {
        match (self, &value) {
            (Self::Number(old), Self::Number(new)) => *old = *new,
            (variable, _) => *variable = value,
        }
    }

    #[inline(always)]
    pub fn number(&self, site: &Site) -> i64 {
        if let Self::Number(number) = self { *number } else { self.is_not("a number", site) }
    }

    pub(super) fn as_text(&self) -> Option<Word> {
        match *self {
            Self::Literal(text) if text.is_ascii() => Some(Word::ascii(text)),
            Self::Literal(text) => Some(text.into()),
            Self::Text(ref text) => Some(text.clone()),
            _ => None,
        }
    }

    pub fn function(&self, site: &Site) -> u32 {
        if let Self::Function(number, _) = self { *number } else { self.is_not("a function", site) }
    }

    pub(super) fn with_items<T>(&self, read: impl FnOnce(&[Self]) -> T) -> Option<T> {
        match self {
            Self::Tuple(items) => Some(read(&items.0)),
            Self::Book(pages) => Some(read(&pages.borrow().0)),
            _ => None,
        }
    }

    pub fn items(&self, site: &Site) -> Vec<Self> {
        self.with_items(<[Self]>::to_vec).unwrap_or_else(|| self.is_not("a tuple or a book", site))
    }

    /// The pages of a book, and where the one numbered `page` is among them.
    #[inline]
    fn open(&self, page: i64, site: &Site) -> (&RefCell<Elements<Self>>, usize) {
        let Self::Book(pages) = self else { self.is_not("a book", site) };
        if page < 1 {
            site.fail(format_args!("`{}` has no page {page}: its first is 1", site.subject()));
        }
        (pages, usize::try_from(page - 1).unwrap_or(usize::MAX))
    }

    #[inline]
    pub fn page_number(&self, site: &Site) -> i64 {
        if let Self::Number(page) = self { *page } else { self.is_not("a page's number", site) }
    }

    #[inline]
    pub fn read(&self, page: i64, site: &Site) -> Self {
        let (pages, offset) = self.open(page, site);
        pages.borrow().0.get(offset).map_or(Self::Nothing, Self::copy)
    }

    #[inline]
    pub fn write(&self, page: i64, value: Self, site: &Site) {
        let (pages, offset) = self.open(page, site);
        let pages = &mut pages.borrow_mut().0;
        if let Some(skipped) = offset.checked_sub(pages.len()) {
            if skipped > WIDEST_GAP {
                site.fail(format_args!("page {page} is too far past the end of `{}`: a write may skip at most {WIDEST_GAP} pages", site.subject()));
            }
            pages.try_reserve(skipped + 1).unwrap_or_else(|_| site.out_of_memory());
            pages.resize(offset + 1, Self::Nothing);
        }
        pages[offset].set(value);
    }

    #[inline(always)]
    pub fn equals(&self, other: &Self, site: &Site) -> bool {
        match (self, other) {
            (Self::Number(ours), Self::Number(theirs)) => ours == theirs,
            (Self::Truth(ours), Self::Truth(theirs)) => ours == theirs,
            (Self::Nothing, _) | (_, Self::Nothing) => {
                std::mem::discriminant(self) == std::mem::discriminant(other)
            }
            _ => self.has_same_contents(other, site),
        }
    }

    fn has_same_contents(&self, other: &Self, site: &Site) -> bool {
        let same_items = |ours: &[Self], theirs: &[Self]| {
            let _level = descend(site);
            std::ptr::eq(ours, theirs)
                || ours.len() == theirs.len()
                    && ours.iter().zip(theirs).all(|(a, b)| a.equals(b, site))
        };
        match (self, other) {
            (Self::Function(ours, _), Self::Function(theirs, _)) => ours == theirs,
            (Self::Tuple(ours), Self::Tuple(theirs)) => same_items(&ours.0, &theirs.0),
            (Self::Book(ours), Self::Book(theirs)) => {
                same_items(&ours.borrow().0, &theirs.borrow().0)
            }
            _ => self.as_text().is_some_and(|text| other.as_text() == Some(text)),
        }
    }

    #[cold]
    pub(super) fn is_not(&self, wanted: &str, site: &Site) -> ! {
        let found = match self {
            Self::Tuple(_) => "a tuple".into(),
            Self::Book(_) => "a book".into(),
            Self::Number(number) => format!("the number {number}"),
            Self::Literal(_) | Self::Text(_) => {
                format!("the text \"{:.40}\"", show::text_of(&joined(&[self], site)))
            }
            _ => show::text_of(&joined(&[self], site)),
        };
        site.fail(format_args!("`{}` needs to be {wanted}, but is {found}", site.subject()))
    }

    fn print(&self, text: &mut Word, site: &Site) {
        let mut put =
            |parts: &[&dyn show::Show]| parts.iter().for_each(|part| text.append(part, site));
        match self {
            Self::Unset | Self::Nothing => put(&[&"nothing"]),
            Self::Truth(truth) => put(&[&if *truth { "harmony" } else { "chaos" }]),
            Self::Number(number) => put(&[number]),
            Self::Literal(literal) => put(&[literal]),
            Self::Text(shared) => put(&[shared]),
            Self::Function(_, name) => put(&[&"<function ", name, &">"]),
            Self::Tuple(items) => print_items(&items.0, text, site),
            Self::Book(pages) => {
                // Holding it exclusively is what shows that it has come round again.
                let Ok(pages) = pages.try_borrow_mut() else {
                    site.fail(format_args!(
                        "a book in `{}` holds itself, so its text has no end",
                        site.subject()
                    ))
                };
                print_items(&pages.0, text, site);
            }
        }
    }
}

fn print_items(items: &[Value], text: &mut Word, site: &Site) {
    let _level = descend(site);
    for (position, item) in items.iter().enumerate() {
        if position > 0 {
            Value::Literal(", ").print(text, site);
        }
        item.print(text, site);
    }
}

pub(super) fn joined(values: &[&Value], site: &Site) -> Word {
    let mut text = Word::EMPTY;
    values.iter().for_each(|value| value.print(&mut text, site));
    text
}
