//! The optimiser's analyses and rewrites. `fimpp-compiler` runs them in order.

mod aliases;
pub mod base_cases;
pub mod borrowing;
pub mod construction;
pub mod counting;
mod effects;
pub mod inlining;
pub mod moves;
pub mod objects;
pub mod ownership;
pub mod simplifying;
pub mod unrolling;
pub mod values;
pub mod versioning;
pub mod widths;
pub mod zeros;

pub use aliases::Aliases;
pub use effects::Summaries;
