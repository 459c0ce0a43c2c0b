//! Arrays

use std::cmp::Ordering;

use crate::error::Error;
use crate::positions::{count, offset, range};

/// A new array of the items from `first` to `last`. It is empty where `last` is `first` minus 1.
///
/// ```fpp
/// I said the part using [the numbers 5, 6, 7 and 8], 2 and 3. P.S. 6, 7
/// ```
#[doc(alias = "the part")]
pub fn the_part_of_an_array<T: Clone>(array: &[T], first: f64, last: f64) -> Result<Vec<T>, Error> {
    the_copy_of_an_array(&array[range(first, last, array.len())?])
}

/// Where the item first stands in the array, or `nothing`.
///
/// ```fpp
/// I said the position using [the words "hay" and "oats"] and "oats". P.S. 2
/// ```
#[doc(alias = "the position")]
pub fn the_position_in_an_array<T: PartialEq>(array: &[T], item: T) -> Option<usize> {
    Some(array.iter().position(|other| *other == item)? + 1)
}

/// A new array of the same items, backwards.
///
/// ```fpp
/// I said the reversal using the numbers 1, 2 and 3. P.S. 3, 2, 1
/// ```
#[doc(alias = "the reversal")]
pub fn the_reversal_of_an_array<T: Clone>(array: &[T]) -> Result<Vec<T>, Error> {
    let mut reversal = the_copy_of_an_array(array)?;
    reversal.reverse();
    Ok(reversal)
}

/// A new array of the same items. Objects are shared, not copied.
///
/// ```fpp
/// Did you know that the originals has the numbers 1 and 2?
/// Did you know that the spares is the copy using the originals?
/// add 3 to the spares.
/// I said the originals. P.S. 1, 2
/// ```
#[doc(alias = "the copy")]
pub fn the_copy_of_an_array<T: Clone>(array: &[T]) -> Result<Vec<T>, Error> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(array.len())?;
    copy.extend_from_slice(array);
    Ok(copy)
}

/// An array that holds the item this many times.
///
/// ```fpp
/// I said the repetition using "la" and 3. P.S. la, la, la
/// ```
pub fn the_repetition<T: Clone>(item: T, times: f64) -> Result<Vec<T>, Error> {
    let length = count(times, "count")?;
    let mut array = Vec::new();
    array.try_reserve_exact(length)?;
    array.resize(length, item);
    Ok(array)
}

/// Sorts an array in place, rising, in the order of `less than`. NaN comes last.
///
/// ```fpp
/// Did you know that the scores has the numbers 10, 9 and 2?
/// I would sorting using the scores.
/// I said the scores. P.S. 2, 9, 10
/// ```
pub fn sorting<T: PartialOrd>(array: &mut [T]) {
    // With each NaN out of the way, the rest are in a total order.
    let mut ordered = array.len();
    for position in (0..array.len()).rev() {
        if array[position].partial_cmp(&array[position]).is_none() {
            ordered -= 1;
            array.swap(position, ordered);
        }
    }
    array[..ordered].sort_unstable_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
}

/// Puts the item in at a position, which may be one past the end. The later items move up.
///
/// ```fpp
/// Did you know that the queue has the words "Spike" and "Luna"?
/// I would inserting using the queue, 2 and "Gilda".
/// I said the queue. P.S. Spike, Gilda, Luna
/// ```
pub fn inserting<T>(array: &mut Vec<T>, position: f64, item: T) -> Result<(), Error> {
    let offset = offset(position, array.len() + 1, array.len())?;
    array.try_reserve(1)?;
    array.insert(offset, item);
    Ok(())
}

/// Takes out the item at a position, and gives it. The rest close up.
///
/// ```fpp
/// Did you know that the pile has the numbers 4, 5 and 6?
/// I said removing using the pile and 1. P.S. 4
/// I said the pile. P.S. 5, 6
/// ```
pub fn removing<T>(array: &mut Vec<T>, position: f64) -> Result<T, Error> {
    Ok(array.remove(offset(position, array.len(), array.len())?))
}
