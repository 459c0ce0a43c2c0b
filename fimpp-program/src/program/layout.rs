//! The sentences of each method as they were written and nested, with nothing dropped or added.

use crate::source::Span;

/// The body of each method.
pub type Layout = Vec<Vec<Sentence>>;

pub struct Sentence {
    /// For a block, only its first header.
    pub span: Span,
    pub kind: SentenceKind,
}

pub enum SentenceKind {
    Simple,
    Return,
    Compound(Compound),
}

/// A sentence that holds others.
pub struct Compound {
    pub kind: CompoundKind,
    /// A switch's first is its header, which holds no sentences.
    pub branches: Vec<Branch>,
    pub closer: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CompoundKind {
    If,
    Switch,
    Loop,
    /// A loop whose condition comes after its body.
    Repeat,
}

pub struct Branch {
    /// The phrase that it starts with.
    pub opener: Span,
    pub header: Span,
    /// It is taken when no other is.
    pub is_fallback: bool,
    pub body: Vec<Sentence>,
}

impl Sentence {
    pub fn compound(&self) -> Option<&Compound> {
        if let SentenceKind::Compound(compound) = &self.kind { Some(compound) } else { None }
    }
}
