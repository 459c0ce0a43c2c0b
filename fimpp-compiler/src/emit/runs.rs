//! Loops that go along arrays: the room that they reserve, and the tests that come before a kernel.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use super::fast_values::bounds;
use crate::optimise::{FastRounds, Growth, Kernel, Route};
use crate::program::{Block, Expr, ExprKind, Part, Place, PlaceKind, Statement, VariableId};

impl Emitter<'_> {
    /// A place expression for the slots of an array that the loop holds as a plain vector.
    pub fn slots_at(&mut self, route: Route) -> TokenStream {
        let items = self.lent_at(route).unwrap_or_else(|| self.variable(route.variable));
        if items.hold == Hold::Reference { quote!((*#items)) } else { quote!(#items) }
    }

    fn slots(&mut self, array: &Expr) -> TokenStream {
        self.slots_at(Route::of(array).expect("each array of a kernel has a route"))
    }

    pub fn reservations(&mut self, rounds: &FastRounds, run: &Ident) -> TokenStream {
        let mut reservations = TokenStream::new();
        for &(array, growth) in &rounds.growing {
            let slots = self.slots_at(array);
            reservations.extend(match growth {
                Growth::AtTheCounter => {
                    quote!(rt::has_room(&mut #slots, #run.first, #run.length());)
                }
                Growth::PastTheEnd => quote!(rt::reserve_more(&mut #slots, #run.length());),
            });
        }
        reservations
    }

    /// Tests the run of items behind each element, from where the first round would find it.
    pub fn kernel_tests(
        &mut self,
        kernel: &Kernel,
        counter: VariableId,
        run: &Ident,
        body: &Block,
        fail: &TokenStream,
    ) -> TokenStream {
        let (mut indexes, mut tests, mut growth) =
            (TokenStream::new(), Vec::new(), TokenStream::new());
        let mut checked = None;
        Part::Block(body).walk(&mut |part| match part {
            Part::Statement(statement @ Statement::Declare(local, _))
                if kernel.indexes.contains(local) =>
            {
                indexes.extend(self.statements(std::slice::from_ref(statement)));
            }
            Part::Statement(Statement::Assign(
                Place { kind: PlaceKind::Item { array, index }, .. },
                _,
            )) => {
                let (slots, first) = (self.slots(array), self.position(index));
                tests.push(quote!(rt::has_room(&mut #slots, #first, #run.length())));
                growth.extend(quote!(rt::make_room(&mut #slots, #first, #run.length());));
            }
            Part::Expr(expr) => {
                // A check is of the element, or of what wraps it.
                checked = self.check_of(expr).or(checked);
                let ExprKind::Element { base, index, .. } = &expr.kind else { return };
                let (slots, first) = (self.slots(base), self.position(index));
                let items = quote!(&#slots, #first, #run.length());
                tests.push(match checked.take().map(bounds) {
                    Some([least, most]) => quote!(rt::has_wholes(#items, #least, #most)),
                    None if self.form_of(base).is_packed() => quote!(rt::has_slots(#items)),
                    None => quote!(rt::has_run(#items)),
                });
            }
            Part::Statement(_) | Part::Block(_) => {}
        });
        let counter = self.names.variable(counter);
        quote!({ let #counter: i64 = #run.first; #indexes #(if !#tests { #fail; })* #growth })
    }

    /// A place expression for a slot that a kernel has tested.
    pub fn kernel_slot(&mut self, array: &Expr, index: &Expr) -> TokenStream {
        let (slots, position) = (self.slots(array), self.position(index));
        quote!(#slots[rt::offset(#position)])
    }

    /// The integer in a packed slot that a kernel has tested.
    pub fn kernel_whole(&mut self, read: &Expr) -> Code {
        let ExprKind::Element { base, index, .. } = &read.kind else {
            unreachable!("a kernel checks only its items");
        };
        Code::new(self.kernel_slot(base, index), Form::plain(read.ty)).small_integer()
    }
}
