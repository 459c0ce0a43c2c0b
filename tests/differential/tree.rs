//! The generated programs, as the reference evaluator sees them.

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Number,
    Argument,
    Character,
    Word,
    Numbers,
    Object,
}

#[derive(Clone)]
pub enum Expr {
    Nothing,
    Number(f64),
    Truth(bool),
    Character(char),
    Text(&'static str),
    Local(String),
    Static,
    This,
    Field(Box<Expr>, String),
    Element(Box<Expr>, Box<Expr>),
    List(Vec<Expr>),
    Unary(&'static str, Box<Expr>),
    Binary(&'static str, Box<Expr>, Box<Expr>),
    Join(Vec<Expr>),
    Conditional(Box<[Expr; 3]>),
    /// `x got one more`, if it `gives_old`, and otherwise `one more than x`.
    Step {
        place: Box<Expr>,
        by: f64,
        gives_old: bool,
    },
    Call(Box<Expr>, usize, Vec<Expr>),
    New {
        is_subclass: bool,
    },
}

pub enum Statement {
    Assign(Expr, Expr),
    Evaluate(Expr),
    Say(Expr),
    Return(Expr),
    If(Vec<(Expr, Vec<Statement>)>),
    While(Expr, Vec<Statement>),
    Count {
        counter: Expr,
        from: Expr,
        down: Option<bool>,
        to: Expr,
        step: f64,
        body: Vec<Statement>,
    },
    Each(String, Expr, Vec<Statement>),
}

pub struct Method {
    pub parameters: Vec<String>,
    pub body: Vec<Statement>,
    /// The subclass's body, if it has one of its own.
    pub overriding: Option<Vec<Statement>>,
}

/// A letter, and a subclass of it.
pub struct Program {
    pub fields: Vec<(String, Expr)>,
    pub methods: Vec<Method>,
    /// The methods that Rust calls, each on a new object.
    pub trials: Vec<usize>,
}
