//! The checked program: every name resolved, every expression typed, every conversion explicit.

mod build;
mod effects;
mod indexes;
pub(crate) mod interop;
pub(crate) mod layout;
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

ids!(ClassId, MethodId, VariableId, HostId, ExprId, LoopId);

#[derive(Default)]
pub struct Program {
    pub classes: Table<ClassId, Class>,
    pub methods: Table<MethodId, Method>,
    pub variables: Table<VariableId, Variable>,
    pub hosts: Table<HostId, Host>,
    pub statics: Vec<VariableId>,
    /// Gives the static fields their initial values, when a thread first enters the letter.
    pub prepare: Option<MethodId>,
    /// The fields that may be used before their turn, so that their progress is kept at run time.
    pub lazy_fields: Vec<VariableId>,
    pub has_interfaces: bool,
    pub interface_fields: Vec<InterfaceField>,
    /// Runs all the main methods, if there are any.
    pub main: Option<MethodId>,
    /// Whether Rust code can see more than `main`, which is known before the [`Api`] is.
    pub has_api: bool,
    pub api: Option<Api>,
    /// An array's gaps reach Rust as zeros, not as errors.
    pub gaps_are_zero: bool,
    /// It is worded as letters for FiMSharp are, but is not compiled in that dialect.
    pub resembles_fimsharp: bool,
    pub wording: Wording,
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

    /// Whether letting go of a value of this type may drop a Rust value, and so run any code.
    pub fn may_hold_rust(&self, ty: Type) -> bool {
        self.has_api && self.has_interfaces && matches!(ty.item(), Some(Item::Object(_)))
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
