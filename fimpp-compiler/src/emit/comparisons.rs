//! Comparisons.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::arithmetic::number_literal;
use super::code::{Binding, Code, Form, Hold};
use crate::optimise::Width;
use crate::program::{Expr, Relation, Type};

impl Emitter<'_> {
    pub fn compare(&mut self, expr: &Expr, relation: Relation, left: &Expr, right: &Expr) -> Code {
        if let Some(&least) = self.fast.as_ref().and_then(|fast| fast.rounds.floors.get(&expr.id)) {
            let is_left = matches!(relation, Relation::Greater | Relation::AtLeast);
            let number = self.number(if is_left { left } else { right }, Width::Whole);
            let operands = [number, number_literal(least as f64, Width::Whole)];
            return self.compare_values(Relation::Unequal, &operands);
        }
        let (ours, theirs) = (self.form_of(left), self.form_of(right));
        let operands = if ours.is_copy() {
            let form = Form {
                optional: ours.optional || theirs.optional,
                width: ours.width.max(theirs.width),
                ..ours
            };
            let first = self.value(left, form);
            [if right.effects.any() { first.copied() } else { first }, self.value(right, form)]
        } else {
            [left, right].map(|operand| {
                let in_place = (ours.ty == Type::WORD && !expr.effects.any())
                    .then(|| self.item_in_place(operand));
                in_place.flatten().unwrap_or_else(|| self.natural_items(operand))
            })
        };
        match ours.ty {
            Type::Many(_) => self.compare_arrays(expr, relation, operands),
            _ => self.compare_values(relation, &operands),
        }
    }

    fn compare_values(&mut self, relation: Relation, operands: &[Code; 2]) -> Code {
        if let ([left, right], Relation::Equal | Relation::Unequal) = (operands, relation)
            && left.form == Form::number(Width::Double)
        {
            // Clippy objects to `==` between doubles.
            let not = (relation == Relation::Unequal).then(|| quote!(!));
            return Code::new(quote!(#not rt::same(#left, #right)), Form::plain(Type::ARGUMENT))
                .binding(Binding::Prefix);
        }
        let family = |code: &Code| {
            code.form.ty.class().map(|class| {
                (self.program.classes[class].family, matches!(code.hold, Hold::Lent(_)))
            })
        };
        let [ours, theirs] = [family(&operands[0]), family(&operands[1])];
        let by_address = ours != theirs || ours.is_some_and(|(_, is_lent)| is_lent);
        let is_optional = operands.iter().any(|operand| operand.form.optional);
        let [left, right] = operands.each_ref().map(|operand| match operand.hold {
            _ if by_address => self.address(operand),

            _ if operand.form.is_copy() => operand.at_least(Binding::Sum),
            _ if is_optional => operand.optional_reference(),
            Hold::Reference => {
                let reference = operand.at_least(Binding::Prefix);
                quote!(*#reference)
            }
            _ => operand.at_least(Binding::Sum),
        });
        let sign = sign(relation);
        Code::new(quote!(#left #sign #right), Form::plain(Type::ARGUMENT))
            .binding(Binding::Comparison)
    }

    fn compare_arrays(&mut self, expr: &Expr, relation: Relation, mut operands: [Code; 2]) -> Code {
        // The right side may write to the left, so both are evaluated before either is borrowed.
        let mut steps = TokenStream::new();
        if expr.effects.any() {
            operands = operands.map(|operand| self.hoisted(operand, "array", &mut steps));
        }
        let [left, right] = &operands;
        let (receiver, other, not) = (
            left.receiver(),
            right.reference(),
            (relation == Relation::Unequal).then(|| quote!(!)),
        );
        let tokens = if !matches!(relation, Relation::Equal | Relation::Unequal) {
            let (site, sign) = (self.site_of(expr.span), sign(relation));
            quote!(#receiver.order(#other, #site).is_some_and(|order| order #sign ::core::cmp::Ordering::Equal))
        } else if left.form.optional || right.form.optional {
            let (left, right) = (left.optional_reference(), right.optional_reference());
            quote!(#not match (#left, #right) {
                (Some(left), Some(right)) => left.equals(right),
                (left, right) => left.is_none() && right.is_none(),
            })
        } else {
            quote!(#not #receiver.equals(#other))
        };
        let code = Code::new(tokens, Form::plain(Type::ARGUMENT)).binding(Binding::Loose);
        if steps.is_empty() {
            code
        } else {
            self.hoisted(code, "compared", &mut steps).after(&steps)
        }
    }
}

fn sign(relation: Relation) -> TokenStream {
    match relation {
        Relation::Equal => quote!(==),
        Relation::Unequal => quote!(!=),
        Relation::Less => quote!(<),
        Relation::AtMost => quote!(<=),
        Relation::Greater => quote!(>),
        Relation::AtLeast => quote!(>=),
    }
}
