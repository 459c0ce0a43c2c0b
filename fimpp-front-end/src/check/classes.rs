//! Declaring letters and interfaces, and working out who descends from whom.

use std::cell::Cell;

use super::Checker;
use crate::diagnostic::{Diagnostic, nearest};
use crate::limits;
use crate::order::sort_by_number;
use crate::program::spelling::{Namespace, camel_case};
use crate::program::{Class, ClassId, Doc, Item, MethodId, Type};
use crate::source::Span;
use crate::spread::UnionFind;
use crate::syntax::{Clause, ItemName, Letter, NameId, Phrase, TypeName, TypeWord};
use crate::table::{Id, Map, Table};

#[derive(Default)]
pub struct Classes<'a> {
    pub info: Table<ClassId, ClassInfo<'a>>,
    pub by_name: Map<NameId, ClassId>,
    /// Rust's aliases of what a letter has a type of its own for.
    pub aliases: Map<NameId, Alias>,
}

pub struct Alias {
    pub ty: Type,
    pub is_used: Cell<bool>,
}

impl Alias {
    fn used(&self) -> Type {
        self.is_used.set(true);
        self.ty
    }
}

pub struct ClassInfo<'a> {
    pub letter: &'a Letter,
    /// Those that it names itself, and where.
    parents: Vec<(ClassId, Span)>,
    /// The letters that descend from it, itself included if it is one.
    pub descendants: Vec<ClassId>,
    /// The method behind `a brand new`.
    pub new: MethodId,
    pub is_instantiated: bool,
    /// An ancestor is unknown, so that a name may only seem to be missing.
    pub is_incomplete: bool,
}

impl<'a> ClassInfo<'a> {
    pub fn new(letter: &'a Letter, new: MethodId) -> Self {
        Self {
            letter,
            parents: Vec::new(),
            descendants: Vec::new(),
            new,
            is_instantiated: false,
            is_incomplete: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Waiting,
    Tracing,
    Done { depth: usize },
}

impl Checker<'_> {
    pub(super) fn declare_classes(&mut self) {
        let mut rust_names = Namespace::default();
        for letter in self.input.letters {
            let (name, span) = (self.spelling(letter.name.id), letter.name.span);
            let id = ClassId::new(self.program.classes.len());
            self.program.classes.push(Class {
                name: name.into(),
                rust_name: rust_names.claim(camel_case(name)),
                is_interface: letter.is_interface,
                superclass: None,
                lineage: vec![id],
                family: id,
                doc: Doc { heading: span, comments: letter.comments.clone() },
            });
            let new = self.program.add_method(&format!("new {name}"), span, None);
            self.classes.info.push(ClassInfo::new(letter, new));
            let first = *self.classes.by_name.entry(letter.name.id).or_insert(id);
            if first != id {
                let error = self
                    .errors
                    .error(span, format!("there are two letters or interfaces called `{name}`"));
                error.related(self.classes.info[first].letter.name.span, "the first is here");
            }
        }
        self.program.classes.ids().for_each(|class| self.read_addressees(class));
        let mut progress = self.program.classes.map(|_| Progress::Waiting);
        for class in self.program.classes.ids() {
            self.trace_lineage(class, &mut progress, 0);
        }
        self.gather_families();
    }

    fn read_addressees(&mut self, class: ClassId) {
        let (prose, letter) = (self.input.prose, self.classes.info[class].letter);
        let mut rest = letter.addressees;
        while !rest.is_empty() {
            let is_superclass = rest == letter.addressees && !letter.is_interface;
            let known = prose.name(rest, |name| self.classes.by_name.get(&name).copied());
            let known = known.filter(|&(_, after)| {
                after.is_empty() || prose.after(after, Phrase::And).is_some()
            });
            let name = known
                .map_or_else(|| prose.first_addressee(rest), |(_, after)| rest.until(after.start));
            match known {
                _ if is_superclass && prose.is_celestia(name) => {}
                Some((parent, _)) => {
                    self.add_parent(class, parent, prose.span(name), is_superclass)
                }
                None => self.report_unknown_addressee(class, name, is_superclass),
            }
            rest.start = name.end + 1;
        }
    }

    fn add_parent(&mut self, class: ClassId, parent: ClassId, span: Span, is_superclass: bool) {
        let Class { name, is_interface, .. } = &self.program.classes[parent];
        if is_superclass && *is_interface {
            let error = self.errors.error(
                span,
                format!("`{name}` is an interface, but the first addressee must be a letter"),
            );
            error.help(format!("write `Dear Princess Celestia and {name}:`"));
        } else if !is_superclass && !is_interface {
            let error = self
                .errors
                .error(span, format!("`{name}` is a letter, but only interfaces can follow `and`"));
            error.help("a letter has one superclass, which is its first addressee");
        }
        self.classes.info[class].parents.push((parent, span));
    }

    fn report_unknown_addressee(&mut self, class: ClassId, name: Clause, is_superclass: bool) {
        self.classes.info[class].is_incomplete = true;
        let prose = self.input.prose;
        let (written, kind) =
            (prose.spell(name), if is_superclass { "letter" } else { "interface" });
        let titles =
            self.program.classes.iter().map(|(_, class)| &*class.name).chain(["Princess Celestia"]);
        let guess = prose
            .may_guess(self.program.classes.len())
            .then(|| nearest(&written, titles))
            .flatten()
            .filter(|guess| **guess != written);
        let error =
            self.errors.error(prose.span(name), format!("there is no {kind} called `{written}`"));
        match guess {
            Some(guess) => error.help(format!("did you mean `{guess}`?")),
            None if is_superclass => {
                error.help("a letter with no other superclass starts `Dear Princess Celestia:`")
            }
            None => error.help(format!(
                "if it has a file of its own, import it: `Remember when I wrote about {written}?`"
            )),
        };
    }

    /// Fills in the class's lineage, and gives its depth. A link that is an error is left out.
    fn trace_lineage(
        &mut self,
        class: ClassId,
        progress: &mut Table<ClassId, Progress>,
        pending: usize,
    ) -> usize {
        if let Progress::Done { depth } = progress[class] {
            return depth;
        }
        progress[class] = Progress::Tracing;
        let (mut depth, mut lineage) = (0, vec![class]);
        for (parent, span) in self.classes.info[class].parents.clone() {
            let is_cycle = progress[parent] == Progress::Tracing;
            let above = (!is_cycle && pending < limits::NESTING)
                .then(|| self.trace_lineage(parent, progress, pending + 1));
            let Some(above) = above.filter(|&above| above < limits::NESTING) else {
                let (name, parent) =
                    (&self.program.classes[class].name, &self.program.classes[parent].name);
                self.errors.push(match is_cycle {
                    true => Diagnostic::new(span, format!("inheritance goes round in a cycle: `{name}` descends from itself through `{parent}`")),
                    false => Diagnostic::too_deep(span, "inheritance is"),
                });
                self.classes.info[class].is_incomplete = true;
                continue;
            };
            depth = depth.max(above + 1);
            lineage.extend(&self.program.classes[parent].lineage);
            self.classes.info[class].is_incomplete |= self.classes.info[parent].is_incomplete;
        }
        let classes = &mut self.program.classes;
        let (mut letters, mut interfaces): (Vec<ClassId>, Vec<_>) =
            lineage[1..].iter().partition(|&&id| !classes[id].is_interface);
        sort_by_number(&mut interfaces, &|id| id.index());
        sort_by_number(&mut interfaces, &|&id| usize::MAX - classes[id].lineage.len());
        letters.extend(interfaces);
        letters.dedup();
        classes[class].superclass = letters
            .first()
            .copied()
            .filter(|&id| !classes[id].is_interface && !classes[class].is_interface);
        classes[class].lineage.extend(letters);
        progress[class] = Progress::Done { depth };
        depth
    }

    fn gather_families(&mut self) {
        let mut families = UnionFind::new(self.program.classes.len());
        for (id, class) in self.program.classes.iter() {
            for &ancestor in &class.lineage {
                families.join(id.index(), ancestor.index());
                self.classes.info[ancestor].descendants.extend((!class.is_interface).then_some(id));
            }
        }
        for id in self.program.classes.ids() {
            self.program.classes[id].family = ClassId::new(families.first(id.index()));
        }
    }

    /// The letter or interface with this title. A Rust type gives way to any name of a letter's.
    pub(super) fn letter_titled(&self, name: NameId) -> Option<ClassId> {
        self.classes.by_name.get(&name).copied().filter(|&class| !self.is_rust_class(class))
    }

    pub(super) fn resolve_type(&self, written: TypeName) -> Type {
        let item = match written.item {
            ItemName::Builtin(TypeWord::Number) => Item::Number,
            ItemName::Builtin(TypeWord::Character) => Item::Character,
            ItemName::Builtin(TypeWord::Word) => Item::Word,
            ItemName::Builtin(TypeWord::Argument) => Item::Argument,
            ItemName::Class(name) => match self.classes.by_name.get(&name) {
                Some(&class) => Item::Object(class),
                None => match self.classes.aliases.get(&name).map(Alias::used) {
                    Some(Type::One(item)) => item,
                    Some(array @ Type::Many(_)) if !written.is_array => return array,
                    _ => return Type::Unknown,
                },
            },
        };
        if written.is_array { Type::Many(item) } else { Type::One(item) }
    }
}
