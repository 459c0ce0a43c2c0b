//! Changing a word where it is, so that neither a new character nor an appendix copies it.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form};
use crate::optimise::Route;
use crate::program::{Expr, ExprKind, Part, Type, Unary, VariableId, VariableKind};

impl Emitter<'_> {
    /// The assignment, if it only changes a part of a word.
    pub fn change_word(&mut self, place: &Expr, value: &Expr) -> Option<TokenStream> {
        match &place.kind {
            ExprKind::Element { base, index, .. } if base.ty == Type::WORD => {
                self.put_character(place, base, index, value)
            }
            _ => self.append(place, value),
        }
    }

    fn put_character(
        &mut self,
        place: &Expr,
        word: &Expr,
        index: &Expr,
        value: &Expr,
    ) -> Option<TokenStream> {
        let (variable, mut steps) = (word.variable()?, TokenStream::new());
        let cell = match &word.bare().kind {
            ExprKind::Field(object, _) if !self.program.is_static(variable) => {
                let (object, field) = (self.object(object), self.names.variable(variable));
                let object = self.hoisted(object, "object", &mut steps);
                quote!(#object.#field)
            }
            ExprKind::Field(object, _) => self.cell(Some(object), variable, &mut steps),
            _ => {
                steps.extend(self.check_early(word));
                self.cell(None, variable, &mut steps)
            }
        };
        let (position, character) =
            (self.position(index), self.value(value, Form::plain(Type::CHARACTER)));
        let (position, character) = (
            self.hoisted(position, "index", &mut steps),
            self.hoisted(character, "character", &mut steps),
        );
        let (site, word_site) =
            (self.site(place.span, &self.sources.excerpt(word.span)), self.site_of(word.span));
        let borrowed = self.names.temporary("word");
        let put = |word: TokenStream| match self.facts.may_be_nothing[variable] {
            true => quote!(rt::need(#word.as_mut(), #word_site).put(#position, #character, #site)),
            false => quote!(#word.put(#position, #character, #site)),
        };
        let put = match self.program.variables[variable].kind {
            VariableKind::Field { is_static: true, .. } => {
                let put = put(quote!(#borrowed));
                quote!(#cell.with_borrow_mut(|#borrowed| #put))
            }
            VariableKind::Field { .. } => put(quote!(#cell.borrow_mut())),
            _ => put(cell),
        };
        Some(quote!({ #steps #put; }))
    }

    /// Runs the checks for `nothing` in an operand that is otherwise evaluated out of turn. What
    /// follows it in the letter may rely on them.
    fn check_early(&mut self, operand: &Expr) -> Option<TokenStream> {
        let has_doubt = operand.contains(|inner| self.facts.may_be_nothing[inner.id]);
        let value = has_doubt.then(|| self.natural_items(operand))?;
        Some(quote!(let _ = #value;))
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
        let is_steady = place.element_base().is_none()
            && Route::of(place).is_some_and(|route| {
                route.object.is_none_or(|object| !self.program.is_field(object))
            });
        if !is_steady && tail.iter().any(|part| part.has_effects) {
            return None;
        }
        let form = self.place_form(place);
        if is_local && !form.optional {
            let (word, mut steps) = (self.names.variable(variable), TokenStream::new());
            let tail = self.tail(tail, variable, &mut steps);
            return Some(quote!(#steps #word.append(#tail);));
        }
        let mut checks = TokenStream::new();
        Part::Expr(place).for_each_expr(&mut |operand| checks.extend(self.check_early(operand)));
        // Emptying the place first leaves this copy as the text's only owner.
        let head = self
            .value(head, self.form_of(head))
            .opened(|head| quote!(Option::unwrap_or(#head, Word::ascii("nothing"))));
        let (word, parts, mut steps) =
            (self.names.temporary("word"), self.names.temporary("parts"), TokenStream::new());
        let tail = self.tail(tail, variable, &mut steps);
        let [emptied, refilled] = [quote!(Word::default()), quote!(#word)].map(|word| {
            self.store(place, Code::new(word, Form::plain(Type::WORD)).to(form), false)
        });
        Some(quote!({
            #checks
            let mut #word = #head;
            #steps
            let #parts: &[&dyn Show] = #tail;
            #emptied
            #word.append(#parts);
            #refilled
        }))
    }

    /// The parts to append to a word in `holder`. If they may borrow it, they are joined first.
    fn tail(&mut self, parts: &[Expr], holder: VariableId, steps: &mut TokenStream) -> TokenStream {
        let borrows = |inner: &Expr| inner.ty.is_array() || inner.variable() == Some(holder);
        let tail = self.parts(parts, "");
        if !parts.iter().any(|part| part.contains(borrows)) {
            return tail;
        }
        let joined = self.names.temporary("tail");
        steps.extend(quote!(let #joined = Word::join(#tail);));
        quote!(&[&#joined])
    }
}
