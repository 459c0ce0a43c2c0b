//! What Rust sees of a letter, and what a letter sees of Rust.

use super::{ClassId, Doc, Expr, Item, MethodId, Program, Type, VariableId};
use crate::source::RustNumber;

/// A Rust function that a letter calls.
pub struct Host {
    /// Its name in Rust.
    pub name: proc_macro2::Ident,
    /// With its object first, if it has one.
    pub parameters: Vec<VariableId>,
    /// One for each parameter.
    pub crossings: Vec<Crossing>,
    /// What the letter gets.
    pub result: Type,
    /// How Rust's result differs from that.
    pub result_crossing: Crossing,
    /// Its result comes in a `Result`.
    pub may_fail: bool,
    /// Whether any sentence calls it.
    pub is_called: bool,
}

/// How a Rust type differs from the one that a letter's own function would have.
#[derive(Clone, Copy, Default)]
pub struct Crossing {
    /// It is in an `Option`, whose `None` is `nothing`.
    pub is_optional: bool,
    /// What a number is, or each one in an array, if not an `f64`.
    pub number: Option<RustNumber>,
    /// The items are `&str`.
    pub borrows_words: bool,
    /// It is an `impl Trait`, so its function cannot be named without being called.
    pub is_generic: bool,
}

/// What Rust code sees.
pub struct Api {
    /// The letter whose methods are plain functions.
    pub principal: ClassId,
    /// Those functions.
    pub functions: Vec<Export>,
    /// Structs and traits.
    pub classes: Vec<(ClassId, Vec<Export>)>,
}

/// One public function, or one method of a struct or a trait.
#[derive(Clone)]
pub struct Export {
    /// Its name in Rust.
    pub rust_name: String,
    /// What it runs.
    pub method: MethodId,
    /// What it is for.
    pub role: Role,
    /// Whether it takes `&self`.
    pub takes_self: bool,
    /// It is the `…_or_nothing` twin of the export with this name.
    pub twin_of: Option<String>,
    /// What its documentation is made from.
    pub doc: Doc,
}

/// What an [`Export`] is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It calls a written method.
    Method,
    /// It runs the main methods.
    Main,
    /// It is a struct's `new`.
    Constructor,
    /// It reads a field.
    Getter,
    /// It writes a field.
    Setter,
    /// It puts `nothing` in a field.
    Clearer,
}

impl Program {
    /// Whether Rust gets the export's result in an `Option`.
    pub fn gives_option(&self, export: &Export) -> bool {
        export.twin_of.is_some() || self.methods[export.method].offers_nothing
    }

    /// Whether a Rust function that gets these arguments has a plain way back to the letter's arrays
    /// of numbers: an object, or a static field that leads to one.
    pub fn rust_may_reach_arrays(&self, arguments: &[Expr]) -> bool {
        let is_object = |ty: Type| matches!(ty.item(), Some(Item::Object(_)));
        let mut statics = self.statics.iter().map(|&field| self.variables[field].ty);
        arguments.iter().any(|argument| is_object(argument.ty))
            || statics.any(|ty| is_object(ty) || ty == Type::NUMBERS)
    }
}
