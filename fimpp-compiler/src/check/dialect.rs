//! Every decision in which the dialects differ.

use crate::diagnostic::Diagnostics;
use crate::program::{Type, Unary};
use crate::source::{Sources, Span};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Dialect {
    #[default]
    Sparkle,
    FimSharp,
}

/// A method that FiMSharp provides, and what it is in our terms.
pub struct LibraryMethod {
    pub name: &'static str,
    /// `None` for any array.
    pub parameter: Option<Type>,
    pub operation: Unary,
}

const fn method(name: &'static str, parameter: Option<Type>, operation: Unary) -> LibraryMethod {
    LibraryMethod { name, parameter, operation }
}

pub const LIBRARY: &[LibraryMethod] = &[
    method("count of an array", None, Unary::Length),
    method("length of a string", Some(Type::WORD), Unary::Length),
    method("convert a number to char", Some(Type::NUMBER), Unary::Character),
    method("convert a char to num", Some(Type::CHARACTER), Unary::Code),
    method("convert a number to literal string", Some(Type::NUMBER), Unary::Text),
    method("convert a char to literal num", Some(Type::CHARACTER), Unary::Value),
    method("square root of a num", Some(Type::NUMBER), Unary::SquareRoot),
];

impl Dialect {
    pub fn named(name: &str) -> Result<Self, String> {
        match name {
            "sparkle" => Ok(Self::Sparkle),
            "fimsharp" => Ok(Self::FimSharp),
            _ => Err(format!(
                "unknown dialect {name:?}: the choices are \"sparkle\", the default, and \"fimsharp\""
            )),
        }
    }

    /// For unset variables, missing arguments and returns, reads past the end, and end of input.
    pub(super) fn nothing_is_zero(self) -> bool {
        self == Self::FimSharp
    }

    /// When iterating and counting an array.
    pub(super) fn skips_gaps(self) -> bool {
        self == Self::FimSharp
    }

    /// In `i plus 1 of cake`.
    pub(super) fn arithmetic_before_of_is_the_index(self) -> bool {
        self == Self::FimSharp
    }

    pub(super) fn scalars_convert_to_words(self) -> bool {
        self == Self::FimSharp
    }

    pub(super) fn otherwise_takes_a_condition(self) -> bool {
        self == Self::FimSharp
    }

    pub(super) fn variables_shadow_methods_and_titles(self) -> bool {
        self == Self::FimSharp
    }

    pub(super) fn has_library(self) -> bool {
        self == Self::FimSharp
    }
}

/// Adds a hint to each error whose sentence has none `remaining` in the other dialect.
pub(super) fn mention_option(errors: &mut Diagnostics, remaining: &Diagnostics, sources: &Sources) {
    let mut places = Vec::from_iter(remaining.0.iter().map(|error| error.span.start));
    places.sort_unstable();
    for error in &mut errors.0 {
        let start = error.span.start;
        let shares_sentence = |&other: &u32| {
            let between = Span { start: start.min(other), end: start.max(other) };
            let same_source =
                sources.holding(between) == sources.holding(Span { start: between.end, ..between });
            same_source && !sources.text(between).contains(['.', '!', '?', ':', '…', '‽', '\n'])
        };
        let next = places.partition_point(|&place| place < start);
        if !places[next.saturating_sub(1)..].iter().take(2).any(shares_sentence) {
            error.help("if this letter was written for FiMSharp, the option `dialect = \"fimsharp\"` accepts this");
        }
    }
}
