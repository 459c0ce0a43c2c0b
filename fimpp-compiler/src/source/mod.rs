//! Files and other text, as sources with positions.

pub use fimpp_program::source::*;
#[expect(hidden_glob_reexports, reason = "these are for the stages alone")]
pub(crate) use fimpp_program::source::{library, rust};
