//! What the compilers of LOLCODE and of the grammar of 2012 share.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use crate::source::{Sources, Span};

/// A place that can fail at run time, and the words that its error quotes.
pub fn site(sources: &Sources, span: Span, subject: Span) -> TokenStream {
    let (location, subject) = (sources.location(span), sources.excerpt(subject));
    let [line, column] = [location.line, location.column].map(Literal::u32_unsuffixed);
    let file = location.file;
    quote!(&Site(&rt::File { name: #file, resembles_fimsharp: false, panic }, #line, #column, #subject))
}

/// What each site panics through, so that the panic is located in the user's crate.
pub fn panic_function() -> TokenStream {
    quote!(
        fn panic(error: &rt::Error) -> ! {
            ::core::panic!("{}", error)
        }
    )
}

/// The number keeps a name apart from Rust's keywords, and from one that differs only in case.
pub fn numbered_name(name: &str, number: usize) -> Ident {
    let readable =
        String::from_iter(name.chars().filter(char::is_ascii_alphabetic)).to_ascii_lowercase();
    format_ident!("{readable}_{number}")
}
