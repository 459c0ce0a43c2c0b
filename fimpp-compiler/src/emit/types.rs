//! The Rust type of each representation.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::surface::type_path;
use crate::lowered::{
    ArrayId, Holding, Kind, LayoutId, Shape, Storage, Ty, VarId, VariableKind, Width,
};

impl Emitter<'_> {
    pub fn rust_type(&mut self, ty: Ty) -> TokenStream {
        wrapped(ty, self.kind_type(ty.kind))
    }

    /// Like [`Self::rust_type`]. A variable that may hold what Rust has lent gets the `lifetime`.
    pub fn variable_type(&mut self, id: VarId, lifetime: &TokenStream) -> TokenStream {
        let variable = &self.module.variables[id];
        let is_local = matches!(variable.kind, VariableKind::Local | VariableKind::Temporary);
        match self.rust_class_of(variable.ty).filter(|_| is_local || variable.is_borrower) {
            Some(class) => wrapped(variable.ty, self.handle_type(class, lifetime)),
            None => self.rust_type(variable.ty),
        }
    }

    pub fn kind_type(&mut self, kind: Kind) -> TokenStream {
        match kind {
            Kind::Unit => quote!(()),
            Kind::Truth => quote!(bool),
            Kind::Character => quote!(char),
            Kind::Number(Width::Whole(_)) => quote!(i64),
            Kind::Number(Width::Guarded) => quote!(Number),
            Kind::Number(Width::Double) => quote!(f64),
            Kind::Word => quote!(Word),
            Kind::Characters => quote!(rt::Characters<'_>),
            Kind::Array(array, storage) => {
                let slot = self.slot_type(array);
                match storage {
                    Storage::Shared => quote!(Array<#slot>),
                    Storage::Owned => quote!(List<#slot>),
                    Storage::Mutable => quote!(&mut List<#slot>),
                    Storage::Slice if self.module.items[array] == Ty::GUARDED.kind => {
                        quote!(&List<#slot>)
                    }
                    Storage::Slice => quote!(&[#slot]),
                    Storage::View => quote!(View<'_, #slot>),
                }
            }
            Kind::Object(shape) => self.object_type(shape, &TokenStream::new()),
            Kind::Count(width) => {
                let number = self.kind_type(Kind::Number(width));
                quote!(rt::Count<#number>)
            }
            Kind::Progress => quote!(rt::Progress),
            Kind::Sites => quote!(&'static [Site]),
            Kind::Level => quote!(_),
        }
    }

    /// A number has a code of its own for a gap.
    pub fn slot_type(&mut self, array: ArrayId) -> TokenStream {
        let item = Ty::of(self.module.items[array]);
        self.rust_type(item.optional(item.width().is_none()))
    }

    /// `home` is the path of the private module, from where the type is to stand.
    pub fn object_type(&mut self, shape: Shape, home: &TokenStream) -> TokenStream {
        self.families.insert(self.module.family_of(shape));
        match shape {
            Shape::One(layout) => self.reference_type(layout, home),
            Shape::Any(family) => {
                self.enums.insert(family);
                let name = &self.names.enums[family];
                quote!(#home #name)
            }
            Shape::Lent(interface, _) => {
                let interface = type_path(self.program, interface);
                quote!(&dyn #interface)
            }
        }
    }

    pub fn reference_type(&self, layout: LayoutId, home: &TokenStream) -> TokenStream {
        let state = &self.names.structs[layout];
        match self.module.layouts[layout].holding {
            Holding::Counted => quote!(#home Object<#home #state>),
            Holding::Value => quote!(#home #state),
            Holding::Foreign => {
                self.handle_type(self.module.layouts[layout].class, &quote!('static))
            }
            Holding::Outsider => {
                let interface = type_path(self.program, self.module.layouts[layout].class);
                quote!(#home Object<rt::Outsider<dyn #interface>>)
            }
        }
    }
}

fn wrapped(ty: Ty, kind: TokenStream) -> TokenStream {
    let value = if ty.is_reference { quote!(&#kind) } else { kind };
    if ty.is_optional { quote!(Option<#value>) } else { value }
}
