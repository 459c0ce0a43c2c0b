//! Tests that call the compiler directly. Outside rustc, spans have no lines, file or text, which
//! is just what rust-analyzer gives a macro.

mod editors;
mod limits;
#[path = "../../../tests/support/mutants.rs"]
pub mod mutants;
mod robustness;
#[path = "../../../tests/support/samples.rs"]
pub mod samples;

use proc_macro2::TokenStream;
use quote::quote;

fn expand(letter: TokenStream) -> String {
    let expansion = crate::letters::inline(quote!([::fimpp] #letter));
    assert!(syn::parse2::<syn::File>(expansion.clone()).is_ok(), "this is not Rust: {expansion}");
    expansion.to_string()
}

fn expand_text(letter: &str) -> String {
    expand(quote!(#letter))
}

fn letter(members: &str) -> String {
    format!("Dear Princess Celestia: Test.\n{members}\nYour faithful student, Spike.")
}

fn lesson(body: &str) -> String {
    letter(&format!("Today I learned it.\n{body}\nThat is all about it."))
}

fn error_count(expansion: &str) -> usize {
    expansion.matches("compile_error").count()
}
