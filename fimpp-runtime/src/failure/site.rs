//! The places where a letter can fail, and the checks for `nothing`.

use std::fmt;

use super::raise::raise_through;
use super::{Error, Location};

/// The file, line and column of something that can fail, and the words that stand there.
///
/// A note for the message may follow the words, after a line break.
pub struct Site(pub &'static File, pub u32, pub u32, pub &'static str);

pub struct File {
    pub name: &'static str,
    /// It is worded as letters for FiMSharp are, but is not compiled in that dialect.
    pub resembles_fimsharp: bool,
    /// Panics from within the user's crate, so that the panic is located there.
    pub panic: fn(&Error) -> !,
}

#[cfg(test)]
pub(crate) const TEST_SITE: &Site = &Site(
    &File { name: "", resembles_fimsharp: false, panic: |error| panic!("{error}") },
    0,
    0,
    "",
);

impl Site {
    /// Follows each error that the other dialect's zero values would have avoided. For any other
    /// letter that dialect would only hide the bug.
    pub(crate) fn dialect_note(&self) -> &'static str {
        if self.0.resembles_fimsharp {
            "\n       note: if this letter was written for FiMSharp, it needs `dialect = \"fimsharp\"`"
        } else {
            ""
        }
    }

    pub(crate) fn subject(&self) -> &'static str {
        self.3.split_once('\n').map_or(self.3, |(words, _)| words)
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn fail(&self, message: fmt::Arguments<'_>) -> ! {
        let &Self(file, line, column, words) = self;
        let mut error =
            Error::new(message.to_string(), Some(Location { file: file.name, line, column }));
        error.note = words.split_once('\n').map(|(_, note)| note);
        raise_through(error, file.panic)
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn out_of_memory(&self) -> ! {
        self.fail(format_args!("there is not enough memory for a value this long"))
    }

    #[cold]
    #[inline(never)]
    fn fail_with(&self, before: &str, after: &str, note: &str) -> ! {
        self.fail(format_args!("{before}`{}`{after}{note}", self.subject()))
    }
}

/// The value, where `nothing` will not do.
#[inline]
pub fn need<T>(value: Option<T>, site: &Site) -> T {
    match value {
        Some(value) => value,
        None => site.fail_with("", " is nothing, but a value is needed here", site.dialect_note()),
    }
}

/// The object whose member is wanted.
#[inline]
pub fn need_object<T>(object: Option<T>, site: &Site) -> T {
    match object {
        Some(object) => object,
        None => site.fail_with("", " is nothing, but an object is needed here", ""),
    }
}

/// A value on its way into a Rust type that has no room for `nothing`.
#[inline]
pub fn reaching_rust<T>(value: Option<T>, site: &Site) -> T {
    match value {
        Some(value) => value,
        None => site.fail_with("", " gave nothing, where Rust expects a value", ""),
    }
}

/// A value that the compiler has proved not to be `nothing`.
#[inline]
pub fn known<T>(value: Option<T>) -> T {
    value.expect("fimpp proved that this is not nothing")
}

/// The end of a method that promised a value.
pub fn missing_return(site: &Site) -> ! {
    site.fail_with("", " reached its end without a `Then you get`", site.dialect_note())
}
