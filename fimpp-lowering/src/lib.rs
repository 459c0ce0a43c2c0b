//! The FiM++ compiler's lowered form, the stage that makes it, and the passes that optimise it.

pub mod lower;
pub mod lowered;
pub mod passes;

use fimpp_program::{program, source, spread, table};
