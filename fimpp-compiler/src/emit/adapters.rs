//! The functions through which a letter calls Rust, or a Rust type's implementation of an interface.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::Emitter;
use super::arguments::{Company, Passage, Stages, refuse_twins};
use super::code::Code;
use super::names::ident;
use super::results::Arrival;
use super::rust_types::{function_path, variant_path};
use super::surface::type_path;
use crate::lowered::{FunctionId, Module, Storage, Ty};
use crate::program::interop::Form;
use crate::program::{Callee, Crossing, HostId, Item, MethodId, Type};

/// Whether any adapter takes numbers out of a shared array, which a call back must then restore.
pub fn takes_snapshots(module: &Module) -> bool {
    let is_shared_numbers = |ty: Ty| {
        ty.storage() == Some(Storage::Shared) && module.item_or_self(ty) == Ty::DOUBLE.kind
    };
    let mut adapters = module.functions.iter().filter(|(_, function)| function.calls_users_rust());
    adapters.any(|(_, adapter)| {
        adapter
            .parameters
            .iter()
            .any(|&parameter| is_shared_numbers(module.variables[parameter].ty))
    })
}

impl Emitter<'_> {
    pub fn adapter(&mut self, id: FunctionId, callee: Callee) -> TokenStream {
        let function = &self.module.functions[id];
        self.names.start_function();
        let signature = self.private_signature(id);
        let passages = self.passages(id, callee);
        let is_outsider = !matches!(callee, Callee::Host(_));
        let company = Company {
            is_sealed: function.is_sealed,
            may_call_back: !function.is_sealed && (is_outsider || self.may_reach_arrays(&passages)),
            has_several_arrays: passages
                .iter()
                .filter(|passage| passage.written.is_array())
                .count()
                > 1,
        };
        let mut stages = Stages { convert: refuse_twins(&passages), ..Stages::default() };
        let arguments = Vec::from_iter(
            passages.iter().map(|passage| self.pass_to_rust(passage, company, &mut stages)),
        );

        let name = self.names.temporary("result");
        let ty = function.result.map_or(Ty::UNIT, |result| self.module.variables[result].ty);
        let site = self.site_of_argument(id, function.parameters.len() - 1);
        let (call, arrival) = match callee {
            Callee::Host(host) => self.host_call(host, &passages, &arguments, ty, &site),
            Callee::Outsider(method) | Callee::Method(method) => {
                let this = self.names.variable(function.parameters[0]);
                let arrival = Arrival::plain(self.program.result_type(method), ty);
                (self.outsider_call(method, &this, &arguments), Some(arrival))
            }
        };
        let value =
            arrival.map_or_else(|| quote!(#name), |arrival| self.received(&arrival, &name, &site));
        let Stages { convert, borrow, take, write_back } = stages;
        quote!(#[inline] #signature { #convert #borrow #take let #name = #call; let #name = #value; #write_back #name })
    }

    /// The site of the parameter at `index`. That of the last, which holds the sites, is the call's.
    fn site_of_argument(&mut self, adapter: FunctionId, index: usize) -> TokenStream {
        let sites = self.module.functions[adapter]
            .parameters
            .last()
            .map(|&sites| self.names.variable(sites));
        let index = Literal::usize_unsuffixed(index);
        quote!(&#sites[#index])
    }

    fn passages(&mut self, adapter: FunctionId, callee: Callee) -> Vec<Passage> {
        let host = if let Callee::Host(host) = callee { Some(host) } else { None };
        // An implementation of an interface gets its object first.
        let first = usize::from(host.is_none());
        let mut passages = Vec::new();
        for (index, &written) in self.program.parameters(callee).iter().enumerate() {
            let parameter = self.module.functions[adapter].parameters[first + index];
            passages.push(Passage {
                written: self.program.variables[written].ty,
                ty: self.module.variables[parameter].ty,
                passing: self.program.variables[written].passing,
                crossing: host.map_or_else(Crossing::default, |host| {
                    self.program.hosts[host].crossings[index]
                }),
                form: host.map_or(Form::Plain, |host| self.interop.host(host).parameters[index]),
                takes_vec: host.is_some_and(|host| self.interop.host(host).takes_vec[index]),
                name: self.names.variable(parameter),
                local: self.names.temporary("argument"),
                site: self.site_of_argument(adapter, first + index),
            });
        }
        passages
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

    /// What does a host's work, and how its result arrives unless that is the letter's value already.
    fn host_call(
        &mut self,
        id: HostId,
        passages: &[Passage],
        arguments: &[TokenStream],
        ty: Ty,
        site: &TokenStream,
    ) -> (TokenStream, Option<Arrival>) {
        let host = &self.program.hosts[id];
        let call = self.interop.host(id);
        let arrival = Arrival {
            may_fail: host.may_fail,
            is_option: call.gives_option,
            is_reference: call.gives_reference,
            number: host.result_crossing.number,
            form: call.result,
            ..Arrival::plain(host.result, ty)
        };
        if let Some(variant) = variant_path(self.program, self.interop, id) {
            return (variant, Some(arrival));
        }
        let Some(path) = function_path(self.program, self.interop, id) else {
            return self.field_access(id, passages, arguments, arrival, site);
        };
        // rustc blames an argument for a bound that is not met, and it is the function that has it.
        let place = Span::call_site().located_at(host.name.span());
        let place = if call.is_generic { place } else { Span::call_site() };
        let arguments = arguments.iter().map(|argument| located(argument, place));
        (quote_spanned!(place=> #path(#(#arguments),*)), Some(arrival))
    }

    fn outsider_call(
        &self,
        method: MethodId,
        this: &Ident,
        arguments: &[TokenStream],
    ) -> TokenStream {
        let program = self.program;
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
}

fn located(tokens: &TokenStream, place: Span) -> TokenStream {
    let relocate = |mut token: TokenTree| {
        token.set_span(place);
        token
    };
    tokens.clone().into_iter().map(relocate).collect()
}
