//! What the runtime of [`fimpp`](https://docs.rs/fimpp) asks the operating system, behind safe
//! functions. This is all of the workspace's `unsafe` code.
//!
//! The crate `stacker` also knows a stack's bounds, but it needs a C toolchain and nine further
//! crates, and takes longer to build than `thiserror` does.

mod stack;
mod thread_exit;

pub use stack::stack_bounds;
pub use thread_exit::after_thread_locals;

/// This crate's own files, from which the command `fimpp` builds it again.
#[cfg(feature = "sources")]
#[doc(hidden)]
pub const SOURCES: &[(&str, &str)] = &[
    ("lib.rs", include_str!("lib.rs")),
    ("stack.rs", include_str!("stack.rs")),
    ("thread_exit.rs", include_str!("thread_exit.rs")),
];
