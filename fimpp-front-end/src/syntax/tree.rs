//! What the syntax stage gives.

use super::names::NameId;
use super::phrases::Access;
use super::prose::Clause;
use super::types::TypeName;
use crate::program::{Branching, Operator, Stream};
use crate::source::{SourceId, Span};

#[derive(Clone, Copy)]
pub struct Name {
    pub id: NameId,
    pub span: Span,
}

/// A letter or an interface.
pub struct Letter {
    pub name: Name,
    pub is_interface: bool,
    pub source: SourceId,
    /// The superclass and the interfaces, with `and` between them.
    pub addressees: Clause,
    pub comments: Vec<Span>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
}

/// What fields and methods have in common.
#[derive(Clone)]
pub struct Heading {
    pub access: Access,
    pub is_static: bool,
    /// The whole sentence.
    pub span: Span,
    pub comments: Vec<Span>,
}

pub struct Field {
    pub heading: Heading,
    pub declaration: Declaration,
}

#[derive(Clone, Copy)]
pub struct Declaration {
    pub name: Name,
    pub is_constant: bool,
    /// A type, a value, or both. Absent where the sentence has already been reported.
    pub value: Option<Clause>,
}

pub struct Method {
    pub heading: Heading,
    pub name: Name,
    pub is_main: bool,
    pub parameters: Vec<Parameter>,
    pub result: Option<TypeName>,
    pub body: Block,
    pub returns: Returns,
    pub branchings: Vec<Branching>,
    /// The closing line.
    pub end: Span,
    /// Part of it could not be read, so that what it seems to lack is no mistake of its own.
    pub is_damaged: bool,
}

/// Which kinds of `Then you get` a method has.
#[derive(Clone, Copy, Default)]
pub struct Returns {
    pub value: bool,
    pub nothing: bool,
}

pub struct Parameter {
    pub name: Name,
    pub ty: TypeName,
    /// Neither it nor any before it has a type written.
    pub is_number_by_default: bool,
}

pub type Block = Vec<Statement>;

/// A clause may run on past a comma. The checker decides whether a list or a new sentence follows.
pub enum Statement {
    Simple(Simple),
    If {
        arms: Vec<(Clause, Block)>,
        otherwise: Block,
        /// Each `Otherwise` that has a condition after it, but no `if`.
        lacking_if: Vec<Span>,
    },
    Switch {
        value: Clause,
        cases: Vec<(Clause, Block)>,
        default: Block,
    },
    While {
        condition: Clause,
        body: Block,
    },
    Repeat {
        body: Block,
        condition: Clause,
    },
    For {
        header: ForHeader,
        body: Block,
    },
    /// A block whose opening sentence has already been reported.
    Damaged(Block),
}

#[derive(Clone, Copy)]
pub enum Simple {
    Declare(Declaration),
    Say(Stream, Clause),
    /// With the name that it declares, if what it reads into turns out not to exist.
    Hear(Option<Name>, Clause),
    /// With its opener.
    Return(Span, Clause),
    /// After `I would` or `I remembered`.
    Do(Clause),
    ThereWas(Operator, Clause),
    /// A sentence with no opener, such as an assignment.
    Plain(Clause),
}

#[derive(Clone, Copy)]
pub struct ForHeader {
    pub ty: Option<TypeName>,
    pub name: Name,
    /// The name with its type words, as a variable in scope may be called that.
    pub full_name: NameId,
    /// `from`, not `in`.
    pub counts: bool,
    pub range: Clause,
}
