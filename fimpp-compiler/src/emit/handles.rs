//! The public structs and traits: handles to a letter's objects, and its interfaces.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::names::{ident, ident_at};
use super::surface::{Bodies, Surface, type_path};
use super::{allow_many_parameters, docs};
use crate::program::{ClassId, Export, Program};

/// The hidden method by which an interface's implementor admits to being a letter's object.
pub fn object_method(program: &Program, interface: ClassId) -> Ident {
    format_ident!("__{}", program.classes[interface].rust_name)
}

/// The hidden method that tells one implementor from another. An `Rc` gives that of its value.
pub fn address_method(program: &Program, interface: ClassId) -> Ident {
    format_ident!("__address_as_{}", program.classes[interface].rust_name)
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

impl Surface<'_> {
    /// A struct's definition, and its implementations.
    pub fn handle(
        &self,
        id: ClassId,
        exports: &[Export],
        bodies: &mut dyn Bodies,
    ) -> (TokenStream, TokenStream) {
        let (class, path) = (&self.program.classes[id], type_path(self.program, id));
        let (name, doc, object) = (
            ident_at(&class.rust_name, class.doc.heading, self.sources),
            docs::for_class(class, self.sources),
            handle_object(self.program, id, &quote!(self)),
        );
        let parent = inner_handle(self.program, id).map(|parent| type_path(self.program, parent));
        let inner = parent.clone().unwrap_or_else(|| bodies.handled_type(id));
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
        let title = bodies.title(id, &object);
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
    pub fn interface(
        &self,
        id: ClassId,
        exports: &[Export],
        bodies: &mut dyn Bodies,
    ) -> (TokenStream, TokenStream) {
        let (class, path) = (&self.program.classes[id], type_path(self.program, id));
        let (name, doc, own_object, object) = (
            ident_at(&class.rust_name, class.doc.heading, self.sources),
            docs::for_class(class, self.sources),
            object_method(self.program, id),
            bodies.handled_type(id),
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
            // A twin has a default, so that a Rust type need not implement it.
            let default = export
                .twin_of
                .as_deref()
                .map(ident)
                .map(|plain| quote!(#path::#plain(self, #(#names),*)));
            let ending = match default {
                Some(call) if self.program.methods[export.method].offers_nothing => {
                    quote!({ #call })
                }
                Some(call) => quote!({ ::core::option::Option::Some(#call) }),
                None => quote!(;),
            };
            let allowance = allow_many_parameters(names.len() + 1);
            declared.extend(quote!(#doc #allowance #signature #ending));
            defined.extend(quote!(#signature { #body }));
        }
        let address = address_method(self.program, id);
        let identity = bodies.identity();
        let definition = quote! {
            #doc
            pub trait #name: #(#supertraits)+* {
                #declared

                #[doc(hidden)]
                fn #own_object(&self) -> ::core::option::Option<&#object> {
                    ::core::option::Option::None
                }

                #[doc(hidden)]
                fn #address(&self) -> usize {
                    rt::address(self)
                }
            }
        };
        let through_borrow = self.forwarding(id, &quote!(self.0), bodies);
        let through_rc = self.forwarding(id, &quote!(&**self), bodies);
        let implementations = quote! {
            #[doc(hidden)]
            impl #path for #object {
                #defined

                fn #own_object(&self) -> Option<&Self> {
                    Some(self)
                }

                fn #address(&self) -> usize {
                    #identity
                }
            }

            impl<T: #path + ?Sized> #path for Rc<T> { #through_rc }

            #[doc(hidden)]
            impl<T: #path + ?Sized> #path for rt::Borrowed<'_, T> { #through_borrow }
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
            bodies.handled_type(interface),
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
        let address = address_method(self.program, interface);
        quote! {
            #(#methods)*

            fn #own_object(&self) -> Option<&#object> {
                #path::#own_object(#target)
            }

            fn #address(&self) -> usize {
                #path::#address(#target)
            }
        }
    }
}
