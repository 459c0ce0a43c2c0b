//! Static fields, which each thread has its own of, and initial values that are needed early.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::expressions::literal;
use super::names::ident;
use crate::program::{Literal, Once, Purpose, Type, Variable, VariableId};

impl Emitter<'_> {
    /// Whether a thread must call `prepare` before it runs the letter.
    pub fn needs_preparing(&self) -> bool {
        self.program.prepare.is_some()
            || self.program.statics.iter().any(|&field| self.holds_memory(field))
    }

    fn holds_memory(&self, field: VariableId) -> bool {
        !self.program.is_fixed(field) && !self.stored_form(field).is_copy()
    }

    pub fn statics(&mut self) -> TokenStream {
        let mut items = TokenStream::from_iter(
            self.program.statics.iter().map(|&field| self.static_field(field)),
        );
        if self.needs_preparing() {
            items.extend(self.prepare());
        }
        items
    }

    fn static_field(&mut self, field: VariableId) -> TokenStream {
        let (name, form) = (self.names.variable(field), self.stored_form(field));
        let ty = self.rust_type(form);
        if let Some(value) =
            self.program.variables[field].literal.as_ref().filter(|_| self.program.is_fixed(field))
        {
            let value = literal(value, form.width);
            return quote!(const #name: #ty = #value;);
        }
        if self.holds_memory(field) {
            return quote!(rt::thread_local!(static #name: rt::Static<#ty> = const { rt::Static::new() }););
        }
        let zero = match form.ty {
            _ if form.optional => {
                return quote!(rt::thread_local!(static #name: Cell<#ty> = const { Cell::new(None) }););
            }
            Type::CHARACTER => Literal::Character('\0'),
            Type::ARGUMENT => Literal::Truth(false),
            _ => Literal::Number(0.0),
        };
        let zero = literal(&zero, form.width);
        quote!(rt::thread_local!(static #name: Cell<#ty> = const { Cell::new(#zero) });)
    }

    fn prepare(&mut self) -> TokenStream {
        let program = self.program;
        let lazy = program.lazy_fields.iter().filter(|&&field| program.is_static(field));
        let progress = Vec::from_iter(
            lazy.map(|&field| self.names.progress(field)).chain([ident("PREPARED")]),
        );
        let held = Vec::from_iter(
            program.statics.iter().copied().filter(|&field| self.holds_memory(field)),
        );
        let names = Vec::from_iter(held.iter().map(|&field| self.names.variable(field)));
        let releases = Vec::from_iter(held.iter().filter_map(|&field| self.release(field)));
        let initialise = program.prepare.map(|method| self.names.method(method)).into_iter();
        let site = self.site(program.variables[program.statics[0]].span, "");
        quote! {
            #(rt::thread_local!(static #progress: ManuallyDrop<rt::Progress> = const { ManuallyDrop::new(rt::Progress::new()) });)*

            /// Gives this thread's static fields their initial values.
            #[inline]
            fn prepare() {
                let work = || {
                    rt::at_thread_exit(rt::Cleanup {
                        release: || { #(#releases)* },
                        free: || { #(#names.free();)* #(#progress.with(|progress| progress.reset());)* },
                    });
                    #(#initialise(); rt::flush();)*
                };
                PREPARED.with(|progress| progress.once(rt::Purpose::Turn, #site, work));
            }
        }
    }

    /// What lets go of the Rust values in a field, while the letter can still be called.
    fn release(&mut self, field: VariableId) -> Option<TokenStream> {
        let (name, form) = (self.names.variable(field), self.stored_form(field));
        self.program.may_hold_rust(form.ty).then(|| match form.ty {
            Type::Many(_) if form.optional => {
                quote!(#name.get().iter().for_each(rt::release_items);)
            }
            Type::Many(_) => quote!(rt::release_items(&#name.get());),
            _ => quote!(#name.free();),
        })
    }

    pub fn once(&mut self, once: &Once) -> TokenStream {
        let Variable { name, span, .. } = &self.program.variables[once.field];
        let (progress, site, body) =
            (self.names.progress(once.field), self.site(*span, name), self.block(&once.body));
        let purpose = match once.purpose {
            Purpose::Turn => quote!(Turn),
            Purpose::Read => quote!(Read),
            Purpose::Write => quote!(Write),
        };
        let call = quote!(once(rt::Purpose::#purpose, #site, || { #body }));
        let Some(this) = once.this else {
            let held = self.names.temporary("progress");
            return quote!(#progress.with(|#held| #held.#call););
        };
        let this = self.variable(this);
        quote!(#this.#progress.#call;)
    }
}
