//! The lints' names, and the levels that options give them.

use super::{Severity, nearest};

macro_rules! lints {
    ($($variant:ident $name:ident)*) => {
        /// A kind of warning. `docs/warnings.md` has a section for each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Lint {
            $($variant),*
        }

        impl Lint {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($name)),*
                }
            }
        }
    };
}

lints! {
    NoEffect no_effect
    SurplusArgument surplus_argument
    GreedyArgument greedy_argument
    ShortOperand short_operand
    BackwardsRange backwards_range
    HiddenChange hidden_change
    EmptyIsNothing empty_is_nothing
    InputIsText input_is_text
    BitwiseInComparison bitwise_in_comparison
    MixedComparison mixed_comparison
    CommentAsGroup comment_as_group
    MisleadingIndentation misleading_indentation
    NothingReachesRust nothing_reaches_rust
    ReformattedText reformatted_text
    AmbiguousPath ambiguous_path
    UnsetName unset_name
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Allow,
    Deny,
}

/// What the options say, in order. A lint that they do not name is a warning.
#[derive(Clone, Debug, Default)]
pub struct Levels(Vec<(Lint, Level)>);

impl Levels {
    /// Sets the lint called `name`, or with `all` every one.
    pub fn set(&mut self, name: &str, level: Level) -> Result<(), String> {
        let before = self.0.len();
        let named = Lint::ALL.iter().filter(|lint| name == "all" || lint.name() == name);
        self.0.extend(named.map(|&lint| (lint, level)));
        if self.0.len() > before {
            return Ok(());
        }
        let names = Vec::from_iter(Lint::ALL.iter().map(|lint| lint.name()).chain(["all"]));
        let help = nearest(name, &names).map_or_else(
            || format!("the lints are {}", names.join(", ")),
            |guess| format!("did you mean `{guess}`?"),
        );
        Err(format!("there is no lint called `{name}`\nhelp: {help}"))
    }

    pub fn severity(&self, lint: Lint) -> Option<Severity> {
        match self.0.iter().rfind(|(named, _)| *named == lint) {
            None => Some(Severity::Warning),
            Some((_, Level::Allow)) => None,
            Some((_, Level::Deny)) => Some(Severity::Error),
        }
    }
}
