//! A parsed program, with its variables resolved.

use crate::source::Span;
use crate::table::{Table, ids};

ids!(VariableId);

#[derive(Default)]
pub struct Program {
    /// Their names. A variable lasts from its declaration to the end of the program.
    pub variables: Table<VariableId, String>,
    pub body: Block,
}

pub type Block = Vec<Statement>;

pub enum Statement {
    /// Makes the variable one zero again, and then assigns to the place.
    Declare(Place, Option<Expr>),
    Assign(Place, Expr),
    Update(Place, Operator, Expr),
    Read {
        place: Place,
        unit: Unit,
        path: Option<String>,
    },
    Print {
        value: Expr,
        to_errors: bool,
        ends_line: bool,
    },
    If {
        condition: Expr,
        then: Block,
        otherwise: Block,
    },
    Loop(Block),
    Break,
    Exit {
        status: Expr,
        message: Option<Expr>,
    },
}

#[derive(Clone, Copy)]
pub enum Unit {
    Line,
    Word,
    Letter,
}

pub struct Place {
    pub variable: VariableId,
    /// From the outermost array inwards, which is the reverse of how they are written.
    pub indexes: Vec<Expr>,
    pub name: Span,
    pub span: Span,
}

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

pub enum ExprKind {
    Integer(i64),
    Text(String),
    Place(Place),
    Not(Box<Expr>),
    /// Operators of one level, applied from the left. A list, so that length is never depth.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Compare { test: Comparison, negated: bool },
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Bigger,
    Smaller,
    Like,
}
