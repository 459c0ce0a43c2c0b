//! Calls from a letter to a Rust function, or to a Rust type's implementation of an interface.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Hold};
use super::names::ident;
use super::surface::type_path;
use crate::program::{Callee, Crossing, Expr, Host, Passing, Type, Variable};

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

/// One argument on its way to Rust.
struct Passage {
    ty: Type,
    passing: Passing,
    crossing: Crossing,
    /// The variable that holds it.
    name: Ident,
    site: TokenStream,
    may_call_back: bool,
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
        let host =
            if let Callee::Host(host) = callee { Some(&self.program.hosts[host]) } else { None };
        for (index, (&parameter, argument)) in
            self.program.parameters(callee).iter().zip(arguments).enumerate()
        {
            let Variable { ty, passing, .. } = self.program.variables[parameter];
            let crossing = host.map_or_else(Crossing::default, |host| host.crossings[index]);
            let (name, site) = (self.names.temporary("argument"), self.site_of(argument.span));
            let passage = Passage { ty, passing, crossing, name, site, may_call_back };
            passed.push(self.pass_to_rust(&passage, argument, &mut stages));
        }
        let (path, name) = (self.rust_path(callee, this), self.names.temporary("result"));
        let value = self.received_result(call, host, &name);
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
    fn received_result(&mut self, call: &Expr, host: Option<&Host>, name: &Ident) -> Code {
        let (crossing, site) = (
            host.map_or_else(Crossing::default, |host| host.result_crossing),
            self.site_of(call.span),
        );
        let mut value = self.imported(call.ty, name);
        if crossing.number.is_some() {
            let numbers = numbers_from_rust(call.ty, name, &site);
            value = value.after(&quote!(let #name = #numbers;));
        }
        if crossing.is_optional {
            value = Code::new(quote!(#name.map(|#name| #value)), value.form.optional(true));
        }
        if !host.is_some_and(|host| host.may_fail) {
            return value;
        }
        value.with_tokens(quote!(match #name {
            Ok(#name) => #value,
            Err(error) => rt::failed_in_rust(&(&&&rt::Cause(error)).cause_text(), #site),
        }))
    }

    /// What stands for the argument in the call.
    fn pass_to_rust(
        &mut self,
        passage: &Passage,
        argument: &Expr,
        stages: &mut Stages,
    ) -> TokenStream {
        let Passage { ty, passing, crossing, name, site, .. } = passage;
        let value = self.natural(argument);
        let present = |value: Code| {
            if crossing.is_optional {
                value
            } else {
                value.opened(|value| quote!(rt::reaching_rust(#value, #site)))
            }
        };
        if let Hold::Lent(_) = value.hold {
            let lent = present(value);
            stages.evaluate.extend(quote!(let #name = #lent;));
            return match lent.form.optional {
                _ if crossing.is_generic => quote!(&rt::Borrowed(#name)),
                true => quote!(match #name { Some(object) => Some(object), None => None }),
                false if crossing.is_optional => quote!(Some(#name)),
                false => quote!(#name),
            };
        }
        let value = present(value.with_type(*ty).owned());
        stages.evaluate.extend(quote!(let #name = #value;));
        let value = value.with_tokens(quote!(#name));
        if ty.is_array() && *passing != Passing::Owned && !crossing.is_optional {
            return self.lend_array(passage, value, stages);
        }
        self.pass_copy(passage, name, value, stages)
    }

    /// Converts `value` into the variable `copy`, and gives what passes that.
    fn pass_copy(
        &mut self,
        passage: &Passage,
        copy: &Ident,
        value: Code,
        stages: &mut Stages,
    ) -> TokenStream {
        let Passage { ty, passing, crossing, site, .. } = passage;
        let each = |change: TokenStream, reach: TokenStream| {
            if crossing.is_optional { quote!(#copy #reach.map(|#copy| #change)) } else { change }
        };
        let mut steps = vec![self.exported(value, crossing.is_optional, site)];
        if let Some(number) = crossing.number.map(|number| ident(number.name())) {
            steps.push(each(match ty {
            Type::Many(_) => quote!(Vec::from_iter(#copy.iter().map(|item| rt::number_for_rust::<#number>(*item, #site)))),
            _ => quote!(rt::number_for_rust::<#number>(#copy, #site)),
        }, quote!()));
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

    fn lend_array(&mut self, passage: &Passage, array: Code, stages: &mut Stages) -> TokenStream {
        let Passage { ty, crossing, name, site, .. } = passage;
        let (identity, is_written) =
            (self.names.temporary("address"), passage.passing == Passing::Mutable);
        stages.evaluate.extend(quote!(let #identity = #name.address();));
        for (other, _) in
            stages.lent.iter().filter(|(_, other_is_written)| is_written || *other_is_written)
        {
            stages.convert.extend(quote!(rt::refuse_twins(#other, #identity, #site);));
        }
        stages.lent.push((identity, is_written));

        let items = self.names.temporary("items");
        if *ty == Type::NUMBERS
            && crossing.number.is_none()
            && !(is_written && passage.may_call_back)
        {
            return self.lend_numbers(passage, &items, stages);
        }
        let passed = self.pass_copy(passage, &items, array.held(Hold::Place), stages);
        if is_written {
            // While this lasts, a write by the letter fails, rather than be undone by the copy.
            let (reading, changed) =
                (self.names.temporary("reading"), self.imported_slots(*ty, &items));
            let doubles = crossing.number.map(|_| numbers_from_rust(*ty, &items, site)).into_iter();
            stages.borrow.extend(quote!(let #reading = #name.read();));
            stages.write_back.extend(
                quote!(drop(#reading); #(let #items = #doubles;)* #name.replace_items(#changed);),
            );
        }
        passed
    }

    /// Numbers are stored as Rust stores them, so they need no copy.
    fn lend_numbers(&self, passage: &Passage, items: &Ident, stages: &mut Stages) -> TokenStream {
        let (Passage { name, site, .. }, is_written) =
            (passage, passage.passing == Passing::Mutable);
        stages.convert.extend(match (self.program.gaps_are_zero, is_written) {
            (false, _) => quote!(let #name = rt::whole_array(&#name, #site);),
            (true, false) => quote!(let #name = rt::zero_filled_copy(&#name);),
            (true, true) => quote!(let #name = rt::zero_filled_array(&#name);),
        });
        if is_written {
            stages.borrow.extend(quote!(let mut #items = rt::Hold::of(&#name);));
            return quote!(&mut #items);
        }
        stages.borrow.extend(quote!(let #items = rt::View::of(#name);));
        quote!(&#items)
    }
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
