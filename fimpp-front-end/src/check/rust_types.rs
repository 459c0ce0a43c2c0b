//! Declaring Rust's types as classes, with their fields and functions.

use super::Checker;
use super::classes::{Alias, ClassInfo};
use super::crossings::{Fit, Fitter};
use super::hosts::{Misfit, Offer, way_out};
use super::outside::OutsideType;
use crate::program::interop::{DefinitionKind, Home, RustClass};
use crate::program::{Class, ClassId, Doc, Item, Type, VariableId, VariableKind};
use crate::source::Span;
use crate::source::rust::{Field, NamedType, RustType};
use crate::syntax::NameId;
use crate::table::{Id, Map};

#[derive(Default)]
pub struct RustMembers<'a> {
    pub types: Map<ClassId, &'a NamedType>,
    pub fields: Map<(ClassId, NameId), Result<VariableId, Misfit>>,
    pub functions: Map<(ClassId, NameId), Vec<Offer<'a>>>,
    /// A body is read as though these were a letter's fields. Afterwards each use becomes a call.
    pub variables: Map<VariableId, RustField<'a>>,
}

#[derive(Clone, Copy)]
pub struct RustField<'a> {
    pub owner: ClassId,
    pub declared: &'a Field,
    pub definition: usize,
    pub read: Fit,
    /// A reference cannot be written, as nothing of the letter's lives long enough.
    pub write: Option<Fit>,
}

impl<'a> Checker<'a> {
    pub(super) fn declare_rust_types(&mut self) {
        let types = &self.input.outside.types;
        let classes = Vec::from_iter(types.iter().map(|ty| self.declare_rust_class(ty)));
        for (ty, class) in types.iter().zip(classes) {
            let name = ty.letter.name.id;
            self.define(name, &ty.declared.header, DefinitionKind::Type(class), ty.home, None);
            match (class, &ty.declared.alias_of) {
                (Some(class), _) => self.declare_rust_members(class, ty),
                (None, target) => {
                    let fit = target
                        .as_ref()
                        .and_then(|target| Fitter::new(self, ty.home).result(target));
                    self.classes
                        .aliases
                        .extend(fit.map(|fit| (name, Alias { ty: fit.ty, is_used: false.into() })));
                }
            }
        }
    }

    /// An alias of what a letter has a type for is only another name for it, unless it has methods.
    fn declare_rust_class(&mut self, ty: &'a OutsideType<'a>) -> Option<ClassId> {
        let is_plain = |target| is_plain(target, Fitter::new(self, ty.home));
        if ty.functions.is_empty() && ty.declared.alias_of.as_ref().is_some_and(is_plain) {
            return None;
        }
        let class = ClassId::new(self.program.classes.len());
        let name = self.spelling(ty.letter.name.id);
        self.program.classes.push(Class {
            name: name.into(),
            rust_name: ty.declared.header.name.to_string(),
            is_interface: false,
            superclass: None,
            lineage: vec![class],
            family: class,
            doc: Doc::default(),
        });
        let new = self.program.add_method(&format!("new {name}"), Span::default(), None);
        self.classes.info.push(ClassInfo::new(&ty.letter, new));
        self.classes.by_name.entry(ty.letter.name.id).or_insert(class);
        let name = ty.declared.header.name.clone();
        self.interop.classes.insert(class, RustClass { name, home: ty.home });
        Some(class)
    }

    fn declare_rust_members(&mut self, class: ClassId, ty: &OutsideType<'a>) {
        self.rust_members.types.insert(class, ty.declared);
        for &(name, field) in &ty.fields {
            let kind = DefinitionKind::Field(None);
            let definition = self.define(name, &field.header, kind, ty.home, Some(class));
            let variable = self.declare_rust_field(class, field, definition);
            self.interop.definitions[definition].kind =
                DefinitionKind::Field(variable.clone().ok());
            self.rust_members.fields.insert((class, name), variable);
        }
        for &(name, function) in &ty.functions {
            let offer = self.offer(name, function, ty.home, Some(class));
            self.rust_members.functions.entry((class, name)).or_default().push(offer);
        }
    }

    fn declare_rust_field(
        &mut self,
        owner: ClassId,
        declared: &'a Field,
        definition: usize,
    ) -> Result<VariableId, Misfit> {
        let fitter = Fitter::new(self, self.interop.classes[&owner].home);
        let ty = &declared.ty.ty;
        let read =
            fitter.result(ty).filter(|read| read.ty != Type::Void).ok_or_else(|| Misfit {
                why: format!(
                    "a letter cannot use the Rust field `{}`, as it has no such type",
                    declared.header.name
                ),
                help: way_out(ty, true),
                tokens: Some(declared.ty.tokens),
            })?;
        let write = fitter.parameter(ty).filter(|_| !ty.holds_reference());
        let kind = VariableKind::Field { class: owner, is_static: false, starts_as_nothing: false };
        let variable =
            self.program.add_variable(&declared.header.spelling(), Span::default(), read.ty, kind);
        self.rust_members
            .variables
            .insert(variable, RustField { owner, declared, definition, read, write });
        Ok(variable)
    }

    pub(super) fn note_used_aliases(&mut self) {
        for ty in &self.input.outside.types {
            if self.classes.aliases.get(&ty.letter.name.id).is_some_and(|alias| alias.is_used.get())
            {
                self.interop.used_aliases.push(ty.declared.header.name.clone());
            }
        }
    }

    /// The class of the type that has this name in Rust.
    pub(super) fn rust_class(&self, name: &str, home: Home) -> Option<ClassId> {
        let mut classes = self.program.classes.iter().skip(self.input.letters.len());
        classes
            .find(|(id, class)| class.rust_name == name && self.interop.classes[id].home == home)
            .map(|(id, _)| id)
    }

    pub(super) fn is_rust_class(&self, class: ClassId) -> bool {
        self.interop.rust_type(class).is_some()
    }

    /// Whether it is a Rust type, or an array of one.
    pub(super) fn is_rust_value(&self, ty: Type) -> bool {
        matches!(ty.item(), Some(Item::Object(class)) if self.is_rust_class(class))
    }
}

/// Whether a type is made only of what crosses as one of a letter's own types.
fn is_plain(ty: &RustType, fitter: Fitter) -> bool {
    let is_item = |item: &RustType| {
        !item.layers().any(|layer| {
            matches!(
                layer,
                RustType::Vec(_) | RustType::Slice(_) | RustType::Option(_) | RustType::Result(_)
            )
        })
    };
    match ty {
        RustType::Other | RustType::Characters | RustType::Parameter(_) => false,
        RustType::Named(name) | RustType::Dyn(name) => fitter.letter_named(name).is_some(),
        RustType::Rc(shared) => {
            matches!(shared.innermost(), RustType::Dyn(_)) && is_plain(shared, fitter)
        }
        RustType::Vec(item) | RustType::Slice(item) => is_item(item) && is_plain(item, fitter),
        // Whatever another alias turns out to be, a letter has a type for it.
        RustType::Alias(..) => true,
        _ => ty.inner().is_none_or(|inner| is_plain(inner, fitter)),
    }
}
