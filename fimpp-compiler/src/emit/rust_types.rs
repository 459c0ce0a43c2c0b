//! Naming the Rust beside a letter, and reaching the fields of its types.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::arguments::Passage;
use super::results::Arrival;
use super::{Context, Emitter};
use crate::lowered::{Holding, Shape, Ty};
use crate::program::interop::{Home, Interop, Operation, RustClass};
use crate::program::{ClassId, HostId, Item, Program, Type};
use crate::source::rust::forwarder_name;

/// How Rust comes to own a value of one of its types.
#[derive(Clone, Copy)]
pub enum Handover {
    /// As in Rust, it is copied if it is `Copy`.
    Argument,
    /// It is an `Option`, with a copy if it is `Copy`.
    Copy,
    /// It is cloned if it is `Clone` and the letter still has it.
    Result,
}

/// The same name as the macro's own token, of which no lint speaks.
fn ours(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site());
    name
}

pub fn has_users_types(interop: &Interop) -> bool {
    interop.classes.values().any(|class| class.home == Home::User)
}

/// A path that serves in the private module and in those within it.
pub fn rust_type_path(class: &RustClass) -> TokenStream {
    let name = ours(&class.name);
    match class.home {
        Home::User => quote!(beside::#name),
        Home::Library => quote!(rt::library::#name),
    }
}

/// The function that a host calls, from the private module, unless it gives a variant or
/// reaches a field.
pub fn function_path(program: &Program, interop: &Interop, host: HostId) -> Option<TokenStream> {
    let call = interop.host(host);
    let name = &program.hosts[host].name;
    match (&call.operation, call.home) {
        (Operation::Function, Home::User) => Some(quote!(super::#name)),
        (Operation::Function, Home::Library) => Some(quote!(rt::library::#name)),
        (Operation::Associated(class), _) => {
            let owner = rust_type_path(&interop.classes[class]);
            Some(quote!(#owner::#name))
        }
        (Operation::Declared(class), _) => {
            let owner = rust_type_path(&interop.classes[class]);
            let forwarder = forwarder_name(&interop.classes[class].name, name);
            Some(quote!(<#owner as super::#forwarder>::__forward))
        }
        _ => None,
    }
}

/// The variant that a host gives, if that is its work.
pub fn variant_path(program: &Program, interop: &Interop, host: HostId) -> Option<TokenStream> {
    let Operation::Variant(class) = &interop.host(host).operation else { return None };
    let owner = rust_type_path(&interop.classes[class]);
    let name = ours(&program.hosts[host].name);
    Some(quote!(#owner::#name))
}

/// The private module's imports of the user's types, and a mention of each function and alias that
/// the letter uses, which keeps it from being reported as unused.
pub fn mentions(Context { program, interop, .. }: &Context) -> TokenStream {
    let classes = program.classes.ids().filter_map(|class| interop.rust_type(class));
    let names = classes.filter(|class| class.home == Home::User).map(|class| ours(&class.name));
    let types = has_users_types(interop)
        .then(|| quote!(mod beside { pub(super) use super::super::{#(#names),*}; }));
    let can_be_named = |&host: &HostId| {
        let call = interop.host(host);
        program.hosts[host].is_called && call.home == Home::User && !call.is_generic
    };
    let functions = program
        .hosts
        .ids()
        .filter(can_be_named)
        .filter_map(|host| function_path(program, interop, host));
    let aliases = interop.used_aliases.iter().map(ours);
    quote!(#types #(const _: () = _ = #functions;)* #(const _: () = _ = None::<&super::#aliases>;)*)
}

impl<'a> Emitter<'a> {
    /// The name of a Rust type, for one value of it or many.
    pub fn rust_title(&self, ty: Type) -> Option<&'a str> {
        let Item::Object(class) = ty.item()? else { return None };
        self.interop.rust_type(class).map(|_| &*self.program.classes[class].name)
    }

    /// The method call that gets the value out of a handle, if `ty` is a Rust type or an array of one.
    pub fn handover_call(
        &self,
        ty: Type,
        handover: Handover,
        site: &TokenStream,
    ) -> Option<TokenStream> {
        let Item::Object(class) = ty.item()? else { return None };
        let path = rust_type_path(self.interop.rust_type(class)?);
        let probe = quote!((&rt::Probe::<#path>::NEW));
        Some(match handover {
            Handover::Argument => quote!(take(#probe.copier(), #site)),
            Handover::Copy => quote!(copy(#probe.copier(), #site)),
            Handover::Result => quote!(give(#probe.cloner(), #site)),
        })
    }

    /// The class of one value of a Rust type.
    pub fn rust_class_of(&self, ty: Ty) -> Option<ClassId> {
        let Shape::One(layout) = ty.shape()? else { return None };
        let layout = &self.module.layouts[layout];
        (layout.holding == Holding::Foreign).then_some(layout.class)
    }

    pub fn handle_type(&self, class: ClassId, lifetime: &TokenStream) -> TokenStream {
        let path = rust_type_path(&self.interop.classes[&class]);
        quote!(rt::Foreign<#lifetime, #path>)
    }

    /// What reads or writes a field, and how its result arrives. The first passage is its owner.
    pub fn field_access(
        &self,
        host: HostId,
        passages: &[Passage],
        arguments: &[TokenStream],
        arrival: Arrival,
        site: &TokenStream,
    ) -> (TokenStream, Option<Arrival>) {
        let name = ours(&self.program.hosts[host].name);
        let owner = &passages[0].local;
        let field = quote!(#owner.#name);
        let operation = &self.interop.host(host).operation;
        let offset = match (operation, arguments) {
            (Operation::WriteField, [_, value]) => return (quote!(#field = #value), None),
            (Operation::WriteItem, [_, position, item]) => {
                return (quote!(rt::put_in(&mut #field, #position, #item, #site)), None);
            }
            (Operation::CountItems, _) => return (quote!(#field.len() as f64), None),
            (_, [_, position]) if arrival.is_option => {
                Some(quote!(rt::offset_or_past(&#field, #position, #site)))
            }
            (_, [_, position]) => Some(quote!(rt::offset_in(&#field, #position, #site))),
            _ => None,
        };
        if let Some(title) = self.rust_title(arrival.written) {
            return (part(&passages[0], &name, title, offset, arrival.is_option), None);
        }
        let reference = match offset {
            Some(offset) if arrival.is_option => quote!(#offset.map(|offset| &#field[offset])),
            Some(offset) => quote!(&#field[#offset]),
            None if arrival.is_reference => field,
            None if arrival.is_option => quote!(#field.as_ref()),
            None => quote!(&#field),
        };
        (reference, Some(Arrival { is_reference: true, ..arrival }))
    }
}

/// A handle for a field that holds a Rust value, or for the item at `offset` in one.
fn part(
    owner: &Passage,
    field: &Ident,
    title: &str,
    offset: Option<TokenStream>,
    is_option: bool,
) -> TokenStream {
    let Passage { name: handle, local: value, .. } = owner;
    let finders = match (&offset, is_option) {
        (Some(_), _) => {
            quote!(|owner, at| owner.#field.get(at), |owner, at| owner.#field.get_mut(at))
        }
        (None, true) => quote!(|owner, _| owner.#field.as_ref(), |owner, _| owner.#field.as_mut()),
        (None, false) => quote!(|owner, _| Some(&owner.#field), |owner, _| Some(&mut owner.#field)),
    };
    let at = |offset: TokenStream| quote!(#handle.part(#title, #offset, #finders));
    match (offset, is_option) {
        (Some(offset), true) => {
            let part = at(quote!(offset));
            quote!(#offset.map(|offset| #part))
        }
        (Some(offset), false) => at(offset),
        (None, true) => {
            let part = at(quote!(0));
            quote!(#value.#field.is_some().then(|| #part))
        }
        (None, false) => at(quote!(0)),
    }
}
