//! x
pub use fimpp_macros::friendship_report;
pub use fimpp_runtime::{Captured, Error, Location, Streamed, capture, catch, stream};

#[macro_export]
macro_rules! fimpp {
    ($($letter:tt)*) => {
        $crate::__private::inline_letter! { [$crate] $($letter)* }
    };
}

#[doc(hidden)]
pub mod __private {
    pub use fimpp_macros::inline_letter;
    pub use fimpp_runtime::generated::*;
}
