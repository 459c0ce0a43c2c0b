//! What the checked program says about Rust's types and calls, beyond its public nodes.

use proc_macro2::Ident;

use super::{ClassId, HostId, Program, VariableId};
use crate::table::{Map, Table};

/// Stands beside a [`Program`], and is indexed by its ids.
#[derive(Default)]
pub struct Interop {
    pub classes: Map<ClassId, RustClass>,
    pub hosts: Table<HostId, HostCall>,
    /// The user's aliases of a letter's own types that the letter names.
    pub used_aliases: Vec<Ident>,
    /// Everything that Rust offers the letter, used or not.
    pub definitions: Vec<Definition>,
}

/// Whose Rust something is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Home {
    /// It stands beside the letter, and may do anything.
    User,
    /// It never uses the console, never calls the letter back, and drops nothing of the user's.
    Library,
}

/// A class that is a Rust type. It has no members of its own: each use of one is a host call.
pub struct RustClass {
    pub name: Ident,
    pub home: Home,
}

/// What a call of a host does.
#[derive(Clone)]
pub struct HostCall {
    pub home: Home,
    pub operation: Operation,
    /// One for each parameter.
    pub parameters: Vec<Form>,
    /// For each parameter, whether it is a `Vec` where a slice would have done.
    pub takes_vec: Vec<bool>,
    pub result: Form,
    /// Rust's result is an `Option`. The letter's may be `nothing` even if it is not.
    pub gives_option: bool,
    /// What is inside any `Result` and `Option` is a reference.
    pub gives_reference: bool,
    /// It is one instance of a generic function.
    pub is_generic: bool,
    /// Its position among [`Interop::definitions`].
    pub definition: usize,
}

/// The host's name is that of the function or the field. An object is always the first argument.
#[derive(Clone, PartialEq)]
pub enum Operation {
    /// Calls a free function.
    Function,
    /// Calls a function that the type's `impl` only declares.
    Declared(ClassId),
    /// Calls a function of the type's `impl`.
    Associated(ClassId),
    /// Gives a variant that has no fields.
    Variant(ClassId),
    ReadField,
    /// Takes the new value.
    WriteField,
    /// Gives the length of a field that is a `Vec`.
    CountItems,
    /// Takes a position in such a field. Past its end, an optional result is `nothing`.
    ReadItem,
    /// Takes a position, which may be one past the end, and the item.
    WriteItem,
}

/// The Rust type in which a value crosses, where its [`Crossing`](super::Crossing) does not tell.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Form {
    /// As in a letter's own public function.
    #[default]
    Plain,
    /// A word as `&str`, which needs no `String`.
    Str,
    /// A word as an iterator over its characters.
    Characters,
    /// A value, or each item of an array, just as the runtime stores it. A gap is one more item.
    Stored,
    /// Like [`Self::Stored`], for a function that orders its items, so that a gap is an error.
    StoredWhole,
}

/// A function, a type or a member that Rust offers a letter.
#[derive(Clone)]
pub struct Definition {
    /// As a letter spells it.
    pub name: String,
    /// Its name in the Rust code, whose span is where it is defined.
    pub ident: Ident,
    /// What it is.
    pub kind: DefinitionKind,
    /// For a member, its type.
    pub owner: Option<ClassId>,
    /// The names of the arguments that follow `using`.
    pub parameters: Vec<String>,
    /// Its declaration in Rust, without a body.
    pub declaration: proc_macro2::TokenStream,
    /// Its `///` lines, which are Markdown.
    pub docs: String,
    /// It is the library's, so its span is in no file of the user's.
    pub is_in_library: bool,
}

/// What a [`Definition`] defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefinitionKind {
    /// A free function, or one of a type's `impl`.
    Function,
    /// A `pub` field, and the variable that mentions of it refer to, if a letter can use it.
    Field(Option<VariableId>),
    /// A type, and its class unless it is only another name for one of the letter's own types.
    Type(Option<ClassId>),
}

impl Interop {
    /// For a program that calls only plain functions of the user's, from its public nodes alone.
    pub fn of_plain_hosts(program: &Program) -> Self {
        let is_array = |&parameter: &VariableId| program.variables[parameter].ty.is_array();
        let hosts = program.hosts.map(|host| HostCall {
            home: Home::User,
            operation: Operation::Function,
            parameters: vec![Form::Plain; host.parameters.len()],
            // A `Vec` also does for a slice.
            takes_vec: host.parameters.iter().map(is_array).collect(),
            result: Form::Plain,
            gives_option: host.result_crossing.is_optional,
            gives_reference: false,
            is_generic: host.crossings.iter().any(|crossing| crossing.is_generic),
            definition: 0,
        });
        Self { hosts, ..Self::default() }
    }

    pub fn rust_type(&self, class: ClassId) -> Option<&RustClass> {
        self.classes.get(&class)
    }

    pub fn definition_of(&self, host: HostId) -> &Definition {
        &self.definitions[self.hosts[host].definition]
    }

    pub fn host(&self, host: HostId) -> &HostCall {
        &self.hosts[host]
    }
}

impl HostCall {
    /// Whether an array that it gives or writes to may have gaps.
    pub fn passes_gaps(&self) -> bool {
        self.parameters.contains(&Form::Stored)
    }
}
