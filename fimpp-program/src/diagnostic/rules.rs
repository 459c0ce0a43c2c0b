//! The general lints, which `deny(all)` leaves as warnings.

macro_rules! rules {
    ($($(#[$doc:meta])* $variant:ident $name:ident)*) => {
        /// A lint that covers a whole family of traps. `docs/warnings.md` has a section for each.
        ///
        /// [`Lint`](super::Lint) is closed, as are the builds that `deny(all)` can fail. This is not.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Rule {
            $($(#[$doc])* $variant),*
        }

        impl Rule {
            /// Every rule, in the manual's order.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// What options and `(allow …)` comments call it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($name)),*
                }
            }

            /// The last help of each of its warnings, by which a warning also tells its rule.
            pub(super) fn excuse(self) -> &'static str {
                match self {
                    $(Self::$variant => {
                        concat!("if this is meant, allow the lint `", stringify!($name), "`")
                    })*
                }
            }
        }
    };
}

rules! {
    /// A value is written and never read.
    UnreadValue unread_value
    /// Code cannot run, or a case is empty.
    DeadCode dead_code
    /// Values of unlike types are compared, or `has` is taken for "contains".
    UnlikeTypes unlike_types
    /// A word that holds `nothing` is built upon.
    BuiltOnNothing built_on_nothing
    /// An operand reaches further than it seems to, or less far.
    OperandExtent operand_extent
    /// `and` or `either … or` does arithmetic where English lists.
    ArithmeticList arithmetic_list
    /// A step is used for its value, which is the old one.
    StepAsValue step_as_value
    /// Indentation contradicts the closers.
    BlockLayout block_layout
    /// Another language's notation compiles, and means something else.
    ForeignNotation foreign_notation
    /// In the grammar of 2012, a line after the signature is skipped.
    AfterSignature after_signature
}
