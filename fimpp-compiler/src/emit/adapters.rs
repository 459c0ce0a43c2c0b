//! The functions through which a letter calls Rust, or a Rust type's implementation of an interface.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::Code;
use super::names::ident;
use super::surface::type_path;
use crate::lowered::{FunctionId, Module, Role, Shape, Storage, Ty};
use crate::program::{Callee, Crossing, Host, Item, Passing, Type};

/// The statements around the call, by when they run.
#[derive(Default)]
struct Stages {
    /// The arguments become Rust's values.
    convert: TokenStream,
    /// Arrays are borrowed, once nothing else needs to read them.
    borrow: TokenStream,
    /// After the call, and after its result has been converted, as that may borrow an argument.
    write_back: TokenStream,
}

/// One argument on its way to Rust.
struct Passage {
    written: Type,
    ty: Ty,
    passing: Passing,
    crossing: Crossing,
    name: Ident,
    site: TokenStream,
}

impl Passage {
    fn is_lent_array(&self) -> bool {
        self.written.is_array() && self.passing != Passing::Owned && !self.crossing.is_optional
    }
}

/// Whether any adapter takes numbers out of a shared array, which a call back must then restore.
pub fn takes_snapshots(module: &Module) -> bool {
    let is_shared_numbers = |ty: Ty| {
        ty.storage() == Some(Storage::Shared) && module.item_or_self(ty) == Ty::DOUBLE.kind
    };
    let mut adapters =
        module.functions.iter().filter(|(_, function)| matches!(function.role, Role::Adapter(_)));
    adapters.any(|(_, adapter)| {
        adapter
            .parameters
            .iter()
            .any(|&parameter| is_shared_numbers(module.variables[parameter].ty))
    })
}

impl Emitter<'_> {
    pub fn adapter(&mut self, id: FunctionId, callee: Callee) -> TokenStream {
        let program = self.program;
        let function = &self.module.functions[id];
        self.names.start_function();
        let signature = self.private_signature(id);
        let names = Vec::from_iter(
            function.parameters.iter().map(|&parameter| self.names.variable(parameter)),
        );
        let site = |index: usize| {
            let sites = names.last();
            let index = Literal::usize_unsuffixed(index);
            quote!(&#sites[#index])
        };
        let host = if let Callee::Host(host) = callee { Some(&program.hosts[host]) } else { None };
        // An implementation of an interface gets its object first.
        let first = usize::from(host.is_none());
        let passages = Vec::from_iter(program.parameters(callee).iter().enumerate().map(
            |(index, &written)| Passage {
                written: program.variables[written].ty,
                ty: self.module.variables[function.parameters[first + index]].ty,
                passing: program.variables[written].passing,
                crossing: host.map_or_else(Crossing::default, |host| host.crossings[index]),
                name: names[first + index].clone(),
                site: site(first + index),
            },
        ));
        let mut stages = Stages { convert: refuse_twins(&passages), ..Stages::default() };
        let may_call_back = host.is_none() || self.may_reach_arrays(&passages);
        let arguments = Vec::from_iter(
            passages.iter().map(|passage| self.pass_to_rust(passage, may_call_back, &mut stages)),
        );
        let call = self.rust_call(callee, &names[0], &arguments);

        let name = self.names.temporary("result");
        let ty = function.result.map_or(Ty::UNIT, |result| self.module.variables[result].ty);
        let value = self.received_result(callee, host, ty, &name, &site(names.len() - 1));
        let Stages { convert, borrow, write_back } = stages;
        quote!(#[inline] #signature { #convert #borrow let #name = #call; let #name = #value; #write_back #name })
    }

    /// Whether Rust has a plain way back to the letter's arrays of numbers: an object, or a static
    /// field that leads to one.
    fn may_reach_arrays(&self, passages: &[Passage]) -> bool {
        let is_object = |ty: Type| matches!(ty.item(), Some(Item::Object(_)));
        let mut statics =
            self.program.statics.iter().map(|&field| self.program.variables[field].ty);
        passages.iter().any(|passage| is_object(passage.written))
            || statics.any(|ty| is_object(ty) || ty == Type::NUMBERS)
    }

    fn rust_call(&self, callee: Callee, this: &Ident, arguments: &[TokenStream]) -> TokenStream {
        let program = self.program;
        let method = match callee {
            Callee::Host(host) => {
                let name = &program.hosts[host].name;
                return quote!(super::#name(#(#arguments),*));
            }
            Callee::Outsider(method) | Callee::Method(method) => method,
        };
        let name = program
            .exports()
            .find(|export| export.method == method)
            .map(|export| ident(&export.rust_name));
        let interface =
            program.methods[method].this.and_then(|this| program.variables[this].ty.class());
        let outsider =
            interface.map(|interface| self.outsider(interface, &Code::atom(quote!(#this))));
        let path = interface.map(|interface| type_path(program, interface));
        quote!(#path::#name(rt::known(#outsider), #(#arguments),*))
    }

    /// The letter's value for the result in the variable `name`.
    fn received_result(
        &mut self,
        callee: Callee,
        host: Option<&Host>,
        ty: Ty,
        name: &Ident,
        site: &TokenStream,
    ) -> TokenStream {
        let crossing = host.map_or_else(Crossing::default, |host| host.result_crossing);
        let written = match callee {
            Callee::Host(host) => self.program.hosts[host].result,
            Callee::Outsider(method) | Callee::Method(method) => self.program.result_type(method),
        };
        let mut value = self.imported(written, ty, &quote!(#name));
        if ty.storage() == Some(Storage::Shared) {
            value = quote!(Array::from(#value));
        }
        if crossing.number.is_some() {
            let numbers = numbers_from_rust(written, name, site);
            value = quote!({ let #name = #numbers; #value });
        }
        if crossing.is_optional {
            value = quote!(#name.map(|#name| #value));
        }
        if !host.is_some_and(|host| host.may_fail) {
            return value;
        }
        quote!(match #name {
            Ok(#name) => #value,
            Err(error) => rt::failed_in_rust(&(&&&rt::Cause(error)).cause_text(), #site),
        })
    }

    /// What stands for the argument in the call.
    fn pass_to_rust(
        &mut self,
        passage: &Passage,
        may_call_back: bool,
        stages: &mut Stages,
    ) -> TokenStream {
        let Passage { name, site, crossing, .. } = passage;
        if let Some(Shape::Lent(..)) = passage.ty.shape() {
            return if crossing.is_generic { quote!(&rt::Borrowed(#name)) } else { quote!(#name) };
        }
        let copy = self.names.temporary("argument");
        let is_written = passage.passing == Passing::Mutable;
        // Numbers are stored as Rust stores them, so they need no copy.
        if passage.is_lent_array()
            && passage.written == Type::NUMBERS
            && crossing.number.is_none()
            && !(is_written && may_call_back)
        {
            return self.lend_numbers(passage, &copy, stages);
        }
        let passed = self.pass_copy(passage, &copy, stages);
        if is_written {
            // While this lasts, a write by the letter fails, rather than be undone by the copy.
            let reading = self.names.temporary("reading");
            let changed = self.imported(passage.written, passage.ty, &quote!(#copy));
            let doubles = crossing
                .number
                .map(|_| numbers_from_rust(passage.written, &copy, site))
                .into_iter();
            stages.borrow.extend(quote!(let #reading = #name.read();));
            stages.write_back.extend(
                quote!(drop(#reading); #(let #copy = #doubles;)* #name.replace_items(#changed);),
            );
        }
        passed
    }

    /// Converts the argument into the variable `copy`, and gives what passes that.
    fn pass_copy(&mut self, passage: &Passage, copy: &Ident, stages: &mut Stages) -> TokenStream {
        let Passage { written, ty, passing, crossing, name, site } = passage;
        let each = |change: TokenStream, reach: TokenStream| {
            if crossing.is_optional { quote!(#copy #reach.map(|#copy| #change)) } else { change }
        };
        let mut steps = vec![self.exported(*written, *ty, &quote!(#name), site)];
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
        match passing {
            Passing::Owned => quote!(#copy),
            // Inside `Some`, the reference coerces to whatever the function takes.
            Passing::Borrowed if crossing.is_optional => {
                quote!(match &#copy { Some(value) => Some(value), None => None })
            }
            Passing::Borrowed => quote!(&#copy),
            Passing::Mutable => quote!(&mut #copy),
        }
    }

    fn lend_numbers(&self, passage: &Passage, items: &Ident, stages: &mut Stages) -> TokenStream {
        let Passage { name, site, .. } = passage;
        if passage.passing == Passing::Mutable {
            let without_gaps = self.close_gaps(Item::Number, &quote!(#items), site);
            stages.borrow.extend(quote!(let mut #items = #name.write(); #without_gaps));
            return quote!(#items.slots_mut());
        }
        let gaps_are_zero = self.program.gaps_are_zero;
        let view = match passage.ty.storage() {
            Some(Storage::View) => quote!(#name),
            _ => {
                stages.borrow.extend(quote!(let #items = rt::Snapshot::of(#name);));
                quote!(#items.view())
            }
        };
        stages.borrow.extend(quote!(let #items = rt::without_gaps(#view, #gaps_are_zero, #site);));
        quote!(&#items)
    }
}

fn refuse_twins(passages: &[Passage]) -> TokenStream {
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

/// The doubles for the number or the numbers in the variable `name`.
fn numbers_from_rust(ty: Type, name: &Ident, site: &TokenStream) -> TokenStream {
    match ty {
        Type::Many(_) => {
            quote!(Vec::from_iter(#name.iter().map(|item| rt::number_from_rust(*item, #site))))
        }
        _ => quote!(rt::number_from_rust(#name, #site)),
    }
}
