//! Rust's other numbers, and its `Result`s.

use std::fmt::{Debug, Display};

use crate::failure::Site;
use crate::values::show::text_of;

pub trait RustNumber: Copy + Display {
    const NAME: &'static str;

    fn from_double(double: f64) -> Option<Self>;
    fn to_double(self) -> Option<f64>;
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl RustNumber for $integer {
            const NAME: &'static str = stringify!($integer);

            #[inline]
            fn from_double(double: f64) -> Option<Self> {
                // A wide type's largest value rounds up, to the first double that does not fit.
                let fits = double < Self::MAX as f64 + 1.0 && double as Self as f64 == double;
                fits.then_some(double as Self)
            }

            #[inline]
            fn to_double(self) -> Option<f64> {
                Some(self as f64).filter(|&double| Self::from_double(double) == Some(self))
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Rounding is what an `f32` is for, so only a size beyond its range does not fit.
impl RustNumber for f32 {
    const NAME: &'static str = "f32";

    #[inline]
    fn from_double(double: f64) -> Option<Self> {
        Some(double as Self).filter(|single| single.is_finite() == double.is_finite())
    }

    #[inline]
    fn to_double(self) -> Option<f64> {
        Some(self.into())
    }
}

#[inline]
pub fn number_for_rust<N: RustNumber>(double: f64, site: &Site) -> N {
    N::from_double(double).unwrap_or_else(|| {
        let (subject, number) = (site.subject(), text_of(&double));
        site.fail(format_args!(
            "`{subject}` gives Rust {number}, which does not fit its `{}`",
            N::NAME
        ))
    })
}

#[inline]
pub fn number_from_rust<N: RustNumber>(number: N, site: &Site) -> f64 {
    number.to_double().unwrap_or_else(|| {
        site.fail(format_args!(
            "`{}` gets the `{}` {number} from Rust, which no number is exactly",
            site.subject(),
            N::NAME
        ))
    })
}

pub fn failed_in_rust(text: &str, site: &Site) -> ! {
    site.fail(format_args!("`{}` failed: {text}", site.subject()))
}

/// An `Err`'s value. `(&&&Cause(error)).cause_text()` finds the best way to show it that its type has,
/// as a method call tries the impls below in turn, with one reference fewer each time.
pub struct Cause<E>(pub E);

pub trait CauseText {
    fn cause_text(&self) -> String;
}

impl<E: Display> CauseText for &&Cause<E> {
    fn cause_text(&self) -> String {
        self.0.to_string()
    }
}

impl<E: Debug> CauseText for &Cause<E> {
    fn cause_text(&self) -> String {
        format!("{:?}", self.0)
    }
}

impl<E> CauseText for Cause<E> {
    fn cause_text(&self) -> String {
        format!("an error of the type `{}`", std::any::type_name::<E>())
    }
}

#[cfg(test)]
mod tests {
    use super::RustNumber;

    #[test]
    fn only_exact_integers_cross() {
        let doubles = [-1.0, -0.0, 0.5, 255.0, 256.0, f64::NAN];
        assert_eq!(doubles.map(u8::from_double), [None, Some(0), None, Some(255), None, None]);
        let edge = 2_f64.powi(63);
        assert_eq!([-edge, edge].map(i64::from_double), [Some(i64::MIN), None]);
        assert_eq!(
            [1 << 60, (1 << 53) + 1, u64::MAX].map(u64::to_double),
            [Some(2_f64.powi(60)), None, None]
        );
        assert_eq!(
            [0.1, 1e39, f64::INFINITY].map(f32::from_double),
            [Some(0.1), None, Some(f32::INFINITY)]
        );
    }
}
