//! Calls from a letter to a Rust function, or to a Rust type's implementation of an interface.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Hold};
use super::names::ident;
use super::surface::type_path;
use crate::program::{Callee, Expr, Item, Passing, Type, Variable, VariableId};

/// The statements around a call, by when they run.
#[derive(Default)]
struct Stages {
    /// The letter's arguments are evaluated, in order.
    evaluate: TokenStream,
    /// They become Rust's values. No code of the letter's runs from here on.
    convert: TokenStream,
    /// Arrays are borrowed, which can no longer fail.
    borrow: TokenStream,
    /// After the call, and after its result has been converted, as that may borrow an argument.
    write_back: TokenStream,
    /// The arrays that Rust gets by reference, and whether it may write to each.
    lent: Vec<(Ident, bool)>,
}

impl Emitter<'_> {
    pub fn call_rust(
        &mut self,
        call: &Expr,
        callee: Callee,
        this: Option<&Expr>,
        arguments: &[Expr],
    ) -> Code {
        let (mut stages, mut passed) = (Stages::default(), Vec::new());
        if let Some(this) = this {
            let object = self.natural(this);
            let outsider = self.outsider(&object);
            passed.push(quote!(rt::known(#outsider)));
        }
        let may_call_back = this.is_some() || self.program.rust_may_reach_arrays(arguments);
        for (&parameter, argument) in self.program.parameters(callee).iter().zip(arguments) {
            passed.push(self.pass_to_rust(parameter, argument, may_call_back, &mut stages));
        }
        let (path, name) = (self.rust_path(callee, this), self.names.temporary("result"));
        let value = self.received_result(call, callee, &name);
        let Stages { evaluate, convert, borrow, write_back, .. } = stages;
        let result = value.with_tokens(quote!(#name));
        result.after(&quote! {
            #evaluate
            rt::flush();
            #convert
            #borrow
            let #name = #path(#(#passed),*);
            let #name = #value;
            #write_back
        })
    }

    fn rust_path(&self, callee: Callee, this: Option<&Expr>) -> TokenStream {
        match callee {
            Callee::Host(host) => {
                let name = &self.program.hosts[host].name;
                quote!(super::#name)
            }
            Callee::Outsider(method) | Callee::Method(method) => {
                let export = self.program.exports().find(|export| export.method == method);
                let name = export.map(|export| ident(&export.rust_name));
                let interface = this
                    .and_then(|this| this.ty.class())
                    .map(|class| type_path(self.program, class));
                quote!(#interface::#name)
            }
        }
    }

    /// The letter's value for the result in the variable `name`.
    fn received_result(&mut self, call: &Expr, callee: Callee, name: &Ident) -> Code {
        let value = self.imported(call.ty, name);
        match callee {
            Callee::Host(host) if self.program.hosts[host].result_is_optional => {
                Code::new(quote!(#name.map(|#name| #value)), value.form.optional(true))
            }
            _ => value,
        }
    }

    fn pass_to_rust(
        &mut self,
        parameter: VariableId,
        argument: &Expr,
        may_call_back: bool,
        stages: &mut Stages,
    ) -> TokenStream {
        let (name, site) = (self.names.temporary("argument"), self.site_of(argument.span));
        let Variable { ty, passing, .. } = self.program.variables[parameter];
        let value = self.natural(argument);
        if let Hold::Lent(_) = value.hold {
            let lent = value.opened(|value| quote!(rt::reaching_rust(#value, #site)));
            stages.evaluate.extend(quote!(let #name = #lent;));
            return match self
                .program
                .hosts
                .iter()
                .any(|(_, host)| host.generic_parameters.contains(&parameter))
            {
                true => quote!(&rt::Borrowed(#name)),
                false => quote!(#name),
            };
        }
        let value =
            value.with_type(ty).owned().opened(|value| quote!(rt::reaching_rust(#value, #site)));
        stages.evaluate.extend(quote!(let #name = #value;));
        let value = value.with_tokens(quote!(#name));
        if ty.is_array() && passing != Passing::Owned {
            return self.lend_array(
                &value,
                &name,
                passing == Passing::Mutable,
                may_call_back,
                &site,
                stages,
            );
        }
        let (value, borrow) =
            (self.exported(value, false, &site), (passing != Passing::Owned).then(|| quote!(&)));
        stages.convert.extend(quote!(let #name = #value;));
        quote!(#borrow #name)
    }

    fn lend_array(
        &mut self,
        array: &Code,
        name: &Ident,
        is_written: bool,
        may_call_back: bool,
        site: &TokenStream,
        stages: &mut Stages,
    ) -> TokenStream {
        let ty = array.form.ty;
        let identity = self.names.temporary("address");
        stages.evaluate.extend(quote!(let #identity = #name.address();));
        // Arrays of two types are never at one address.
        for (other, _) in
            stages.lent.iter().filter(|(_, other_is_written)| is_written || *other_is_written)
        {
            stages.convert.extend(quote!(rt::refuse_twins(#other, #identity, #site);));
        }
        stages.lent.push((identity, is_written));

        let items = self.names.temporary("items");
        if ty == Type::Many(Item::Number) && !(is_written && may_call_back) {
            stages.convert.extend(match (self.program.gaps_are_zero, is_written) {
                (false, _) => quote!(let #name = rt::whole_array(&#name, #site);),
                (true, false) => quote!(let #name = rt::zero_filled_copy(&#name);),
                (true, true) => quote!(let #name = rt::zero_filled_array(&#name);),
            });
            stages.borrow.extend(match is_written {
                true => quote!(let mut #items = rt::Hold::of(&#name);),
                false => quote!(let #items = rt::View::of(#name);),
            });
            return if is_written { quote!(&mut #items) } else { quote!(&#items) };
        }
        let copy = self.exported(array.clone().held(Hold::Place), false, site);
        if !is_written {
            stages.convert.extend(quote!(let #items = #copy;));
            return quote!(&#items);
        }
        // While this lasts, a write by the letter fails, rather than be undone by the copy.
        let (reading, changed) = (self.names.temporary("reading"), self.imported_slots(ty, &items));
        stages.convert.extend(quote!(let mut #items = #copy;));
        stages.borrow.extend(quote!(let #reading = #name.read();));
        stages.write_back.extend(quote!(drop(#reading); #name.replace_items(#changed);));
        quote!(&mut #items)
    }
}
