//! How an adapter hands each argument to Rust: as it is where that can be, and else as a copy.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::names::ident;
use super::results::numbers_from_rust;
use super::rust_types::Handover;
use crate::lowered::{Shape, Storage, Ty};
use crate::program::interop::Form;
use crate::program::{Crossing, Item, Passing, Type};

/// The statements around the call, by when they run.
#[derive(Default)]
pub struct Stages {
    /// The arguments become Rust's values.
    pub convert: TokenStream,
    /// Arrays and Rust values are borrowed, once nothing else needs to read them.
    pub borrow: TokenStream,
    /// Rust values are moved, once nothing else can fail.
    pub take: TokenStream,
    /// After the call, and after its result has been converted, as that may borrow an argument.
    pub write_back: TokenStream,
}

/// One argument on its way to Rust.
pub struct Passage {
    pub written: Type,
    pub ty: Ty,
    pub passing: Passing,
    pub crossing: Crossing,
    pub form: Form,
    pub takes_vec: bool,
    /// The adapter's parameter.
    pub name: Ident,
    /// A local for what Rust gets.
    pub local: Ident,
    pub site: TokenStream,
}

/// What one argument must know about the whole call.
#[derive(Clone, Copy)]
pub struct Company {
    /// None of the user's code runs.
    pub is_sealed: bool,
    /// Rust has a plain way back to the letter's arrays of numbers.
    pub may_call_back: bool,
    pub has_several_arrays: bool,
}

impl Passage {
    fn is_lent_array(&self) -> bool {
        self.written.is_array() && self.passing != Passing::Owned && !self.crossing.is_optional
    }

    fn is_stored(&self) -> bool {
        matches!(self.form, Form::Stored | Form::StoredWhole)
    }

    /// `value`, which is written in terms of the parameter, inside any `Option`.
    fn each(&self, value: &TokenStream) -> TokenStream {
        let name = &self.name;
        if self.crossing.is_optional { quote!(#name.map(|#name| #value)) } else { value.clone() }
    }

    /// What passes the local, which holds a value of its own.
    fn passed(&self) -> TokenStream {
        let local = &self.local;
        match self.passing {
            Passing::Owned => quote!(#local),
            // Inside `Some`, the reference coerces to whatever the function takes.
            Passing::Borrowed if self.crossing.is_optional => {
                quote!(match &#local { Some(value) => Some(value), None => None })
            }
            Passing::Borrowed => quote!(&#local),
            Passing::Mutable => quote!(&mut #local),
        }
    }

    /// What passes the value behind the local, which is a guard.
    fn passed_through_guard(&self) -> TokenStream {
        let local = &self.local;
        match (self.passing, self.crossing.is_optional) {
            (Passing::Mutable, false) => quote!(&mut *#local),
            (Passing::Mutable, true) => quote!(#local.as_deref_mut()),
            (_, false) => quote!(&*#local),
            (_, true) => quote!(#local.as_deref()),
        }
    }
}

impl Emitter<'_> {
    /// What stands for the argument in the call.
    pub fn pass_to_rust(
        &mut self,
        passage: &Passage,
        company: Company,
        stages: &mut Stages,
    ) -> TokenStream {
        let Passage { name, crossing, .. } = passage;
        if let Some(Shape::Lent(..)) = passage.ty.shape() {
            return if crossing.is_generic { quote!(&rt::Borrowed(#name)) } else { quote!(#name) };
        }
        // Numbers are stored as Rust stores them, so they need no copy either.
        let has_doubles = passage.written == Type::NUMBERS && crossing.number.is_none();
        let must_stay_readable = passage.passing == Passing::Mutable && company.may_call_back;
        match passage.form {
            Form::Str | Form::Characters => lend_word(passage, stages),
            _ if passage.is_lent_array()
                && (passage.is_stored() || has_doubles && !must_stay_readable) =>
            {
                self.lend_slots(passage, company, stages)
            }
            Form::Stored | Form::StoredWhole => self.copy_slots(passage, stages),
            Form::Plain => match self.rust_title(passage.written) {
                Some(title) => self.pass_rust_value(passage, title, stages),
                None => self.pass_converted(passage, stages),
            },
        }
    }

    fn pass_converted(&mut self, passage: &Passage, stages: &mut Stages) -> TokenStream {
        let Passage { name, local, site, crossing, .. } = passage;
        self.convert(passage, stages);
        if passage.passing == Passing::Mutable {
            // While this lasts, a write by the letter fails, rather than be undone by the copy.
            let reading = self.names.temporary("reading");
            let changed = self.imported(passage.written, passage.ty, &quote!(#local));
            let doubles =
                crossing.number.map(|_| numbers_from_rust(passage.written, &quote!(#local), site));
            let doubles = doubles.into_iter();
            stages.borrow.extend(quote!(let #reading = #name.read();));
            stages.write_back.extend(
                quote!(drop(#reading); #(let #local = #doubles;)* #name.replace_items(#changed);),
            );
        }
        passage.passed()
    }

    /// Puts a copy of the argument, in Rust's type, in its local.
    fn convert(&mut self, passage: &Passage, stages: &mut Stages) {
        let Passage { written, ty, crossing, name, local: copy, site, .. } = passage;
        let each = |change: TokenStream, reach: TokenStream| {
            if crossing.is_optional { quote!(#copy #reach.map(|#copy| #change)) } else { change }
        };
        let mut steps =
            vec![self.exported(*written, *ty, &quote!(#name), Handover::Argument, site)];
        if let Some(number) = crossing.number.map(|number| ident(number.name())) {
            let narrowed = match written {
                Type::Many(_) => {
                    quote!(Vec::from_iter(#copy.iter().map(|item| rt::number_for_rust::<#number>(*item, #site))))
                }
                _ => quote!(rt::number_for_rust::<#number>(#copy, #site)),
            };
            steps.push(each(narrowed, quote!()));
        }
        if crossing.borrows_words {
            steps.push(each(
                quote!(Vec::from_iter(#copy.iter().map(String::as_str))),
                quote!(.as_ref()),
            ));
        }
        stages.convert.extend(quote!(#(let mut #copy = #steps;)*));
    }

    /// Lends Rust the array's very slots.
    fn lend_slots(&self, passage: &Passage, company: Company, stages: &mut Stages) -> TokenStream {
        let Passage { name, local, site, .. } = passage;
        let keeps_gaps = passage.form == Form::Stored;
        let is_shared = passage.ty.storage() == Some(Storage::Shared);
        if passage.passing == Passing::Mutable {
            let list = if is_shared { quote!(#name.write()) } else { quote!(#name) };
            stages.borrow.extend(quote!(let mut #local = #list;));
            if keeps_gaps {
                let may_gain_gaps = company.has_several_arrays;
                return quote!(#local.slots_with_gaps(#may_gain_gaps));
            }
            let item = passage.written.item().unwrap_or(Item::Number);
            stages.borrow.extend(self.close_gaps(item, &quote!(#local), site));
            return quote!(#local.slots_mut());
        }
        let view = if is_shared { quote!(#local.view()) } else { quote!(#name) };
        if is_shared {
            let takes_snapshot = passage.written == Type::NUMBERS && !company.is_sealed;
            let list =
                if takes_snapshot { quote!(rt::Snapshot::of(#name)) } else { quote!(#name.read()) };
            stages.borrow.extend(quote!(let #local = #list;));
        }
        let gaps_are_zero = self.program.gaps_are_zero;
        let slots = match (keeps_gaps, passage.takes_vec) {
            (true, true) => return quote!(#local.slots()),
            (true, false) => {
                return if is_shared { quote!(&#local[..]) } else { quote!(&#name[..]) };
            }
            (false, true) => quote!(rt::vec_without_gaps(&#local, #gaps_are_zero, #site)),
            (false, false) => quote!(rt::without_gaps(#view, #gaps_are_zero, #site)),
        };
        stages.borrow.extend(quote!(let #local = #slots;));
        quote!(&*#local)
    }

    /// Gives Rust a slot for one value, or a `Vec` of slots of its own.
    fn copy_slots(&self, passage: &Passage, stages: &mut Stages) -> TokenStream {
        let Passage { name, local, site, .. } = passage;
        let gaps_are_zero = self.program.gaps_are_zero;
        let slots = match passage.written {
            Type::Many(_) if passage.form == Form::Stored => quote!(#name.with(<[_]>::to_vec)),
            Type::Many(_) => quote! {
                rt::without_gaps(List::from(#name.with(<[_]>::to_vec)).view(), #gaps_are_zero, #site).into_owned()
            },
            Type::NUMBER => quote!(#name),
            _ if passage.ty.is_reference => quote!(Some(Clone::clone(#name))),
            _ => quote!(Some(#name)),
        };
        let slots = passage.each(&slots);
        stages.convert.extend(quote!(let #local = #slots;));
        passage.passed()
    }

    /// Lends or moves a value of the Rust type called `title`, or an array of them.
    fn pass_rust_value(
        &mut self,
        passage: &Passage,
        title: &str,
        stages: &mut Stages,
    ) -> TokenStream {
        let Passage { written, ty, name, local, site, .. } = passage;
        let (guard, passed) = match (passage.passing, written.is_array()) {
            (Passing::Owned, false) => {
                // A copy is made first, as the same call may borrow the original to write to it.
                let copy = self.handover_call(*written, Handover::Copy, site);
                let value = self.exported(*written, *ty, &quote!(#name), Handover::Argument, site);
                let (copy, otherwise) = match ty.is_optional {
                    true => (quote!(#name.as_ref().and_then(|#name| #name.#copy)), quote!(or_else)),
                    false => (quote!(#name.#copy), quote!(unwrap_or_else)),
                };
                stages.convert.extend(quote!(let #local = #copy;));
                stages.take.extend(quote!(let #local = #local.#otherwise(|| #value);));
                return quote!(#local);
            }
            (Passing::Owned, true) => {
                let value = self.exported(*written, *ty, &quote!(#name), Handover::Argument, site);
                stages.take.extend(quote!(let #local = #value;));
                return quote!(#local);
            }
            (Passing::Borrowed, false) => {
                (quote!(#name.read(#site)), passage.passed_through_guard())
            }
            (Passing::Mutable, false) => {
                (quote!(#name.write(#site)), passage.passed_through_guard())
            }
            (Passing::Borrowed, true) => {
                (quote!(rt::Gathered::of(#name.with(<[_]>::to_vec), #site)), quote!(&#local.values))
            }
            (Passing::Mutable, true) => {
                (quote!(rt::Gathered::to_change(#name, #title, #site)), quote!(&mut #local.values))
            }
        };
        let guard = passage.each(&guard);
        stages.borrow.extend(quote!(let mut #local = #guard;));
        if written.is_array() && passage.passing == Passing::Mutable {
            // While this lasts, a write by the letter fails, rather than be undone.
            let reading = self.names.temporary("reading");
            stages.borrow.extend(quote!(let #reading = #name.read();));
        }
        passed
    }
}

fn lend_word(passage: &Passage, stages: &mut Stages) -> TokenStream {
    let Passage { name, local, form, .. } = passage;
    let reading = passage.each(&quote!(#name.read()));
    let lend = if *form == Form::Str { quote!(rt::as_str) } else { quote!(rt::Chars::of) };
    let text = match passage.crossing.is_optional {
        true => quote!(#local.as_ref().map(#lend)),
        false => quote!(#lend(&#local)),
    };
    stages.convert.extend(quote!(let #local = #reading; let #local = #text;));
    if *form == Form::Str { passage.passed_through_guard() } else { quote!(#local) }
}

pub fn refuse_twins(passages: &[Passage]) -> TokenStream {
    let arrays = Vec::from_iter(passages.iter().filter(|passage| passage.is_lent_array()));
    let mut tests = TokenStream::new();
    for (index, Passage { name, site, passing, .. }) in arrays.iter().enumerate() {
        let rivals = arrays[..index]
            .iter()
            .filter(|other| [other.passing, *passing].contains(&Passing::Mutable));
        let rivals = rivals.map(|other| &other.name);
        tests.extend(quote!(#(rt::refuse_twins(#rivals.address(), #name.address(), #site);)*));
    }
    tests
}
