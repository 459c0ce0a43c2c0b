//! The second floor: numbers, words, arrays and objects.

pub mod arithmetic;
pub mod array;
pub mod bits;
pub mod characters;
pub mod count;
pub mod fields;
pub mod items;
pub mod list;
pub mod number;
pub mod numeric;
pub mod object;
pub mod parse;
pub mod position;
pub mod show;
pub mod slot;
pub mod statics;
pub mod thread_exit;
pub mod word;
