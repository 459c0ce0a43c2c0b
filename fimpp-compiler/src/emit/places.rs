//! Reading and writing variables, fields and elements.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use crate::optimise::{Storage, Width};
use crate::program::{Binary, Expr, ExprKind, Operator, PastTheEnd, VariableId, VariableKind};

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
    pub fn cell(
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
                    && !self.program.is_static(*field)
                    && !self.facts.may_be_nothing[*field]
                    && self.lent(base).is_none() =>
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
        let items = self.lent(base).unwrap_or_else(|| self.items(base, index.has_effects));
        let mut position = self.position(index);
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
        if let Some(shortcut) = self.change_word(place, value).or_else(|| self.update(place, value))
        {
            return shortcut;
        }
        let form = self.place_form(place);
        let code = self.stored_value(place.variable(), value, form);
        self.store(place, code, value.has_effects)
    }

    /// `x += 1`, where `x` is a local of one of Rust's own number types.
    fn update(&mut self, place: &Expr, value: &Expr) -> Option<TokenStream> {
        let ExprKind::Binary(Binary::Arithmetic(operator), left, right) = &value.kind else {
            return None;
        };
        let local = place
            .variable()
            .filter(|&local| left.variable() == Some(local) && !self.program.is_field(local))?;
        let form = self.stored_form(local);
        let sign = match operator {
            _ if form != self.form_of(value)
                || form.width == Width::Guarded
                || right.has_effects =>
            {
                return None;
            }
            Operator::Add => quote!(+=),
            Operator::Subtract => quote!(-=),
            Operator::Multiply => quote!(*=),
            Operator::Divide => quote!(/=),
            _ => return None,
        };
        let (name, amount) = (self.names.variable(local), self.value(right, form));
        Some(quote!(#name #sign #amount;))
    }

    pub fn place_form(&self, place: &Expr) -> Form {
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

    pub fn store(&mut self, place: &Expr, value: Code, has_effects: bool) -> TokenStream {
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
        let (items, mut position) = (self.items(base, interfere), self.position(index));
        if items.is_bare_items && interfere {
            (position, value) = (
                self.hoisted(position, "index", &mut steps),
                self.hoisted(value, "item", &mut steps),
            );
        }
        let items = items.receiver();
        quote!(#steps #items.put(#position, #value, #site);)
    }
}
