//! What a letter can call that no letter declares: its module's functions, and FiMSharp's library.

use super::Checker;
use super::dialect::{LIBRARY, LibraryMethod};
use crate::program::{ClassId, Crossing, Host, HostId, Item, Passing, Type, VariableKind};
use crate::source::{HostFunction, HostType, Span, Typed};
use crate::syntax::{NameId, Prose};
use crate::table::Map;

const WHAT_FITS: &str =
    "a number, char, bool, text, the letter's own types, or slices and vectors of them";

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
pub struct Hosts(pub Map<NameId, Result<HostId, Misfit>>);

#[derive(Clone)]
pub struct Misfit {
    pub why: String,
    /// The first and the last of the Rust tokens at fault.
    pub tokens: [proc_macro2::Span; 2],
}

impl Checker<'_> {
    pub(super) fn declare_hosts(&mut self) {
        for (name, function) in &self.input.outside.functions {
            let host = self.fit(function).map(|host| self.program.hosts.push(host));
            self.hosts.0.entry(*name).or_insert(host);
        }
    }

    fn fit(&mut self, function: &HostFunction) -> Result<Host, Misfit> {
        let misfit = |why: &str, tokens| Misfit {
            why: format!("a letter cannot call the Rust function `{}`: {why}", function.name),
            tokens,
        };
        let signature =
            function.signature.as_ref().map_err(|why| misfit(why, [function.name.span(); 2]))?;
        let (mut parameters, mut crossings) = (Vec::new(), Vec::new());
        for (name, Typed { ty, tokens }) in &signature.parameters {
            let mut crossing = Crossing::default();
            let (ty, passing) = self.parameter(ty, &mut crossing).ok_or_else(|| {
                misfit(&format!("its parameter `{name}` is not {WHAT_FITS}"), *tokens)
            })?;
            let parameter =
                self.program.add_variable(name, Span::default(), ty, VariableKind::Parameter);
            self.program.variables[parameter].passing = passing;
            parameters.push(parameter);
            crossings.push(crossing);
        }
        let (value, may_fail) = match &signature.result.ty {
            HostType::Result(value) => (&**value, true),
            value => (value, false),
        };
        let mut result_crossing = Crossing::default();
        let result = self.result(value, &mut result_crossing).ok_or_else(|| {
            misfit(&format!("its result is not {WHAT_FITS}"), signature.result.tokens)
        })?;
        Ok(Host {
            name: function.name.clone(),
            parameters,
            crossings,
            result,
            result_crossing,
            may_fail,
            is_called: false,
        })
    }

    fn parameter(&self, ty: &HostType, crossing: &mut Crossing) -> Option<(Type, Passing)> {
        let (target, passing) = match without_option(ty, crossing) {
            HostType::Ref(target) => (&**target, Passing::Borrowed),
            HostType::Mut(target) => (&**target, Passing::Mutable),
            owned => (owned, Passing::Owned),
        };
        let ty = match (target, passing) {
            (_, Passing::Owned) => self.owned(target, crossing)?,
            (HostType::Slice(item) | HostType::Vec(item), _) => {
                Type::Many(self.item(item, crossing)?)
            }
            (HostType::Str | HostType::String, Passing::Borrowed) => Type::WORD,
            (HostType::Named(name) | HostType::Trait(name), Passing::Borrowed) => {
                Type::object(self.class_named(name)?)
            }
            _ => return None,
        };
        crossing.is_generic = matches!(target, HostType::Named(_)) && self.is_interface(ty);
        let cannot_be_written =
            passing == Passing::Mutable && (crossing.is_optional || crossing.borrows_words);
        (!(cannot_be_written || crossing.is_generic && crossing.is_optional))
            .then_some((ty, passing))
    }

    fn result(&self, ty: &HostType, crossing: &mut Crossing) -> Option<Type> {
        match without_option(ty, crossing) {
            HostType::Unit => Some(Type::Void).filter(|_| !crossing.is_optional),
            HostType::Ref(target) => match &**target {
                HostType::Str => Some(Type::WORD),
                HostType::Slice(item) => self.item(item, crossing).map(Type::Many),
                _ => None,
            },
            // The letter keeps what it is given, and an `impl Trait` may not live that long.
            owned @ HostType::Named(_) => {
                self.owned(owned, crossing).filter(|&ty| !self.is_interface(ty))
            }
            owned => self.owned(owned, crossing),
        }
    }

    fn is_interface(&self, ty: Type) -> bool {
        ty.class().is_some_and(|class| self.program.classes[class].is_interface)
    }

    fn owned(&self, ty: &HostType, crossing: &mut Crossing) -> Option<Type> {
        match ty {
            HostType::Vec(item) => self.item(item, crossing).map(Type::Many),
            HostType::Named(name) => self.class_named(name).map(Type::object),
            item => self.item(item, crossing).map(Type::One),
        }
    }

    fn item(&self, ty: &HostType, crossing: &mut Crossing) -> Option<Item> {
        let (name, is_interface) = match ty {
            HostType::Double => return Some(Item::Number),
            HostType::Number(number) => {
                crossing.number = Some(*number);
                return Some(Item::Number);
            }
            HostType::Ref(target) if matches!(**target, HostType::Str) => {
                crossing.borrows_words = true;
                return Some(Item::Word);
            }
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

fn without_option<'t>(ty: &'t HostType, crossing: &mut Crossing) -> &'t HostType {
    let HostType::Option(value) = ty else { return ty };
    crossing.is_optional = true;
    value
}
