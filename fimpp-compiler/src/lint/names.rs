//! Which variables a sentence can name, worked out from the checker's observations.

use crate::order::sort_by_number;
use crate::program::{ClassId, Observation, Program, Referent, VariableId, VariableKind};
use crate::source::Span;
use crate::table::Map;

/// A search looks no further back, so that a method with thousands of variables stays quick.
const MOST_CANDIDATES: usize = 200;

pub struct Names<'a> {
    program: &'a Program,
    /// Each place where a variable is named, by its end.
    mentions: Map<u32, (Span, VariableId)>,
    /// The locals and parameters that have names, in the order of their declarations.
    locals: Vec<VariableId>,
    scope_ends: Map<VariableId, u32>,
    fields: Map<ClassId, Vec<VariableId>>,
    /// Each whole member and its class, in order.
    members: Vec<(Span, ClassId)>,
}

impl<'a> Names<'a> {
    pub fn new(program: &'a Program) -> Self {
        let mut names = Self {
            program,
            mentions: Map::default(),
            locals: Vec::new(),
            scope_ends: Map::default(),
            fields: Map::default(),
            members: Vec::new(),
        };
        for observation in &program.wording.observations {
            names.note(observation);
        }
        sort_by_number(&mut names.locals, &|&local| program.variables[local].span.start as usize);
        sort_by_number(&mut names.members, &|(whole, _)| whole.start as usize);
        names
    }

    fn note(&mut self, observation: &Observation) {
        match observation {
            &Observation::Mention(span, Referent::Variable(variable)) => {
                self.mentions.insert(span.end, (span, variable));
                if self.program.variables[variable].span == span && !self.program.is_field(variable)
                {
                    self.locals.push(variable);
                }
            }
            &Observation::OutOfScope(variable, closer) => {
                self.scope_ends.insert(variable, closer.start);
            }
            Observation::Declaration(declaration) => {
                let Some(owner) = declaration.owner else { return };
                self.members.push((declaration.whole, owner));
                if let Referent::Variable(field) = declaration.referent {
                    self.fields.entry(owner).or_default().push(field);
                }
            }
            _ => {}
        }
    }

    /// The variable whose name ends at `end`, and where that name stands.
    pub fn mention_ending_at(&self, end: u32) -> Option<(Span, VariableId)> {
        self.mentions.get(&end).copied()
    }

    /// Whether the letter itself names `variable` at `span`, as it does no temporary.
    pub fn is_named_at(&self, variable: VariableId, span: Span) -> bool {
        self.mention_ending_at(span.end) == Some((span, variable))
    }

    /// Whether a variable that `local` hides can be named again after `local`'s block.
    pub fn outlives(&self, hidden: VariableId, local: VariableId) -> bool {
        self.program.variables[hidden].kind != VariableKind::Parameter
            && self.scope_ends.get(&hidden) != self.scope_ends.get(&local)
    }

    /// The variables that are in scope just before `place`, from the innermost on.
    pub fn in_scope_at(&self, place: Span) -> Vec<VariableId> {
        let members_before = self.members.partition_point(|(whole, _)| whole.start <= place.start);
        let Some(&(member, class)) = self.members[..members_before].last() else {
            return Vec::new();
        };
        let start = |local: VariableId| self.program.variables[local].span.start;
        let declared = self.locals.partition_point(|&local| start(local) < place.start);
        let mut visible = Vec::new();
        for &local in self.locals[..declared].iter().rev().take(MOST_CANDIDATES) {
            let has_ended = self.scope_ends.get(&local).is_some_and(|&end| end <= place.start);
            if start(local) >= member.start && !has_ended {
                visible.push(local);
            }
        }
        for ancestor in &self.program.classes[class].lineage {
            visible.extend(self.fields.get(ancestor).into_iter().flatten().take(MOST_CANDIDATES));
        }
        visible
    }

    /// The variable of the same name that `local` hides.
    pub fn hidden_by(&self, local: VariableId) -> Option<VariableId> {
        if self.program.is_field(local) {
            return None;
        }
        let variables = &self.program.variables;
        let mut outer = self.in_scope_at(variables[local].span).into_iter();
        outer.find(|&outer| variables[outer].name == variables[local].name)
    }
}
