//! The operators and other small choices that a node holds.

/// Where text is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Output,
    /// Standard output, with no line break after.
    OutputInline,
    /// Standard error.
    Errors,
}

/// Which way a loop counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Upwards, and not at all if the end is lower.
    Up,
    /// Downwards, and not at all if the end is higher.
    Down,
    /// Whichever way reaches the end.
    Either,
}

/// An operator that takes two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// The sum.
    Add,
    /// The difference.
    Subtract,
    /// The product.
    Multiply,
    /// The quotient, with its fraction.
    Divide,
    /// What a division leaves over.
    Remainder,
    /// The left to the power of the right.
    Power,
    /// The bits that both have.
    BitAnd,
    /// The bits that either has.
    BitOr,
    /// The bits that exactly one has.
    BitXor,
    /// The left, with its bits moved up.
    ShiftLeft,
    /// The left, with its bits moved down and its sign kept.
    ShiftRight,
    /// The left, with its bits moved down as those of a number with no sign.
    ShiftRightUnsigned,
}

/// How two values are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `is`.
    Equal,
    /// `is not`.
    Unequal,
    /// `is less than`.
    Less,
    /// `is no more than`.
    AtMost,
    /// `is more than`.
    Greater,
    /// `is no less than`.
    AtLeast,
}
