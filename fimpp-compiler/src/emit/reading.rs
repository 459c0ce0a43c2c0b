//! Reading variables, fields and elements.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use crate::optimise::{Route, Storage, Width};
use crate::program::{Expr, ExprKind, PastTheEnd, Unary, VariableId, VariableKind};

impl Emitter<'_> {
    /// Whether a parameter is a plain `&` to its value.
    pub fn is_reference(&self, variable: VariableId) -> bool {
        let (form, kind) = (self.stored_form(variable), self.program.variables[variable].kind);
        matches!(kind, VariableKind::Parameter | VariableKind::This)
            && !form.is_copy()
            && !form.optional
            && !self.facts.is_assigned[variable]
    }

    /// A variable's name, or in the fast copy of a loop that of the local which stands in for it.
    pub fn local_name(&mut self, variable: VariableId) -> Ident {
        let copy = self.fast.as_ref().and_then(|fast| fast.copies.get(&Route::to(variable)));
        copy.cloned().unwrap_or_else(|| self.names.variable(variable))
    }

    /// A variable or a field that the fast copy of a loop keeps in an integer.
    pub fn integer_copy(&mut self, read: &Expr) -> Code {
        let route = Route::of(read).expect("only what has a route is kept in an integer");
        let copy = self.fast.as_ref().and_then(|fast| fast.copies.get(&route)).cloned();
        let name = copy.unwrap_or_else(|| self.names.variable(route.variable));
        Code::new(quote!(#name), Form::number(Width::Whole)).held(Hold::Place)
    }

    /// The value of a variable, or of a field of the object in one.
    pub fn at_end_of(&mut self, route: Route) -> Code {
        if route.object.is_none() {
            return self.variable(route.variable);
        }
        let cell = self.cell_at(route);
        Code::new(quote!(#cell.get()), self.stored_form(route.variable))
    }

    /// The cell of a static field, or of a field of the object in a variable.
    pub fn cell_at(&mut self, route: Route) -> TokenStream {
        let field = self.names.variable(route.variable);
        let Some(object) = route.object else { return quote!(#field) };
        let object = self.variable(object);
        let object = self.as_object(object).receiver();
        quote!(#object.#field)
    }

    pub fn variable(&mut self, variable: VariableId) -> Code {
        let (name, form) = (self.local_name(variable), self.stored_form(variable));
        if self.program.is_static(variable) {
            return Code::new(
                if self.program.is_fixed(variable) { quote!(#name) } else { quote!(#name.get()) },
                form,
            );
        }
        let code = Code::new(quote!(#name), form);
        match (self.facts.storage[variable], self.program.lent_interface(variable)) {
            (Storage::Owned { .. }, _) => code.held(Hold::Place).bare_items(),
            (Storage::Borrowed { .. }, _) => code.held(Hold::Reference).bare_items(),
            (_, Some(interface)) => code.held(Hold::Lent(interface)),
            _ => code.held(if self.is_reference(variable) { Hold::Reference } else { Hold::Place }),
        }
    }

    /// The cell that holds an object's field.
    pub fn cell(&mut self, object: &Expr, field: VariableId) -> TokenStream {
        let (object, name) = (self.object(object).receiver(), self.names.variable(field));
        quote!(#object.#name)
    }

    pub fn field(&mut self, object: &Expr, field: VariableId) -> Code {
        let cell = match self.item_in_place(object) {
            Some(object) => {
                let (object, name) = (object.known().receiver(), self.names.variable(field));
                quote!(#object.#name)
            }
            None => self.cell(object, field),
        };
        Code::new(quote!(#cell.get()), self.stored_form(field))
    }

    /// A word or an object in a plain vector, with no copy. Nothing may write to it meanwhile.
    pub fn item_in_place(&mut self, item: &Expr) -> Option<Code> {
        let read = if let ExprKind::Unary(Unary::Need, read) = &item.kind { read } else { item };
        let ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails } = &read.kind else {
            return None;
        };
        let is_plain = |route: &Route| {
            self.facts.storage[route.variable] != Storage::Shared || self.lent_at(*route).is_some()
        };
        let array = Route::of(base)
            .filter(|_| !item.ty.is_scalar() && !item.effects.any())
            .filter(is_plain)?;
        let slot = match self.slot_in_run(base, index) {
            Some(slot) => slot,
            None => {
                let (slots, position) = (self.slots_at(array), self.position(index));
                let site = self.site_within(read.span, base.span);
                quote!((*rt::slot_in(&#slots, #position, #site)))
            }
        };
        let slot = Code::new(slot, self.form_of(base).item()).held(Hold::Place);
        Some(if read.id == item.id { slot } else { self.needed(slot, read) })
    }

    /// Like [`Self::natural`], for a value that is only looked at.
    pub fn natural_items(&mut self, value: &Expr) -> Code {
        self.lent(value).filter(|_| value.ty.is_array()).unwrap_or_else(|| self.natural(value))
    }

    /// An array or a word, as something to call methods on. Unless operands that may `interfere`
    /// come between, an array in a field is used where it is.
    pub fn items(&mut self, base: &Expr, interfere: bool) -> Code {
        match &base.bare().kind {
            ExprKind::Field(object, field)
                if base.ty.is_array()
                    && !interfere
                    && !self.facts.may_be_nothing[*field]
                    && self.lent(base).is_none() =>
            {
                Code::new(self.cell(object, *field), Form::plain(base.ty))
            }
            _ => self.natural_items(base).known(),
        }
    }

    /// Evaluates `code` now, unless it only names something that no expression can change.
    pub fn hoisted(&mut self, code: Code, name: &str, steps: &mut TokenStream) -> Code {
        if code.hold != Hold::Value && !code.form.is_copy() && code.is_a_name() {
            return code;
        }
        let name = self.names.temporary(name);
        let mutable = (code.is_bare_items && code.hold == Hold::Value).then(|| quote!(mut));
        steps.extend(quote!(let #mutable #name = #code;));
        code.with_tokens(quote!(#name))
    }

    pub fn element(
        &mut self,
        expr: &Expr,
        base: &Expr,
        index: &Expr,
        past_the_end: PastTheEnd,
    ) -> Code {
        let form = self.form_of(base);
        if self.trusts(expr) {
            let slot = self.slot(expr, base, index);
            return if form.is_packed() { slot.small_integer() } else { slot };
        }
        if let Some(slot) = self.slot_in_run(base, index) {
            return Code::new(quote!(Slot::load(&#slot)), form.item());
        }
        match past_the_end {
            PastTheEnd::Fails => self.indexed(expr, base, index, quote!(at), base.ty.is_array()),
            PastTheEnd::IsNothing => self.indexed(expr, base, index, quote!(at_or_past), true),
        }
    }

    /// The slot of an item among numbers, be it a gap or not.
    pub fn slot(&mut self, expr: &Expr, base: &Expr, index: &Expr) -> Code {
        match self.slot_in_run(base, index) {
            Some(slot) => Code::new(slot, self.form_of(base).item().optional(false)),
            None => self.indexed(expr, base, index, quote!(slot_at), false),
        }
    }

    /// The element that the runtime's `method` gives.
    fn indexed(
        &mut self,
        expr: &Expr,
        base: &Expr,
        index: &Expr,
        method: TokenStream,
        is_optional: bool,
    ) -> Code {
        let mut steps = TokenStream::new();
        let items = self.lent(base).unwrap_or_else(|| self.items(base, index.effects.any()));
        let mut position = self.position(index);
        if items.is_bare_items && items.is_a_name() && index.effects.any() {
            position = self.hoisted(position, "index", &mut steps);
        }
        let (items, site) = (items.receiver(), self.site_within(expr.span, base.span));
        Code::new(
            quote!(#items.#method(#position, #site)),
            self.form_of(base).item().optional(is_optional),
        )
        .after(&steps)
    }
}
