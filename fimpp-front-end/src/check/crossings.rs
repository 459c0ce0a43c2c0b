//! Which of a letter's types a Rust type is, and how a value crosses between the two.

use super::Checker;
use crate::program::interop::{Form, Home};
use crate::program::{ClassId, Crossing, Item, Passing, Type};
use crate::source::rust::{Generic, RustType};

/// The traits that the runtime's own items have, with the meaning that Rust's types give them.
const BOUNDS_OF_STORED_ITEMS: [&str; 4] = ["Clone", "PartialEq", "PartialOrd", "Sized"];

/// One parameter or result, as a letter sees it.
#[derive(Clone, Copy)]
pub struct Fit {
    pub ty: Type,
    pub passing: Passing,
    pub crossing: Crossing,
    pub form: Form,
    /// It is an array in a `Vec`, and not in a slice.
    pub is_vec: bool,
}

/// Fits the types of one function, or of one field.
#[derive(Clone, Copy)]
pub struct Fitter<'f> {
    pub(super) checker: &'f Checker<'f>,
    pub home: Home,
    pub generics: &'f [Generic],
    /// The type of each generic, as far as the arguments have settled it.
    pub settled: &'f [Option<Type>],
}

impl Fit {
    /// A value that crosses as it does in a letter's own function.
    pub fn plain(ty: Type) -> Self {
        Self {
            ty,
            passing: Passing::Owned,
            crossing: Crossing::default(),
            form: Form::Plain,
            is_vec: false,
        }
    }
}

impl<'f> Fitter<'f> {
    pub(super) fn new(checker: &'f Checker<'f>, home: Home) -> Self {
        Self { checker, home, generics: &[], settled: &[] }
    }

    pub fn parameter(self, ty: &RustType) -> Option<Fit> {
        let mut fit = Fit::plain(Type::Void);
        let target = match self.without_option(ty, &mut fit) {
            RustType::Ref(target) => {
                fit.passing = Passing::Borrowed;
                self.resolved(target)
            }
            RustType::Mut(target) => {
                fit.passing = Passing::Mutable;
                self.resolved(target)
            }
            owned => owned,
        };
        fit.ty = match (target, fit.passing) {
            (RustType::Characters, Passing::Owned) => {
                fit.form = Form::Characters;
                Type::WORD
            }
            (RustType::Str, Passing::Borrowed) => {
                fit.form = Form::Str;
                Type::WORD
            }
            (RustType::Dyn(name), Passing::Borrowed) => Type::object(self.letter_named(name)?),
            (RustType::Slice(item), Passing::Borrowed | Passing::Mutable) => {
                Type::Many(self.item(item, &mut fit)?)
            }
            (RustType::Rc(_) | RustType::Ref(_), Passing::Borrowed | Passing::Mutable) => {
                return None;
            }
            _ => self.value(target, &mut fit)?,
        };
        fit.is_vec = fit.ty.is_array() && !matches!(target, RustType::Slice(_));
        let is_trait_bound = matches!(target, RustType::Named(_) | RustType::Parameter(_));
        fit.crossing.is_generic =
            is_trait_bound && self.is_interface(fit.ty) && fit.form == Form::Plain;
        let Crossing { is_optional, borrows_words, is_generic, .. } = fit.crossing;
        let can_be_written = match fit.ty {
            Type::Many(_) => !is_optional && !borrows_words,
            one => self.checker.is_rust_value(one),
        };
        let lends_optional_array = is_optional
            && fit.passing != Passing::Owned
            && fit.ty.is_array()
            && self.checker.is_rust_value(fit.ty);
        let is_possible = (fit.passing != Passing::Mutable || can_be_written)
            && !(is_generic && is_optional)
            && !lends_optional_array;
        is_possible.then_some(fit)
    }

    /// Without any `Result` around it.
    pub fn result(self, ty: &RustType) -> Option<Fit> {
        let mut fit = Fit::plain(Type::Void);
        let ty = self.without_option(ty, &mut fit);
        fit.ty = match ty {
            RustType::Unit if !fit.crossing.is_optional => Type::Void,
            RustType::Ref(target) => {
                fit.passing = Passing::Borrowed;
                match self.resolved(target) {
                    RustType::Str => Type::WORD,
                    RustType::Slice(item) => Type::Many(self.item(item, &mut fit)?),
                    RustType::Ref(_) => return None,
                    target => self.value(target, &mut fit)?,
                }
            }
            owned => self.value(owned, &mut fit)?,
        };
        // The letter keeps what it is given. An `impl Trait` may not live that long, and a Rust
        // value cannot be copied out of a borrow.
        let is_short_lived = matches!(ty, RustType::Named(_)) && self.is_interface(fit.ty);
        let is_only_lent = fit.passing == Passing::Borrowed
            && fit.form == Form::Plain
            && (self.checker.is_rust_value(fit.ty) || self.is_interface(fit.ty));
        (!is_short_lived && !is_only_lent).then_some(fit)
    }

    /// What an alias stands for, unless it is a type of its own.
    pub fn resolved(self, ty: &RustType) -> &RustType {
        match ty {
            RustType::Alias(name, target) if self.checker.rust_class(name, self.home).is_none() => {
                self.resolved(target)
            }
            _ => ty,
        }
    }

    fn without_option<'t>(self, ty: &'t RustType, fit: &mut Fit) -> &'t RustType {
        let RustType::Option(value) = self.resolved(ty) else { return self.resolved(ty) };
        fit.crossing.is_optional = true;
        self.resolved(value)
    }

    /// A type that is complete without a reference before it.
    fn value(self, ty: &RustType, fit: &mut Fit) -> Option<Type> {
        match ty {
            RustType::Vec(item) => self.item(item, fit).map(Type::Many),
            RustType::Named(name) => self.class_named(name).map(Type::object),
            &RustType::Parameter(generic) => match self.settled_type(generic)? {
                array @ Type::Many(_) => Some(array),
                _ => self.item(ty, fit).map(Type::One),
            },
            item => self.item(item, fit).map(Type::One),
        }
    }

    fn item(self, ty: &RustType, fit: &mut Fit) -> Option<Item> {
        let class = match self.resolved(ty) {
            RustType::Double => return Some(Item::Number),
            RustType::Number(number) => {
                fit.crossing.number = Some(*number);
                return Some(Item::Number);
            }
            RustType::Ref(target) if matches!(self.resolved(target), RustType::Str) => {
                fit.crossing.borrows_words = true;
                return Some(Item::Word);
            }
            RustType::Char => return Some(Item::Character),
            RustType::Bool => return Some(Item::Argument),
            RustType::String => return Some(Item::Word),
            &RustType::Parameter(generic) => {
                let Type::One(item) = self.settled_type(generic)? else { return None };
                fit.form = self.form_of(&self.generics[generic], item)?;
                return Some(item);
            }
            RustType::Own(name) | RustType::Alias(name, _) => {
                self.checker.rust_class(name, self.home)
            }
            RustType::Named(name) => {
                self.class_named(name).filter(|&class| !self.is_interface(Type::object(class)))
            }
            RustType::Rc(shared) => match self.resolved(shared) {
                RustType::Dyn(name) => self.interface_named(name),
                _ => None,
            },
            _ => None,
        };
        class.map(Item::Object)
    }

    /// The first generic that nothing has settled.
    pub fn first_open(self) -> Option<&'f Generic> {
        let open = (0..self.generics.len()).find(|&generic| self.settled_type(generic).is_none());
        open.map(|generic| &self.generics[generic])
    }

    /// An `impl Trait` for one of the letter's interfaces needs no argument to settle it.
    fn settled_type(self, generic: usize) -> Option<Type> {
        let interface = match &self.generics[generic] {
            Generic { name: None, bounds } if bounds.len() == 1 => self.interface_named(&bounds[0]),
            _ => None,
        };
        interface.map(Type::object).or(self.settled[generic])
    }

    /// A function that asks little of its items gets them as they are stored, and so needs no copy.
    ///
    /// An object has the traits that the user gave its Rust type, of which the library knows none.
    fn form_of(self, generic: &Generic, item: Item) -> Option<Form> {
        let asks_little =
            generic.bounds.iter().all(|bound| BOUNDS_OF_STORED_ITEMS.contains(&&**bound));
        let orders = generic.bounds.iter().any(|bound| bound == "PartialOrd");
        match (item, self.home) {
            (Item::Object(_), Home::Library) => (asks_little && !orders).then_some(Form::Stored),
            (Item::Object(_), Home::User) => Some(Form::Plain),
            _ if !asks_little => Some(Form::Plain),
            _ if orders || self.checker.program.gaps_are_zero => Some(Form::StoredWhole),
            _ => Some(Form::Stored),
        }
    }

    fn is_interface(self, ty: Type) -> bool {
        ty.class().is_some_and(|class| self.checker.program.classes[class].is_interface)
    }

    /// A name that is not declared beside the function: one of the letter's, or of the library's.
    fn class_named(self, name: &str) -> Option<ClassId> {
        self.letter_named(name).or_else(|| self.checker.rust_class(name, Home::Library))
    }

    fn interface_named(self, name: &str) -> Option<ClassId> {
        self.letter_named(name).filter(|&class| self.is_interface(Type::object(class)))
    }

    pub fn letter_named(self, rust_name: &str) -> Option<ClassId> {
        let mut letters =
            self.checker.program.classes.iter().take(self.checker.input.letters.len());
        letters.find(|(_, class)| class.rust_name == rust_name).map(|(id, _)| id)
    }
}
