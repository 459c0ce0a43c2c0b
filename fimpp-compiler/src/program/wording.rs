//! How the letters were written, where the nodes no longer show it. Lints and editors read this.

use super::{ClassId, Expr, HostId, MethodId, Operator, VariableId};
use crate::source::Span;

#[derive(Default)]
pub struct Wording {
    pub observations: Vec<Observation>,
    /// With their parentheses, or their `P.S.`.
    pub comments: Vec<Span>,
    /// Each sentence that an `(allow …)` comment excuses, and the names in that comment.
    pub excuses: Vec<(Span, Vec<String>)>,
    /// Every word, number and quoted text, in order.
    pub tokens: Vec<(Span, TokenClass)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenClass {
    Word,
    Number,
    Text,
}

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Referent {
    Variable(VariableId),
    Method(MethodId),
    Class(ClassId),
    Host(HostId),
}

/// A letter, an interface, or one of their members.
pub struct Declaration {
    pub referent: Referent,
    pub name: Span,
    /// From its first word to its last.
    pub whole: Span,
    /// A method's closing line.
    pub closer: Option<Span>,
    pub comments: Vec<Span>,
    /// For a member, its class.
    pub owner: Option<ClassId>,
}

/// A plain fact about some words. Whether it is worth a warning is not decided here.
pub enum Observation {
    /// A name, where it is used or where a local is declared.
    Mention(Span, Referent),
    Declaration(Declaration),
    /// The place after which a local can no longer be named.
    OutOfScope(VariableId, Span),
    /// An expression in square brackets, with them.
    Group(Span),
    /// A sentence that is only an expression, with its verb if it is a comparison.
    Dropped {
        value: Box<Expr>,
        verb: Option<Span>,
    },
    /// A sentence such as `multiply a and b`. Its `operands` were read as one expression.
    IdleVerb {
        verb: Span,
        operator: Operator,
        operands: Box<Expr>,
    },
    /// An `and` that adds.
    AddingAnd(Span),
    /// The right operand of a `plus` that joins text.
    JoiningPlus(Span),
    /// The word `empty`, for `nothing`.
    Empty(Span),
    /// `one more than` or `one less than`, used for its value.
    StepAsValue {
        whole: Span,
        place: Span,
        operator: Operator,
    },
    /// A loop that counts in whichever direction reaches its end.
    OpenRange {
        from: Box<Expr>,
        to: Box<Expr>,
        link: Span,
    },
    /// A variable that an input sentence declares without a type.
    UntypedInput(VariableId),
    DeclaredAsNothing(VariableId),
    /// A whole `Then you get` sentence, and its value.
    Return {
        sentence: Span,
        value: Span,
    },
    /// A comment inside a sentence that is made of names in scope and operators.
    CommentedExpression {
        comment: Span,
        fits: bool,
    },
    Branching(Branching),
}

/// `Otherwise`, punctuation, and then `If`.
#[derive(Clone, Copy)]
pub struct Branching {
    pub otherwise: Span,
    pub condition_opener: Span,
    /// It continues a chain, and does not open a block of its own.
    pub is_chain: bool,
    /// The closer that ends what the `If` starts.
    pub closer: Span,
    /// No other in its method has to be read in the same way.
    pub is_alone: bool,
}
