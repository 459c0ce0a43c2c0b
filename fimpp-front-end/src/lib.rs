//! The stages of the FiM++ compiler from text to a checked program. `fimpp-compiler` wires them up.

pub mod check;
pub mod syntax;
pub mod words;

use fimpp_program::{diagnostic, limits, order, program, source, spread, table};
