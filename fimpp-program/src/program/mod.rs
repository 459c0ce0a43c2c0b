//! The checked program: every name resolved, every expression typed, every conversion explicit.

mod build;
mod effects;
mod indexes;
#[doc(hidden)]
pub mod interop;
#[doc(hidden)]
pub mod layout;
mod nodes;
mod operators;
mod places;
mod rewrite;
mod rust_side;
pub mod spelling;
mod types;
mod walk;
mod wording;

use std::rc::Rc;

pub use effects::{Effect, Effects, Use};
pub use nodes::{
    Binary, Block, Callee, Expr, ExprKind, Literal, Looping, Once, PastTheEnd, Purpose, Statement,
    Unary,
};
pub use operators::{Direction, Operator, Relation, Stream};
pub use places::{InterfaceField, Place, PlaceKind};
pub use rewrite::Rewriter;
pub use rust_side::{Api, Crossing, Export, Host, Role};
pub use types::{Item, Type};
pub use walk::{Flow, MemberId, Part, diverges, push_reachable};
pub use wording::{Branching, Declaration, Observation, Referent, TokenClass, Wording};

use crate::source::Span;
use crate::table::{Table, ids};

ids!(
    /// One of [`Program::classes`].
    ClassId,
    /// One of [`Program::methods`].
    MethodId,
    /// One of [`Program::variables`].
    VariableId,
    /// One of [`Program::hosts`].
    HostId,
    /// One expression of a program.
    ExprId,
    /// One loop of a program.
    LoopId,
);

/// All the letters of one compilation. Its parts refer to each other by id.
#[derive(Default)]
pub struct Program {
    /// The letters and interfaces, and then Rust's types.
    pub classes: Table<ClassId, Class>,
    /// The written methods, and those that the checker adds, such as constructors and dispatchers.
    pub methods: Table<MethodId, Method>,
    /// Locals, parameters, results and fields.
    pub variables: Table<VariableId, Variable>,
    /// The ways in which it may call Rust.
    pub hosts: Table<HostId, Host>,
    /// The static fields.
    pub statics: Vec<VariableId>,
    /// Gives the static fields their initial values, when a thread first enters the letter.
    pub prepare: Option<MethodId>,
    /// The fields that may be used before their turn, so that their progress is kept at run time.
    pub lazy_fields: Vec<VariableId>,
    /// Whether an object may be a value of the user's Rust: behind an interface, or of a Rust type.
    pub has_interfaces: bool,
    /// The fields that interfaces ask for.
    pub interface_fields: Vec<InterfaceField>,
    /// Runs all the main methods, if there are any.
    pub main: Option<MethodId>,
    /// Whether Rust code can see more than `main`, which is known before the [`Api`] is.
    pub has_api: bool,
    /// What Rust sees, if that is more than `main`.
    pub api: Option<Api>,
    /// An array's gaps reach Rust as zeros, not as errors.
    pub gaps_are_zero: bool,
    /// It is worded as letters for FiMSharp are, but is not compiled in that dialect.
    pub resembles_fimsharp: bool,
    /// How the letters were written.
    pub wording: Wording,
    /// How many [`ExprId`]s have been handed out.
    pub expression_count: usize,
    /// How many [`LoopId`]s have been handed out.
    pub loop_count: usize,
}

/// A letter, an interface or a Rust type.
pub struct Class {
    /// Its title.
    pub name: Rc<str>,
    /// The name of its struct or trait.
    pub rust_name: String,
    /// Whether it is an interface.
    pub is_interface: bool,
    /// The letter that it is addressed to, unless that is Princess Celestia.
    pub superclass: Option<ClassId>,
    /// Itself, its superclasses from the nearest on, and then every interface that it has.
    pub lineage: Vec<ClassId>,
    /// The first of the classes that it is related to, through any superclasses or interfaces.
    pub family: ClassId,
    /// Where its title and its comments are.
    pub doc: Doc,
}

/// What a public item's documentation is made from.
#[derive(Clone, Default)]
pub struct Doc {
    /// The sentence or the title that declares it.
    pub heading: Span,
    /// The comments that belong to that.
    pub comments: Vec<Span>,
}

/// A method, or a piece of work that the checker has written as one.
pub struct Method {
    /// As the letter spells it.
    pub name: Rc<str>,
    /// Where its name is written.
    pub span: Span,
    /// The current object, if the method needs one.
    pub this: Option<VariableId>,
    /// In the order written, without the current object.
    pub parameters: Vec<VariableId>,
    /// The variable that stands for what it gives, if it gives anything.
    pub result: Option<VariableId>,
    /// It says `Then you get nothing`, so that Rust gets an `Option`.
    pub offers_nothing: bool,
    /// Its statements.
    pub body: Block,
}

/// Anywhere that a value can be stored or passed.
pub struct Variable {
    /// As the letter spells it.
    pub name: Rc<str>,
    /// Where it is declared. One of Rust's has an empty span.
    pub span: Span,
    /// What it holds.
    pub ty: Type,
    /// Where it lives.
    pub kind: VariableKind,
    /// It was declared with `always`.
    pub is_constant: bool,
    /// The value of a constant that is simply a literal.
    pub literal: Option<Literal>,
    /// For a parameter, how Rust passes it.
    pub passing: Passing,
}

/// Where a variable lives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    /// In a block.
    Local,
    /// In a call.
    Parameter,
    /// It is a method's current object.
    This,
    /// It stands for what a method gives.
    Result,
    /// In an object, or in a thread.
    Field {
        /// The letter that declares it.
        class: ClassId,
        /// There is one for the thread, and not one for each object.
        is_static: bool,
        /// It has no initial value.
        starts_as_nothing: bool,
    },
    /// A field that an interface asks for, which is reached through methods.
    Required,
}

/// How a parameter is passed between Rust and a letter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// `f64`, `String`, `Vec<T>`, or an interface's object that the callee may keep.
    Owned,
    /// `&str`, `&[T]`, `&Class` or `&dyn Interface`.
    Borrowed,
    /// `&mut Vec<T>`, or `&mut T` for a Rust type.
    Mutable,
}

impl Program {
    /// Whether it is a static field.
    pub fn is_static(&self, variable: VariableId) -> bool {
        matches!(self.variables[variable].kind, VariableKind::Field { is_static: true, .. })
    }

    /// Whether a field is a literal that needs no work at run time. A word beyond ASCII needs some.
    pub fn is_fixed(&self, field: VariableId) -> bool {
        let is_ready =
            |literal: &Literal| !matches!(literal, Literal::Text(text) if !text.is_ascii());
        self.is_static(field) && self.variables[field].literal.as_ref().is_some_and(is_ready)
    }

    /// Whether letting go of a value of this type may drop a Rust value, and so run any code.
    pub fn may_hold_rust(&self, ty: Type) -> bool {
        self.has_api && self.has_interfaces && matches!(ty.item(), Some(Item::Object(_)))
    }

    /// Whether it is a field that is stored, static or not.
    pub fn is_field(&self, variable: VariableId) -> bool {
        matches!(self.variables[variable].kind, VariableKind::Field { .. })
    }

    /// The parameters of a callee, without any current object.
    pub fn parameters(&self, callee: Callee) -> &[VariableId] {
        match callee {
            Callee::Method(method) | Callee::Outsider(method) => &self.methods[method].parameters,
            Callee::Host(host) => &self.hosts[host].parameters,
        }
    }

    /// What a method gives, which may be [`Type::Void`].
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
