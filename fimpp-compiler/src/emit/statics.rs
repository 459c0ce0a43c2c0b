//! Static fields, which each thread has its own of, and initial values that are needed early.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Emitter, numbers};
use crate::lowered::{Kind, Once, Op, VarId};
use crate::program::Purpose;

impl Emitter<'_> {
    /// Whether a thread must call `prepare` before it runs the letter.
    pub fn needs_preparing(&self) -> bool {
        self.module.prepare.is_some()
            || self.module.statics.iter().any(|&field| self.holds_memory(field))
    }

    fn holds_memory(&self, field: VarId) -> bool {
        !self.module.is_copy(self.module.variables[field].ty)
    }

    pub fn statics(&mut self) -> TokenStream {
        let mut items = TokenStream::from_iter(
            self.module.statics.iter().map(|&field| self.static_field(field)),
        );
        items.extend(self.needs_preparing().then(|| self.prepare()));
        items
    }

    fn static_field(&mut self, field: VarId) -> TokenStream {
        let name = self.names.variable(field);
        let ty = self.module.variables[field].ty;
        let value = self.rust_type(ty);
        let zero = match ty.kind {
            Kind::Progress => return progress_of(&quote!(#name)),
            _ if self.holds_memory(field) => {
                return quote!(rt::thread_local!(static #name: rt::Static<#value> = const { rt::empty_static() }););
            }
            _ if ty.is_optional => quote!(None),
            Kind::Character => quote!('\0'),
            Kind::Truth => quote!(false),
            _ => numbers::literal(0.0, ty).receiver(),
        };
        quote!(rt::thread_local!(static #name: Cell<#value> = const { Cell::new(#zero) });)
    }

    fn prepare(&mut self) -> TokenStream {
        let held = Vec::from_iter(
            self.module.statics.iter().copied().filter(|&field| self.holds_memory(field)),
        );
        let releases = Vec::from_iter(held.iter().filter_map(|&field| self.release(field)));
        let frees = Vec::from_iter(held.iter().map(|&field| {
            let name = self.names.variable(field);
            match self.module.variables[field].ty.kind {
                Kind::Progress => quote!(#name.with(|progress| progress.reset());),
                _ => quote!(#name.free();),
            }
        }));
        let initialise =
            self.module.prepare.and_then(|function| self.names.function(function)).into_iter();
        let site = self.site_at(self.program.variables[self.program.statics[0]].span, "");
        let prepared = progress_of(&quote!(PREPARED));
        quote! {
            #prepared

            /// Gives this thread's static fields their initial values.
            #[inline]
            fn prepare() {
                let work = || {
                    rt::at_thread_exit(rt::Cleanup {
                        release: || { #(#releases)* },
                        free: || { #(#frees)* PREPARED.with(|progress| progress.reset()); },
                    });
                    #(#initialise(); rt::flush();)*
                };
                PREPARED.with(|progress| progress.once(rt::Purpose::Turn, &#site, work));
            }
        }
    }

    /// What lets go of the Rust values in a field, while the letter can still be called.
    fn release(&mut self, field: VarId) -> Option<TokenStream> {
        let name = self.names.variable(field);
        let ty = self.module.variables[field].ty;
        self.module.may_hold_rust(ty).then(|| match ty.kind {
            Kind::Array(..) if ty.is_optional => {
                quote!(#name.get().iter().for_each(rt::release_items);)
            }
            Kind::Array(..) => quote!(rt::release_items(&#name.get());),
            _ => quote!(#name.free();),
        })
    }

    pub fn once(&mut self, once: &Once) -> TokenStream {
        let progress = self.expr(&once.progress).receiver();
        let site = self.site(once.site);
        let body = self.block(&once.body);
        let purpose = match once.purpose {
            Purpose::Turn => quote!(Turn),
            Purpose::Read => quote!(Read),
            Purpose::Write => quote!(Write),
        };
        let call = quote!(once(rt::Purpose::#purpose, #site, || { #body }));
        match once.progress.unconverted().op {
            Op::Static(_) => quote!(#progress.with(|progress| progress.#call);),
            _ => quote!(#progress.#call;),
        }
    }
}

fn progress_of(name: &TokenStream) -> TokenStream {
    quote!(rt::thread_local!(static #name: ManuallyDrop<rt::Progress> = const { ManuallyDrop::new(rt::Progress::new()) });)
}
