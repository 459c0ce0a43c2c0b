//! What is said when an index is wrong.

use super::show::text_of;
use crate::failure::Site;

/// The most slots that one write may skip.
pub(crate) const WIDEST_GAP: usize = 1 << 24;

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
pub(crate) fn bad_read(position: f64, length: usize, site: &Site) -> ! {
    bad_index(position, length, site.dialect_note(), site)
}

#[cold]
#[inline(never)]
pub(crate) fn bad_write(position: f64, length: usize, site: &Site) -> ! {
    bad_index(position, length, &format!(", and a write may skip at most {WIDEST_GAP} slots"), site)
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
