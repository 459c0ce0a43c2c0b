//! Statements and expressions.

use super::{FunctionId, Interval, Label, LayoutId, SiteId, Ty, VarId};
use crate::program::{
    ClassId, Direction, Literal, Operator, PastTheEnd, Purpose, Relation, Stream,
};
use crate::source::Span;

/// The locals that it declares are dropped at its end, unless they have been moved.
pub type Block = Vec<Statement>;

#[derive(Clone)]
pub enum Statement {
    Let(VarId, Expr),
    /// The next statement gives the local its first value, on every path.
    Declare(VarId),
    Assign(VarId, Expr),
    Do(Expr),
    If(Expr, Block, Block),
    Scope(Option<Label>, Block),
    Loop(Label, Block),
    /// The expression gives the counter's values, and the body never assigns the counter.
    For(VarId, Expr, Block),
    /// Leaves the scope or the loop with this label.
    Break(Label),
    Return(Option<Expr>),
    Once(Box<Once>),
    Versioned(Box<Versioned>),
    /// Declares the local as what is in an `Option`, or else leaves the label.
    Guard(VarId, Expr, Label),
    /// Leaves the label unless the condition holds.
    Assume(Expr, Label),
    /// Declares the local as a word's characters or a shared array's slots, until the block ends.
    /// An array that is in use already leaves the label. `nothing` has no characters.
    Borrow(VarId, Expr, Option<Label>),
    Outline(Box<Outline>),
    /// For a debugger: what follows comes from here.
    Mark(Span),
}

/// Runs the block that gives a field its initial value, unless it has run.
#[derive(Clone)]
pub struct Once {
    /// Reads the field or the static that keeps the progress.
    pub progress: Expr,
    pub purpose: Purpose,
    pub site: SiteId,
    pub body: Block,
}

/// A loop in two copies, which alternate until one of them leaves `label`.
///
/// `fast` runs iterations until a guard leaves `deoptimise`. No guard follows an effect in its
/// iteration, and an iteration works on copies of the outer locals that it assigns, so nothing needs
/// rolling back but those copies. `general` then runs that one iteration.
#[derive(Clone)]
pub struct Versioned {
    pub label: Label,
    pub deoptimise: Label,
    pub fast: Block,
    pub general: Block,
}

/// A part of a long function, which becomes a closure that is called where it stands.
#[derive(Clone)]
pub struct Outline {
    pub body: Block,
    /// The locals that it declares and that outlive it.
    pub outputs: Vec<VarId>,
    /// A label of its own, and the outer one that it leaves if its body leaves the first. It then
    /// has no outputs.
    pub exit: Option<(Label, Label)>,
}

#[derive(Clone)]
pub struct Expr {
    pub op: Op,
    /// In the order that they are evaluated.
    pub operands: Vec<Expr>,
    /// Until conversions are inserted, this is what is known of the value, which may be narrower
    /// than where it is stored.
    pub ty: Ty,
    /// It is proved not to be a negative number, which its type may be too wide to tell.
    pub is_natural: bool,
    /// In an inline letter: the start of the sentence that it comes from, unless a pass made it.
    pub sentence: Option<Span>,
}

/// Each comment lists the operands, where they are not plain.
#[derive(Clone, Debug)]
pub enum Op {
    Literal(Literal),
    Nothing,
    /// The progress of an initial value that has not been asked for.
    NotStarted,
    Sites(Vec<SiteId>),
    Read(VarId),
    /// The last use of a local's value.
    Move(VarId),
    Static(VarId),
    /// The object.
    Field(VarId),
    /// The object. It gives `nothing`, or a plain field of the object that its `link` holds, or with no
    /// `field` just `yes`. No count changes.
    Peek {
        link: VarId,
        field: Option<VarId>,
    },
    /// The object. An assigned field's cell, as the array or the word of an `Item`, a `Length`, a
    /// `SetItem` or a `Push`. No count changes.
    Cell(VarId),
    /// A value for each field.
    New(LayoutId),
    IsOneOf(Vec<LayoutId>),
    /// Whether an object of this interface is a Rust value.
    IsOutsider(ClassId),
    /// An array or a word, and a position.
    Item(PastTheEnd, SiteId),
    Length,
    /// An item of an array that is known to be regular.
    RegularItem(SiteId),
    /// Whether an array has no gap, and only integers within [`Interval::REGULAR`].
    IsRegular,
    /// Whether an array has an item at this position.
    Has,
    /// How many of an array's slots are not gaps.
    Written,
    ZeroFilled,
    List,
    CommandLine,
    /// The text of each part, end to end.
    Join(SiteId),
    /// The operand as a word. `nothing` stays `nothing`.
    Text(SiteId),
    /// Fails if the operand is `nothing`.
    Need(Demand, SiteId),
    OrZero,
    IsNothing,
    Not,
    And,
    Or,
    /// A condition and two branches.
    Conditional,
    /// The site is for ordering arrays with gaps.
    Compare(Relation, SiteId),
    Arithmetic(Operator),
    /// One more or one less. It keeps an integer whole, as it stops at 2^53 just as a double does.
    Step {
        is_up: bool,
    },
    FloorDivide,
    Negate,
    BitNot,
    SquareRoot,
    Floor,
    Code,
    Character(SiteId),
    /// A loop's code, and whether the loop counts down.
    NearestCharacter,
    Value(SiteId),
    PositiveStep(SiteId),
    /// The first value, the last and any step.
    Count(Direction, SiteId),
    /// Fails unless a character can be written to this word at this position.
    CheckPosition(SiteId),
    Convert(Conversion),

    // These give an `Option` for a guard.
    Within(Interval),
    ExactProduct,
    ExactQuotient,
    /// The rest of the values in this local, as integers.
    Remaining {
        values: VarId,
        is_down: bool,
        bounds: Interval,
    },

    // These have effects, so each is the whole value of a `Let`, a `Do` or a `Guard`.
    Call(FunctionId),
    Hear(SiteId),
    Say(Stream),
    Prompt,
    /// Hands the console to Rust.
    Flush,
    /// Checks that the stack has room for another level of recursion.
    Descend(SiteId),
    MissingReturn(SiteId),
    SetStatic(VarId),
    /// The object and the value.
    SetField(VarId),
    /// The array, the position and the item.
    SetItem(SiteId),
    /// The array and the item.
    Push(SiteId),
    /// An array, and the values of the loop that is about to fill it.
    Reserve,
    /// The parts to add to this local word, none of which reads it.
    Append(VarId, SiteId),
    /// A position in this local word, and the character.
    SetCharacter(VarId, SiteId),
    /// Takes the next of the values in this local.
    Next(VarId),
    /// Skips the values in this local that come before the operand.
    ResumeAt(VarId),
}

/// What a value is needed for, which decides the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Demand {
    Value,
    Object,
    Rust,
}

/// One change of representation. The two types tell the rest, and an `Option` is mapped over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// Into an `Option`.
    Present,
    /// Out of an `Option`, where the value is proved not to be `nothing`.
    AssumePresent,
    /// To another width. Only a number that is proved whole becomes an `i64`.
    Width,
    Borrow,
    Clone,
    /// To another [shape](super::Shape) of object.
    Shape,
    /// To another [storage](super::Storage) of array. A borrow lasts for the statement.
    Storage,
}

impl Op {
    pub fn has_effects(&self) -> bool {
        use Op::*;
        matches!(
            self,
            Call(_)
                | Hear(_)
                | Say(_)
                | Prompt
                | Flush
                | Descend(_)
                | MissingReturn(_)
                | SetStatic(_)
                | SetField(_)
                | SetItem(_)
                | Push(_)
                | Reserve
                | Append(..)
                | SetCharacter(..)
                | Next(_)
                | ResumeAt(_)
        )
    }

    pub fn uses_console(&self) -> bool {
        matches!(self, Self::Hear(_) | Self::Say(_) | Self::Prompt | Self::Flush)
    }

    /// Where it may fail.
    pub fn site(&self) -> Option<SiteId> {
        use Op::*;
        match *self {
            Item(_, site)
            | RegularItem(site)
            | Join(site)
            | Text(site)
            | Need(_, site)
            | Character(site)
            | Value(site)
            | PositiveStep(site)
            | Count(_, site)
            | CheckPosition(site)
            | Hear(site)
            | Descend(site)
            | MissingReturn(site)
            | SetItem(site)
            | Push(site)
            | Append(_, site)
            | SetCharacter(_, site) => Some(site),
            _ => None,
        }
    }

    /// The local that it names.
    pub fn local(&self) -> Option<VarId> {
        match *self {
            Self::Read(local) | Self::Move(local) | Self::Remaining { values: local, .. } => {
                Some(local)
            }
            _ => self.changed_local(),
        }
    }

    pub fn local_mut(&mut self) -> Option<&mut VarId> {
        use Op::*;
        match self {
            Read(local)
            | Move(local)
            | Append(local, _)
            | SetCharacter(local, _)
            | Next(local)
            | ResumeAt(local)
            | Remaining { values: local, .. } => Some(local),
            _ => None,
        }
    }

    /// The local that it changes in place.
    pub fn changed_local(&self) -> Option<VarId> {
        use Op::*;
        match *self {
            Append(local, _) | SetCharacter(local, _) | Next(local) | ResumeAt(local) => {
                Some(local)
            }
            _ => None,
        }
    }
}

impl Expr {
    pub fn new(op: Op, operands: Vec<Self>, ty: Ty) -> Self {
        Self { op, operands, ty, is_natural: false, sentence: None }
    }

    pub fn leaf(op: Op, ty: Ty) -> Self {
        Self::new(op, Vec::new(), ty)
    }

    pub fn truth(truth: bool) -> Self {
        Self::leaf(Op::Literal(Literal::Truth(truth)), Ty::TRUTH)
    }

    /// `op` with this as its one operand.
    pub fn under(self, op: Op, ty: Ty) -> Self {
        Self::new(op, vec![self], ty)
    }

    /// Moves an expression out of the tree, to be replaced.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self::leaf(Op::Nothing, Ty::UNIT))
    }

    /// This expression without any check for `nothing`.
    pub fn unchecked(&self) -> &Self {
        if let Op::Need(..) = self.op { self.operands[0].unchecked() } else { self }
    }

    pub fn unconverted(&self) -> &Self {
        if let Op::Convert(_) = self.op { self.operands[0].unconverted() } else { self }
    }

    /// The local whose value this is.
    pub fn local(&self) -> Option<VarId> {
        if let Op::Read(local) | Op::Move(local) = self.op { Some(local) } else { None }
    }

    pub fn number(&self) -> Option<f64> {
        if let Op::Literal(Literal::Number(number)) = self.op { Some(number) } else { None }
    }

    /// Whether evaluating it may raise an error, other than for lack of memory.
    pub fn can_fail(&self) -> bool {
        self.contains(&|inner| match inner.op {
            Op::Item(..)
            | Op::RegularItem(_)
            | Op::Need(..)
            | Op::Character(_)
            | Op::Value(_)
            | Op::PositiveStep(_)
            | Op::CheckPosition(_) => true,
            Op::Compare(..) => inner.operands[0].ty.array().is_some(),
            _ => false,
        })
    }
}
