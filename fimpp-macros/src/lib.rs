//! The macros of [`fimpp`](https://docs.rs/fimpp). Depend on that crate, not on this one.
//!
//! They read Rust's tokens, hand the text to `fimpp-compiler`, and report through rustc.

mod call;
mod forbidden;
mod input;
mod letters;
#[cfg(feature = "lolcode")]
mod lolcode;
mod report;
#[cfg(test)]
mod tests;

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

/// What `fimpp::lolcode!` expands to, with the path of its crate put first.
#[cfg(feature = "lolcode")]
#[doc(hidden)]
#[proc_macro]
pub fn inline_lolcode(input: TokenStream) -> TokenStream {
    lolcode::inline(input.into()).into()
}

#[cfg(feature = "lolcode")]
#[proc_macro_attribute]
pub fn lolcode_program(arguments: TokenStream, item: TokenStream) -> TokenStream {
    lolcode::attribute(arguments.into(), item.into()).into()
}
