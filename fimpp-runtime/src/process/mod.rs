//! The third floor: the console, the stack and the process.

pub mod catch;
pub mod input;
pub mod output;
pub mod program;
pub mod redirect;
pub mod stack;
