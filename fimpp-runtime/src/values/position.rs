//! What is said when an index is wrong.

use super::show::text_of;
use crate::failure::Site;

/// The most slots that one write may skip.
pub(crate) const WIDEST_GAP: usize = 1 << 24;

/// A position on its way to an error message.
#[derive(Clone, Copy)]
pub enum Reported {
    /// An integer goes as its offset, so that a loop need not keep both in registers.
    Offset(i64),
    Double(f64),
}

impl Reported {
    fn double(self) -> f64 {
        match self {
            Self::Offset(offset) => offset.wrapping_add(1) as f64,
            Self::Double(position) => position,
        }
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
pub(crate) fn bad_read(position: Reported, length: usize, site: &Site) -> ! {
    bad_index(position.double(), length, site.dialect_note(), site)
}

#[cold]
#[inline(never)]
pub(crate) fn bad_write(position: Reported, length: usize, site: &Site) -> ! {
    let remark = format!(", and a write may skip at most {WIDEST_GAP} slots");
    bad_index(position.double(), length, &remark, site)
}

#[cold]
#[inline(never)]
pub(crate) fn bad_index(position: f64, length: usize, remark: &str, site: &Site) -> ! {
    let index = text_of(&position);
    let problem = match is_position(position) {
        true => format!("its length is {length}{remark}"),
        false => "indexes are whole, and start at 1".into(),
    };
    site.fail(format_args!("`{}` has no item {index}: {problem}", site.subject()))
}
