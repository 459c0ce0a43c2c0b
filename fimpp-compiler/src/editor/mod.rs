//! What a position in a checked program refers to, and the other questions that an editor asks.

mod blocks;
mod brackets;
mod calls;
mod comparison;
mod completion;
mod descriptions;
mod layout;
mod line_for_line;
mod mentions;
mod operations;
mod parsed;
mod renaming;
mod scope;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod textmate;

use std::collections::BTreeMap;

pub use brackets::Reading;
pub use calls::{OpenCall, Signature};
pub use completion::{Completion, first_words};
pub use descriptions::{Description, NameKind};
#[cfg(any(feature = "lolcode", feature = "dialect-2012"))]
pub(crate) use layout::Sentence;
pub use layout::{Layout, Reindent};
pub use line_for_line::{LineForLine, RustPart};
use parsed::Parsed;
pub use renaming::Typing;

use crate::embedding::{Compilation, Definition};
use crate::program::{Declaration, MethodId, Observation, Program, Referent};
use crate::source::{SourceId, Sources, Span};
use crate::syntax::Clause;
pub use crate::syntax::usual_spellings as phrases;

/// A checked program, arranged for questions about its text. It may have errors.
pub struct Index<'a> {
    program: &'a Program,
    sources: &'a Sources,
    compilation: Option<&'a Compilation>,
    parsed: Parsed,
    declarations: Vec<&'a Declaration>,
    mentions: BTreeMap<Span, Referent>,
}

impl<'a> Index<'a> {
    /// Indexes `program`, which was checked from `sources`.
    pub fn new(program: &'a Program, sources: &'a Sources) -> Self {
        Self::build(program, sources, None)
    }

    /// Indexes a program together with the Rust beside it. Only the typed dialects have one.
    pub fn of(compilation: &'a Compilation, sources: &'a Sources) -> Option<Self> {
        Some(Self::build(compilation.program()?, sources, Some(compilation)))
    }

    fn build(
        program: &'a Program,
        sources: &'a Sources,
        compilation: Option<&'a Compilation>,
    ) -> Self {
        let declarations =
            program.wording.observations.iter().filter_map(|observation| match observation {
                Observation::Declaration(declaration) => Some(declaration),
                _ => None,
            });
        let mut index = Self {
            program,
            sources,
            compilation,
            parsed: Parsed::new(sources, compilation.map_or(&[], Compilation::definitions)),
            declarations: declarations.collect(),
            mentions: BTreeMap::new(),
        };
        index.find_mentions();
        index
    }

    /// Each class, followed by its members.
    pub fn declarations(&self) -> impl Iterator<Item = &'a Declaration> + use<'a> {
        self.declarations.clone().into_iter()
    }

    /// Every name, declarations included, in order.
    pub fn mentions(&self) -> impl Iterator<Item = (Span, Referent)> {
        self.mentions.iter().map(|(span, referent)| (*span, *referent))
    }

    /// The name that covers `offset`, or ends there.
    pub fn mention_at(&self, offset: u32) -> Option<(Span, Referent)> {
        let (span, referent) =
            self.mentions.range(..=Span { start: offset, end: u32::MAX }).next_back()?;
        (offset <= span.end).then_some((*span, *referent))
    }

    /// Where its name is declared, unless that is in Rust.
    pub fn definition(&self, referent: Referent) -> Option<Span> {
        match referent {
            _ if self.in_rust(referent).is_some() => None,
            Referent::Variable(variable) => Some(self.program.variables[variable].span),
            _ => self.declaration(referent).map(|declaration| declaration.name),
        }
    }

    /// Each imported path, and the words that name it.
    pub fn imports(&self) -> impl Iterator<Item = (&str, Span)> {
        self.parsed.imports.iter().map(|(path, span)| (path.as_str(), *span))
    }

    fn in_rust(&self, referent: Referent) -> Option<&'a Definition> {
        self.compilation?.definition(referent)
    }

    /// All that Rust and the library offer, used or not.
    fn rust_definitions(&self) -> &'a [Definition] {
        self.compilation.map_or(&[], Compilation::definitions)
    }

    fn declaration(&self, referent: Referent) -> Option<&'a Declaration> {
        self.declarations.iter().copied().find(|declaration| declaration.referent == referent)
    }

    /// The class or member that began last before `offset`, in the same source.
    fn declaration_at(&self, offset: u32) -> Option<&'a Declaration> {
        let source = self.whole(self.source_at(offset));
        let begun = self.declarations.iter().copied();
        let begun =
            begun.filter(|declared| (source.start..=offset).contains(&declared.whole.start));
        begun.max_by_key(|declared| declared.whole.start)
    }

    /// All of a member. A method that is not closed yet runs on to the next declaration.
    fn extent(&self, member: &Declaration) -> Span {
        if member.closer != Some(member.name) {
            return member.whole;
        }
        let source = self.whole(self.sources.holding(member.whole));
        let starts = self.declarations.iter().map(|declared| declared.whole.start);
        let next = starts.filter(|&start| start > member.whole.start).min();
        Span { end: next.unwrap_or(u32::MAX).min(source.end), ..member.whole }
    }

    fn method_at(&self, offset: u32) -> Option<MethodId> {
        match self.declaration_at(offset)?.referent {
            Referent::Method(method) => Some(method),
            _ => None,
        }
    }

    fn source_at(&self, offset: u32) -> SourceId {
        self.sources.holding(Span { start: offset, end: offset })
    }

    fn whole(&self, source: SourceId) -> Span {
        let source = self.sources.get(source);
        source.span(0, source.text.len())
    }

    /// The tokens that start inside `span`.
    fn words(&self, span: Span) -> Clause {
        self.parsed.clause(self.sources.holding(span), span)
    }
}
