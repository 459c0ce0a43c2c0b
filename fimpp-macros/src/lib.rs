//! The compiler behind [`fimpp`](https://docs.rs/fimpp). Depend on that crate, not on this one.
//!
//! Each folder is a stage, and data passes through them once, in this order:
//!
//! ```text
//! source → words → syntax → check → optimise → emit
//! ```

mod check;
mod diagnostic;
mod emit;
mod letters;
mod limits;
mod optimise;
mod source;
mod spread;
mod syntax;
mod table;
mod words;

use proc_macro::TokenStream;

/// What `fimpp::fimpp!` expands to, with the path of its crate put first.
#[doc(hidden)]
#[proc_macro]
pub fn inline_letter(input: TokenStream) -> TokenStream {
    letters::inline(input.into()).into()
}

// Documented where `fimpp` re-exports it, as its examples need that crate.
#[proc_macro_attribute]
pub fn friendship_report(arguments: TokenStream, item: TokenStream) -> TokenStream {
    letters::attribute(arguments.into(), item.into()).into()
}
