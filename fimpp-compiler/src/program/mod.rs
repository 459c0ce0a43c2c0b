//! The checked program: every name resolved, every expression typed, every conversion explicit.

mod build;
mod change;
mod operators;
pub mod spelling;
mod types;
mod walk;

use std::rc::Rc;

pub use operators::{Direction, Operator, Relation, Stream};
pub use types::{Item, Type};
pub use walk::{Flow, Part, diverges, push_reachable};

use crate::source::Span;
use crate::table::{Table, ids};

ids!(ClassId, MethodId, VariableId, HostId, ExprId, LoopId);

#[derive(Default)]
pub struct Program {
    pub classes: Table<ClassId, Class>,
    pub methods: Table<MethodId, Method>,
    pub variables: Table<VariableId, Variable>,
    pub hosts: Table<HostId, Host>,
    /// Each static field that has an initial value, and the method that assigns it.
    pub statics: Vec<(VariableId, MethodId)>,
    /// Runs all the main methods, if there are any.
    pub main: Option<MethodId>,
    pub api: Option<Api>,
    /// An array's gaps reach Rust as zeros, not as errors.
    pub gaps_are_zero: bool,
    pub expression_count: usize,
    pub loop_count: usize,
}

/// A letter or an interface.
pub struct Class {
    pub name: Rc<str>,
    pub rust_name: String,
    pub is_interface: bool,
    pub superclass: Option<ClassId>,
    /// Itself, its superclasses from the nearest on, and then every interface that it has.
    pub lineage: Vec<ClassId>,
    /// The first of the classes that it is related to, through any superclasses or interfaces.
    pub family: ClassId,
    pub doc: Doc,
}

/// What a public item's documentation is made from.
#[derive(Clone, Default)]
pub struct Doc {
    pub heading: Span,
    pub comments: Vec<Span>,
}

pub struct Method {
    pub name: Rc<str>,
    pub span: Span,
    /// The current object, if the method needs one.
    pub this: Option<VariableId>,
    pub parameters: Vec<VariableId>,
    pub result: Option<VariableId>,
    /// It says `Then you get nothing`, so that Rust gets an `Option`.
    pub offers_nothing: bool,
    pub body: Block,
}

/// Anywhere that a value can be stored or passed.
pub struct Variable {
    pub name: Rc<str>,
    pub span: Span,
    pub ty: Type,
    pub kind: VariableKind,
    pub is_constant: bool,
    /// The value of a constant that is simply a literal.
    pub literal: Option<Literal>,
    /// For a parameter, how Rust passes it.
    pub passing: Passing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    Local,
    Parameter,
    This,
    Result,
    /// `starts_as_nothing` where it has no initial value.
    Field {
        class: ClassId,
        is_static: bool,
        starts_as_nothing: bool,
    },
    /// A field that an interface asks for, which is reached through methods.
    Required,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// `f64`, `String`, `Vec<T>`, or an interface's object that the callee may keep.
    Owned,
    /// `&str`, `&[T]`, `&Class` or `&dyn Interface`.
    Borrowed,
    /// `&mut Vec<T>`.
    Mutable,
}

/// A Rust function that a letter calls.
pub struct Host {
    pub name: proc_macro2::Ident,
    pub parameters: Vec<VariableId>,
    pub result: Type,
    pub result_is_optional: bool,
    pub is_called: bool,
    /// It takes an `impl Trait`, so it cannot be named without being called.
    pub is_generic: bool,
}

/// What Rust code sees.
pub struct Api {
    pub principal: ClassId,
    pub functions: Vec<Export>,
    /// Structs and traits.
    pub classes: Vec<(ClassId, Vec<Export>)>,
}

pub struct Export {
    pub rust_name: String,
    pub method: MethodId,
    pub role: Role,
    pub takes_self: bool,
    pub doc: Doc,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Method,
    Main,
    Constructor,
    Getter,
    Setter,
}

pub type Block = Vec<Statement>;

pub enum Statement {
    /// With no value, the variable holds `nothing`.
    Declare(VariableId, Option<Expr>),
    /// To a variable, a field or an element.
    Assign(Expr, Expr),
    Evaluate(Expr),
    Say(Stream, Vec<Expr>),
    Prompt(Vec<Expr>),
    Return(Option<Expr>),
    MissingReturn(Span),
    If(Vec<(Expr, Block)>, Block),
    Loop(LoopId, Box<Looping>, Block),
}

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

pub struct Expr {
    pub id: ExprId,
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    pub height: usize,
    /// Evaluating it may change a variable, or do input or output.
    pub has_effects: bool,
}

#[derive(Clone, PartialEq)]
pub enum Literal {
    Number(f64),
    Character(char),
    Text(Rc<str>),
    Truth(bool),
}

/// Operands that must not be `nothing` are wrapped in [`Unary::Need`].
pub enum ExprKind {
    Literal(Literal),
    Nothing,
    Variable(VariableId),
    Field(Box<Expr>, VariableId),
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

impl Program {
    pub fn is_static(&self, variable: VariableId) -> bool {
        matches!(self.variables[variable].kind, VariableKind::Field { is_static: true, .. })
    }

    /// Whether a field is a literal that needs no work at run time. A word beyond ASCII needs some.
    pub fn is_fixed(&self, field: VariableId) -> bool {
        let is_ready =
            |literal: &Literal| !matches!(literal, Literal::Text(text) if !text.is_ascii());
        self.is_static(field) && self.variables[field].literal.as_ref().is_some_and(is_ready)
    }

    pub fn is_field(&self, variable: VariableId) -> bool {
        matches!(self.variables[variable].kind, VariableKind::Field { .. })
    }

    pub fn parameters(&self, callee: Callee) -> &[VariableId] {
        match callee {
            Callee::Method(method) | Callee::Outsider(method) => &self.methods[method].parameters,
            Callee::Host(host) => &self.hosts[host].parameters,
        }
    }

    pub fn result_type(&self, method: MethodId) -> Type {
        self.methods[method].result.map_or(Type::Void, |result| self.variables[result].ty)
    }

    /// The interface whose `&dyn` a parameter holds, as it may be a Rust value that is only lent.
    pub fn lent_interface(&self, variable: VariableId) -> Option<ClassId> {
        let variable = &self.variables[variable];
        let is_lent = variable.passing == Passing::Borrowed && self.api.is_some();
        variable.ty.class().filter(|&class| is_lent && self.classes[class].is_interface)
    }

    /// Every method that Rust can call.
    pub fn exports(&self) -> impl Iterator<Item = &Export> {
        self.api.iter().flat_map(|api| {
            api.functions.iter().chain(api.classes.iter().flat_map(|(_, exports)| exports))
        })
    }
}
