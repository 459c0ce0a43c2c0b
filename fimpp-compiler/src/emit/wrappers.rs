//! The bodies of the public functions, which pass Rust's values to a method and back.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Form, Hold};
use super::surface::Bodies;
use crate::optimise::Storage;
use crate::program::{ClassId, Export, Item, Passing, Type, Variable, VariableId};
use crate::source::Span;

impl Emitter<'_> {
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
        let (slot, site) = (self.slot_type(form), self.site_of(span));
        let (to_letter, to_rust) =
            (self.item_from_rust(item, &quote!(item)), self.item_to_rust(item, &quote!(item)));
        let zero = if let Item::Object(_) = item {
            quote!(None)
        } else {
            quote!(Some(Default::default()))
        };
        before.extend(match item {
    Item::Number => quote!(let mut #name = rt::NumbersLoan::new(#name);),
    _ => quote!(let mut #name = rt::Loan::<_, #slot>::new(#name, |item| #to_letter, |item| #to_rust, || #zero);),
});
        if self.program.gaps_are_zero && !matches!(item, Item::Object(_)) {
            after.extend(quote!(#name.array = rt::fill_gaps(&#name.array);));
        }
        after.extend(quote!(rt::refuse_gaps(&#name.array.read(), #site);));
        Code::new(quote!(#name.array), form).held(Hold::Place)
    }
}

impl Bodies for Emitter<'_> {
    fn object_type(&mut self, class: ClassId) -> TokenStream {
        let [state, _] = self.family_types(class);
        quote!(super::Object<super::#state>)
    }

    fn title(&self, object: &TokenStream) -> TokenStream {
        quote!(#object.__title())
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
            calls.lends_numbers.then(|| quote!(rt::restore_viewed_arrays();)),
        );
        before.extend(self.needs_preparing().then(|| quote!(super::prepare();)));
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
        let value = self.exported(
            call.with_tokens(quote!(#result)),
            self.program.gives_option(export),
            &site,
        );
        quote!(#before let #result = #call; #after #value)
    }
}
