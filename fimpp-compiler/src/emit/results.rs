//! How an adapter turns what Rust gives into the letter's value.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use crate::lowered::{Storage, Ty};
use crate::program::Type;
use crate::program::interop::Form;
use crate::source::RustNumber;

/// A result on its way from Rust, from the outside in.
pub struct Arrival {
    pub may_fail: bool,
    pub is_option: bool,
    pub is_reference: bool,
    pub number: Option<RustNumber>,
    pub form: Form,
    pub written: Type,
    pub ty: Ty,
}

impl Arrival {
    /// As from a letter's own public function.
    pub fn plain(written: Type, ty: Ty) -> Self {
        Self {
            may_fail: false,
            is_option: false,
            is_reference: false,
            number: None,
            form: Form::Plain,
            written,
            ty,
        }
    }
}

impl Emitter<'_> {
    /// The letter's value for the result in the variable `name`.
    pub fn received(&mut self, arrival: &Arrival, name: &Ident, site: &TokenStream) -> TokenStream {
        let mut value = match arrival.form {
            Form::Stored | Form::StoredWhole => received_slots(arrival, name),
            _ => self.received_copy(arrival, name, site),
        };
        if arrival.ty.storage() == Some(Storage::Shared) {
            value = quote!(Array::from(#value));
        }
        let may_be_gap = arrival.form == Form::Stored && !arrival.written.is_array();
        match (arrival.is_option, may_be_gap) {
            (true, true) => value = quote!(#name.and_then(|#name| #value)),
            (true, false) => value = quote!(#name.map(|#name| #value)),
            (false, _) => {}
        }
        if !arrival.may_fail {
            return value;
        }
        quote!(match #name {
            Ok(#name) => #value,
            Err(error) => rt::failed_in_rust(&(&&&rt::Cause(error)).cause_text(), #site),
        })
    }

    fn received_copy(
        &mut self,
        arrival: &Arrival,
        name: &Ident,
        site: &TokenStream,
    ) -> TokenStream {
        let &Arrival { written, ty, is_reference, .. } = arrival;
        if arrival.number.is_some() {
            let numbers = if is_reference { quote!((*#name)) } else { quote!(#name) };
            let doubles = numbers_from_rust(written, &numbers, site);
            let value = self.imported(written, ty, &quote!(#name));
            return quote!({ let #name = #doubles; #value });
        }
        match written {
            Type::WORD => quote!(Word::join(&[&&#name[..]], #site)),
            Type::One(item) if is_reference => self.item_from_rust(item, ty.kind, &quote!(#name)),
            _ => self.imported(written, ty, &quote!(#name)),
        }
    }
}

/// Rust gives the runtime's own slots.
fn received_slots(arrival: &Arrival, name: &Ident) -> TokenStream {
    let item = match (arrival.written, arrival.is_reference) {
        (Type::Many(_), true) => return quote!(List::from(#name.to_vec())),
        (Type::Many(_), false) => return quote!(List::from(#name)),
        (_, true) => quote!(Slot::load(#name)),
        (_, false) => quote!(Slot::into_item(#name)),
    };
    if arrival.form == Form::Stored { item } else { quote!(rt::known(#item)) }
}

/// The doubles for the number or the numbers in the variable `name`.
pub fn numbers_from_rust(ty: Type, name: &TokenStream, site: &TokenStream) -> TokenStream {
    match ty {
        Type::Many(_) => {
            quote!(Vec::from_iter(#name.iter().map(|item| rt::number_from_rust(*item, #site))))
        }
        _ => quote!(rt::number_from_rust(#name, #site)),
    }
}
