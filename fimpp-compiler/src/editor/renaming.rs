//! What must change with a name, and how each place then spells it.

use std::collections::BTreeSet;

use super::Index;
use crate::diagnostic::Edit;
use crate::program::{Declaration, Referent, VariableKind};
use crate::source::Span;
use crate::syntax::{Access, Clause};

/// What to do where a declared name also tells its type, as in `using the word`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Typing {
    /// Only replace the name.
    Implied,
    /// Write the type before the new name.
    Written,
}

impl Index<'_> {
    /// The `definitions`, and all that must have the same name: overrides, what they override,
    /// the fields that serve for an interface's, and a letter and its constructor.
    pub fn namesakes(&self, definitions: &BTreeSet<Span>) -> BTreeSet<Span> {
        let declared =
            || self.declarations().filter(|declared| definitions.contains(&declared.name));
        let names = BTreeSet::from_iter(declared().map(|declared| self.name(declared.referent)));
        let mut bonds = Vec::new();
        for (class, info) in self.program.classes.iter() {
            if let Some(constructor) = self.constructor(class) {
                let both = [Referent::Class(class), constructor];
                bonds.push(Vec::from_iter(both.into_iter().filter_map(|one| self.definition(one))));
            }
            for name in &names {
                let inherited = info.lineage.iter().flat_map(|&ancestor| {
                    self.declarations().filter(move |member| member.owner == Some(ancestor))
                });
                let namesakes = inherited.filter(|member| self.name(member.referent) == *name);
                bonds.extend(self.bonds_among(&Vec::from_iter(namesakes)));
            }
        }
        let mut found = definitions.clone();
        while let Some(next) =
            bonds.iter().position(|bond| bond.iter().any(|one| found.contains(one)))
        {
            found.extend(bonds.swap_remove(next));
        }
        found
    }

    /// Which stand for each other, among a class's members of one name, the nearest first.
    fn bonds_among(&self, members: &[&Declaration]) -> [Vec<Span>; 2] {
        let is_virtual = |member: &Declaration| {
            self.parsed.headings().any(|(heading, name)| {
                name == member.name && !heading.is_static && heading.access != Access::Private
            })
        };
        let mut methods = Vec::new();
        let mut required = Vec::new();
        let mut nearest_field = None;
        for member in members {
            match member.referent {
                Referent::Method(_) if is_virtual(member) => methods.push(member.name),
                Referent::Variable(field) => match self.program.variables[field].kind {
                    VariableKind::Required => required.push(member.name),
                    _ => nearest_field = nearest_field.or(Some(member.name)),
                },
                _ => {}
            }
        }
        required.extend(nearest_field);
        [methods, required]
    }

    /// The names that refer to any of the `definitions`, themselves included.
    pub fn mentions_of(&self, definitions: &BTreeSet<Span>) -> Vec<(Span, Referent)> {
        let is_wanted =
            |referent| self.definition(referent).is_some_and(|name| definitions.contains(&name));
        self.mentions().filter(|&(_, referent)| is_wanted(referent)).collect()
    }

    /// The edits that give the `definitions` another name. [`Self::first_difference`] tells
    /// whether they are safe.
    pub fn renaming(&self, definitions: &BTreeSet<Span>, name: &str, typing: Typing) -> Vec<Edit> {
        let mut edits = Vec::new();
        for (span, referent) in self.mentions_of(definitions) {
            if let Referent::Variable(variable) = referent
                && typing == Typing::Written
                && self.is_in_header(span)
                && self.parsed.prose.type_name(self.words(span)).is_some()
            {
                let ty = self.program.describe(self.program.variables[variable].ty);
                edits.push(Edit { span: span.start(), text: ty + " " });
            }
            edits.push(Edit { span, text: self.respelled(span, referent, name) });
            // Comments may stand between the words of a name.
            for &comment in self.program.wording.comments.iter().filter(|&&at| span.contains(at)) {
                let text = self.sources.text(comment);
                let end = if text.starts_with('(') { "" } else { "\n" };
                edits.push(Edit { span: span.end(), text: format!(" {text}{end}") });
            }
        }
        edits
    }

    /// Whether `span` is in a method's header, or in the closing line that repeats it.
    fn is_in_header(&self, span: Span) -> bool {
        let Some(closer) = self.declaration_at(span.start).and_then(|member| member.closer) else {
            return false;
        };
        closer.contains(span)
            || self.parsed.headings().any(|(heading, _)| heading.span.contains(span))
    }

    /// The new `name`, with the plural or the sentence's capital that the old one has at `span`.
    fn respelled(&self, span: Span, referent: Referent, name: &str) -> String {
        let words = self.words(span);
        let written = self.parsed.prose.spell(words);
        let old = self.name(referent);
        let is_plural =
            matches!(referent, Referent::Class(_)) && written.to_lowercase() != old.to_lowercase();
        let name = if is_plural { plural(name) } else { name.into() };
        let has_gained_capital = self.parsed.prose.starts_sentence(words.start)
            && written.starts_with(char::is_uppercase)
            && !old.starts_with(char::is_uppercase);
        let mut letters = name.chars();
        match letters.next() {
            Some(first) if has_gained_capital => first.to_uppercase().chain(letters).collect(),
            _ => name,
        }
    }

    /// Where the words of `name` stand, in any letter case, and were not read as a name.
    /// In a sentence with a mistake, they may have been meant as one.
    pub fn unread_uses(&self, name: &str) -> Vec<Span> {
        let prose = &self.parsed.prose;
        let name = name.to_lowercase();
        let length = name.split(' ').count();
        let members = self.declarations().filter(|declared| declared.owner.is_some());
        let runs = members.flat_map(|member| self.words(self.extent(member)).suffixes());
        let runs = runs.filter(|run| run.start + length <= run.end);
        let runs = runs.map(|run| Clause { start: run.start, end: run.start + length });
        let spans =
            runs.filter(|&run| prose.spell(run).to_lowercase() == name).map(|run| prose.span(run));
        let is_read =
            |span: Span| self.mention_at(span.start).is_some_and(|(name, _)| name.contains(span));
        spans.filter(|&span| !is_read(span)).collect()
    }
}

fn plural(title: &str) -> String {
    let is_vowel = |letter| "aeiou".contains(letter);
    match title.strip_suffix('y') {
        Some(stem) if !stem.is_empty() && !stem.ends_with(is_vowel) => format!("{stem}ies"),
        _ if ["s", "x", "z", "ch", "sh"].iter().any(|end| title.ends_with(end)) => {
            format!("{title}es")
        }
        _ => format!("{title}s"),
    }
}
