//! Mistakes, gathered by every stage and reported together.

mod render;
mod suggest;

pub use render::{compile_errors, render};
pub use suggest::{nearest, typo_distance};

use crate::limits;
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub span: Span,
    pub message: String,
    /// Another place that explains this one, such as the opener of a block.
    related: Option<(Span, String)>,
    helps: Vec<String>,
}

impl Diagnostic {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), related: None, helps: Vec::new() }
    }

    pub fn too_deep(span: Span, what: &str) -> Self {
        let limit = limits::NESTING;
        Self::new(span, format!("{what} too deep here: the limit is {limit} levels of nesting"))
    }

    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.helps.push(help.into());
        self
    }

    pub fn related(&mut self, span: Span, note: impl Into<String>) -> &mut Self {
        self.related = Some((span, note.into()));
        self
    }
}

/// The mistakes found so far. A stage reports one and carries on.
#[derive(Clone, Default)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl Diagnostics {
    pub fn error(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.push(Diagnostic::new(span, message))
    }

    pub fn push(&mut self, diagnostic: Diagnostic) -> &mut Diagnostic {
        let index = self.0.len();
        self.0.push(diagnostic);
        &mut self.0[index]
    }

    pub fn append(&mut self, mut others: Self) {
        self.0.append(&mut others.0);
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
