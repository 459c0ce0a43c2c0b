//! Loops, as they are for any numbers.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::arithmetic::number_literal;
use crate::optimise::Width;
use crate::program::{Block, Direction, LoopId, Looping};

impl Emitter<'_> {
    pub fn looping(&mut self, id: LoopId, looping: &Looping, body: &Block) -> TokenStream {
        // The copy for arrays that turn out to be one is rare enough to need no fast rounds.
        if let Some(rounds) = self.facts.fast_rounds.get(&id).filter(|_| !self.in_fallback) {
            return self.with_fast_rounds(rounds, looping, body);
        }
        match looping {
            Looping::While(condition) => {
                let (condition, body) = (self.condition(condition), self.block(body));
                quote!(while #condition { #body })
            }
            Looping::Repeat(condition) => {
                let (body, condition) = (self.block(body), self.condition(condition).receiver());
                quote!(loop { #body if !#condition { break; } })
            }
            Looping::Count { counter, .. } => {
                let (values, counter, body) =
                    (self.counted_values(looping), self.names.variable(*counter), self.block(body));
                quote!(for #counter in #values { #body })
            }
        }
    }

    /// An iterator over a counting loop's values.
    pub fn counted_values(&mut self, looping: &Looping) -> Option<TokenStream> {
        let Looping::Count { counter, from, direction, to, step } = looping else { return None };
        let direction = match direction {
            Direction::Up => quote!(Direction::Up),
            Direction::Down => quote!(Direction::Down),
            Direction::Either => quote!(Direction::Either),
        };
        let form = self.stored_form(*counter);
        let (from, to) =
            (self.number(from, form.width), self.number(to, form.width.max(Width::Guarded)));
        if form.width == Width::Whole {
            let site = self.site_of(self.program.variables[*counter].span);
            return Some(quote!(rt::count(#from, #direction, #to, #site)));
        }
        let step = step
            .as_ref()
            .map_or_else(|| number_literal(1.0, form.width), |step| self.number(step, form.width));
        let ty = self.rust_type(form);
        Some(quote!(rt::count_by::<#ty>(#from, #direction, #to, #step)))
    }
}
