//! What a position in a checked program refers to, and the other questions that an editor asks.

mod descriptions;
mod reading;

use std::collections::BTreeMap;

use crate::program::{Declaration, Observation, Program, Referent, VariableKind};
use crate::source::{Sources, Span};
pub use crate::syntax::usual_spellings as phrases;

pub struct Index<'a> {
    program: &'a Program,
    sources: &'a Sources,
    mentions: BTreeMap<Span, Referent>,
}

impl<'a> Index<'a> {
    pub fn new(program: &'a Program, sources: &'a Sources) -> Self {
        let mut index = Self { program, sources, mentions: BTreeMap::new() };
        for observation in &program.wording.observations {
            if let Observation::Mention(span, referent) = observation {
                index.mentions.insert(*span, *referent);
            }
        }
        for declaration in index.declarations() {
            let again =
                declaration.closer.and_then(|closer| index.name_in(closer, declaration.name));
            index.mentions.extend(
                again
                    .into_iter()
                    .chain([declaration.name])
                    .map(|span| (span, declaration.referent)),
            );
        }
        index.add_classes();
        index
    }

    fn name_in(&self, closer: Span, name: Span) -> Option<Span> {
        let [line, name] = [closer, name].map(|span| self.sources.text(span).to_ascii_lowercase());
        let start = closer.start + line.rfind(&name)? as u32;
        Some(Span { start, end: start + name.len() as u32 })
    }

    /// A class is named in types, greetings and `a brand new`, where no other name can stand.
    fn add_classes(&mut self) {
        let tokens = &self.program.wording.tokens;
        for (id, class) in self.program.classes.iter() {
            let words = Vec::from_iter(class.name.split_whitespace());
            for run in tokens.windows(words.len().max(1)) {
                let span = run[0].0.to(run[run.len() - 1].0);
                if run.iter().map(|(word, _)| self.sources.text(*word)).eq(words.iter().copied())
                    && self.mention_at(span.start).is_none()
                {
                    self.mentions.insert(span, Referent::Class(id));
                }
            }
        }
    }

    /// Each class, followed by its members.
    pub fn declarations(&self) -> impl Iterator<Item = &'a Declaration> + use<'a> {
        self.program.wording.observations.iter().filter_map(|observation| match observation {
            Observation::Declaration(declaration) => Some(declaration),
            _ => None,
        })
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
        let declared = self.declarations().find(|declaration| declaration.referent == referent);
        match referent {
            Referent::Variable(variable) => Some(self.program.variables[variable].span),
            _ => declared.map(|declaration| declaration.name),
        }
    }

    /// All that can be named at `offset`, alone or after `remembered`.
    pub fn visible_at(&self, offset: u32) -> Vec<Referent> {
        let is_begun = |member: &&Declaration| member.whole.start <= offset;
        let current = self.declarations().filter(is_begun).max_by_key(|member| member.whole.start);
        let before =
            Span { start: current.map_or(offset, |member| member.whole.start), end: offset };
        let has_ended = |local| {
            self.program.wording.observations.iter().any(|observation| {
                matches!(observation, Observation::OutOfScope(variable, end) if *variable == local && end.start < offset)
            })
        };
        let locals = self.mentions().filter(|&(span, referent)| {
            let Referent::Variable(id) = referent else { return false };
            let variable = &self.program.variables[id];
            let is_local = matches!(variable.kind, VariableKind::Local | VariableKind::Parameter);
            is_local && variable.span == span && before.contains(span) && !has_ended(id)
        });
        let members = self.declarations().map(|declaration| declaration.referent);
        locals
            .map(|(_, local)| local)
            .chain(members)
            .chain(self.program.hosts.ids().map(Referent::Host))
            .collect()
    }
}
