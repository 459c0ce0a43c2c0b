//! Values crossing between Rust's types and the letter's, in both directions.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Precedence};
use super::handles::{handle_object, wrap_object};
use super::rust_types::Handover;
use super::surface::type_path;
use crate::lowered::{Kind, Shape, Ty};
use crate::program::{ClassId, Item, Type};

impl Emitter<'_> {
    /// The letter's own value of this kind, from a reference to Rust's.
    pub fn item_from_rust(
        &mut self,
        item: Item,
        kind: Kind,
        reference: &TokenStream,
    ) -> TokenStream {
        match item {
            Item::Word => quote!(Word::from(&#reference[..])),
            Item::Object(class) if self.program.classes[class].is_interface => {
                self.adopt(class, &quote!(Rc::clone(#reference)))
            }
            Item::Object(class) => {
                let inner = handle_object(self.program, class, reference);
                let object =
                    self.borrowed_object(class, kind, &Code::atom(inner).behind(&quote!(&)));
                quote!(Clone::clone(#object))
            }
            Item::Number => self
                .change_kind(
                    Ty::DOUBLE.kind,
                    kind,
                    &Code::new(quote!(*#reference), Precedence::Prefix),
                )
                .at_least(Precedence::Loose),
            Item::Character | Item::Argument => quote!(*#reference),
        }
    }

    /// An object as this kind, from a reference to what its class's handle holds.
    pub fn borrowed_object(&mut self, class: ClassId, kind: Kind, reference: &Code) -> Code {
        self.change_kind(Kind::Object(self.module.handles[&class]), kind, reference)
    }

    /// An object for an `Rc<dyn Interface>`.
    pub fn adopt(&self, interface: ClassId, shared: &TokenStream) -> TokenStream {
        let interface = type_path(self.program, interface);
        quote!(<dyn #interface>::__adopt(#shared))
    }

    /// Rust's value, from the letter's own value of this kind.
    pub fn item_to_rust(&mut self, item: Item, kind: Kind, value: &Code) -> TokenStream {
        match item {
            Item::Word => quote!(String::from(&#value)),
            Item::Object(class) => {
                let shape: Shape = self.module.handles[&class];
                let object = self.change_kind(kind, Kind::Object(shape), value);
                if !self.program.classes[class].is_interface {
                    return wrap_object(self.program, class, quote!(#object));
                }
                let interface = type_path(self.program, class);
                quote!(Rc::new(#object) as Rc<dyn #interface>)
            }
            Item::Number => {
                self.change_kind(kind, Ty::DOUBLE.kind, value).at_least(Precedence::Loose)
            }
            Item::Character | Item::Argument => quote!(#value),
        }
    }

    /// The letter's own value for the Rust value in the variable `name`, or for what it refers to.
    /// An array is a `List`.
    pub fn imported(&mut self, written: Type, ty: Ty, name: &TokenStream) -> TokenStream {
        if let Some(title) = self.rust_title(written) {
            return match written {
                Type::Many(_) => quote!(rt::adopt_all(#title, #name)),
                _ => quote!(rt::Foreign::owned(#title, #name)),
            };
        }
        match (written, ty.array()) {
            (Type::Many(item), Some(array)) => {
                let slot = self.slot_type(array);
                let item = self.item_from_rust(item, self.module.items[array], &quote!(item));
                quote!(rt::import::<_, #slot>(&#name, |item| #item))
            }
            (Type::One(Item::Object(class)), _) if self.program.classes[class].is_interface => {
                self.adopt(class, name)
            }
            (Type::One(item @ (Item::Word | Item::Object(_))), _) => {
                self.item_from_rust(item, ty.kind, name)
            }
            _ => name.clone(),
        }
    }

    /// Rust's value for the letter's in the variable `name`. A gap is an error at `site`.
    pub fn exported(
        &mut self,
        written: Type,
        ty: Ty,
        name: &TokenStream,
        handover: Handover,
        site: &TokenStream,
    ) -> TokenStream {
        if ty.is_optional {
            let value = self.exported(written, ty.present(), name, handover, site);
            return quote!(#name.map(|#name| #value));
        }
        let kind = self.module.item_or_self(ty);
        let hand_over = self.handover_call(written, handover, site);
        match written {
            Type::One(_) if hand_over.is_some() => quote!(#name.#hand_over),
            Type::Many(item) => {
                let slots = if self.fills_gaps(item) {
                    quote!(#name.zero_filled().into_slots())
                } else if self.module.is_copy(ty) {
                    quote!(#name.with(<[_]>::to_vec))
                } else {
                    quote!(List::from(#name).into_slots())
                };
                let item = match hand_over {
                    Some(call) => quote!(item.#call),
                    None => self.item_to_rust(item, kind, &Code::atom(quote!(item))),
                };
                quote!(rt::export(#slots, |item| #item, #site))
            }
            Type::One(item) if ty.is_reference => {
                self.item_to_rust(item, kind, &Code::atom(quote!(Clone::clone(#name))))
            }
            Type::One(item) => self.item_to_rust(item, kind, &Code::atom(name.clone())),
            _ => name.clone(),
        }
    }

    /// Whether gaps among these items reach Rust as zeros.
    pub fn fills_gaps(&self, item: Item) -> bool {
        self.program.gaps_are_zero && !matches!(item, Item::Object(_))
    }

    /// Makes sure that the `list` has no gaps, before Rust gets its very slots.
    pub fn close_gaps(&self, item: Item, list: &TokenStream, site: &TokenStream) -> TokenStream {
        let fill = self.fills_gaps(item).then(|| quote!(#list.fill_gaps();));
        quote!(#fill rt::refuse_gaps(&#list, #site);)
    }
}
