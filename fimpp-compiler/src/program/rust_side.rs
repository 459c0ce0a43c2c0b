//! What Rust sees of a letter, and what a letter sees of Rust.

use super::{ClassId, Doc, Expr, Item, MethodId, Program, Type, VariableId};

/// A Rust function that a letter calls.
pub struct Host {
    pub name: proc_macro2::Ident,
    pub parameters: Vec<VariableId>,
    pub result: Type,
    pub result_is_optional: bool,
    pub is_called: bool,
    /// Those that are an `impl Trait`. With any, it cannot be named without being called.
    pub generic_parameters: Vec<VariableId>,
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

impl Program {
    /// Whether a Rust function that gets these arguments has a plain way back to the letter's arrays
    /// of numbers: an object, or a static field that leads to one.
    pub fn rust_may_reach_arrays(&self, arguments: &[Expr]) -> bool {
        let is_object = |ty: Type| matches!(ty.item(), Some(Item::Object(_)));
        let mut statics = self.statics.iter().map(|&field| self.variables[field].ty);
        arguments.iter().any(|argument| is_object(argument.ty))
            || statics.any(|ty| is_object(ty) || ty == Type::Many(Item::Number))
    }
}
