//! The public items: functions, structs and traits, with the signatures that the checker chose.
//!
//! A letter may be called `String` or `Option`, so the standard types are spelled in full here.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::names::ident;
use super::{Context, docs};
use crate::check::spelling::{Namespace, snake_case};
use crate::check::*;
use crate::source::Sources;

/// What stands behind the public items.
pub trait Bodies {
    fn object_type(&mut self, class: ClassId) -> TokenStream;
    /// The name of an object's real class.
    fn title(&self, object: &TokenStream) -> TokenStream;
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
    fn object_type(&mut self, _: ClassId) -> TokenStream {
        quote!(())
    }

    fn title(&self, _: &TokenStream) -> TokenStream {
        quote!("")
    }

    fn wrapper(&mut self, _: &Export, _: Option<TokenStream>, _: &[Ident], _: bool) -> TokenStream {
        quote!(::core::unreachable!())
    }
}

pub fn type_path(program: &Program, class: ClassId) -> TokenStream {
    let name = ident(&program.classes[class].rust_name);
    quote!(types::#name)
}

/// The hidden method by which an interface's implementor admits to being a letter's object.
pub fn object_method(program: &Program, interface: ClassId) -> Ident {
    format_ident!("__{}", program.classes[interface].rust_name)
}

/// A subclass's handle holds its superclass's, so that it can dereference to it.
fn inner_handle(program: &Program, class: ClassId) -> Option<ClassId> {
    // Not many levels further, structs within structs reach rustc's recursion limit.
    const DEEPEST: usize = 100;
    let class = &program.classes[class];
    let depth =
        class.lineage.iter().filter(|&&ancestor| !program.classes[ancestor].is_interface).count();
    class.superclass.filter(|_| depth != DEEPEST + 1)
}

fn superclasses(program: &Program, class: ClassId) -> impl Iterator<Item = ClassId> {
    std::iter::successors(Some(class), |&class| inner_handle(program, class))
}

pub fn handle_object(program: &Program, class: ClassId, handle: &TokenStream) -> TokenStream {
    let inwards = superclasses(program, class).map(|_| quote!(.inner));
    quote!(#handle #(#inwards)*)
}

pub fn wrap_object(program: &Program, class: ClassId, object: TokenStream) -> TokenStream {
    let paths = Vec::from_iter(superclasses(program, class).map(|class| type_path(program, class)));
    paths.iter().rev().fold(object, |inner, path| quote!(#path { inner: #inner }))
}

pub struct Surface<'a> {
    program: &'a Program,
    sources: &'a Sources,
}

impl<'a> Surface<'a> {
    pub fn new(context: &Context<'a>) -> Self {
        Self { program: context.program, sources: context.sources }
    }

    pub fn items(&self, bodies: &mut dyn Bodies) -> TokenStream {
        let (mut functions, mut types) = (TokenStream::new(), TokenStream::new());
        let api = self.program.api.as_ref();
        let main = self.program.main.map(|method| Export {
            rust_name: "main".into(),
            method,
            role: Role::Main,
            takes_self: false,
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
        quote! {
            pub mod functions { use super::*; #functions }
            pub mod types { use super::types; #types }
        }
    }

    fn item_type(&self, item: Item) -> TokenStream {
        match item {
            Item::Number => quote!(f64),
            Item::Character => quote!(char),
            Item::Argument => quote!(bool),
            Item::Word => quote!(::std::string::String),
            Item::Object(class) => {
                let path = type_path(self.program, class);
                if self.program.classes[class].is_interface {
                    quote!(::std::rc::Rc<dyn #path>)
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
                quote!(::std::vec::Vec<#item>)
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

    fn signature(&self, export: &Export, in_trait: bool) -> (TokenStream, Vec<Ident>) {
        let (method, name) = (&self.program.methods[export.method], ident(&export.rust_name));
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
            .map(|ty| match method.offers_nothing {
                true => quote!(-> ::core::option::Option<#ty>),
                false => quote!(-> #ty),
            });
        (quote!(fn #name(#receiver #(#names: #types),*) #result), names)
    }

    fn function(
        &self,
        export: &Export,
        object: Option<TokenStream>,
        bodies: &mut dyn Bodies,
    ) -> TokenStream {
        let (doc, (signature, names)) =
            (docs::for_export(export, self.sources), self.signature(export, false));
        let body = bodies.wrapper(export, object, &names, false);
        quote!(#doc pub #signature { #body })
    }

    /// A struct's definition, and its implementations.
    fn handle(
        &self,
        id: ClassId,
        exports: &[Export],
        bodies: &mut dyn Bodies,
    ) -> (TokenStream, TokenStream) {
        let (class, path) = (&self.program.classes[id], type_path(self.program, id));
        let (name, doc, object) = (
            ident(&class.rust_name),
            docs::for_class(class, self.sources),
            handle_object(self.program, id, &quote!(self)),
        );
        let parent = inner_handle(self.program, id).map(|parent| type_path(self.program, parent));
        let inner = parent.clone().unwrap_or_else(|| bodies.object_type(id));
        let definition = quote! {
            #doc
            #[derive(::core::clone::Clone, ::core::cmp::PartialEq)]
            pub struct #name { pub(super) inner: #inner }
        };
        let methods = Vec::from_iter(
            exports.iter().map(|export| self.function(export, Some(quote!(&#object)), bodies)),
        );
        let upcasts = parent.map(|parent| {
            quote! {
                impl ::core::ops::Deref for #path {
                    type Target = #parent;

                    fn deref(&self) -> &#parent {
                        &self.inner
                    }
                }

                impl From<#path> for #parent {
                    fn from(object: #path) -> Self {
                        object.inner
                    }
                }
            }
        });
        let interfaces =
            class.lineage.iter().filter(|&&ancestor| self.program.classes[ancestor].is_interface);
        let interfaces = Vec::from_iter(interfaces.map(|&interface| {
            let (interface, methods) = (
                type_path(self.program, interface),
                self.forwarding(interface, &quote!(&#object), bodies),
            );
            quote!(impl #interface for #path { #methods })
        }));
        let title = bodies.title(&object);
        let implementations = quote! {
            impl #path { #(#methods)* }

            impl ::core::fmt::Debug for #path {
                fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    formatter.write_str(#title)
                }
            }

            #upcasts
            #(#interfaces)*
        };
        (definition, implementations)
    }

    /// A trait's definition, and its implementations for the letter's own objects and for `Rc`.
    fn interface(
        &self,
        id: ClassId,
        exports: &[Export],
        bodies: &mut dyn Bodies,
    ) -> (TokenStream, TokenStream) {
        let (class, path) = (&self.program.classes[id], type_path(self.program, id));
        let (name, doc, own_object, object) = (
            ident(&class.rust_name),
            docs::for_class(class, self.sources),
            object_method(self.program, id),
            bodies.object_type(id),
        );
        let supertraits = class.lineage[1..]
            .iter()
            .filter(|&&parent| self.program.classes[parent].is_interface)
            .map(|&parent| type_path(self.program, parent));
        let (mut declared, mut defined) = (TokenStream::new(), TokenStream::new());
        for export in exports {
            let (doc, (signature, names)) =
                (docs::for_export(export, self.sources), self.signature(export, true));
            let body = bodies.wrapper(export, Some(quote!(self)), &names, true);
            declared.extend(quote!(#doc #signature;));
            defined.extend(quote!(#signature { #body }));
        }
        let definition = quote! {
            #doc
            pub trait #name: #(#supertraits)+* {
                #declared

                #[doc(hidden)]
                fn #own_object(&self) -> ::core::option::Option<&#object> {
                    ::core::option::Option::None
                }
            }
        };
        let through_rc = self.forwarding(id, &quote!(&**self), bodies);
        let implementations = quote! {
            #[doc(hidden)]
            impl #path for #object {
                #defined

                fn #own_object(&self) -> Option<&Self> {
                    Some(self)
                }
            }

            impl<T: #path + ?Sized> #path for Rc<T> { #through_rc }
        };
        (definition, implementations)
    }

    /// An interface's methods, each handing over to the implementation of `target`.
    fn forwarding(
        &self,
        interface: ClassId,
        target: &TokenStream,
        bodies: &mut dyn Bodies,
    ) -> TokenStream {
        let (path, own_object, object) = (
            type_path(self.program, interface),
            object_method(self.program, interface),
            bodies.object_type(interface),
        );
        let exports = self
            .program
            .api
            .iter()
            .flat_map(|api| &api.classes)
            .find(|(class, _)| *class == interface);
        let methods = exports.into_iter().flat_map(|(_, exports)| exports).map(|export| {
            let (name, (signature, names)) =
                (ident(&export.rust_name), self.signature(export, true));
            quote!(#signature { #path::#name(#target, #(#names),*) })
        });
        quote! {
            #(#methods)*

            fn #own_object(&self) -> Option<&#object> {
                #path::#own_object(#target)
            }
        }
    }
}
