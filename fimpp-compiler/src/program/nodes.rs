//! Statements and expressions.

use std::rc::Rc;

use super::{
    ClassId, Direction, Effects, ExprId, HostId, LoopId, MethodId, Operator, Place, Relation,
    Stream, Type, VariableId,
};
use crate::source::Span;

pub type Block = Vec<Statement>;

#[derive(Clone)]
pub enum Statement {
    /// With no value, the variable holds `nothing`.
    Declare(VariableId, Option<Expr>),
    /// The place's operands are evaluated first, and then the value.
    Assign(Place, Expr),
    /// Adds the text of each part to a local word, which none of them reads.
    Append(VariableId, Vec<Expr>),
    /// Its variables end with it, and so let go of what they hold.
    Scope(Block),
    /// Runs the block that gives a field its initial value, unless it has run.
    Once(Box<Once>),
    Evaluate(Expr),
    Say(Stream, Vec<Expr>),
    Prompt(Vec<Expr>),
    Return(Option<Expr>),
    MissingReturn(Span),
    If(Vec<(Expr, Block)>, Block),
    Loop(LoopId, Box<Looping>, Block),
}

#[derive(Clone)]
pub struct Once {
    /// The variable that holds the object, unless the field is static.
    pub this: Option<VariableId>,
    pub field: VariableId,
    pub purpose: Purpose,
    pub body: Block,
}

/// Why an initial value is asked for, which decides what happens if it is still being worked out.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Purpose {
    Turn,
    Read,
    Write,
}

#[derive(Clone)]
pub enum Looping {
    While(Expr),
    /// The body comes before the condition.
    Repeat(Expr),
    /// The counter is new, and the body never assigns it.
    Count {
        counter: VariableId,
        from: Expr,
        direction: Direction,
        to: Expr,
        step: Option<Expr>,
    },
}

impl Looping {
    pub fn counter(&self) -> Option<VariableId> {
        match self {
            Self::Count { counter, .. } => Some(*counter),
            Self::While(_) | Self::Repeat(_) => None,
        }
    }
}

#[derive(Clone)]
pub struct Expr {
    pub id: ExprId,
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    pub height: usize,
    pub effects: Effects,
}

#[derive(Clone, PartialEq)]
pub enum Literal {
    Number(f64),
    Character(char),
    Text(Rc<str>),
    Truth(bool),
}

/// Operands that must not be `nothing` are wrapped in [`Unary::Need`].
#[derive(Clone)]
pub enum ExprKind {
    Literal(Literal),
    Nothing,
    /// A local, a parameter or a static field.
    Variable(VariableId),
    /// The last use of a local, which leaves no copy behind.
    Take(VariableId),
    Field(Box<Expr>, VariableId),
    /// An object as one of its ancestors, which is this expression's type.
    Upcast(Box<Expr>),
    /// An item of an array, or a character of a word.
    Element {
        base: Box<Expr>,
        index: Box<Expr>,
        past_the_end: PastTheEnd,
    },
    Unary(Unary, Box<Expr>),
    Binary(Binary, Box<Expr>, Box<Expr>),
    /// The text of each part, end to end.
    Join(Vec<Expr>),
    List(Vec<Expr>),
    Conditional(Box<[Expr; 3]>),
    Call {
        callee: Callee,
        this: Option<Box<Expr>>,
        arguments: Vec<Expr>,
    },
    /// Statements, and then a value.
    Block(Block, Box<Expr>),
    /// A line of input.
    Hear,
    CommandLine,
    /// An object whose fields are not yet set.
    Allocate(ClassId),
    IsOneOf(Box<Expr>, Vec<ClassId>),
    /// Something that has been reported.
    Invalid,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PastTheEnd {
    Fails,
    IsNothing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unary {
    /// Fails if the operand is `nothing`.
    Need,
    OrZero,
    IsNothing,
    /// Whether an interface's object is a Rust value.
    IsOutsider,
    /// The operand as a word. `nothing` stays `nothing`.
    Text,
    Negate,
    BitNot,
    Not,
    Length,
    /// How many of an array's slots are not gaps.
    Written,
    ZeroFilled,
    SquareRoot,
    Floor,
    Code,
    Character,
    Value,
    PositiveStep,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    Arithmetic(Operator),
    /// The floor of a quotient.
    FloorDivide,
    /// Of two values of one type. For equality, either may be `nothing`.
    Compare(Relation),
    And,
    Or,
    Either,
    /// The character for a loop's code, given whether the loop counts down.
    NearestCharacter,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Method(MethodId),
    Host(HostId),
    /// A Rust type's implementation of this interface method.
    Outsider(MethodId),
}
