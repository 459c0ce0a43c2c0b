//! Which names can be used at a place.

use super::Index;
use crate::program::{ClassId, Item, Referent, VariableKind};
use crate::source::Span;
use crate::syntax::Phrase;

/// What stands before `remembered`.
#[derive(Clone, Copy)]
pub enum Receiver {
    Of(ClassId),
    Unknown,
}

impl Index<'_> {
    /// All that can be named at `offset`, alone or after `remembered`.
    pub fn visible_at(&self, offset: u32) -> Vec<Referent> {
        let mut visible = self.locals_at(offset);
        visible.extend(self.declarations().map(|declaration| declaration.referent));
        visible.extend(self.program.hosts.ids().map(Referent::Host));
        visible
    }

    /// The latest comes first, as it may shadow others.
    fn locals_at(&self, offset: u32) -> Vec<Referent> {
        let sentences = self.sentences(self.source_at(offset));
        let mut locals = Vec::new();
        let mut end = offset;
        let mut depth = usize::MAX;
        for sentence in sentences.iter().rev().filter(|sentence| sentence.span.start < offset) {
            let start = sentence.span.start;
            if sentence.depth_after <= depth && sentence.depth_after > 0 {
                let names =
                    self.mentions.range(Span { start, end: start }..Span { start: end, end });
                let declared =
                    names.filter(|(span, referent)| self.declares_local(**span, **referent));
                locals.extend(declared.map(|(_, referent)| *referent));
            }
            depth = depth.min(sentence.depth);
            end = start;
            if depth == 0 {
                break;
            }
        }
        locals
    }

    fn declares_local(&self, span: Span, referent: Referent) -> bool {
        let Referent::Variable(variable) = referent else { return false };
        let variable = &self.program.variables[variable];
        matches!(variable.kind, VariableKind::Local | VariableKind::Parameter)
            && variable.span == span
    }

    /// The letter that `offset` is in.
    pub(super) fn class_at(&self, offset: u32) -> Option<ClassId> {
        let declaration = self.declaration_at(offset)?;
        match declaration.referent {
            Referent::Class(class) => Some(class),
            _ => declaration.owner,
        }
    }

    /// Whose member is named at `offset`, if `remembered` or `would` stands before it.
    pub(super) fn receiver_before(&self, offset: u32) -> Option<Receiver> {
        let prose = &self.parsed.prose;
        let source = self.source_at(offset);
        let here = self.words(Span { start: offset, end: offset });
        let verb = self.parsed.one_earlier(source, here)?;
        prose.after(verb, Phrase::Member)?;
        let subject = self.parsed.one_earlier(source, verb)?;
        let class = match self.mention_at(prose.token(subject.start).span.start) {
            None if prose.after(subject, Phrase::Do).is_some() => return None,
            Some((_, referent)) => self.class_of(referent),
            None => None,
        };
        Some(class.map_or(Receiver::Unknown, Receiver::Of))
    }

    /// The class that it names, holds or gives.
    fn class_of(&self, referent: Referent) -> Option<ClassId> {
        let ty = match referent {
            Referent::Class(class) => return Some(class),
            Referent::Variable(variable) => self.program.variables[variable].ty,
            Referent::Method(method) => self.program.result_type(method),
            Referent::Host(host) => self.program.hosts[host].result,
        };
        if let Some(Item::Object(class)) = ty.item() { Some(class) } else { None }
    }

    /// The class whose member it is.
    pub(super) fn owner(&self, referent: Referent) -> Option<ClassId> {
        self.declaration(referent)?.owner
    }
}
