//! Statements and blocks.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::arithmetic::number_literal;
use super::code::{Code, Form};
use crate::optimise::{Storage, Width};
use crate::program::{
    Binary, Block, Direction, Expr, ExprKind, Looping, Operator, Statement, Stream, Type,
    VariableId,
};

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
                self.with_loans(*id, &|emitter| emitter.looping(looping, body))
            }
            _ => self.simple(statement),
        }
    }

    fn simple(&mut self, statement: &Statement) -> TokenStream {
        match statement {
            Statement::Evaluate(expr) => {
                let value = self.natural(expr);
                if expr.ty == Type::Void { quote!(#value;) } else { self.discarded(&value, expr) }
            }
            Statement::Say(stream, parts) => {
                let parts =
                    self.parts(parts, if *stream == Stream::OutputInline { "" } else { "\n" });
                if *stream == Stream::Errors {
                    quote!(rt::shout(#parts);)
                } else {
                    quote!(rt::say(#parts);)
                }
            }
            Statement::Prompt(parts) => {
                let parts = self.parts(parts, "");
                quote!(rt::prompt(#parts);)
            }
            Statement::MissingReturn(span) => {
                let site = self.site(*span, &self.program.methods[self.method].name);
                quote!(rt::missing_return(#site);)
            }
            Statement::Return(Some(value)) => {
                let value = self.result(value);
                quote!(return #value;)
            }
            _ => quote!(return;),
        }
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
                let value = self.stored_value(Some(variable), value, form);
                quote!(#value)
            }
            None if form.optional => quote!(None),
            None => quote!(Default::default()),
        };
        let binding = self.binding(variable);
        quote!(let #binding = #value;)
    }

    /// A local or a parameter, as it is declared.
    pub fn binding(&mut self, variable: VariableId) -> TokenStream {
        let (form, storage) = (self.stored_form(variable), self.facts.storage[variable]);
        let slot = (storage != Storage::Shared).then(|| self.slot_type(form.ty));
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
            let (arms, otherwise) = (self.flat_arms(arms), self.block(otherwise));
            return quote!('chain: { #arms #otherwise });
        }
        if let ([(condition, body)], []) = (arms, &otherwise[..])
            && let Some(tally) = self.tally(condition, body)
        {
            return tally;
        }
        let arms = Vec::from_iter(arms.iter().map(|arm| self.arm(arm, None)));
        match self.block(otherwise) {
            otherwise if otherwise.is_empty() => quote!(#(#arms)else*),
            otherwise => quote!(#(#arms)else* else { #otherwise }),
        }
    }

    /// Counts the times that an item is true without a branch. LLVM would leave one, as it merges
    /// the test for truth with the test for `nothing`.
    fn tally(&mut self, condition: &Expr, body: &Block) -> Option<TokenStream> {
        let [Statement::Assign(place, value)] = &body[..] else { return None };
        let ExprKind::Binary(Binary::Arithmetic(Operator::Add), old, step) = &value.kind else {
            return None;
        };
        let count = place.variable().filter(|&count| !self.program.is_field(count))?;
        let is_tally = old.variable() == Some(count)
            && step.number() == Some(1.0)
            && self.stored_form(count) == Form::number(Width::Whole)
            && !condition.has_effects;
        let (count, condition) =
            is_tally.then(|| (self.names.variable(count), self.condition(condition)))?;
        Some(quote!(#count += i64::from(#condition);))
    }

    pub fn arm(
        &mut self,
        (condition, body): &(Expr, Block),
        last: Option<&TokenStream>,
    ) -> TokenStream {
        let (condition, body) = (self.condition(condition), self.block(body));
        quote!(if #condition { #body #last })
    }

    fn looping(&mut self, looping: &Looping, body: &Block) -> TokenStream {
        let (header, body) = (self.loop_header(looping), self.block(body));
        let Looping::Repeat(condition) = looping else { return quote!(#header { #body }) };
        let condition = self.condition(condition).receiver();
        quote!(#header { #body if !#condition { break; } })
    }

    fn loop_header(&mut self, looping: &Looping) -> TokenStream {
        let (counter, from, direction, to, step) = match looping {
            Looping::While(condition) => {
                let condition = self.condition(condition);
                return quote!(while #condition);
            }
            Looping::Repeat(_) => return quote!(loop),
            Looping::Count { counter, from, direction, to, step } => {
                (*counter, from, direction, to, step)
            }
        };
        let direction = match direction {
            Direction::Up => quote!(Direction::Up),
            Direction::Down => quote!(Direction::Down),
            Direction::Either => quote!(Direction::Either),
        };
        let width = self.facts.width[counter];
        let (from, to) = (self.number(from, width), self.number(to, width.max(Width::Guarded)));
        let values = if width == Width::Whole {
            quote!(rt::count(#from, #direction, #to))
        } else {
            let step = step
                .as_ref()
                .map_or_else(|| number_literal(1.0, width), |step| self.number(step, width));
            let count =
                if width == Width::Guarded { quote!(stride) } else { quote!(count_by::<f64>) };
            quote!(rt::#count(#from, #direction, #to, #step))
        };
        let counter = self.names.variable(counter);
        quote!(for #counter in #values)
    }
}
