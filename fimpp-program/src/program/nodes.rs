//! Statements and expressions.

use std::rc::Rc;

use super::{
    ClassId, Direction, Effects, ExprId, HostId, LoopId, MethodId, Operator, Place, Relation,
    Stream, Type, VariableId,
};
use crate::source::Span;

/// Statements that run in order.
pub type Block = Vec<Statement>;

/// What a sentence becomes. One sentence may become several.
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
    /// Works out a value, and drops it.
    Evaluate(Expr),
    /// Writes the text of each part to a stream.
    Say(Stream, Vec<Expr>),
    /// Writes the text of each part, before input is awaited.
    Prompt(Vec<Expr>),
    /// Leaves the method.
    Return(Option<Expr>),
    /// Fails, as a method that promised a value has reached its end.
    MissingReturn(Span),
    /// Runs the block of the first condition that holds, or else the last block.
    If(Vec<(Expr, Block)>, Block),
    /// Runs its block again and again.
    Loop(LoopId, Box<Looping>, Block),
}

/// The working out of a field's initial value, which may be asked for more than once.
#[derive(Clone)]
pub struct Once {
    /// The variable that holds the object, unless the field is static.
    pub this: Option<VariableId>,
    /// The field that gets the value.
    pub field: VariableId,
    /// Why it is asked for here.
    pub purpose: Purpose,
    /// What works it out and stores it.
    pub body: Block,
}

/// Why an initial value is asked for, which decides what happens if it is still being worked out.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Purpose {
    /// Its turn has come, in the order of the fields.
    Turn,
    /// The field is about to be read.
    Read,
    /// The field is about to be written.
    Write,
}

/// What decides how often a loop runs.
#[derive(Clone)]
pub enum Looping {
    /// The condition comes before the body.
    While(Expr),
    /// The body comes before the condition.
    Repeat(Expr),
    /// The counter is new, and the body never assigns it.
    Count {
        /// The variable that takes each value.
        counter: VariableId,
        /// The first value.
        from: Expr,
        /// Which way it counts.
        direction: Direction,
        /// The value that it does not pass.
        to: Expr,
        /// The distance between values, if that is not 1.
        step: Option<Expr>,
    },
}

impl Looping {
    /// The variable that it counts with, if it counts.
    pub fn counter(&self) -> Option<VariableId> {
        match self {
            Self::Count { counter, .. } => Some(*counter),
            Self::While(_) | Self::Repeat(_) => None,
        }
    }
}

/// A typed expression.
#[derive(Clone)]
pub struct Expr {
    /// Tells it from every other in the program.
    pub id: ExprId,
    /// What it does, with its operands.
    pub kind: ExprKind,
    /// What it gives.
    pub ty: Type,
    /// The words that it was read from.
    pub span: Span,
    /// The number of nodes on the longest way down from it.
    pub height: usize,
    /// What evaluating it may do.
    pub effects: Effects,
}

/// A value that is written out.
#[derive(Clone, PartialEq, Debug)]
pub enum Literal {
    /// Such as `31.25`.
    Number(f64),
    /// Such as `'a'`.
    Character(char),
    /// A word, with its escapes worked out.
    Text(Rc<str>),
    /// `yes` or `no`.
    Truth(bool),
}

/// Operands that must not be `nothing` are wrapped in [`Unary::Need`].
#[derive(Clone)]
pub enum ExprKind {
    /// A value that is written out.
    Literal(Literal),
    /// `nothing`, as a value of this expression's type.
    Nothing,
    /// A local, a parameter or a static field.
    Variable(VariableId),
    /// The last use of a local, which leaves no copy behind.
    Take(VariableId),
    /// A field of an object.
    Field(Box<Expr>, VariableId),
    /// An object as one of its ancestors, which is this expression's type.
    Upcast(Box<Expr>),
    /// An item of an array, or a character of a word.
    Element {
        /// The array or the word.
        base: Box<Expr>,
        /// The position, from 1.
        index: Box<Expr>,
        /// What happens if there is no such position.
        past_the_end: PastTheEnd,
    },
    /// An operation on one value.
    Unary(Unary, Box<Expr>),
    /// An operation on two values.
    Binary(Binary, Box<Expr>, Box<Expr>),
    /// The text of each part, end to end.
    Join(Vec<Expr>),
    /// A new array of these items.
    List(Vec<Expr>),
    /// A condition, the value if it holds, and the value if it does not.
    Conditional(Box<[Expr; 3]>),
    /// A call of a method or of Rust.
    Call {
        /// What is called.
        callee: Callee,
        /// The object, exactly if the callee needs one. A host takes its object as an argument.
        this: Option<Box<Expr>>,
        /// One for each parameter.
        arguments: Vec<Expr>,
    },
    /// Statements, and then a value.
    Block(Block, Box<Expr>),
    /// A line of input.
    Hear,
    /// The process's arguments, as many words.
    CommandLine,
    /// An object whose fields are not yet set.
    Allocate(ClassId),
    /// Whether an object's real class is one of these.
    IsOneOf(Box<Expr>, Vec<ClassId>),
    /// Something that has been reported.
    Invalid,
}

/// What reading beyond the last item does.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum PastTheEnd {
    /// It is a run-time error.
    Fails,
    /// It gives `nothing`.
    IsNothing,
}

/// An operation on one value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unary {
    /// Fails if the operand is `nothing`.
    Need,
    /// The operand, or its type's zero for `nothing`.
    OrZero,
    /// Whether the operand is `nothing`.
    IsNothing,
    /// Whether an interface's object is a Rust value.
    IsOutsider,
    /// The operand as a word. `nothing` stays `nothing`.
    Text,
    /// A number with the other sign.
    Negate,
    /// A number with each bit flipped.
    BitNot,
    /// The opposite of an argument.
    Not,
    /// How many items or characters there are.
    Length,
    /// How many of an array's slots are not gaps.
    Written,
    /// A copy of an array, with its type's zero in each gap.
    ZeroFilled,
    /// `the square root of`.
    SquareRoot,
    /// `the floor of`.
    Floor,
    /// `the code of` a character.
    Code,
    /// `the character for` a code.
    Character,
    /// `the value of` a word or a digit.
    Value,
    /// A loop's step. It fails unless that is more than zero.
    PositiveStep,
}

/// An operation on two values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    /// On two numbers.
    Arithmetic(Operator),
    /// The floor of a quotient.
    FloorDivide,
    /// Of two values of one type. For equality, either may be `nothing`.
    Compare(Relation),
    /// Whether both hold. The right is evaluated only if the left holds.
    And,
    /// Whether at least one holds. The right is evaluated only if the left does not.
    Or,
    /// Whether exactly one holds.
    Either,
    /// The character for a loop's code, given whether the loop counts down.
    NearestCharacter,
}

/// What a call runs.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Callee {
    /// One of the program's methods.
    Method(MethodId),
    /// Something of Rust's.
    Host(HostId),
    /// A Rust type's implementation of this interface method.
    Outsider(MethodId),
}
