//! The copies of a loop, and the ways between them.
//!
//! ```text
//! 'rounds: {
//!     'trusting: { …as 'fast, but with one test for all the items that it reads… }
//!     loop {
//!         'fast: {
//!             …copy the loop's numbers into integers, or else `break 'fast`…
//!             'round: loop {
//!                 …store the copies that change…
//!                 …one round on integers, or `break 'round`, or after the last `break 'rounds`…
//!             }
//!             …take back the failed round's writes…
//!         }
//!         …one general round, or else `break 'rounds`…
//!     }
//! }
//! ```
//!
//! Where no round can fail, one fast copy comes before the general loop, and is not tried again.

use std::mem::take;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Form};
use super::fast_values::{Fast, bounds};
use super::undoing::Undoing;
use crate::optimise::{Carried, FastRounds, Interval, MOST_ROUNDS, Route, Width};
use crate::program::{Block, Expr, Looping, VariableId, diverges};

/// What all the copies of a loop share.
struct WholeLoop<'a, 'b> {
    rounds: &'a FastRounds,
    looping: &'b Looping,
    body: &'b Block,
    label: TokenStream,
    /// The iterator over a counting loop's values.
    values: Ident,
}

impl<'a> Emitter<'a> {
    pub fn with_fast_rounds(
        &mut self,
        rounds: &'a FastRounds,
        looping: &Looping,
        body: &Block,
    ) -> TokenStream {
        let (label, values) = (self.names.label("rounds"), self.names.temporary("values"));
        let start = self.counted_values(looping).map(|all| quote!(let mut #values = #all;));
        let whole = WholeLoop { rounds, looping, body, label: label.clone(), values };
        let (is_trusting, resumes) = (rounds.has_trusting_copy(), rounds.can_fail());
        let first = (is_trusting || !resumes).then(|| self.attempt(&whole, is_trusting));
        let again = resumes.then(|| {
            let (attempt, hidden) = (self.attempt(&whole, false), self.hide_steady_locals(rounds));
            quote!(#attempt #hidden)
        });
        let general = self.general_round(&whole);
        quote!(#start #label: { #first loop { #again #general } })
    }

    /// Runs as many rounds on integers as it can.
    fn attempt(&mut self, whole: &WholeLoop<'a, '_>, is_trusting: bool) -> TokenStream {
        let WholeLoop { rounds, looping, .. } = whole;
        let entry = self.names.label(if is_trusting { "trusting" } else { "fast" });
        let mut fast = Fast::new(rounds, is_trusting, &entry);
        let mut tests = TokenStream::new();
        if is_trusting && !rounds.trusted.is_empty() {
            let fail = fast.fail();
            tests.extend(quote!(if !rt::slots_are_regular() { #fail; }));
        }
        for &(route, interval) in &rounds.steady {
            tests.extend(self.copy(route, Some(interval), &mut fast));
        }
        for &(route, carried) in &rounds.carried {
            tests.extend(self.copy(route, carried.bounds(), &mut fast));
        }
        let is_left = fast.has_left.get() || rounds.counter.is_some();
        let label = is_left.then(|| quote!(#entry:));
        let fast_loop = match looping {
            Looping::Count { counter, step, .. } => {
                self.fast_count(fast, *counter, step.is_some(), whole)
            }
            Looping::While(condition) => self.fast_while(fast, condition, whole),
            Looping::Repeat(_) => unreachable!("it has no fast rounds"),
        };
        let mut attempt = quote!(#label { #tests #fast_loop });
        if is_trusting && !rounds.words.is_empty() {
            let words = Vec::from_iter(rounds.words.iter().filter_map(|&word| self.lent_at(word)));
            // The same code twice, in the first of which LLVM can see how each word is stored.
            attempt = quote! {
                match [#(#words),*] {
                    [#(rt::Characters::Ascii(#words)),*] => { #(let #words = rt::Characters::Ascii(#words);)* #attempt }
                    _ => { #attempt }
                }
            };
        }
        quote!(#attempt rt::rarely();)
    }

    fn general_round(
        &mut self,
        WholeLoop { looping, body, label, values, .. }: &WholeLoop,
    ) -> TokenStream {
        let next = match looping {
            Looping::Count { counter, .. } => {
                let counter = self.names.variable(*counter);
                quote!(let Some(#counter) = #values.next() else { break #label };)
            }
            Looping::While(condition) | Looping::Repeat(condition) => {
                let condition = self.condition(condition).receiver();
                quote!(if !#condition { break #label; })
            }
        };
        let body = self.block(body);
        quote!(#next #body)
    }

    fn hide_steady_locals(&mut self, rounds: &FastRounds) -> TokenStream {
        let mut hidden = TokenStream::new();
        for (route, _) in &rounds.steady {
            if !self.program.is_field(route.variable) {
                let name = self.names.variable(route.variable);
                hidden.extend(quote!(let #name = rt::opaque(#name);));
            }
        }
        hidden
    }

    /// Declares the local that stands in for `route`, as an integer if it has an `interval`.
    fn copy(&mut self, route: Route, interval: Option<Interval>, fast: &mut Fast) -> TokenStream {
        let stem = self.names.variable(route.variable).to_string().to_ascii_lowercase();
        let (name, value) =
            (self.names.temporary(stem.trim_end_matches('_')), self.at_end_of(route));
        let value =
            interval.map_or_else(|| value.clone(), |interval| fast.checked(&value, interval));
        fast.copies.insert(route, name.clone());
        quote!(let mut #name = #value;)
    }

    /// Stores the copies that change in the locals that they stand in for.
    fn stores(&mut self, fast: &Fast) -> TokenStream {
        let mut stores = TokenStream::new();
        for &(route @ Route { variable, .. }, carried) in &fast.rounds.carried {
            if self.program.is_field(variable) {
                continue;
            }
            let (name, form) = (self.names.variable(variable), self.stored_form(variable));
            let copy = &fast.copies[&route];
            let kept = if carried == Carried::AsItIs { form } else { Form::number(Width::Whole) };
            let value = Code::new(quote!(#copy), kept).to(form);
            stores.extend(quote!(#name = #value;));
        }
        stores
    }

    /// The loop of fast rounds, and what follows if one fails. `write` gives a round, around the
    /// tests that start it.
    fn fast_loop(
        &mut self,
        mut fast: Fast<'a>,
        write: &dyn Fn(&mut Self, &TokenStream) -> TokenStream,
        resumption: Option<TokenStream>,
    ) -> TokenStream {
        (fast.exit, fast.has_left) = (self.names.label("round"), false.into());
        let Undoing { before_loop, before_round, after_failure } = self.undoing(&mut fast);
        let outer_loans = self.loans.len();
        let slices = self.slices(if fast.is_trusting { &fast.rounds.slices } else { &[] });
        let (stores, mut tests) = (self.stores(&fast), TokenStream::new());
        for &(route, carried) in &fast.rounds.carried {
            if let Carried::TestedEachRound(_, interval) = carried {
                let copy = &fast.copies[&route];
                let value = Code::new(quote!(#copy), Form::number(Width::Whole));
                let value = fast.checked(&value, interval);
                tests.extend(quote!(#copy = #value;));
            }
        }
        // A closure could not leave the round.
        let in_long_method = take(&mut self.in_long_method);
        self.fast = Some(fast);
        let round = write(self, &tests);
        self.in_long_method = in_long_method;
        self.loans.truncate(outer_loans);
        match self.fast.take().filter(|fast| fast.has_left.get()) {
            Some(Fast { exit, .. }) => quote! {
                #slices #before_loop
                #exit: loop { #stores #before_round #round }
                #after_failure #resumption
            },
            None => quote!(#slices loop { #stores #round }),
        }
    }

    fn fast_while(
        &mut self,
        mut fast: Fast<'a>,
        condition: &Expr,
        whole: &WholeLoop,
    ) -> TokenStream {
        let (mut start, mut countdown) = (TokenStream::new(), None);
        if fast.is_trusting && !fast.rounds.runs.is_empty() {
            start = self.run_tests(&mut fast, whole.looping, whole.body, &whole.values);
        }
        if fast.rounds.drifts() {
            let (left, fail) = (self.names.temporary("rounds_left"), fast.fail());
            start.extend(quote!(let mut #left = rt::opaque(#MOST_ROUNDS);));
            countdown = Some(quote!(#left -= 1; if #left == 0 { #fail; }));
        }
        let (label, last_stores) =
            (&whole.label, condition.effects.assigns.then(|| self.stores(&fast)));
        let write = |this: &mut Self, tests: &TokenStream| {
            let (condition, body) = (this.condition(condition).receiver(), this.block(whole.body));
            quote!(#tests #countdown if !#condition { #last_stores break #label; } #body)
        };
        let fast_loop = self.fast_loop(fast, &write, None);
        quote!(#start #fast_loop)
    }

    fn fast_count(
        &mut self,
        mut fast: Fast<'a>,
        counter: VariableId,
        has_step: bool,
        whole: &WholeLoop,
    ) -> TokenStream {
        let WholeLoop { rounds, looping, body, label, values } = whole;
        let (interval, is_down) = rounds.counter.expect("a counting loop's counter has bounds");
        let [run, done, offset] = ["run", "done", "offset"].map(|name| self.names.temporary(name));
        let ([least, most], fail) = (bounds(interval), fast.fail());
        let mut preparation = self.reservations(rounds, &run);
        if rounds.drifts() {
            preparation.extend(quote!(if #run.length() as u64 > #MOST_ROUNDS { #fail; }));
        }
        if fast.is_trusting && !rounds.runs.is_empty() {
            preparation.extend(self.run_tests(&mut fast, looping, body, &run));
            fast.place = Some((run.clone(), offset.clone()));
        }
        let name = self.names.variable(counter);
        let step = if has_step { quote!(#run.step) } else { quote!(1) };
        let advance = (!diverges(body)).then(|| quote!(#done += #step;));
        let this_offset = if is_down { quote!(#run.length() - 1 - #done) } else { quote!(#done) };
        let write = |this: &mut Self, tests: &TokenStream| {
            let body = this.block(body);
            quote! {
                if #done >= #run.length() { break #label; }
                #tests
                let #offset = #this_offset;
                let #name = #run.at(#offset);
                #body #advance
            }
        };
        // In plain sight, LLVM would work this out in every round.
        let resumption =
            quote!(let #done = rt::opaque(#done); #values.resume_at(#run.at(#this_offset)););
        let fast_loop = self.fast_loop(fast, &write, Some(resumption));
        quote! {
            let Some(#run) = #values.run(#is_down, #least, #most) else { #fail };
            #preparation
            let mut #done = 0;
            #fast_loop
        }
    }
}
