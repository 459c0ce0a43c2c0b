//! Reading and writing variables, fields and elements.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use crate::check::*;
use crate::optimise::{Route, Storage};

impl Emitter<'_> {
    /// Whether a parameter is a plain `&` to its value.
    pub fn is_reference(&self, variable: VariableId) -> bool {
        let (form, kind) = (self.stored_form(variable), self.program.variables[variable].kind);
        matches!(kind, VariableKind::Parameter | VariableKind::This)
            && !form.is_copy()
            && !form.optional
            && !self.facts.is_assigned[variable]
    }

    pub fn variable(&mut self, variable: VariableId) -> Code {
        let (name, form) = (self.names.variable(variable), self.stored_form(variable));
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

    /// The cell that holds a field, after any steps that evaluate an object which it does not need.
    fn cell(
        &mut self,
        object: Option<&Expr>,
        field: VariableId,
        steps: &mut TokenStream,
    ) -> TokenStream {
        let name = self.names.variable(field);
        match object {
            Some(object) if !self.program.is_static(field) => {
                let object = self.object(object).receiver();
                quote!(#object.#name)
            }
            _ => {
                steps.extend(object.map(|object| self.unneeded(object)));
                quote!(#name)
            }
        }
    }

    /// Evaluates the object of a member that turned out to need none.
    pub fn unneeded(&mut self, object: &Expr) -> TokenStream {
        if object
            .variable()
            .is_some_and(|variable| self.program.variables[variable].kind == VariableKind::This)
        {
            return TokenStream::new();
        }
        let value = self.natural(object);
        self.discarded(&value, object)
    }

    pub fn field(&mut self, object: &Expr, field: VariableId) -> Code {
        let mut steps = TokenStream::new();
        let cell = self.cell(Some(object), field, &mut steps);
        let read = if self.program.is_fixed(field) { cell } else { quote!(#cell.get()) };
        Code::new(read, self.stored_form(field)).after(&steps)
    }

    /// The items that an enclosing loop has borrowed from this array.
    fn lent_items(&self, array: &Expr) -> Option<Code> {
        let route = Route::of(array)?;
        let (_, name) = self.loans.iter().find(|(lent, _)| *lent == route)?;
        Some(Code::new(quote!(#name), Form::plain(array.ty)).held(Hold::Reference).bare_items())
    }

    /// Like [`Self::natural`], for a value that is only looked at.
    pub fn natural_items(&mut self, value: &Expr) -> Code {
        self.lent_items(value).unwrap_or_else(|| self.natural(value))
    }

    /// An array or a word, as something to call methods on. Unless operands that may `interfere`
    /// come between, an array in a field is used where it is.
    pub fn items(&mut self, base: &Expr, interfere: bool) -> Code {
        match &base.bare().kind {
            ExprKind::Field(object, field)
                if base.ty.is_array()
                    && !interfere
                    && !self.program.is_static(*field)
                    && !self.facts.may_be_nothing[*field]
                    && self.lent_items(base).is_none() =>
            {
                Code::new(
                    self.cell(Some(object), *field, &mut TokenStream::new()),
                    Form::plain(base.ty),
                )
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
        let mut steps = TokenStream::new();
        let (items, mut position) = (self.items(base, index.has_effects), self.position(index));
        if items.is_bare_items && items.is_a_name() && index.has_effects {
            position = self.hoisted(position, "index", &mut steps);
        }
        let (items, site) =
            (items.receiver(), self.site(expr.span, &self.sources.excerpt(base.span)));
        let (method, fails) = if past_the_end == PastTheEnd::Fails {
            (quote!(at), true)
        } else {
            (quote!(at_or_past), false)
        };
        Code::new(
            quote!(#items.#method(#position, #site)),
            Form::plain(expr.ty).optional(base.ty.is_array() || !fails),
        )
        .after(&steps)
    }

    pub fn assign(&mut self, place: &Expr, value: &Expr) -> TokenStream {
        if let Some(appended) = self.append(place, value) {
            return appended;
        }
        let form = self.place_form(place);
        let code = self.stored_value(place.variable(), value, form);
        self.store(place, code, value.has_effects)
    }

    fn place_form(&self, place: &Expr) -> Form {
        let in_array = place.element_base().is_some_and(|base| base.ty.is_array());
        place
            .variable()
            .map_or(Form::plain(place.ty).optional(in_array), |variable| self.stored_form(variable))
    }

    /// A value for `variable`, which keeps a new list as the plain `Vec` that it is.
    pub fn stored_value(&mut self, variable: Option<VariableId>, value: &Expr, form: Form) -> Code {
        match variable.map(|variable| self.facts.storage[variable]) {
            Some(Storage::Owned { .. }) => self.in_form(value, form),
            _ => self.value(value, form),
        }
    }

    fn store(&mut self, place: &Expr, value: Code, has_effects: bool) -> TokenStream {
        let mut steps = TokenStream::new();
        let cell = match &place.kind {
            ExprKind::Element { base, index, .. } => {
                return self.store_element(place, base, index, value, has_effects);
            }
            ExprKind::Field(object, field) => self.cell(Some(object), *field, &mut steps),
            ExprKind::Variable(variable) if self.program.is_field(*variable) => {
                self.cell(None, *variable, &mut steps)
            }
            _ => {
                let name = place.variable().map(|variable| self.names.variable(variable));
                return quote!(#name = #value;);
            }
        };
        quote!(#steps #cell.set(#value);)
    }

    fn store_element(
        &mut self,
        place: &Expr,
        base: &Expr,
        index: &Expr,
        mut value: Code,
        has_effects: bool,
    ) -> TokenStream {
        let (mut steps, interfere) = (TokenStream::new(), has_effects || index.has_effects);
        let site = self.site(place.span, &self.sources.excerpt(base.span));
        let items = base.ty.is_array().then(|| self.items(base, interfere));
        let mut position = self.position(index);
        if items.as_ref().is_none_or(|items| items.is_bare_items && interfere) {
            (position, value) = (
                self.hoisted(position, "index", &mut steps),
                self.hoisted(value, "item", &mut steps),
            );
        }
        let put = quote!(put(#position, #value, #site));
        let write = match items {
            Some(items) => {
                let items = items.receiver();
                quote!(#items.#put)
            }
            None => self.change_word(base.bare(), &put, &mut steps),
        };
        quote!(#steps #write;)
    }

    /// Calls a mutating `method` on the word in a variable or a field.
    fn change_word(
        &mut self,
        word: &Expr,
        method: &TokenStream,
        steps: &mut TokenStream,
    ) -> TokenStream {
        let Some(variable) = word.variable() else { return TokenStream::new() };
        let object =
            if let ExprKind::Field(object, _) = &word.kind { Some(&**object) } else { None };
        let cell = self.cell(object, variable, steps);
        let site = self.site_of(word.span);
        let static_word = self.names.temporary("word");
        let change = |word: TokenStream| match self.facts.may_be_nothing[variable] {
            true => quote!(rt::need(#word.as_mut(), #site).#method),
            false => quote!(#word.#method),
        };
        match self.program.variables[variable].kind {
            VariableKind::Field { is_static: true, .. } => {
                let change = change(quote!(#static_word));
                quote!(#cell.with_borrow_mut(|#static_word| #change))
            }
            VariableKind::Field { .. } => change(quote!(#cell.borrow_mut())),
            _ => change(cell),
        }
    }

    /// `song is now song plus "la"` adds to the word where it is, in amortised constant time.
    fn append(&mut self, place: &Expr, value: &Expr) -> Option<TokenStream> {
        let ExprKind::Join(parts) = &value.kind else { return None };
        let (head, tail) =
            parts.split_first().filter(|(head, _)| head.ty == Type::WORD && !place.has_effects)?;
        let stored =
            if let ExprKind::Unary(Unary::OrZero, element) = &head.kind { element } else { head };
        let holder = |expr: &Expr| expr.element_base().unwrap_or(expr).variable();
        let variable = holder(place).filter(|&variable| holder(stored) == Some(variable))?;
        let is_local = place.element_base().is_none() && !self.program.is_field(variable);
        let mut gets_in_the_way = false;
        for part in tail {
            let is_steady = place.element_base().is_none()
                && Route::of(place).is_some_and(|route| {
                    route.object.is_none_or(|object| !self.program.is_field(object))
                });
            gets_in_the_way |= part.ty.is_array() || part.has_effects && !is_steady;
            Part::Expr(part).walk(&mut |inner| {
                gets_in_the_way |= is_local
                    && matches!(inner, Part::Expr(inner) if inner.variable() == Some(variable))
            });
        }
        if gets_in_the_way {
            return None;
        }
        let form = self.place_form(place);
        if is_local && !form.optional {
            let (word, tail) = (self.names.variable(variable), self.parts(tail, ""));
            return Some(quote!(#word.append(#tail);));
        }
        // Emptying the place first leaves this copy as the text's only owner.
        let head = self
            .value(head, self.form_of(head))
            .opened(|head| quote!(Option::unwrap_or(#head, Word::ascii("nothing"))));
        let (word, parts, tail) =
            (self.names.temporary("word"), self.names.temporary("tail"), self.parts(tail, ""));
        let [emptied, refilled] = [quote!(Word::default()), quote!(#word)].map(|word| {
            self.store(place, Code::new(word, Form::plain(Type::WORD)).to(form), false)
        });
        Some(quote!({
            let mut #word = #head;
            let #parts: &[&dyn Show] = #tail;
            #emptied
            #word.append(#parts);
            #refilled
        }))
    }
}
