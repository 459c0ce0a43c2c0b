//! What every stage of the FiM++ compiler shares. Tools use it through `fimpp-compiler`.
//!
//! An item that is hidden from the docs is for the stages alone.

#![warn(missing_docs)]

pub mod diagnostic;
pub mod limits;
pub mod order;
pub mod program;
pub mod source;
#[doc(hidden)]
pub mod spread;
pub mod table;
#[doc(hidden)]
pub mod unicode;
