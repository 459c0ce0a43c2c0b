//! Statements and blocks.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::Code;
use crate::optimise::{Storage, Tally, Width};
use crate::program::{Block, Expr, Statement, Type, VariableId, diverges};
use crate::source::Span;

/// rustc nests each `else if` one level deeper, so a longer chain is written flat.
const LONGEST_ELSE_CHAIN: usize = 16;

impl Emitter<'_> {
    pub fn block(&mut self, block: &[Statement]) -> TokenStream {
        if self.in_long_method { self.long_block(block) } else { self.statements(block) }
    }

    pub fn statements(&mut self, block: &[Statement]) -> TokenStream {
        block.iter().map(|statement| self.statement(statement)).collect()
    }

    fn statement(&mut self, statement: &Statement) -> TokenStream {
        match statement {
            Statement::Declare(variable, value) => self.declare(*variable, value.as_ref()),
            Statement::Assign(place, value) => self.assign(place, value),
            Statement::If(arms, otherwise) => self.choice(arms, otherwise),
            Statement::Loop(id, looping, body) => {
                self.with_loans(*id, &|emitter| emitter.looping(*id, looping, body))
            }
            Statement::Append(word, parts) => self.append(*word, parts),
            Statement::Scope(block) => {
                let block = self.block(block);
                quote!({ #block })
            }
            Statement::Once(once) => self.once(once),
            Statement::Evaluate(expr) => self.evaluate(expr),
            Statement::Say(stream, parts) => self.say(*stream, parts),
            Statement::Prompt(parts) => self.prompt(parts),
            Statement::MissingReturn(span) => self.missing_return(*span),
            Statement::Return(value) => self.leave(value.as_ref()),
        }
    }

    fn evaluate(&mut self, expr: &Expr) -> TokenStream {
        let value = self.natural(expr);
        if expr.ty == Type::Void { quote!(#value;) } else { self.discarded(&value, expr) }
    }

    fn missing_return(&mut self, end: Span) -> TokenStream {
        let site = self.site(end, &self.program.methods[self.method].name);
        quote!(rt::missing_return(#site);)
    }

    fn leave(&mut self, value: Option<&Expr>) -> TokenStream {
        let value = value.map(|value| self.result(value));
        quote!(return #value;)
    }

    pub fn result(&mut self, value: &Expr) -> Code {
        let form = self.program.methods[self.method]
            .result
            .map_or(self.form_of(value), |result| self.stored_form(result));
        self.value(value, form)
    }

    fn declare(&mut self, variable: VariableId, value: Option<&Expr>) -> TokenStream {
        let form = self.stored_form(variable);
        let value = match value {
            Some(value) => {
                let value = self.stored_value(variable, value);
                quote!(#value)
            }
            None if form.optional => quote!(None),
            None => quote!(Default::default()),
        };
        let binding = self.binding(variable);
        // Clippy objects to a vector or an `Option` that is only ever written to.
        let is_collection = form.optional || self.facts.storage[variable] != Storage::Shared;
        let name = is_collection.then(|| self.names.variable(variable)).into_iter();
        quote!(let #binding = #value; #(let _ = &#name;)*)
    }

    /// A local or a parameter, as it is declared.
    pub fn binding(&mut self, variable: VariableId) -> TokenStream {
        let (form, storage) = (self.stored_form(variable), self.facts.storage[variable]);
        let slot = (storage != Storage::Shared).then(|| self.slot_type(form));
        let ty = match (storage, self.program.lent_interface(variable)) {
            (Storage::Owned { .. }, _) => quote!(Vec<#slot>),
            (Storage::Borrowed { is_written: true }, _) => quote!(&mut Vec<#slot>),
            (Storage::Borrowed { is_written: false }, _) => quote!(&[#slot]),
            (_, Some(interface)) => {
                let lent = self.lent_type(interface);
                if form.optional { quote!(Option<#lent>) } else { lent }
            }
            _ => {
                let (ty, reference) =
                    (self.rust_type(form), self.is_reference(variable).then(|| quote!(&)));
                quote!(#reference #ty)
            }
        };
        let mutable = (self.facts.is_assigned[variable]
            || storage == Storage::Owned { is_written: true })
        .then(|| quote!(mut));
        let name = self.names.variable(variable);
        quote!(#mutable #name: #ty)
    }

    fn choice(&mut self, arms: &[(Expr, Block)], otherwise: &Block) -> TokenStream {
        if arms.len() > LONGEST_ELSE_CHAIN {
            let label = self.names.label("chain");
            let (flat, otherwise) = (self.flat_arms(arms, &label), self.block(otherwise));
            let label = arms.iter().any(|(_, body)| !diverges(body)).then(|| quote!(#label:));
            return quote!(#label { #flat #otherwise });
        }
        if let [(condition, body)] = arms
            && let Some(&tally) = self.facts.tallies.get(&condition.id)
        {
            return self.tally(tally, condition, body);
        }
        if let [(condition, body)] = arms
            && let Some(extreme) = self.extreme(condition, body)
        {
            return extreme;
        }
        let arms = Vec::from_iter(arms.iter().map(|arm| self.arm(arm, None)));
        match self.block(otherwise) {
            otherwise if otherwise.is_empty() => quote!(#(#arms)else*;),
            otherwise => quote!(#(#arms)else* else { #otherwise };),
        }
    }

    fn tally(
        &mut self,
        Tally { count, step }: Tally,
        condition: &Expr,
        body: &Block,
    ) -> TokenStream {
        let (form, name, condition) =
            (self.stored_form(count), self.local_name(count), self.condition(condition));
        let is_exact = self.fast.as_ref().is_some_and(|fast| {
            fast.rounds.exact.contains(&step) && !fast.rounds.checks.contains_key(&step)
        });
        match form.width {
            Width::Double if form.optional => {
                // With `nothing`, the sentence as written gives the error.
                let ([counts, number], body) =
                    (["counts", "number"].map(|name| self.names.temporary(name)), self.block(body));
                quote! {
                    let #counts = #condition;
                    if let Some(#number) = #name { #name = Some(rt::tally_double(#number, #counts)); } else if #counts { #body }
                }
            }
            Width::Double => quote!(#name = rt::tally_double(#name, #condition);),
            _ if is_exact => quote!(#name += i64::from(#condition);),
            _ => quote!(#name = rt::tally(#name, #condition);),
        }
    }

    pub fn arm(
        &mut self,
        (condition, body): &(Expr, Block),
        last: Option<&TokenStream>,
    ) -> TokenStream {
        let (condition, body) = (self.condition(condition), self.block(body));
        quote!(if #condition { #body #last })
    }
}
