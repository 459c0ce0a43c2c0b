//! The top floor: values on their way between a letter and Rust.

pub mod arrays;
pub mod conversions;
pub mod duplicates;
pub mod foreign;
pub mod foreign_arrays;
pub mod lending;
pub mod outsiders;
pub mod text;
pub mod vectors;
