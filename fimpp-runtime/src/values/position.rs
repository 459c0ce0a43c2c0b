//! Indexes, and what is said when one is wrong.

use super::number::Number;
use super::show::text_of;
use crate::failure::Site;

/// The most slots that one write may skip.
pub(crate) const WIDEST_GAP: usize = 1 << 24;

/// A number that picks an item, counting from 1.
pub trait Position: Copy {
    /// The item's offset from 0. For a number that is no position, it is beyond every length.
    fn offset(self) -> usize;
    fn double(self) -> f64;
}

impl Position for i64 {
    #[inline(always)]
    fn offset(self) -> usize {
        // Here and in other hot helpers, a combinator would be a call in a debug build.
        let offset = self.wrapping_sub(1) as u64;
        if offset as usize as u64 == offset { offset as usize } else { usize::MAX }
    }

    fn double(self) -> f64 {
        self as f64
    }
}

impl Position for Number {
    #[inline(always)]
    fn offset(self) -> usize {
        self.whole_or_far_below().offset()
    }

    fn double(self) -> f64 {
        Self::double(self)
    }
}

fn is_position(position: f64) -> bool {
    position >= 1.0 && position.fract() == 0.0
}

#[cold]
#[inline(never)]
pub(crate) fn past_the_end<T>(position: f64, site: &Site) -> Option<T> {
    if !is_position(position) {
        bad_index(position, 0, "", site);
    }
    None
}

#[cold]
#[inline(never)]
pub(crate) fn bad_read(position: f64, length: i64, site: &Site) -> ! {
    bad_index(position, length, site.dialect_note(), site)
}

#[cold]
#[inline(never)]
pub(crate) fn bad_write(position: f64, length: i64, site: &Site) -> ! {
    bad_index(position, length, &format!(", and a write may skip at most {WIDEST_GAP} slots"), site)
}

#[cold]
#[inline(never)]
pub(crate) fn bad_index(position: f64, length: i64, remark: &str, site: &Site) -> ! {
    let (subject, index) = (site.subject(), text_of(&position));
    if is_position(position) {
        site.fail(format_args!("`{subject}` has no item {index}: its length is {length}{remark}"))
    }
    site.fail(format_args!("`{subject}` has no item {index}: indexes are whole, and start at 1"))
}
