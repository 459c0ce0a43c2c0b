//! Writes in the fast copy of a loop that may fail the round, or that a failed round takes back.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Code, Form};
use super::fast_values::Fast;
use crate::optimise::{Change, Route, Write};
use crate::program::{Expr, Type};

/// The statements that look after a loop's records of what a round has changed.
#[derive(Default)]
pub struct Undoing {
    pub before_loop: TokenStream,
    pub before_round: TokenStream,
    pub after_failure: TokenStream,
}

impl Emitter<'_> {
    pub fn undoing(&mut self, fast: &mut Fast) -> Undoing {
        let mut undoing = Undoing::default();
        for &change in fast.rounds.undone.iter().rev() {
            let record = self.names.temporary("undo");
            match change {
                Change::Item { array, index } => {
                    let slots = self.slots_at(array);
                    undoing.before_loop.extend(quote!(let mut #record = rt::Undo::NOTHING;));
                    undoing.before_round.extend(quote!(rt::Undo::forget(&mut #record);));
                    undoing.after_failure.extend(quote!(#record.apply(&mut #slots);));
                    fast.records.insert(index, record);
                }
                Change::Field(field) => {
                    let cell = self.cell_at(field);
                    undoing.before_loop.extend(quote!(let mut #record;));
                    undoing.before_round.extend(quote!(#record = #cell.get();));
                    undoing.after_failure.extend(quote!(#cell.set(#record);));
                }
            }
        }
        undoing
    }

    /// A write that may fail the round, if this is one.
    pub fn fallible_write(
        &mut self,
        array: &Expr,
        index: &Expr,
        value: &Expr,
    ) -> Option<TokenStream> {
        let fast = self.fast.as_ref()?;
        let (note, write) = match fast.rounds.writes.get(&index.id)? {
            Write::ProbablyOver if fast.is_trusting => (quote!(note_item), quote!(overwrite)),
            Write::Over => (quote!(note_item), quote!(overwrite)),
            Write::OverOrNext | Write::ProbablyOver => {
                (quote!(note_item_and_length), quote!(overwrite_or_push))
            }
        };
        let (record, fail) = (fast.records.get(&index.id).cloned(), fast.fail());
        let slots = self.slots_at(Route::of(array)?);
        let run = self.run_of(array, index);
        let [position, item] = ["index", "item"].map(|name| self.names.temporary(name));
        let (index, slot) =
            (self.position(index), self.filled_slot(self.form_of(array), value, &fail));
        let note = record.map(|record| quote!(#record.#note(&#slots, #position);));
        let place = match run {
            Some((run, offset)) => quote!(rt::run_mut(&mut #run), #offset as i64 + 1),
            None => quote!(&mut #slots, #position),
        };
        Some(quote! {
            let #position = #index;
            let #item = #slot;
            #note
            if !rt::#write(#place, #item) { #fail; }
        })
    }

    /// The value as a slot of the `array`. Among doubles, `nothing` fails the round.
    fn filled_slot(&mut self, array: Form, value: &Expr, fail: &TokenStream) -> Code {
        if let Some(slot) = self.ready_slot(array, value) {
            return slot;
        }
        let is_double = array.ty == Type::NUMBERS && !array.is_packed();
        let item =
            self.value(value, array.item().optional(!is_double || self.form_of(value).optional));
        match (is_double, item.form.optional) {
            (true, true) => {
                item.with_tokens(quote!(match #item { Some(number) => number, None => #fail }))
            }
            _ if array.is_packed() => item.with_tokens(quote!(Packed::store(#item))),
            _ => item,
        }
    }
}
