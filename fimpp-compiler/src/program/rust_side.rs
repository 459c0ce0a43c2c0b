//! What Rust sees of a letter, and what a letter sees of Rust.

use super::{ClassId, Doc, MethodId, Type, VariableId};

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
