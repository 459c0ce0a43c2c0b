//! Values crossing between Rust's types and the letter's, in both directions.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use super::handles::{handle_object, wrap_object};
use super::names::ident;
use super::surface::{Bodies, type_path};
use crate::optimise::Storage;
use crate::program::{
    Callee, ClassId, Export, Expr, Host, Item, Passing, Type, Variable, VariableId,
};
use crate::source::Span;

impl Emitter<'_> {
    /// An expression for the letter's value, from one for a reference to Rust's.
    fn item_from_rust(&self, item: Item, reference: &TokenStream) -> TokenStream {
        match item {
            Item::Word => quote!(Word::from(&#reference[..])),
            Item::Object(class) if self.program.classes[class].is_interface => {
                self.adopt(class, &quote!(Rc::clone(#reference)))
            }
            Item::Object(class) => {
                let object = handle_object(self.program, class, reference);
                quote!(#object.clone())
            }
            _ => quote!(*#reference),
        }
    }

    /// An expression for Rust's value, from one for the letter's.
    fn item_to_rust(&self, item: Item, value: &TokenStream) -> TokenStream {
        match item {
            Item::Word => quote!(String::from(&#value)),
            Item::Object(class) if self.program.classes[class].is_interface => {
                let interface = type_path(self.program, class);
                quote!(Rc::new(#value) as Rc<dyn #interface>)
            }
            Item::Object(class) => wrap_object(self.program, class, value.clone()),
            _ => value.clone(),
        }
    }

    /// The letter's value for the Rust value in the variable `name`, or for what it refers to.
    fn imported(&mut self, ty: Type, name: &Ident) -> Code {
        let tokens = match ty {
            Type::Many(item) => {
                let (slot, item) = (self.slot_type(ty), self.item_from_rust(item, &quote!(item)));
                quote!(Array::<#slot>::from(rt::import(&#name, |item| #item)))
            }
            Type::One(Item::Object(class)) if self.program.classes[class].is_interface => {
                self.adopt(class, &quote!(#name))
            }
            Type::One(item @ (Item::Word | Item::Object(_))) => {
                self.item_from_rust(item, &quote!(#name))
            }
            _ => quote!(#name),
        };
        Code::new(tokens, Form::plain(ty))
    }

    /// Rust's value for the letter's. Unless `may_be_none`, `nothing` is an error at `site`.
    fn exported(&mut self, value: Code, may_be_none: bool, site: &TokenStream) -> TokenStream {
        let form = Form::plain(value.form.ty).optional(value.form.optional);
        let value = value.to(form).owned();
        if may_be_none {
            let (optional, inner) = (
                value.to(form.optional(true)).receiver(),
                Code::new(quote!(value), form.optional(false)),
            );
            let inner = self.exported(inner, false, site);
            return quote!(#optional.map(|value| #inner));
        }
        let value = value.opened(|value| quote!(rt::reaching_rust(#value, #site))).receiver();
        match form.ty {
            Type::Many(item) => {
                let (array, item) =
                    (self.without_gaps(item, value), self.item_to_rust(item, &quote!(item)));
                quote!(rt::export(#array, |item| #item, #site))
            }
            Type::One(item) => self.item_to_rust(item, &value),
            _ => value,
        }
    }

    fn without_gaps(&self, item: Item, array: TokenStream) -> TokenStream {
        if self.program.gaps_are_zero && !matches!(item, Item::Object(_)) {
            quote!(rt::fill_gaps(&#array))
        } else {
            array
        }
    }

    /// Calls a function of the letter's module, or a Rust type's implementation of an interface.
    pub fn call_rust(
        &mut self,
        call: &Expr,
        callee: Callee,
        this: Option<&Expr>,
        arguments: &[Expr],
    ) -> Code {
        let (mut before, mut after) = (TokenStream::new(), TokenStream::new());
        let mut passed = Vec::from_iter(
            this.map(|this| self.natural(this))
                .map(|this| self.outsider(&this))
                .map(|outsider| quote!(rt::known(#outsider))),
        );
        for (&parameter, argument) in self.program.parameters(callee).iter().zip(arguments) {
            passed.push(self.pass_to_rust(parameter, argument, &mut before, &mut after));
        }
        let (path, is_optional) = match callee {
            Callee::Host(host) => {
                let Host { name, result_is_optional, .. } = &self.program.hosts[host];
                (quote!(super::#name), *result_is_optional)
            }
            Callee::Outsider(method) | Callee::Method(method) => {
                let export = self
                    .program
                    .exports()
                    .find(|export| export.method == method)
                    .map(|export| ident(&export.rust_name));
                let interface = this
                    .and_then(|this| this.ty.class())
                    .map(|class| type_path(self.program, class));
                (quote!(#interface::#export), false)
            }
        };
        let result = self.names.temporary("result");
        let mut value = self.imported(call.ty, &result);
        if is_optional {
            value = Code::new(quote!(#result.map(|#result| #value)), value.form.optional(true));
        }
        value.after(&quote!(#before rt::flush(); let #result = #path(#(#passed),*); #after))
    }

    fn pass_to_rust(
        &mut self,
        parameter: VariableId,
        argument: &Expr,
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) -> TokenStream {
        let (name, site, passing) = (
            self.names.temporary("argument"),
            self.site_of(argument.span),
            self.program.variables[parameter].passing,
        );
        let mut value = self.natural(argument);
        if let Hold::Lent(_) = value.hold {
            let lent = value.opened(|value| quote!(rt::reaching_rust(#value, #site)));
            return quote!(#lent);
        }
        if passing == Passing::Mutable {
            let (array, handle) = (
                self.names.temporary("array"),
                value.owned().opened(|value| quote!(rt::reaching_rust(#value, #site))),
            );
            let changed = self.imported(argument.ty, &name);
            before.extend(quote!(let #array = #handle;));
            after.extend(quote!(#array.replace_items(#changed);));
            value = handle.with_tokens(quote!(#array)).held(Hold::Place);
        }
        let value = self.exported(value, false, &site);
        let (mutable, borrow) = match passing {
            Passing::Owned => (None, None),
            Passing::Borrowed => (None, Some(quote!(&))),
            Passing::Mutable => (Some(quote!(mut)), Some(quote!(&mut))),
        };
        before.extend(quote!(let #mutable #name = #value;));
        quote!(#borrow #name)
    }

    /// The letter's value for the wrapper's parameter `name`.
    fn receive(
        &mut self,
        parameter: VariableId,
        name: &Ident,
        in_trait: bool,
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) -> Code {
        let Variable { ty, passing, span, .. } = self.program.variables[parameter];
        let form = Form::plain(ty);
        match ty {
            Type::Many(item) => self.receive_array(parameter, item, name, span, before, after),
            Type::One(Item::Object(class)) if self.program.classes[class].is_interface => {
                match passing {
                    Passing::Borrowed => Code::new(quote!(#name), form).held(Hold::Lent(class)),
                    _ if in_trait => self.imported(ty, name),
                    _ => Code::new(self.adopt(class, &quote!(Rc::new(Clone::clone(#name)))), form),
                }
            }
            _ => self.imported(ty, name),
        }
    }

    fn receive_array(
        &mut self,
        parameter: VariableId,
        item: Item,
        name: &Ident,
        span: Span,
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) -> Code {
        let (form, is_mutable) = (
            Form::plain(Type::Many(item)),
            self.program.variables[parameter].passing == Passing::Mutable,
        );
        // Numbers are stored as Rust stores them, so a method that only borrows needs no copy.
        if item == Item::Number
            && self.facts.storage[parameter] != Storage::Shared
            && !(is_mutable && self.program.gaps_are_zero)
        {
            after.extend(
                is_mutable
                    .then(|| self.site_of(span))
                    .map(|site| quote!(rt::refuse_gaps(#name, #site);)),
            );
            return Code::new(quote!(#name), form).held(Hold::Reference).bare_items();
        }
        if !is_mutable {
            let array = self.imported(form.ty, name);
            before.extend(quote!(let #name = #array;));
            return Code::new(quote!(#name), form).held(Hold::Place);
        }
        let (slot, site) = (self.slot_type(form.ty), self.site_of(span));
        let (to_letter, to_rust) =
            (self.item_from_rust(item, &quote!(item)), self.item_to_rust(item, &quote!(item)));
        let settled = self.without_gaps(item, quote!(#name.array.clone()));
        before.extend(quote!(let mut #name = rt::Loan::<_, #slot>::new(#name, |item| #to_letter, |item| #to_rust);));
        after.extend(quote!(#name.array = #settled; rt::refuse_gaps(&#name.array.read(), #site);));
        Code::new(quote!(#name.array), form).held(Hold::Place)
    }
}

impl Bodies for Emitter<'_> {
    fn object_type(&mut self, class: ClassId) -> TokenStream {
        let [state, _] = self.family_types(class);
        quote!(super::Object<super::#state>)
    }

    fn title(&self, object: &TokenStream) -> TokenStream {
        quote!(#object.title())
    }

    fn wrapper(
        &mut self,
        export: &Export,
        object: Option<TokenStream>,
        names: &[Ident],
        in_trait: bool,
    ) -> TokenStream {
        let (method, calls) = (&self.program.methods[export.method], &self.facts.calls);
        self.names.start_function();
        names.iter().for_each(|name| self.names.reserve(name));
        let mut before = TokenStream::from_iter(
            (!calls.static_order.is_empty()).then(|| quote!(super::prepare();)),
        );
        let mut after =
            TokenStream::from_iter(calls.uses_console[export.method].then(|| quote!(rt::flush();)));
        let this = method
            .this
            .zip(object)
            .map(|(this, object)| Code::new(object, self.stored_form(this)).held(Hold::Reference));
        let parameters = method.parameters.iter().zip(names);
        let values = this.into_iter().chain(parameters.map(|(&parameter, name)| {
            self.receive(parameter, name, in_trait, &mut before, &mut after)
        }));
        let (values, function) = (values.collect(), self.names.method(export.method));
        let call = self.invoke(export.method, quote!(super::#function), values, false);
        if method.result.is_none() {
            return quote!(#before #call; #after);
        }
        let (result, site) = (self.names.temporary("result"), self.site(method.span, &method.name));
        let value = self.exported(call.with_tokens(quote!(#result)), method.offers_nothing, &site);
        quote!(#before let #result = #call; #after #value)
    }
}
