//! FiM++, the language whose programs are letters to Princess Celestia, compiled into ordinary
//! Rust functions.
//!
//! ```
//! fimpp::fimpp! {
//!     Dear Princess Celestia: Apple Baskets!
//!
//!     I learned the baskets needed with a number using the number apples.
//!         Did you know that spare is apples plus 11?
//!         Then you get the floor of divide spare by 12.
//!     That is all about the baskets needed.
//!
//!     Your faithful student, Applejack.
//! }
//!
//! assert_eq!(apple_baskets::the_baskets_needed(30.0), 3.0);
//! ```
//!
//! | To | Use |
//! |---|---|
//! | write a letter among Rust code | [`fimpp!`] |
//! | include letters from files | [`friendship_report`] |
//! | share a `Ledger` or a `Glossary` with a letter | [`library`] |
//! | feed a letter input, and collect what it says | [`capture`], [`stream`] |
//! | get a run-time error instead of a panic | [`catch`] |
//! | embed LOLCODE 1.0 | `lolcode!` and `lolcode_program`, with the feature `lolcode` |
//!
//! The package's `docs` folder holds the language reference and the embedding guide.

#![warn(missing_docs)]

/// Compiles letters from files, into a module or as the body of a function.
///
/// On a module, it adds the letter's functions, structs and traits. The letter can use the
/// functions and types that are written in that module.
///
/// ```
/// #[fimpp::friendship_report("examples/letters/weather.fpp")]
/// mod weather {}
///
/// assert_eq!(weather::the_forecast(0.0), "clear skies");
/// ```
///
/// On an empty function, it runs the letter's main methods. On `fn main`, a run-time error is
/// one message on standard error and exit status 1.
///
/// ```
/// #[fimpp::friendship_report("examples/letters/weather.fpp")]
/// fn main() {}
/// ```
///
/// It takes one or more paths, and then these options:
///
/// - `dialect = "fimsharp"`, for letters written for FiMSharp and its successors, or with the
///   feature `dialect-2012`, `dialect = "2012"` for those in the language's first grammar;
/// - `allow(lint, …)` and `deny(lint, …)`, where `all` names every lint, and clippy's and rustc's
///   are passed on;
/// - `crate = path`, where the dependency on `fimpp` has been renamed.
///
/// A path is absolute, or starts with a variable such as `$OUT_DIR`, or is looked up in the
/// package's root and then beside the invoking source file.
pub use fimpp_macros::friendship_report;
/// Compiles a LOLCODE 1.0 program from a file, as the body of an empty function.
///
/// `fn main` exits with the program's status, and a function declared `-> i32` returns it.
///
/// ```
/// #[fimpp::lolcode_program("examples/letters/cheezburgers.lol")]
/// fn order() -> i32 {}
///
/// assert_eq!(fimpp::capture("2\n", order).value, 0);
/// ```
#[cfg(feature = "lolcode")]
pub use fimpp_macros::lolcode_program;
pub use fimpp_runtime::{Captured, Error, Location, Streamed, capture, catch, stream};

/// Compiles an inline letter into a `pub mod`, named after its title in snake case.
///
/// rustc reads a macro's input as Rust tokens first, and refuses `That's`. So among bare words,
/// spell it `That is`, `Thats` or `That 's`. In `///` lines or in one string literal, a letter
/// can hold anything.
///
/// ```
/// fimpp::fimpp! {
///     /// Dear Princess Celestia: Spike’s Snack.
///     /// Today I learned what dragons eat.
///     ///     I said “Sapphires, mostly.”
///     /// That’s all about what dragons eat.
///     /// Your faithful student, Twilight Sparkle.
/// }
///
/// assert_eq!(fimpp::capture("", spikes_snack::main).stdout, "Sapphires, mostly.\n");
/// ```
///
/// Options come first, as in `#![dialect = "fimsharp"]`, and then any Rust items for the letter to use.
#[macro_export]
macro_rules! fimpp {
    ($($letter:tt)*) => {
        $crate::__private::inline_letter! { [$crate] $($letter)* }
    };
}

/// Compiles an inline LOLCODE 1.0 program into a function that gives its exit status.
///
/// ```
/// fimpp::lolcode! { fn purr; HAI. VISIBLE 6 TIEMZ 7. KTHXBYE }
///
/// assert_eq!(fimpp::capture("", purr).stdout, "42\n");
/// ```
#[cfg(feature = "lolcode")]
#[macro_export]
macro_rules! lolcode {
    ($($program:tt)*) => {
        $crate::__private::inline_lolcode! { [$crate] $($program)* }
    };
}

/// The types of the library that letters can import, for Rust that shares one with a letter.
pub mod library {
    pub use fimpp_library::{Glossary, Ledger};
}

/// What the macros expand to. Not for direct use.
#[doc(hidden)]
pub mod __private {
    pub use fimpp_library as library;
    pub use fimpp_macros::inline_letter;
    #[cfg(feature = "lolcode")]
    pub use fimpp_macros::inline_lolcode;
    pub use fimpp_runtime::generated::*;
    #[cfg(feature = "dialect-2012")]
    pub use fimpp_runtime::grammar_2012;
    #[cfg(feature = "lolcode")]
    pub use fimpp_runtime::lolcode;

    /// Nothing implements this. A `fn` with no body asks for it where there is no function to call.
    #[diagnostic::on_unimplemented(
        message = "the module around this letter has no function of this name",
        label = "declared here",
        note = "a `fn` with no body declares a function of the enclosing module: define it or `use` it there, outside any function's body, or else give it a body here"
    )]
    pub trait Missing {}
}

/// Runs the Rust code in the manual as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;

    #[doc = include_str!("../docs/embedding.md")]
    struct Embedding;

    #[doc = include_str!("../docs/tutorial.md")]
    struct Tutorial;

    #[cfg(feature = "dialect-2012")]
    #[doc = include_str!("../docs/grammar-2012.md")]
    struct Grammar2012;

    #[cfg(feature = "lolcode")]
    #[doc = include_str!("../docs/lolcode.md")]
    struct Lolcode;
}
