//! The FiM++ compiler's lowered form, and the stage that makes it from a checked program.

pub mod lower;
pub mod lowered;

use fimpp_program::{program, source, spread, table};
