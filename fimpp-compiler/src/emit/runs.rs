//! Loops that go along arrays: the room that they reserve, and the tests of their runs.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::Hold;
use super::fast_values::{Fast, bounds};
use crate::optimise::{FastRounds, Growth, Interval, Route, Runs};
use crate::program::{Block, Expr, ExprKind, Looping, Part, Place, PlaceKind, Statement};

/// What a kernel needs of a run.
#[derive(Clone, Copy)]
enum Need {
    Items,
    Wholes(Interval),
    Room,
}

impl<'a> Emitter<'a> {
    /// A place expression for the slots of an array that the loop holds as a plain vector.
    pub fn slots_at(&mut self, route: Route) -> TokenStream {
        let items = self.lent_at(route).unwrap_or_else(|| self.variable(route.variable));
        if items.hold == Hold::Reference { quote!((*#items)) } else { quote!(#items) }
    }

    fn slots(&mut self, array: &Expr) -> TokenStream {
        self.slots_at(Route::of(array).expect("an array with a run has a route"))
    }

    pub fn reservations(&mut self, rounds: &FastRounds, run: &Ident) -> TokenStream {
        let mut reservations = TokenStream::new();
        for &(array, growth) in &rounds.growing {
            let slots = self.slots_at(array);
            reservations.extend(match growth {
                Growth::AtTheCounter => {
                    quote!(rt::has_room(&mut #slots, #run.lowest, #run.length());)
                }
                Growth::PastTheEnd => quote!(rt::reserve_more(&mut #slots, #run.length());),
            });
        }
        reservations
    }

    /// Tests the items of each run, from where the loop's lowest round would find them.
    pub fn run_tests(
        &mut self,
        fast: &mut Fast<'a>,
        looping: &Looping,
        body: &Block,
        run: &Ident,
    ) -> TokenStream {
        let Runs { leaders, falling, locals } = &fast.rounds.runs;
        let mut steps = TokenStream::new();
        if let Some(counter) = looping.counter() {
            let counter = self.names.variable(counter);
            steps.extend(quote!(let #counter: i64 = #run.lowest;));
        }
        self.fast = Some(fast.clone());
        let (mut uses, mut checked) = (Vec::new(), None);
        let mut visit = |part| match part {
            Part::Statement(statement @ Statement::Declare(local, _)) if locals.contains(local) => {
                steps.extend(self.statements(std::slice::from_ref(statement)));
            }
            Part::Statement(Statement::Assign(
                Place { kind: PlaceKind::Item { array, index }, .. },
                _,
            )) => {
                uses.push((&**array, &**index, Need::Room));
            }
            Part::Expr(expr) => {
                // A check is of the element, or of what wraps it.
                checked = self.check_of(expr).or(checked);
                if let ExprKind::Element { base, index, .. } = &expr.kind {
                    uses.push((
                        &**base,
                        &**index,
                        checked.take().map_or(Need::Items, Need::Wholes),
                    ));
                }
            }
            Part::Statement(_) | Part::Block(_) => {}
        };
        if let Looping::While(condition) = looping {
            Part::Expr(condition).walk(&mut visit);
        }
        Part::Block(body).walk(&mut visit);

        let (mut firsts, mut values) = (Vec::new(), Vec::new());
        for &(_, index, _) in &uses {
            if leaders.get(&index.id) == Some(&index.id) || falling.contains(&index.id) {
                let first = self.names.temporary("first");
                values.push(self.position(index));
                fast.firsts.insert(index.id, first.clone());
                firsts.push(first);
            }
        }
        let (mut tests, mut growth, fail) = (Vec::new(), TokenStream::new(), fast.fail());
        for (array, index, need) in uses {
            let Some(first) = fast.firsts.get(leaders.get(&index.id).unwrap_or(&index.id)) else {
                continue;
            };
            let slots = self.slots(array);
            let items = quote!(#slots, #first, #run.length());
            tests.push(match need {
                _ if falling.contains(&index.id) => quote!(rt::has_slot(&#slots, #first)),
                // Its leader's test serves for it too.
                _ if !fast.rounds.is_kernel && leaders[&index.id] != index.id => continue,
                _ if !fast.rounds.is_kernel => quote!(rt::has_slots(&#items)),
                Need::Items if self.form_of(array).is_packed() => quote!(rt::has_slots(&#items)),
                Need::Items => {
                    let is_from_rust = self.facts.is_shown_to_rust[array.id];
                    quote!(rt::has_run(&#items, #is_from_rust))
                }
                Need::Wholes(interval) => {
                    let [least, most] = bounds(interval);
                    quote!(rt::has_wholes(&#items, #least, #most))
                }
                Need::Room => {
                    growth.extend(quote!(rt::make_room(&mut #items);));
                    quote!(rt::has_room(&mut #items))
                }
            });
        }
        self.fast = None;
        let count = firsts.len();
        quote!(let [#(#firsts),*]: [i64; #count] = { #steps [#(#values),*] }; #(if !#tests { #fail; })* #growth)
    }

    /// A place expression for an item's slot, if it is in a run.
    pub fn slot_in_run(&mut self, array: &Expr, index: &Expr) -> Option<TokenStream> {
        let (run, offset) = self.run_of(array, index)?;
        Some(quote!(rt::run(&#run)[#offset]))
    }

    /// The run that an item is in, as the arguments that pick it, and this round's offset in it.
    pub fn run_of(&mut self, array: &Expr, index: &Expr) -> Option<(TokenStream, Ident)> {
        let fast = self.fast.as_ref()?;
        let first = fast.firsts.get(fast.rounds.runs.leaders.get(&index.id)?)?.clone();
        let (run, offset) = fast.place.clone()?;
        let slots = self.slots(array);
        Some((quote!(#slots, #first, #run.length()), offset))
    }
}
