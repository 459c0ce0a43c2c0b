//! The fast copy of a loop, and the way from it to the general copy and back.
//!
//! ```text
//! 'rounds: loop {
//!     'fast: {
//!         …test what never changes, or else `break 'fast`…
//!         while …there are rounds… { …one on integers, which may `break 'fast`… }
//!         break 'rounds;
//!     }
//!     …one general round, or else `break`…
//! }
//! ```

use std::mem::{replace, take};

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form, Hold};
use crate::optimise::{FastRounds, Interval, Route, Width};
use crate::program::{
    Binary, Block, Expr, ExprKind, Looping, Operator, Part, PastTheEnd, Place, PlaceKind,
    Statement, VariableId, diverges,
};
use crate::table::Map;
/// What holds while the fast copy is being written.
pub struct Fast<'a> {
    pub rounds: &'a FastRounds,
    /// The locals that stand in for outer variables and fields.
    pub copies: Map<Route, Ident>,
    /// The label of the block that a failed round leaves.
    exit: TokenStream,
}

impl Fast<'_> {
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

fn bounds(interval: Interval) -> [Literal; 2] {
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

        let mut fast = Fast { rounds, copies: Map::default(), exit: entry.clone() };
        let steady = TokenStream::from_iter(
            rounds
                .steady
                .iter()
                .map(|&(route, interval)| self.copy(route, Some(interval), &mut fast)),
        );
        let fast_loop = match (looping, rounds.counter) {
            (Looping::Count { counter, step, .. }, Some(range)) => {
                self.fast_count(fast, (*counter, range, step.is_some()), &values, body, &whole_loop)
            }
            (Looping::While(condition), _) if rounds.has_plain_condition => {
                let condition = self.condition(condition).receiver();
                let round = self.fast_round(fast, None, body);
                quote!(loop { if !#condition { break #whole_loop; } #round })
            }
            (Looping::While(condition), _) => {
                let round = self.fast_round(fast, Some((condition, &whole_loop)), body);
                quote!(loop { #round })
            }
            _ => unreachable!("no other loop has fast rounds"),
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
        let (attempt, body) = (quote!(#entry: { #steady #fast_loop }), self.block(body));
        match rounds.is_kernel {
            // Its test takes as long as a pass over the arrays, so it is tried only once.
            true => quote!(#start #whole_loop: { #attempt loop { #next #body } }),
            false => quote!(#start #whole_loop: loop { #attempt #next #body }),
        }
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

    /// One round, which starts by testing a `While` loop's condition, and leaves that loop by its label.
    fn fast_round(
        &mut self,
        mut fast: Fast<'a>,
        test: Option<(&Expr, &TokenStream)>,
        body: &Block,
    ) -> TokenStream {
        let carried = &fast.rounds.carried;
        let copies = TokenStream::from_iter(
            carried
                .iter()
                .map(|&(variable, interval)| self.copy(Route::to(variable), interval, &mut fast)),
        );
        let stores = TokenStream::from_iter(carried.iter().map(|&(variable, interval)| {
            let (name, copy, form) = (
                self.names.variable(variable),
                &fast.copies[&Route::to(variable)],
                self.stored_form(variable),
            );
            let value = Code::new(
                quote!(#copy),
                if interval.is_some() { Form::number(Width::Whole) } else { form },
            )
            .to(form);
            quote!(#name = #value;)
        }));
        // A closure could not leave the round.
        let in_long_method = take(&mut self.in_long_method);
        self.fast = Some(fast);
        let test = test.map(|(condition, label)| {
            let condition = self.condition(condition).receiver();
            quote!(if !#condition { #stores break #label; })
        });
        let statements = self.block(body);
        (self.fast, self.in_long_method) = (None, in_long_method);
        let stores = (!diverges(body)).then_some(stores);
        quote!(#copies #test #statements #stores)
    }

    fn fast_count(
        &mut self,
        mut fast: Fast<'a>,
        (counter, (interval, is_down), has_step): (VariableId, (Interval, bool), bool),
        values: &Ident,
        body: &Block,
        whole_loop: &TokenStream,
    ) -> TokenStream {
        let [run, next] = ["run", "next"].map(|name| self.names.temporary(name));
        let ([least, most], entry) =
            (bounds(interval), replace(&mut fast.exit, self.names.label("round")));
        let (name, exit) = (self.names.variable(counter), fast.exit.clone());
        let step = if has_step { quote!(#run.step) } else { quote!(1) };
        let (goes_on, advance) =
            if is_down { (quote!(>=), quote!(-=)) } else { (quote!(<=), quote!(+=)) };
        let advance = (!diverges(body)).then(|| quote!(#next #advance #step;));
        let runs = match fast.rounds.is_kernel {
            true => self.kernel_tests(&mut fast, counter, &run, body, &entry),
            false => TokenStream::new(),
        };
        let can_fail = fast.rounds.can_fail();
        let round = self.fast_round(fast, None, body);
        let rounds = quote! {
            while #next #goes_on #run.last { let #name: i64 = #next; #round #advance }
            break #whole_loop;
        };
        let rounds =
            if can_fail { quote!(#exit: { #rounds } #values.resume_at(#next);) } else { rounds };
        quote! {
            let Some(#run) = #values.run(#is_down, #least, #most) else { break #entry };
            #runs
            let mut #next = #run.first;
            #rounds
        }
    }

    /// Tests the run of items behind each element, from where the first round would find it.
    fn kernel_tests(
        &mut self,
        fast: &mut Fast<'a>,
        counter: VariableId,
        run: &Ident,
        body: &Block,
        entry: &TokenStream,
    ) -> TokenStream {
        self.fast =
            Some(Fast { rounds: fast.rounds, copies: fast.copies.clone(), exit: entry.clone() });
        let (mut indexes, mut tests, mut growth) =
            (TokenStream::new(), Vec::new(), TokenStream::new());
        Part::Block(body).walk(&mut |part| match part {
            Part::Statement(statement @ Statement::Declare(local, _))
                if fast.rounds.integers.contains(local) =>
            {
                indexes.extend(self.statements(std::slice::from_ref(statement)));
            }
            Part::Statement(Statement::Assign(
                Place { kind: PlaceKind::Item { array, index }, .. },
                _,
            )) => {
                let (slots, first) = (self.slots(array, true), self.position(index));
                tests.push(quote!(rt::has_room(&mut #slots, #first, #run.length())));
                growth.extend(quote!(rt::make_room(&mut #slots, #first, #run.length());));
            }
            Part::Expr(Expr { kind: ExprKind::Element { base, index, .. }, .. }) => {
                let (slots, first) = (self.slots(base, false), self.position(index));
                tests.push(quote!(rt::has_run(&#slots, #first, #run.length())));
            }
            _ => {}
        });
        self.fast = None;
        let counter = self.names.variable(counter);
        quote!({ let #counter: i64 = #run.first; #indexes #(if !#tests { break #entry; })* #growth })
    }

    /// A place expression for an array's slots.
    pub fn slots(&mut self, array: &Expr, is_written: bool) -> TokenStream {
        let items = self.natural_items(array).known();
        let receiver = items.receiver();
        match items.hold {
            Hold::Reference if items.is_bare_items => quote!((*#receiver)),
            _ if items.is_bare_items => receiver,
            _ if is_written => quote!((*#receiver.write())),
            _ => quote!((*#receiver.read())),
        }
    }

    /// The value of an expression that the fast copy checks.
    pub fn checked_value(&mut self, expr: &Expr) -> Option<Code> {
        let interval = *self.fast.as_ref()?.rounds.checks.get(&expr.id)?;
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
