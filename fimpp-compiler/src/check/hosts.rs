//! What a letter can call that no letter declares: its module's functions, and FiMSharp's library.

use super::Checker;
use super::dialect::{LIBRARY, LibraryMethod};
use crate::program::{ClassId, Host, HostId, Item, Passing, Type, VariableKind};
use crate::source::{HostFunction, HostType, Span};
use crate::syntax::{NameId, Prose};
use crate::table::Map;

const WHAT_FITS: &str =
    "f64, char, bool, text, the letter's own types, or slices and vectors of them";

/// The names from outside the letters, which the parser must know before it reads a body.
pub struct Outside<'a> {
    functions: Vec<(NameId, &'a HostFunction)>,
    pub(super) library: Map<NameId, &'static LibraryMethod>,
}

impl<'a> Outside<'a> {
    pub fn new(prose: &mut Prose, functions: &'a [HostFunction]) -> Self {
        let named = functions
            .iter()
            .filter_map(|function| Some((prose.intern(&function.words())?, function)));
        let functions = named.collect();
        let library = LIBRARY.iter().filter_map(|method| {
            Some((prose.intern(&Vec::from_iter(method.name.split(' ')))?, method))
        });
        Self { functions, library: library.collect() }
    }
}

/// Each function, or why a sentence that calls it is an error.
#[derive(Default)]
pub struct Hosts(pub Map<NameId, Result<HostId, String>>);

impl Checker<'_> {
    pub(super) fn declare_hosts(&mut self) {
        for (name, function) in &self.input.outside.functions {
            let host = self.fit(function).map(|host| self.program.hosts.push(host));
            let why =
                |why| format!("a letter cannot call the Rust function `{}`: {why}", function.name);
            self.hosts.0.entry(*name).or_insert(host.map_err(why));
        }
    }

    fn fit(&mut self, function: &HostFunction) -> Result<Host, String> {
        let signature = function.signature.as_ref().map_err(|why| *why)?;
        let mut parameters = Vec::new();
        for (name, ty) in &signature.parameters {
            let (ty, passing) = self
                .parameter(ty)
                .ok_or_else(|| format!("its parameter `{name}` is not {WHAT_FITS}"))?;
            let parameter =
                self.program.add_variable(name, Span::default(), ty, VariableKind::Parameter);
            self.program.variables[parameter].passing = passing;
            parameters.push(parameter);
        }
        let (result, result_is_optional) = match &signature.result {
            HostType::Unit => (Some(Type::Void), false),
            HostType::Option(value) => (self.result(value), true),
            value => (self.result(value), false),
        };
        let result = result.ok_or_else(|| format!("its result is not {WHAT_FITS}"))?;
        let is_generic = |ty: &HostType| {
            let ty = if let HostType::Ref(target) = ty { target } else { ty };
            let HostType::Named(name) = ty else { return false };
            self.class_named(name).is_some_and(|class| self.program.classes[class].is_interface)
        };
        let written = parameters.iter().zip(&signature.parameters);
        let generic_parameters =
            written.filter(|(_, (_, ty))| is_generic(ty)).map(|(&id, _)| id).collect();
        Ok(Host {
            name: function.name.clone(),
            parameters,
            result,
            result_is_optional,
            is_called: false,
            generic_parameters,
        })
    }

    fn parameter(&self, ty: &HostType) -> Option<(Type, Passing)> {
        let (target, passing) = match ty {
            HostType::Ref(target) => (&**target, Passing::Borrowed),
            HostType::Mut(target) => (&**target, Passing::Mutable),
            owned => return Some((self.owned(owned)?, Passing::Owned)),
        };
        let ty = match target {
            HostType::Slice(item) | HostType::Vec(item) => Type::Many(self.item(item)?),
            _ if passing == Passing::Mutable => return None,
            HostType::Str | HostType::String => Type::WORD,
            HostType::Named(name) | HostType::Trait(name) => Type::object(self.class_named(name)?),
            _ => return None,
        };
        Some((ty, passing))
    }

    fn result(&self, ty: &HostType) -> Option<Type> {
        match ty {
            HostType::Ref(target) if matches!(**target, HostType::Str) => Some(Type::WORD),
            // The letter keeps what it is given, and an `impl Trait` may not live that long.
            HostType::Named(name) if self.program.classes[self.class_named(name)?].is_interface => {
                None
            }
            owned => self.owned(owned),
        }
    }

    fn owned(&self, ty: &HostType) -> Option<Type> {
        match ty {
            HostType::Vec(item) => self.item(item).map(Type::Many),
            HostType::Named(name) => self.class_named(name).map(Type::object),
            item => self.item(item).map(Type::One),
        }
    }

    fn item(&self, ty: &HostType) -> Option<Item> {
        let (name, is_interface) = match ty {
            HostType::Double => return Some(Item::Number),
            HostType::Char => return Some(Item::Character),
            HostType::Bool => return Some(Item::Argument),
            HostType::String => return Some(Item::Word),
            HostType::Named(name) => (name, false),
            HostType::Rc(shared) => match &**shared {
                HostType::Trait(name) => (name, true),
                _ => return None,
            },
            _ => return None,
        };
        self.class_named(name)
            .filter(|&class| self.program.classes[class].is_interface == is_interface)
            .map(Item::Object)
    }

    fn class_named(&self, rust_name: &str) -> Option<ClassId> {
        self.program
            .classes
            .iter()
            .find(|(_, class)| class.rust_name == rust_name)
            .map(|(id, _)| id)
    }
}
