//! Writes in the fast copy of a loop that may fail the round, or that a failed round takes back.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::Code;
use super::fast_rounds::Fast;
use crate::optimise::{Change, Route};
use crate::program::Expr;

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

    /// Writes a `slot`, if this is a write that the fast copy treats in a way of its own.
    pub fn put_undoably(
        &mut self,
        array: &Expr,
        index: &Expr,
        slot: &dyn Fn(&mut Self) -> Code,
        site: &TokenStream,
    ) -> Option<TokenStream> {
        let fast = self.fast.as_ref()?;
        let (record, exit): (Option<Ident>, _) =
            (fast.records.get(&index.id).cloned(), fast.exit.clone());
        let is_overwrite = fast.rounds.overwrites.contains(&index.id);
        let slots = self.slots_at(Route::of(array).filter(|_| is_overwrite || record.is_some())?);
        let [position, item] = ["index", "item"].map(|name| self.names.temporary(name));
        let (index, slot) = (self.position(index), slot(self));
        let (note, write) = match is_overwrite {
            true => (
                quote!(note_item),
                quote!(if !rt::overwrite(&mut #slots, #position, #item) { break #exit; }),
            ),
            false => {
                (quote!(note_item_and_length), quote!(#slots.put_slot(#position, #item, #site);))
            }
        };
        let note = record.map(|record| quote!(#record.#note(&#slots, #position);));
        Some(quote!(let #position = #index; let #item = #slot; #note #write))
    }
}
