//! Values crossing between Rust's types and the letter's, in both directions.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Form};
use super::handles::{handle_object, wrap_object};
use super::surface::type_path;
use crate::program::{Item, Type};

impl Emitter<'_> {
    /// An expression for the letter's value, from one for a reference to Rust's.
    pub fn item_from_rust(&self, item: Item, reference: &TokenStream) -> TokenStream {
        match item {
            Item::Word => quote!(Word::from(&#reference[..])),
            Item::Object(class) if self.program.classes[class].is_interface => {
                self.adopt(class, &quote!(Rc::clone(#reference)))
            }
            Item::Object(class) => {
                let object = handle_object(self.program, class, reference);
                quote!(Clone::clone(&#object))
            }
            _ => quote!(*#reference),
        }
    }

    /// An expression for Rust's value, from one for the letter's.
    pub fn item_to_rust(&self, item: Item, value: &TokenStream) -> TokenStream {
        match item {
            Item::Word => quote!(String::from(&#value)),
            Item::Object(class) if self.program.classes[class].is_interface => {
                let interface = type_path(self.program, class);
                quote!(Rc::new(#value) as Rc<dyn #interface>)
            }
            Item::Object(class) => wrap_object(self.program, class, value.clone()),
            _ => value.clone(),
        }
    }

    /// The letter's value for the Rust value in the variable `name`, or for what it refers to.
    pub fn imported(&mut self, ty: Type, name: &Ident) -> Code {
        let tokens = match ty {
            Type::Many(_) => {
                let slots = self.imported_slots(ty, name);
                quote!(Array::from(#slots))
            }
            Type::One(Item::Object(class)) if self.program.classes[class].is_interface => {
                self.adopt(class, &quote!(#name))
            }
            Type::One(item @ (Item::Word | Item::Object(_))) => {
                self.item_from_rust(item, &quote!(#name))
            }
            _ => quote!(#name),
        };
        Code::new(tokens, Form::plain(ty))
    }

    /// The slots of an array of type `ty`, for the Rust items in the variable `name`.
    pub fn imported_slots(&mut self, ty: Type, name: &Ident) -> TokenStream {
        let (slot, item) = (
            self.slot_type(Form::plain(ty)),
            ty.item().map(|item| self.item_from_rust(item, &quote!(item))),
        );
        quote!(rt::import::<_, #slot>(&#name, |item| #item))
    }

    /// Rust's value for the letter's. Unless `may_be_none`, `nothing` is an error at `site`.
    pub fn exported(&mut self, value: Code, may_be_none: bool, site: &TokenStream) -> TokenStream {
        let form = Form::plain(value.form.ty).optional(value.form.optional);
        let value = value.to(form).owned();
        if may_be_none {
            let (optional, inner) = (
                value.to(form.optional(true)).receiver(),
                Code::new(quote!(value), form.optional(false)),
            );
            let inner = self.exported(inner, false, site);
            return quote!(#optional.map(|value| #inner));
        }
        let value = value.opened(|value| quote!(rt::reaching_rust(#value, #site))).receiver();
        match form.ty {
            Type::Many(item) => {
                let (array, item) =
                    (self.without_gaps(item, value), self.item_to_rust(item, &quote!(item)));
                quote!(rt::export(#array, |item| #item, #site))
            }
            Type::One(item) => self.item_to_rust(item, &value),
            _ => value,
        }
    }

    pub fn without_gaps(&self, item: Item, array: TokenStream) -> TokenStream {
        if self.program.gaps_are_zero && !matches!(item, Item::Object(_)) {
            quote!(rt::fill_gaps(&#array))
        } else {
            array
        }
    }
}
