//! Calls between the letter's own methods.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form, Hold};
use crate::optimise::Storage;
use crate::program::{Callee, Expr, MethodId, Type, VariableId};

impl Emitter<'_> {
    pub fn call(
        &mut self,
        expr: &Expr,
        callee: Callee,
        this: Option<&Expr>,
        arguments: &[Expr],
    ) -> Code {
        let Callee::Method(id) = callee else {
            return self.call_rust(expr, callee, this, arguments);
        };
        let method = &self.program.methods[id];
        let pairs = Vec::from_iter(
            method
                .this
                .zip(this)
                .into_iter()
                .chain(method.parameters.iter().copied().zip(arguments)),
        );
        let values = Vec::from_iter(
            pairs.iter().map(|&(parameter, argument)| self.argument(parameter, argument)),
        );
        let lends =
            pairs.iter().any(|&(parameter, _)| self.facts.storage[parameter] != Storage::Shared);
        // An array is borrowed only once every argument that might touch it has been evaluated.
        let evaluates_first = lends
            && pairs.iter().zip(&values).any(|(&(_, argument), value)| {
                !value.is_bare_items && argument.contains(|inner| inner.ty.is_array())
                    || argument.effects.any()
                    || !value.is_a_name() && value.is_bare_items
            });
        let function = self.names.method(id);
        self.invoke(id, quote!(#function), values, evaluates_first)
    }

    fn argument(&mut self, parameter: VariableId, argument: &Expr) -> Code {
        let form = self.stored_form(parameter);
        match self.facts.storage[parameter] {
            _ if self.program.lent_interface(parameter).is_some() => self.natural(argument),
            Storage::Shared => {
                let value = self.in_form(argument, form);
                if value.is_bare_items { value.owned() } else { self.as_object(value) }
            }
            _ => self.natural_items(argument),
        }
    }

    /// Calls `method` at `path`, with a value for its current object and for each parameter.
    pub fn invoke(
        &mut self,
        method: MethodId,
        path: TokenStream,
        mut values: Vec<Code>,
        evaluates_first: bool,
    ) -> Code {
        let mut steps = TokenStream::new();
        let method = &self.program.methods[method];
        if evaluates_first {
            values = values
                .into_iter()
                .map(|value| self.hoisted(value, "argument", &mut steps))
                .collect();
        }
        let parameters = method.this.iter().chain(&method.parameters);
        let arguments = Vec::from_iter(
            parameters
                .zip(values)
                .map(|(&parameter, value)| self.pass(parameter, value, &mut steps)),
        );
        let form = method.result.map_or(Form::plain(Type::Void), |result| self.stored_form(result));
        Code::new(quote!(#path(#(#arguments),*)), form).after(&steps)
    }

    fn pass(&mut self, parameter: VariableId, value: Code, steps: &mut TokenStream) -> TokenStream {
        let form = self.stored_form(parameter);
        if let Some(interface) = self.program.lent_interface(parameter) {
            let (lent, reference, optional) =
                (self.lent_type(interface), value.reference(), value.optional_reference());
            // Reborrowing keeps rustc from expecting a `&dyn` of whatever produced the reference.
            let reference =
                if value.hold == Hold::Reference { quote!(&*#reference) } else { reference };
            return if form.optional {
                quote!(#optional.map(|object| object as #lent))
            } else {
                reference
            };
        }
        match self.facts.storage[parameter] {
            Storage::Borrowed { is_written } if !value.is_bare_items => {
                let (items, array) = (self.names.temporary("items"), value.receiver());
                steps.extend(if is_written {
                    quote!(let mut #items = #array.lend();)
                } else {
                    quote!(let #items = #array.read();)
                });
                if is_written { quote!(&mut #items) } else { quote!(&#items) }
            }
            Storage::Borrowed { is_written: true } if value.hold != Hold::Reference => {
                let items = value.at_least(Binding::Prefix);
                quote!(&mut #items)
            }
            Storage::Borrowed { .. } if value.hold == Hold::Reference => quote!(#value),
            Storage::Borrowed { .. } => value.reference(),
            _ if self.is_reference(parameter) => value.reference(),
            _ => {
                let value = value.to(form).owned();
                quote!(#value)
            }
        }
    }
}
