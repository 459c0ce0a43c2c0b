//! The lints' names, and the levels that options give them.

use super::{Rule, Severity, nearest};

macro_rules! lints {
    ($($variant:ident $name:ident)*) => {
        /// A kind of warning. `docs/warnings.md` has a section for each.
        ///
        /// This set is closed: a new lint is a [`Rule`].
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Lint {
            $(#[doc = concat!("The lint `", stringify!($name), "`.")] $variant),*
        }

        impl Lint {
            /// Every lint that `deny(all)` denies, in the manual's order.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// What options and `(allow …)` comments call it.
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

/// What an option makes of a lint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// It is not reported.
    Allow,
    /// It is an error.
    Deny,
}

/// The names that stand for many lints.
#[doc(hidden)]
pub const GROUPS: [&str; 2] = ["all", "strict"];

/// What the options say, in order. A lint that they do not name is a warning.
#[derive(Clone, Debug, Default)]
pub struct Levels(Vec<(&'static str, Level)>);

impl Levels {
    /// Sets the lint called `name`, or with `strict` every one.
    ///
    /// `all` allows every lint too, but denies no [`Rule`], so that a new one fails no build.
    pub fn set(&mut self, name: &str, level: Level) -> Result<(), String> {
        let mut names = Vec::from_iter(Lint::ALL.iter().map(|lint| lint.name()));
        if name != "all" || level == Level::Allow {
            names.extend(Rule::ALL.iter().map(|rule| rule.name()));
        }
        let is_group = GROUPS.contains(&name);
        if is_group || names.contains(&name) {
            let named = names.into_iter().filter(|&lint| is_group || lint == name);
            self.0.extend(named.map(|lint| (lint, level)));
            return Ok(());
        }
        names.extend(GROUPS);
        let help = nearest(name, &names).map_or_else(
            || format!("the lints are {}", names.join(", ")),
            |guess| format!("did you mean `{guess}`?"),
        );
        Err(format!("there is no lint called `{name}`\nhelp: {help}"))
    }

    /// What the lint's diagnostics are, unless it is allowed.
    pub fn severity(&self, lint: Lint) -> Option<Severity> {
        self.severity_of(lint.name())
    }

    pub(super) fn severity_of(&self, lint: &str) -> Option<Severity> {
        match self.0.iter().rfind(|(named, _)| *named == lint) {
            None => Some(Severity::Warning),
            Some((_, Level::Allow)) => None,
            Some((_, Level::Deny)) => Some(Severity::Error),
        }
    }
}
