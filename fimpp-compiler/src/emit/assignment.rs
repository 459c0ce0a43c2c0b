//! Storing values in places.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use crate::optimise::{Storage, Width};
use crate::program::{Expr, ExprKind, PastTheEnd, Place, PlaceKind, Type, VariableId};

impl Emitter<'_> {
    pub fn assign(&mut self, place: &Place, value: &Expr) -> TokenStream {
        if let Some(assignment) = self.assign_carried_field(place, value) {
            return assignment;
        }
        match &place.kind {
            PlaceKind::Variable(variable) => {
                let is_plain =
                    value.variable().is_some() || matches!(value.kind, ExprKind::Binary(..));
                let value = self.stored_value(*variable, value);
                let value = if is_plain { value.veiled() } else { value };
                let name = self.local_name(*variable);
                if self.program.is_static(*variable) {
                    quote!(#name.set(#value);)
                } else {
                    quote!(#name = #value;)
                }
            }
            PlaceKind::Field(object, field) => {
                let (cell, value) = (self.cell(object, *field), self.stored_value(*field, value));
                quote!(#cell.set(#value);)
            }
            PlaceKind::Item { array, index } => self.put_item(place, array, index, value),
            PlaceKind::Character { word, index } => self.put_character(place, word, index, value),
        }
    }

    /// Assigns both a field and the integer that stands in for it, if the fast copy has one.
    fn assign_carried_field(&mut self, place: &Place, value: &Expr) -> Option<TokenStream> {
        let (PlaceKind::Variable(field) | PlaceKind::Field(_, field)) = place.kind else {
            return None;
        };
        let copies = &self.fast.as_ref().filter(|_| self.program.is_field(field))?.copies;
        let (&route, copy) = copies.iter().find(|(route, _)| route.variable == field)?;
        let copy = Code::new(quote!(#copy), Form::number(Width::Whole));
        let (cell, value) = (self.cell_at(route), self.number(value, Width::Whole).veiled());
        let stored = copy.clone().to(self.stored_form(field));
        Some(quote!(#copy = #value; #cell.set(#stored);))
    }

    /// A value for `variable`, which keeps a new list as the plain `Vec` that it is.
    pub fn stored_value(&mut self, variable: VariableId, value: &Expr) -> Code {
        let form = self.stored_form(variable);
        match self.facts.storage[variable] {
            Storage::Owned { .. } => self.in_form(value, form),
            Storage::Shared | Storage::Borrowed { .. } => self.value(value, form),
        }
    }

    fn put_item(&mut self, place: &Place, array: &Expr, index: &Expr, value: &Expr) -> TokenStream {
        let (form, mut steps) = (self.form_of(array), TokenStream::new());
        if self.in_kernel()
            && let Some((run, offset)) = self.run_of(array, index)
        {
            let value = self.ready_slot(form, value).unwrap_or_else(|| {
                self.value(value, form.item().optional(form.ty != Type::NUMBERS))
            });
            let item = self.names.temporary("item");
            return quote!(let #item = #value; rt::run_mut(&mut #run)[#offset] = #item;);
        }
        let site = self.site_within(place.span, array.span);
        if let Some(write) = self.fallible_write(array, index, value) {
            return write;
        }
        let interfere = value.effects.any() || index.effects.any();
        let (items, mut position) = (self.items(array, interfere), self.position(index));
        let (put, mut value) = match self.ready_slot(form, value) {
            Some(slot) => (quote!(put_slot), slot),
            None => (quote!(put), self.value(value, form.item())),
        };
        if items.is_bare_items && interfere {
            position = self.hoisted(position, "index", &mut steps);
            value = self.hoisted(value, "item", &mut steps);
        }
        let items = items.receiver();
        quote!(#steps #items.#put(#position, #value, #site);)
    }

    /// The slot for a packed `array`, where `value` needs no work to become one.
    pub fn ready_slot(&mut self, array: Form, value: &Expr) -> Option<Code> {
        if self.fast.as_ref().is_some_and(|fast| fast.rounds.small_items.contains(&value.id)) {
            let whole = self.number(value, Width::Whole);
            return Some(whole.with_tokens(quote!(Packed::small(#whole))).held(Hold::Value));
        }
        let ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails } = &value.kind else {
            return None;
        };
        (array.is_packed() && self.form_of(base).is_packed()).then(|| self.slot(value, base, index))
    }

    /// Every operand is evaluated before the word is borrowed.
    fn put_character(
        &mut self,
        place: &Place,
        word: &Place,
        index: &Expr,
        value: &Expr,
    ) -> TokenStream {
        let mut steps = TokenStream::new();
        let mut hoist = |this: &mut Self, code: Code, name: &str| {
            this.hoisted(code, name, &mut steps).receiver()
        };
        let holder = match &word.kind {
            PlaceKind::Field(object, _) => {
                let object = self.object(object);
                vec![hoist(self, object, "object")]
            }
            PlaceKind::Item { array, index } => {
                let (items, position) = (self.items(array, true), self.position(index));
                vec![hoist(self, items, "array"), hoist(self, position, "index")]
            }
            PlaceKind::Variable(_) | PlaceKind::Character { .. } => Vec::new(),
        };
        let (position, character) =
            (self.position(index), self.value(value, Form::plain(Type::CHARACTER)));
        let (position, character) =
            (hoist(self, position, "index"), hoist(self, character, "character"));

        let (site, word_site) = (self.site_within(place.span, word.span), self.site_of(word.span));
        let is_optional =
            word.variable().is_none_or(|variable| self.facts.may_be_nothing[variable]);
        let put = |slot: TokenStream| match is_optional {
            true => quote!(rt::need(#slot.as_mut(), #word_site).put(#position, #character, #site)),
            false => quote!(#slot.put(#position, #character, #site)),
        };
        let slot = self.names.temporary("word");
        let (name, put_in_slot) =
            (word.variable().map(|variable| self.names.variable(variable)), put(quote!(#slot)));
        let write = match (&word.kind, &holder[..]) {
            (PlaceKind::Item { array, .. }, [items, item]) => {
                let item_site = self.site_within(word.span, array.span);
                let zero = self
                    .program
                    .gaps_are_zero
                    .then(|| quote!(#items.put_zero_if_unset(#item, #item_site);));
                quote!(#zero #items.change(#item, #item_site, |#slot| #put_in_slot))
            }
            (_, [object]) => put(quote!(#object.#name.borrow_mut())),
            (&PlaceKind::Variable(field), _) if self.program.is_static(field) => {
                quote!(#name.change(|#slot| #put_in_slot))
            }
            _ => put(quote!(#name)),
        };
        quote!({ #steps #write; })
    }
}
