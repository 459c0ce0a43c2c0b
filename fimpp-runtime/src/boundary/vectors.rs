//! The items of a `Vec` that is a field of a Rust value, by a letter's positions.

use crate::failure::Site;
use crate::values::numeric::Numeric;
use crate::values::position::{bad_index, bad_read, past_the_end};

/// The offset of the item at a position.
#[inline]
pub fn offset_in<T>(items: &[T], position: f64, site: &Site) -> usize {
    match position.offset() {
        offset if offset < items.len() => offset,
        _ => bad_read(position.reported(), items.len(), site),
    }
}

/// Like [`offset_in`], but `nothing` past the end.
#[inline]
pub fn offset_or_past<T>(items: &[T], position: f64, site: &Site) -> Option<usize> {
    Some(position.offset())
        .filter(|&offset| offset < items.len())
        .or_else(|| past_the_end(position, site))
}

/// Replaces an item, or adds one just past the end.
#[inline]
pub fn put_in<T>(items: &mut Vec<T>, position: f64, item: T, site: &Site) {
    if let Some(old) = items.get_mut(position.offset()) {
        *old = item;
    } else if position.offset() > items.len() {
        bad_index(position, items.len(), ", and Rust has no room for a gap", site);
    } else {
        items.try_reserve(1).unwrap_or_else(|_| site.out_of_memory());
        items.push(item);
    }
}
