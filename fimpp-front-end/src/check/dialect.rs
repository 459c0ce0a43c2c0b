//! Every decision in which the dialects differ.

use crate::diagnostic::{Diagnostics, share_a_sentence};
use crate::order::sort_by_number;
use crate::program::{Expr, ExprKind, Observation, Part, Program, Statement, Type, Unary};
use crate::source::{Sources, Span};
use crate::syntax::{Builtin, Clause, Phrase, Prose};
use crate::table::Set;
use crate::words::TokenKind;

/// Which implementation a letter was written for, where they give a sentence different meanings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Dialect {
    /// The Sparkle 1.0 specification, with the extended language.
    #[default]
    Sparkle,
    /// FiMSharp and its successors, in which `nothing` is a zero.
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
    /// The dialect that the option `dialect` calls `name`, or a message that lists the choices.
    pub fn named(name: &str) -> Result<Self, String> {
        match name {
            "sparkle" => Ok(Self::Sparkle),
            "fimsharp" => Ok(Self::FimSharp),
            "2012" => Err("the grammar of 2012 needs fimpp's feature `dialect-2012`".into()),
            _ if name.contains("12") => {
                Err(format!("unknown dialect {name:?}: did you mean \"2012\"?"))
            }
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

/// Adds a hint to each error that the other dialect avoids, if fewer errors are `remaining` in it.
pub(super) fn mention_option(errors: &mut Diagnostics, remaining: &Diagnostics, sources: &Sources) {
    if remaining.len() >= errors.len() {
        return;
    }
    let mut places = Vec::from_iter(remaining.0.iter().map(|error| error.span.start()));
    sort_by_number(&mut places, &|place| place.start as usize);
    for error in &mut errors.0 {
        let start = error.span.start();
        let source = sources.get(sources.holding(start));
        let shares_sentence =
            |&other: &Span| share_a_sentence(start, other, &source.text, source.base);
        let next = places.partition_point(|&place| place < start);
        if !places[next.saturating_sub(1)..].iter().take(2).any(shares_sentence) {
            error.help("if this letter was written for FiMSharp, the option `dialect = \"fimsharp\"` accepts this");
        }
    }
}

/// Whether the letters have some of the habits of those written for FiMSharp, and nothing that it lacks.
pub(super) fn resembles_fimsharp(prose: &Prose) -> bool {
    const HABITS: [&str; 6] = ["became", "remembered", "equal", "then", "had", "correct"];

    let (mut states_types, mut indexes_with_of) = (false, false);
    let mut rest = Clause { start: 0, end: prose.words.tokens.len() };
    while !rest.is_empty() {
        let Some((phrase, after)) = prose.longest_phrase(rest) else {
            rest.start += 1;
            continue;
        };
        match phrase {
            Phrase::New | Phrase::Function(Builtin::Floor) => return false,
            Phrase::Type(_) => {
                states_types |=
                    matches!(prose.first(after), TokenKind::Number(_) | TokenKind::Text(_))
            }
            Phrase::Of => indexes_with_of = true,
            _ => {}
        }
        rest = after;
    }
    let habits = HABITS.into_iter().filter(|habit| prose.words.symbol(habit).is_some()).count();
    habits + usize::from(states_types) + usize::from(indexes_with_of) >= 2
        && (states_types || indexes_with_of)
}

/// Whether a variable is declared with only a type and then read, but never assigned, as is safe
/// where it starts as zero.
pub(super) fn relies_on_zeros(program: &Program) -> bool {
    let (mut unset, mut needed) = (Set::default(), Set::default());
    for (_, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| match part {
            Part::Statement(Statement::Declare(variable, None)) => _ = unset.insert(*variable),
            Part::Statement(Statement::Assign(place, _)) => {
                place.variable().into_iter().for_each(|set| _ = unset.remove(&set))
            }
            Part::Expr(Expr { kind: ExprKind::Unary(Unary::Need, value), .. }) => {
                needed.extend(value.variable())
            }
            _ => {}
        });
    }
    for observation in &program.wording.observations {
        if let Observation::DeclaredAsNothing(variable) = observation {
            unset.remove(variable);
        }
    }
    !unset.is_disjoint(&needed)
}
