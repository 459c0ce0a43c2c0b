//! The top floor: values on their way between a letter and Rust.

pub mod arrays;
pub mod conversions;
pub mod lending;
pub mod outsiders;
