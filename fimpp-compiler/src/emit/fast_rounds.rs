//! The fast copy of a loop, and the way from it to the general copy and back.
//!
//! ```text
//! 'rounds: loop {
//!     'fast: {
//!         …copy the loop's numbers into integers, or else `break 'fast`…
//!         loop {
//!             …store the copies that change…
//!             …one round on integers, or else `break`, or after the last `break 'rounds`…
//!         }
//!         …take back the failed round's writes…
//!     }
//!     …one general round, or else `break`…
//! }
//! ```

use std::mem::{replace, take};

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form};
use super::undoing::Undoing;
use crate::optimise::{Carried, FastRounds, Interval, MOST_ROUNDS, Route, Width};
use crate::program::{
    Binary, Block, Expr, ExprId, ExprKind, Looping, Operator, PastTheEnd, VariableId, diverges,
};
use crate::table::Map;

/// What holds while the fast copy is being written.
pub struct Fast<'a> {
    pub rounds: &'a FastRounds,
    /// The locals that stand in for outer variables and fields.
    pub copies: Map<Route, Ident>,
    /// The locals that record what each write replaced, by its index.
    pub records: Map<ExprId, Ident>,
    /// The label of the block that a failed round leaves.
    pub exit: TokenStream,
}

impl<'a> Fast<'a> {
    fn new(rounds: &'a FastRounds, copies: Map<Route, Ident>, exit: &TokenStream) -> Self {
        Self { rounds, copies, records: Map::default(), exit: exit.clone() }
    }

    /// The value in an `Option`, or else the end of this round.
    pub fn or_fail(&self, optional: &TokenStream) -> Code {
        let exit = &self.exit;
        let value = quote!(match #optional { Some(whole) => whole, None => break #exit });
        Code::new(value, Form::number(Width::Whole)).binding(Binding::Loose)
    }

    pub fn checked(&self, number: &Code, interval: Interval) -> Code {
        let [least, most] = bounds(interval);
        let as_integer =
            (number.form == Form::number(Width::Whole)).then(|| quote!(<i64 as rt::Within>));
        let within = as_integer.unwrap_or(quote!(rt::Within));
        self.or_fail(&quote!(#within::within(#number, #least, #most)))
    }
}

pub fn bounds(interval: Interval) -> [Literal; 2] {
    [interval.least, interval.most].map(Literal::i128_unsuffixed)
}

impl<'a> Emitter<'a> {
    pub fn with_fast_rounds(
        &mut self,
        rounds: &'a FastRounds,
        looping: &Looping,
        body: &Block,
    ) -> TokenStream {
        let (whole_loop, entry, values) =
            (self.names.label("rounds"), self.names.label("fast"), self.names.temporary("values"));
        let start = self.counted_values(looping).map(|all| quote!(let mut #values = #all;));

        let mut fast = Fast::new(rounds, Map::default(), &entry);
        let mut copies = TokenStream::new();
        for &(route, interval) in &rounds.steady {
            copies.extend(self.copy(route, Some(interval), &mut fast));
        }
        for &(variable, carried) in &rounds.carried {
            copies.extend(self.copy(Route::to(variable), carried.bounds(), &mut fast));
        }
        let fast_loop = match looping {
            Looping::Count { counter, step, .. } => {
                self.fast_count(fast, *counter, step.is_some(), &values, body, &whole_loop)
            }
            Looping::While(condition) => self.fast_while(fast, condition, body, &whole_loop),
            Looping::Repeat(_) => unreachable!("it has no fast rounds"),
        };

        let next = match looping {
            Looping::Count { counter, .. } => {
                let counter = self.names.variable(*counter);
                quote!(let Some(#counter) = #values.next() else { break };)
            }
            Looping::While(condition) | Looping::Repeat(condition) => {
                let condition = self.condition(condition).receiver();
                quote!(if !#condition { break; })
            }
        };
        let hidden = self.hide_steady_locals(rounds);
        let (attempt, body) = (quote!(#entry: { #copies #fast_loop }), self.block(body));
        match rounds.kernel.is_some() {
            // Its test takes as long as a pass over the arrays, so it is tried only once.
            true => quote!(#start #whole_loop: { #attempt loop { #next #body } }),
            false => quote!(#start #whole_loop: loop { #attempt #hidden #next #body }),
        }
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

    /// Stores the copies that change in the variables that they stand in for.
    fn stores(&mut self, fast: &Fast) -> TokenStream {
        let mut stores = TokenStream::new();
        for &(variable, carried) in &fast.rounds.carried {
            let (name, form) = (self.names.variable(variable), self.stored_form(variable));
            let copy = &fast.copies[&Route::to(variable)];
            let kept = if carried == Carried::AsItIs { form } else { Form::number(Width::Whole) };
            let value = Code::new(quote!(#copy), kept).to(form);
            stores.extend(quote!(#name = #value;));
        }
        stores
    }

    /// What `write` gives inside the fast copy, after the tests that start each round.
    fn fast_round(
        &mut self,
        fast: Fast<'a>,
        write: &dyn Fn(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let mut round = TokenStream::new();
        for &(variable, carried) in &fast.rounds.carried {
            if let Carried::TestedEachRound(interval) = carried {
                let copy = &fast.copies[&Route::to(variable)];
                let value = Code::new(quote!(#copy), Form::number(Width::Whole));
                let value = fast.checked(&value, interval);
                round.extend(quote!(#copy = #value;));
            }
        }
        // A closure could not leave the round.
        let in_long_method = take(&mut self.in_long_method);
        self.fast = Some(fast);
        round.extend(write(self));
        (self.fast, self.in_long_method) = (None, in_long_method);
        round
    }

    fn fast_while(
        &mut self,
        mut fast: Fast<'a>,
        condition: &Expr,
        body: &Block,
        whole_loop: &TokenStream,
    ) -> TokenStream {
        let Undoing { before_loop, before_round, after_failure } = self.undoing(&mut fast);
        let label = (!after_failure.is_empty())
            .then(|| {
                fast.exit = self.names.label("round");
                fast.exit.clone()
            })
            .into_iter();
        let (stores, exit) = (self.stores(&fast), fast.exit.clone());
        let (mut start, mut countdown) = (None, None);
        if fast.rounds.drifts() {
            let (left, most) = (self.names.temporary("rounds_left"), MOST_ROUNDS);
            start = Some(quote!(let mut #left = #most;));
            countdown = Some(quote!(#left -= 1; if #left == 0 { break #exit; }));
        }
        let last_stores = condition.effects.assigns.then_some(&stores);
        let round = self.fast_round(fast, &|emitter| {
            let (condition, body) = (emitter.condition(condition).receiver(), emitter.block(body));
            quote!(if !#condition { #last_stores break #whole_loop; } #body)
        });
        quote!(#start #before_loop #(#label:)* loop { #stores #before_round #countdown #round } #after_failure)
    }

    fn fast_count(
        &mut self,
        mut fast: Fast<'a>,
        counter: VariableId,
        has_step: bool,
        values: &Ident,
        body: &Block,
        whole_loop: &TokenStream,
    ) -> TokenStream {
        let rounds = fast.rounds;
        let (interval, is_down) = rounds.counter.expect("a counting loop's counter has bounds");
        let [run, next] = ["run", "next"].map(|name| self.names.temporary(name));
        let ([least, most], entry) =
            (bounds(interval), replace(&mut fast.exit, self.names.label("round")));
        let (name, exit) = (self.names.variable(counter), fast.exit.clone());
        let step = if has_step { quote!(#run.step) } else { quote!(1) };
        let (is_past, advance) =
            if is_down { (quote!(<), quote!(-=)) } else { (quote!(>), quote!(+=)) };
        let advance = (!diverges(body)).then(|| quote!(#next #advance #step;));
        let mut preparation = self.reservations(rounds, &run);
        if rounds.drifts() {
            preparation.extend(
                quote!(if #run.last.abs_diff(#run.first) >= #MOST_ROUNDS { break #entry; }),
            );
        }
        if let Some(kernel) = &rounds.kernel {
            self.fast = Some(Fast::new(rounds, fast.copies.clone(), &entry));
            preparation.extend(self.kernel_tests(kernel, counter, &run, body, &entry));
            self.fast = None;
        }
        let Undoing { before_loop, before_round, after_failure } = self.undoing(&mut fast);
        let stores = self.stores(&fast);
        let round = self.fast_round(fast, &|emitter| emitter.block(body));
        let each_round = quote!(loop {
            #stores
            if #next #is_past #run.last { break #whole_loop; }
            let #name: i64 = #next;
            #before_round #round #advance
        });
        let each_round = match rounds.can_fail() {
            true => {
                quote!(#before_loop #exit: #each_round #after_failure #values.resume_at(#next);)
            }
            false => each_round,
        };
        quote! {
            let Some(#run) = #values.run(#is_down, #least, #most) else { break #entry };
            #preparation
            let mut #next = #run.first;
            #each_round
        }
    }

    /// The bounds that the fast copy holds an expression to.
    pub fn check_of(&self, expr: &Expr) -> Option<Interval> {
        self.fast.as_ref()?.rounds.checks.get(&expr.id).copied()
    }

    /// The value of an expression that the fast copy checks.
    pub fn checked_value(&mut self, expr: &Expr) -> Option<Code> {
        let interval = self.check_of(expr)?;
        if self.in_kernel() {
            return Some(self.kernel_whole(expr.bare()));
        }
        let number = match &expr.bare().kind {
            // The check turns a gap away too.
            ExprKind::Element { base, index, past_the_end: PastTheEnd::Fails } => {
                self.indexed(expr.bare(), base, index, quote!(slot_at), false)
            }
            _ => {
                let form = Form { width: self.own_width(expr), ..self.form_of(expr) };
                self.unchecked(expr, form.optional(self.facts.may_be_nothing[expr.id]))
            }
        };
        Some(self.fast.as_ref()?.checked(&number, interval))
    }

    /// Arithmetic that the fast copy does on integers.
    pub fn integer_arithmetic(
        &mut self,
        expr: &Expr,
        operator: Binary,
        left: &Expr,
        right: &Expr,
    ) -> Code {
        let (left, right) = (self.number(left, Width::Whole), self.number(right, Width::Whole));
        let fast = self.fast.as_ref().filter(|fast| fast.rounds.attempted.contains(&expr.id));
        let call = |function: TokenStream| {
            Code::new(quote!(rt::#function(#left, #right)), Form::number(Width::Whole))
        };
        // Functions, as with operators two literals would be `i32`s, and a debug build would test for overflow.
        match (operator, fast) {
            (Binary::Arithmetic(Operator::Multiply), Some(fast)) => {
                fast.or_fail(&quote!(rt::exact_product(#left, #right)))
            }
            (_, Some(fast)) => fast.or_fail(&quote!(rt::exact_quotient(#left, #right))),
            (Binary::Arithmetic(Operator::Add), _) => call(quote!(sum)),
            (Binary::Arithmetic(Operator::Subtract), _) => call(quote!(difference)),
            (Binary::Arithmetic(Operator::Multiply), _) => call(quote!(product)),
            (Binary::Arithmetic(Operator::Remainder), _) => call(quote!(whole_remainder)),
            _ => call(quote!(whole_quotient)),
        }
    }
}
