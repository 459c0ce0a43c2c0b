//! Expressions: parsing them, typing them, and fixing the order of their evaluation.

pub mod calls;
pub mod conversions;
pub mod evaluation_order;
pub mod indexing;
pub mod infix;
pub mod lists;
pub mod operands;
pub mod operator_types;
pub mod prefix;
mod rust_calls;
