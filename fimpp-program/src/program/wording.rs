//! How the letters were written, where the nodes no longer show it. Lints and editors read this.

use super::{ClassId, Expr, HostId, MethodId, Operator, VariableId};
use crate::source::Span;

/// The facts about a program's text.
#[derive(Default)]
pub struct Wording {
    /// Those of one method are in the order that it was read.
    pub observations: Vec<Observation>,
    /// With their parentheses, or their `P.S.`.
    pub comments: Vec<Span>,
    /// Each sentence that an `(allow …)` comment excuses, and the names in that comment.
    pub excuses: Vec<(Span, Vec<String>)>,
    /// Every word, number and quoted text, in order.
    pub tokens: Vec<(Span, TokenClass)>,
}

/// What kind of thing a token is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenClass {
    /// A word of a name or a phrase, or a sign.
    Word,
    /// A number or an ordinal.
    Number,
    /// A quoted word, a character, or a piece of a template.
    Text,
}

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Referent {
    /// A local, a parameter or a field.
    Variable(VariableId),
    /// A letter's method.
    Method(MethodId),
    /// A letter or an interface.
    Class(ClassId),
    /// A Rust function.
    Host(HostId),
}

/// A letter, an interface, or one of their members.
pub struct Declaration {
    /// What is declared.
    pub referent: Referent,
    /// Its name, in its first sentence.
    pub name: Span,
    /// From its first word to its last.
    pub whole: Span,
    /// A method's closing line.
    pub closer: Option<Span>,
    /// The text of the comments that introduce it.
    pub comments: Vec<Span>,
    /// For a member, its class.
    pub owner: Option<ClassId>,
}

/// A plain fact about some words. Whether it is worth a warning is not decided here.
pub enum Observation {
    /// A name, where it is used or where a local is declared.
    Mention(Span, Referent),
    /// Where a letter or a member is declared.
    Declaration(Declaration),
    /// The place after which a local can no longer be named.
    OutOfScope(VariableId, Span),
    /// An expression in square brackets, with them.
    Group(Span),
    /// A sentence that is only an expression, with its verb if it is a comparison.
    Dropped {
        /// The expression.
        value: Box<Expr>,
        /// The comparison's verb, such as `is`.
        verb: Option<Span>,
    },
    /// A sentence such as `multiply a and b`. Its `operands` were read as one expression.
    IdleVerb {
        /// The first word.
        verb: Span,
        /// What the verb stands for.
        operator: Operator,
        /// All that follows the verb.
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
        /// The phrase and its operand.
        whole: Span,
        /// The operand, which is changed.
        place: Span,
        /// Whether one is added or subtracted.
        operator: Operator,
    },
    /// A loop that counts in whichever direction reaches its end.
    OpenRange {
        /// The start.
        from: Box<Expr>,
        /// The end.
        to: Box<Expr>,
        /// The word `to`.
        link: Span,
    },
    /// A variable that an input sentence declares without a type.
    UntypedInput(VariableId),
    /// A variable that is declared as `nothing`, with no type.
    DeclaredAsNothing(VariableId),
    /// A whole `Then you get` sentence, and its value.
    Return {
        /// From `Then you get` to the value's end.
        sentence: Span,
        /// What is given.
        value: Span,
    },
    /// A comment inside a sentence that is made of names in scope and operators.
    CommentedExpression {
        /// With its parentheses.
        comment: Span,
        /// The sentence would check with brackets in their place.
        fits: bool,
    },
    /// How an `If` after `Otherwise` was read.
    Branching(Branching),
}

/// `Otherwise`, punctuation, and then `If`.
#[derive(Clone, Copy)]
pub struct Branching {
    /// The word `Otherwise`.
    pub otherwise: Span,
    /// The word `If`.
    pub condition_opener: Span,
    /// It continues a chain, and does not open a block of its own.
    pub is_chain: bool,
    /// The closer that ends what the `If` starts.
    pub closer: Span,
    /// No other in its method has to be read in the same way.
    pub is_alone: bool,
}
