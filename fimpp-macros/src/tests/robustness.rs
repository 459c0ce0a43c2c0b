//! No text makes the compiler panic or hang, and all that it emits is Rust.
//!
//! `FIMPP_SEED` reseeds these tests, and `FIMPP_BATCHES` runs them for longer.

use std::panic::catch_unwind;
use std::path::Path;

use proc_macro2::TokenStream;
use quote::quote;

use super::mutants::Mutants;
use super::samples::Language;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

/// Gives `compile` each mutant as a literal, and as bare words where Rust can read it.
fn try_mutants(language: Language, compile: fn(TokenStream)) {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for text in Mutants::new(&checkout, language, setting("FIMPP_SEED", 0))
        .take(setting("FIMPP_BATCHES", 1) as usize * 1000)
    {
        let outcome = catch_unwind(|| {
            compile(quote!(#text));
            text.replace('“', "\"").parse().into_iter().for_each(compile);
        });
        assert!(outcome.is_ok(), "the compiler failed on:\n{text}");
    }
}

#[test]
fn mutated_letters() {
    try_mutants(Language::Sparkle, |letter| drop(super::expand(letter)));
}

#[test]
fn mutated_fimsharp_letters() {
    try_mutants(Language::Sparkle, |letter| {
        drop(super::expand(quote!(#![dialect = "fimsharp"] #letter)))
    });
}

#[cfg(feature = "dialect-2012")]
#[test]
fn mutated_letters_of_2012() {
    try_mutants(Language::Grammar2012, |letter| {
        drop(super::expand(quote!(#![dialect = "2012"] #letter)))
    });
}

#[cfg(feature = "lolcode")]
#[test]
fn mutated_lolcode() {
    try_mutants(Language::Lolcode, |program| {
        syn::parse2::<syn::File>(crate::lolcode::inline(quote!([::fimpp] fn program; #program)))
            .unwrap();
    });
}
