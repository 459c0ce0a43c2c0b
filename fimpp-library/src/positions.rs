//! Checking the numbers that stand for positions and counts.

use std::ops::Range;

use crate::error::{Error, spoken};

/// A whole number that is not negative. One beyond all memory comes out as the largest there is.
pub fn count(number: f64, what: &str) -> Result<usize, Error> {
    if number >= 0.0 && number.fract() == 0.0 {
        return Ok(number as usize);
    }
    Err(Error(format!("the {what} must be a whole number from 0 up, but it is {}", spoken(number))))
}

/// The offset of a position from 1 to `last`, among `length` items.
#[inline]
pub fn offset(position: f64, last: usize, length: usize) -> Result<usize, Error> {
    let whole = position as usize;
    if whole as f64 == position && (1..=last).contains(&whole) {
        return Ok(whole - 1);
    }
    Err(no_such_position(position, length))
}

/// The offsets from the position `first` to the position `last`, which may be the one before it.
#[inline]
pub fn range(first: f64, last: f64, length: usize) -> Result<Range<usize>, Error> {
    let start = offset(first, length + 1, length)?;
    if last == start as f64 {
        return Ok(start..start);
    }
    if last < first {
        let [first, last] = [first, last].map(spoken);
        return Err(Error(format!("a part that starts at position {first} cannot end at {last}")));
    }
    Ok(start..offset(last, length, length)? + 1)
}

#[cold]
fn no_such_position(position: f64, length: usize) -> Error {
    let problem = match position >= 1.0 && position.fract() == 0.0 {
        true => format!("the length is {length}"),
        false => "positions are whole, and start at 1".into(),
    };
    Error(format!("there is no position {}: {problem}", spoken(position)))
}
