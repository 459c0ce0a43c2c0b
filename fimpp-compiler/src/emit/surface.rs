//! The public items, with the signatures that the checker chose.
//!
//! A letter may be called `String` or `Option`, so the standard types are spelled in full here.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::names::{ident, ident_at};
use super::rust_types::{has_users_types, rust_type_path};
use super::{Context, allow_many_parameters, docs};
use crate::program::interop::Interop;
use crate::program::spelling::{Namespace, snake_case};
use crate::program::{
    ClassId, Doc, Export, Item, Passing, Program, Role, Type, Variable, VariableId,
};
use crate::source::Sources;

/// What stands behind the public items.
pub trait Bodies {
    /// What a class's handle holds, or what implements an interface for the letter's own objects.
    fn handled_type(&mut self, class: ClassId) -> TokenStream;
    /// The name of an object's real class.
    fn title(&self, class: ClassId, object: &TokenStream) -> TokenStream;
    /// What tells the handled object `self` from all others.
    fn identity(&self) -> TokenStream;
    /// The body of a public function, given a reference to its object and its parameters' names.
    fn wrapper(
        &mut self,
        export: &Export,
        object: Option<TokenStream>,
        names: &[Ident],
        in_trait: bool,
    ) -> TokenStream;
}

/// Nothing at all, as the build has failed anyway.
pub struct Stubs;

impl Bodies for Stubs {
    fn handled_type(&mut self, _: ClassId) -> TokenStream {
        quote!(())
    }

    fn title(&self, _: ClassId, _: &TokenStream) -> TokenStream {
        quote!("")
    }

    fn identity(&self) -> TokenStream {
        quote!(0)
    }

    fn wrapper(&mut self, _: &Export, _: Option<TokenStream>, _: &[Ident], _: bool) -> TokenStream {
        quote!(::core::unreachable!())
    }
}

pub fn type_path(program: &Program, class: ClassId) -> TokenStream {
    let name = ident(&program.classes[class].rust_name);
    quote!(types::#name)
}

pub struct Surface<'a> {
    pub program: &'a Program,
    pub interop: &'a Interop,
    pub sources: &'a Sources,
}

impl<'a> Surface<'a> {
    pub fn new(context: &Context<'a>) -> Self {
        Self { program: context.program, interop: context.interop, sources: context.sources }
    }

    pub fn items(&self, bodies: &mut dyn Bodies) -> TokenStream {
        let (mut functions, mut types) = (TokenStream::new(), TokenStream::new());
        let api = self.program.api.as_ref();
        let main = self.program.main.map(|method| Export {
            rust_name: "main".into(),
            method,
            role: Role::Main,
            takes_self: false,
            twin_of: None,
            doc: Doc::default(),
        });
        for export in api.iter().flat_map(|api| &api.functions).chain(&main) {
            functions.extend(self.function(export, None, bodies));
        }
        for (class, exports) in api.iter().flat_map(|api| &api.classes) {
            let (definition, implementations) = match self.program.classes[*class].is_interface {
                true => self.interface(*class, exports, bodies),
                false => self.handle(*class, exports, bodies),
            };
            types.extend(definition);
            functions.extend(implementations);
        }
        let beside = has_users_types(self.interop).then(|| quote!(beside,));
        quote! {
            pub mod functions { use super::*; #functions }
            pub mod types { use super::{#beside rt, types}; #types }
        }
    }

    fn item_type(&self, item: Item) -> TokenStream {
        match item {
            Item::Number => quote!(f64),
            Item::Character => quote!(char),
            Item::Argument => quote!(bool),
            Item::Word => quote!(rt::String),
            Item::Object(class) if self.interop.rust_type(class).is_some() => {
                rust_type_path(&self.interop.classes[&class])
            }
            Item::Object(class) => {
                let path = type_path(self.program, class);
                if self.program.classes[class].is_interface {
                    quote!(rt::Rc<dyn #path>)
                } else {
                    path
                }
            }
        }
    }

    fn owned_type(&self, ty: Type) -> TokenStream {
        match ty {
            Type::One(item) => self.item_type(item),
            Type::Many(item) => {
                let item = self.item_type(item);
                quote!(rt::Vec<#item>)
            }
            _ => quote!(super::failed::Unknown),
        }
    }

    fn parameter_type(&self, parameter: VariableId, in_trait: bool) -> TokenStream {
        let Variable { ty, passing, .. } = self.program.variables[parameter];
        let (owned, item) = (self.owned_type(ty), ty.item().map(|item| self.item_type(item)));
        let interface = ty
            .class()
            .filter(|&class| self.program.classes[class].is_interface)
            .map(|class| type_path(self.program, class));
        match (ty, passing, interface) {
            (_, Passing::Borrowed, Some(interface)) => quote!(&dyn #interface),
            // A trait's method cannot be generic, or there could be no `dyn` of it.
            (_, _, Some(interface)) if !in_trait => {
                quote!(&(impl #interface + ::core::clone::Clone + 'static))
            }
            (_, Passing::Owned, _) => owned,
            (_, Passing::Mutable, _) => quote!(&mut #owned),
            (Type::Many(_), ..) => quote!(&[#item]),
            (Type::WORD, ..) => quote!(&str),
            _ => quote!(&#owned),
        }
    }

    pub fn signature(&self, export: &Export, in_trait: bool) -> (TokenStream, Vec<Ident>) {
        let method = &self.program.methods[export.method];
        let name = ident_at(&export.rust_name, method.span, self.sources);
        let mut namespace = Namespace::default();
        let names = Vec::from_iter(
            method
                .parameters
                .iter()
                .map(|&id| ident(&namespace.claim(snake_case(&self.program.variables[id].name)))),
        );
        let types =
            method.parameters.iter().map(|&parameter| self.parameter_type(parameter, in_trait));
        let receiver = export.takes_self.then(|| quote!(&self,));
        let result = method
            .result
            .map(|result| self.owned_type(self.program.variables[result].ty))
            .map(|ty| match self.program.gives_option(export) {
                true => quote!(-> ::core::option::Option<#ty>),
                false => quote!(-> #ty),
            });
        (quote!(fn #name(#receiver #(#names: #types),*) #result), names)
    }

    pub fn function(
        &self,
        export: &Export,
        object: Option<TokenStream>,
        bodies: &mut dyn Bodies,
    ) -> TokenStream {
        let (doc, (signature, names)) =
            (docs::for_export(export, self.sources), self.signature(export, false));
        let body = bodies.wrapper(export, object, &names, false);
        let allowance = allow_many_parameters(names.len() + usize::from(export.takes_self));
        quote!(#doc #allowance pub #signature { #body })
    }
}
