//! The middle floor: numbers, words, arrays and objects.

pub mod array;
pub mod bits;
pub mod boundary;
pub mod conversions;
pub mod count;
mod dropping;
pub mod fast;
pub mod items;
pub mod lending;
pub mod number;
pub mod object;
pub mod packed;
pub mod parse;
pub mod position;
pub mod regularity;
pub mod runs;
pub mod show;
pub mod slot;
pub mod spares;
pub mod statics;
pub mod thread_exit;
pub mod undo;
pub mod word;
