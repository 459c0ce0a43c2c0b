//! Objects: a struct for each class, and for each family an enum of references to those.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::Code;
use super::handles::{address_method, object_method};
use super::names::ident;
use super::surface::type_path;
use crate::lowered::{FamilyId, Holding, Kind, LayoutId, Shape, Ty, VarId, VariableKind};
use crate::order::SortedSet;
use crate::program::ClassId;

impl Emitter<'_> {
    /// The path of a class's variant in its family's enum.
    pub fn variant(&self, layout: LayoutId) -> TokenStream {
        let layout = &self.module.layouts[layout];
        let family = &self.names.enums[layout.family];
        let name = ident(&self.program.classes[layout.class].rust_name);
        quote!(#family::#name)
    }

    /// A field's cell, or the field itself if it has none.
    pub fn field(&mut self, object: Ty, code: &Code, field: VarId) -> TokenStream {
        let name = self.names.variable(field);
        let receiver = code.receiver();
        if let Some(Shape::One(_)) = object.shape() {
            return quote!(#receiver.#name);
        }
        self.accessors.insert(field);
        if self.cell(field).is_some() {
            quote!(#receiver.#name())
        } else {
            quote!((*#receiver.#name()))
        }
    }

    pub fn peek(
        &mut self,
        object: Ty,
        code: &Code,
        link: VarId,
        field: Option<VarId>,
    ) -> TokenStream {
        let cell = self.field(object, code, link);
        let Some(field) = field else { return quote!(#cell.peek(|_| true)) };
        let seen = self.field(self.module.variables[link].ty, &Code::atom(quote!(linked)), field);
        let get = self.cell(field).map(|_| quote!(.get()));
        quote!(#cell.peek(|linked| #seen #get))
    }

    fn cell(&self, field: VarId) -> Option<TokenStream> {
        let is_link = self.module.is_link(field);
        let field = &self.module.variables[field];
        match field.kind {
            VariableKind::Field { is_assigned: false } => None,
            _ if self.module.is_copy(field.ty) => Some(quote!(Cell)),
            _ if is_link => Some(quote!(Link)),
            _ => Some(quote!(Field)),
        }
    }

    fn field_type(&mut self, field: VarId) -> TokenStream {
        let ty = self.module.variables[field].ty;
        let cell = self.cell(field);
        // A `Link` has the `Option` inside it.
        let value = self.rust_type(if self.module.is_link(field) { ty.present() } else { ty });
        cell.map_or_else(|| value.clone(), |cell| quote!(#cell<#value>))
    }

    pub fn new_object(&mut self, id: LayoutId, values: &[Code]) -> TokenStream {
        let layout = &self.module.layouts[id];
        self.families.insert(layout.family);
        let fields = Vec::from_iter(layout.fields.iter().zip(values).map(|(&field, value)| {
            let name = self.names.variable(field);
            self.cell(field)
                .map_or_else(|| quote!(#name: #value), |cell| quote!(#name: #cell::new(#value)))
        }));
        let state = &self.names.structs[id];
        // A bare struct literal cannot stand in a condition.
        if layout.holding == Holding::Value {
            quote!((#state { #(#fields),* }))
        } else {
            quote!(Object::new(#state { #(#fields),* }))
        }
    }

    pub fn is_one_of(&self, object: &Code, layouts: &[LayoutId]) -> TokenStream {
        let variants = layouts.iter().map(|&layout| self.variant(layout));
        quote!(::core::matches!(#object, #(#variants(_))|*))
    }

    /// The Rust value behind a `&dyn` of an interface, as an `Option`.
    pub fn outsider(&self, interface: ClassId, object: &Code) -> TokenStream {
        let interface = type_path(self.program, interface);
        quote!(<dyn #interface>::__outsider(#object))
    }

    /// The types of each family that the code has mentioned.
    pub fn family_items(&mut self) -> TokenStream {
        let mut items = TokenStream::new();
        // A family's fields may mention further families.
        let mut written = SortedSet::default();
        while let Some(family) = self.families.pop_first() {
            if written.insert(family) {
                let members = &self.module.families[family].members;
                members.iter().for_each(|&layout| items.extend(self.class_items(layout)));
            }
        }
        for &family in self.enums.clone().iter() {
            items.extend(self.family_enum(family));
        }
        items
    }

    fn class_items(&mut self, id: LayoutId) -> TokenStream {
        let layout = &self.module.layouts[id];
        match layout.holding {
            Holding::Outsider => return self.interface_items(id),
            Holding::Foreign => return TokenStream::new(),
            Holding::Counted | Holding::Value => {}
        }
        let state = self.names.structs[id].clone();
        let title = &*self.program.classes[layout.class].name;
        let names = Vec::from_iter(layout.fields.iter().map(|&field| self.names.variable(field)));
        let types = Vec::from_iter(layout.fields.iter().map(|&field| self.field_type(field)));
        let definition = quote!(pub struct #state { #(#names: #types),* });
        if layout.holding == Holding::Value {
            return quote! {
                #[derive(Clone, Copy)]
                #definition

                impl Show for #state {
                    fn show(&self, sink: &mut rt::Sink<'_>) -> rt::Shown { #title.show(sink) }
                }
            };
        }
        let holds_objects = |&field: &VarId| {
            matches!(self.module.item_or_self(self.module.variables[field].ty), Kind::Object(_))
        };
        let has_links = layout.fields.iter().any(holds_objects);
        let spares = self.spares(id);
        // An inherited field is then at one offset in every class, and so is found without a branch.
        let order =
            (self.module.families[layout.family].members.len() > 1).then(|| quote!(#[repr(C)]));
        quote! {
            #order
            #definition

            impl rt::State for #state {
                const TITLE: &'static str = #title;
                const HAS_LINKS: bool = #has_links;
                #spares
            }
        }
    }

    /// What lets the nodes of lists and trees be used again.
    fn spares(&mut self, id: LayoutId) -> Option<TokenStream> {
        let module = self.module;
        let layout = &module.layouts[id];
        let links = Vec::from_iter(
            layout
                .fields
                .iter()
                .copied()
                .filter(|&field| !module.is_copy(module.variables[field].ty)),
        );
        if links.is_empty()
            || !links.iter().all(|&field| module.is_link(field))
            || module.families[layout.family].may_hold_rust
        {
            return None;
        }
        // Emptying a tree in the reverse of the order that built it lays the next one out just as well.
        let names = Vec::from_iter(links.iter().rev().map(|&field| self.names.variable(field)));
        let state = &self.names.structs[id];
        Some(quote! {
            const SPARES: Option<&'static rt::LocalKey<rt::Spares<Self>>> = {
                rt::thread_local!(static SPARES: rt::Spares<#state> = const { rt::Spares::new(Vec::new()) });
                Some(&SPARES)
            };

            fn unlink(&self) { #(self.#names.set(None);)* }
        })
    }

    fn family_enum(&mut self, family: FamilyId) -> TokenStream {
        let module = self.module;
        let name = self.names.enums[family].clone();
        let members = &module.families[family].members;
        let class = |layout: LayoutId| &self.program.classes[module.layouts[layout].class];
        let variants = Vec::from_iter(members.iter().map(|&layout| self.variant(layout)));
        let variant_names =
            Vec::from_iter(members.iter().map(|&layout| ident(&class(layout).rust_name)));
        let titles = Vec::from_iter(members.iter().map(|&layout| &*class(layout).name));
        let references =
            Vec::from_iter(members.iter().map(|&layout| self.reference_type(layout, &quote!())));
        let identities =
            Vec::from_iter(members.iter().map(|&layout| match module.layouts[layout].holding {
                Holding::Outsider => quote!(rt::Identity::identity(&*object.0)),
                _ => quote!(rt::Identity::identity(object)),
            }));
        let accessors = self.enum_accessors(members);
        quote! {
            #[derive(Clone)]
            pub enum #name { #(#variant_names(#references)),* }

            impl #name {
                fn __title(&self) -> &'static str { match self { #(#variants(_) => #titles),* } }
                #accessors
            }

            impl rt::Identity for #name {
                fn identity(&self) -> usize { match self { #(#variants(object) => #identities),* } }
            }

            impl PartialEq for #name {
                fn eq(&self, other: &Self) -> bool { rt::Identity::identity(self) == rt::Identity::identity(other) }
            }

            impl Show for #name {
                fn show(&self, sink: &mut rt::Sink<'_>) -> rt::Shown { self.__title().show(sink) }
            }
        }
    }

    /// The methods that the code uses to reach a field, or an object whose class it has tested.
    fn enum_accessors(&mut self, members: &[LayoutId]) -> TokenStream {
        let module = self.module;
        let accessor = |name, ty: TokenStream, holders: Vec<TokenStream>, part: TokenStream| {
            let others = (holders.len() < members.len()).then(|| quote!(_ => rt::known(None),));
            quote!(#[inline(always)] fn #name(&self) -> &#ty { match self { #(#holders(object) => #part,)* #others } })
        };
        let mut accessors = TokenStream::new();
        for &layout in members {
            if self.downcasts.contains(&layout) {
                let ty = self.reference_type(layout, &quote!());
                accessors.extend(accessor(
                    self.names.downcasts[layout].clone(),
                    ty,
                    vec![self.variant(layout)],
                    quote!(object),
                ));
            }
            for &field in &module.layouts[layout].fields {
                if self.accessors.remove(&field) {
                    let holders = members
                        .iter()
                        .filter(|&&holder| module.layouts[holder].fields.contains(&field));
                    let holders = holders.map(|&holder| self.variant(holder)).collect();
                    let name = self.names.variable(field);
                    accessors.extend(accessor(
                        name.clone(),
                        self.field_type(field),
                        holders,
                        quote!(&object.#name),
                    ));
                }
            }
        }
        accessors
    }

    /// What lets the letter hold, show and compare the Rust values of an interface.
    fn interface_items(&mut self, id: LayoutId) -> TokenStream {
        let program = self.program;
        let layout = &self.module.layouts[id];
        let path = type_path(program, layout.class);
        let own_object = object_method(program, layout.class);
        let address = address_method(program, layout.class);
        let title = &*program.classes[layout.class].name;
        let any = self.object_type(Shape::Any(layout.family), &quote!());
        let variant = self.variant(id);
        let narrower = self.module.families[layout.family].members.iter().filter(|&&member| {
            let member = &self.module.layouts[member];
            member.holding == Holding::Outsider && program.descends(member.class, layout.class)
        });
        let narrower = narrower.map(|&member| self.variant(member));
        quote! {
            impl dyn #path {
                fn __outsider(object: &dyn #path) -> Option<&dyn #path> {
                    let Some(own) = #path::#own_object(object) else { return Some(object) };
                    #(if let #narrower(outsider) = own { return Some(&*outsider.0); })*
                    None
                }

                fn __adopt(object: Rc<dyn #path>) -> #any {
                    #path::#own_object(&*object).cloned().unwrap_or_else(|| #variant(Object::new(rt::Outsider(object))))
                }
            }

            impl rt::Interface for dyn #path {
                const TITLE: &'static str = #title;
            }

            impl rt::Identity for dyn #path + '_ {
                fn identity(&self) -> usize { #path::#address(self) }
            }

            impl Show for dyn #path + '_ {
                fn show(&self, sink: &mut rt::Sink<'_>) -> rt::Shown {
                    #path::#own_object(self).map_or(#title, #any::__title).show(sink)
                }
            }
        }
    }
}
