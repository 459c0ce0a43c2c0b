//! Numbers

use std::cell::Cell;

use fastrand::Rng;

use crate::error::{Error, spoken};

/// Up to here, every whole number is a double.
const LARGEST_WHOLE: f64 = (1_u64 << 53) as f64;

thread_local! {
    /// The generator's whole state. It is not fastrand's own, which the user's Rust may seed.
    static SEED: Cell<u64> = Cell::new(Rng::new().get_seed());
}

/// The number without its sign.
///
/// ```fpp
/// I said the absolute value using -4.5. P.S. 4.5
/// ```
#[inline]
pub fn the_absolute_value(number: f64) -> f64 {
    number.abs()
}

/// The smallest whole number that is not less than this one.
///
/// ```fpp
/// I said the ceiling using 1.2. P.S. 2
/// ```
#[inline]
pub fn the_ceiling(number: f64) -> f64 {
    number.ceil()
}

/// The nearest whole number. Halves round away from zero.
///
/// ```fpp
/// I said the rounding using -0.5. P.S. -1
/// ```
#[inline]
pub fn the_rounding(number: f64) -> f64 {
    number.round()
}

/// The smaller of two numbers. If one is NaN, it is the other.
///
/// ```fpp
/// I said the smaller using 3 and 8. P.S. 3
/// ```
#[inline]
pub fn the_smaller(first: f64, second: f64) -> f64 {
    first.min(second)
}

/// The larger of two numbers. If one is NaN, it is the other.
///
/// ```fpp
/// I said the larger using 3 and 8. P.S. 8
/// ```
#[inline]
pub fn the_larger(first: f64, second: f64) -> f64 {
    first.max(second)
}

/// The sine of an angle in radians.
///
/// ```fpp
/// I said the decimals using [the sine using 1] and 3. P.S. 0.841
/// ```
#[inline]
pub fn the_sine(angle: f64) -> f64 {
    angle.sin()
}

/// The cosine of an angle in radians.
///
/// ```fpp
/// I said the decimals using [the cosine using 1] and 3. P.S. 0.540
/// ```
#[inline]
pub fn the_cosine(angle: f64) -> f64 {
    angle.cos()
}

/// The natural logarithm. That of a negative number is NaN.
///
/// ```fpp
/// I said the decimals using [the logarithm using 10] and 3. P.S. 2.303
/// ```
#[inline]
pub fn the_logarithm(number: f64) -> f64 {
    number.ln()
}

/// A whole number from `lowest` to `highest`, both included, and each as likely. It is not fit for
/// secrets.
///
/// ```fpp
/// Did you know that the roll is a random number using 1 and 6?
/// I said the roll is more than 0 and the roll is less than 7. P.S. true
/// ```
#[inline]
pub fn a_random_number(lowest: f64, highest: f64) -> Result<f64, Error> {
    let is_whole = |end: f64| end.abs() <= LARGEST_WHOLE && end as i64 as f64 == end;
    if !(is_whole(lowest) && is_whole(highest) && lowest <= highest) {
        return Err(no_such_range(lowest, highest));
    }
    let mut generator = Rng::with_seed(SEED.get());
    let number = generator.i64(lowest as i64..=highest as i64);
    SEED.set(generator.get_seed());
    Ok(number as f64)
}

#[cold]
fn no_such_range(lowest: f64, highest: f64) -> Error {
    let rule = match lowest > highest {
        true => "the lowest comes first",
        false => "both must be whole, and no larger than 2^53",
    };
    Error(format!("there is no range from {} to {}: {rule}", spoken(lowest), spoken(highest)))
}

/// Makes this thread's random numbers repeatable: the same seed leads to the same numbers.
///
/// ```fpp
/// I would seeding using 42.
/// Did you know that the draw is a random number using 1 and 1000?
/// I would seeding using 42.
/// I said the draw is [a random number using 1 and 1000]. P.S. true
/// ```
pub fn seeding(seed: f64) {
    // Adding zero makes the two zeros one seed.
    SEED.set((seed + 0.0).to_bits());
}
