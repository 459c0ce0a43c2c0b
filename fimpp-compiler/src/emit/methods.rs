//! The letter's methods, as private functions.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::long_blocks::is_too_long;
use crate::program::{MethodId, Statement};

impl Emitter<'_> {
    pub fn methods(&mut self) -> TokenStream {
        self.facts.calls.reachable.iter().map(|&id| self.method(id)).collect()
    }

    fn method(&mut self, id: MethodId) -> TokenStream {
        let method = &self.program.methods[id];
        self.names.start_function();
        (self.method, self.in_long_method) = (id, is_too_long(&method.body));
        let parameters = Vec::from_iter(
            method.this.iter().chain(&method.parameters).map(|&parameter| self.binding(parameter)),
        );
        let result = method
            .result
            .map(|result| self.rust_type(self.stored_form(result)))
            .map(|ty| quote!(-> #ty));
        let guard = self.facts.calls.checks_stack[id]
            .then(|| self.site(method.span, &method.name))
            .map(|site| quote!(let _level = rt::descend(#site);));
        let body = match method.body.split_last() {
            Some((Statement::Return(Some(value)), before)) if !self.in_long_method => {
                let (before, value) = (self.block(before), self.result(value));
                quote!(#before #value)
            }
            _ => self.block(&method.body),
        };
        let name = self.names.method(id);
        let inline = self.facts.is_inlined[id].then(|| quote!(#[inline(always)]));
        quote!(#inline fn #name(#(#parameters),*) #result { #guard #body })
    }
}
