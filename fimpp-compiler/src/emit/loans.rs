//! Borrowing shared arrays, and the characters of words, for the length of a loop.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Hold};
use crate::optimise::{Loan, Route, Slice};
use crate::program::{Expr, LoopId, Type};

impl Emitter<'_> {
    /// The loop that `write` gives, inside its loans.
    pub fn with_loans(
        &mut self,
        id: LoopId,
        write: &dyn Fn(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let loans = self.facts.loans.get(&id).map_or(&[][..], Vec::as_slice);
        let (contested, sure): (Vec<Loan>, Vec<Loan>) =
            loans.iter().partition(|loan| loan.is_contested);
        let (outer, mut steps) = (self.loans.len(), TokenStream::new());
        for loan in sure {
            let lender = self.lender(loan.route, &mut steps);
            steps.extend(self.borrow(loan, &lender));
        }
        // A fallback tests nothing more, or nested loops would double at every level.
        let looping = if contested.is_empty() || self.in_fallback {
            write(self)
        } else {
            self.either_way(&contested, write, &mut steps)
        };
        self.loans.truncate(outer);
        if steps.is_empty() { looping } else { quote!({ #steps #looping }) }
    }

    /// The loop twice: with the loans if their arrays are apart, and else without.
    fn either_way(
        &mut self,
        loans: &[Loan],
        write: &dyn Fn(&mut Self) -> TokenStream,
        steps: &mut TokenStream,
    ) -> TokenStream {
        let outer = self.loans.len();
        let (mut written, mut read, mut borrows) = (Vec::new(), Vec::new(), TokenStream::new());
        for &loan in loans {
            let lender = self.lender(loan.route, steps);
            borrows.extend(self.borrow(loan, &lender));
            if loan.is_exclusive { &mut written } else { &mut read }.push(lender);
        }
        let apart = write(self);
        self.loans.truncate(outer);
        self.in_fallback = true;
        let fallback = write(self);
        self.in_fallback = false;
        quote! {
            if rt::are_apart(&[#(#written.address()),*], &[#(#read.address()),*]) {
                #borrows #apart
            } else {
                #fallback
            }
        }
    }

    /// A name for the array or word at the end of `route`.
    fn lender(&mut self, route: Route, steps: &mut TokenStream) -> Code {
        let array = self.at_end_of(route);
        self.hoisted(array, "array", steps)
    }

    fn borrow(&mut self, loan: Loan, lender: &Code) -> TokenStream {
        let stem = self.names.variable(loan.route.variable).to_string().to_ascii_lowercase();
        let items = self.names.temporary(&format!("{}_items", stem.trim_end_matches('_')));
        self.loans.push((loan.route, items.clone()));
        if lender.form.ty == Type::WORD {
            quote!(let #items = #lender.characters();)
        } else if loan.is_exclusive {
            quote!(let #items = &mut *#lender.lend();)
        } else {
            quote!(let #items = &#lender.read()[..];)
        }
    }

    /// Borrows each array as a slice, until the caller cuts the loans back.
    pub fn slices(&mut self, slices: &[Slice]) -> TokenStream {
        let mut steps = TokenStream::new();
        for &Slice { array, is_written } in slices {
            let (slots, name) = (self.slots_at(array), self.names.temporary("slice"));
            let mutable = is_written.then(|| quote!(mut));
            steps.extend(quote!(let #name = &#mutable #slots[..];));
            self.loans.push((array, name));
        }
        steps
    }

    /// What an enclosing loop has borrowed from this array or word.
    pub fn lent(&self, base: &Expr) -> Option<Code> {
        self.lent_at(Route::of(base)?)
    }

    pub fn lent_at(&self, route: Route) -> Option<Code> {
        let (_, name) = self.loans.iter().rfind(|(lent, _)| *lent == route)?;
        let form = self.stored_form(route.variable).optional(false);
        Some(Code::new(quote!(#name), form).held(Hold::Reference).bare_items())
    }
}
