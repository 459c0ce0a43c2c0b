//! The checked program: every name resolved, every expression typed, every conversion explicit.

pub use fimpp_program::program::*;
#[expect(hidden_glob_reexports, reason = "these are for the stages alone")]
pub(crate) use fimpp_program::program::{interop, layout};
