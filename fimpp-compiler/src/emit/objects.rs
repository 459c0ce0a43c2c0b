//! Objects.
//!
//! Classes that are related share one struct, which has a tag and all their fields. So an upcast
//! costs nothing, and a Rust value behind an interface is just one more tag.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::Emitter;
use super::code::{Code, Form, Hold};
use super::handles::object_method;
use super::names::ident;
use super::surface::type_path;
use crate::order::SortedSet;
use crate::program::{ClassId, Expr, Item, Type, VariableId, VariableKind};
use crate::table::Map;

impl Emitter<'_> {
    /// The struct and the tag's enum that a class shares with its family.
    pub fn family_types(&mut self, class: ClassId) -> [Ident; 2] {
        let family = self.program.classes[class].family;
        self.families.insert(family);
        ["State", "Class"]
            .map(|suffix| format_ident!("{}{suffix}", self.program.classes[family].rust_name))
    }

    pub fn object_type(&mut self, class: ClassId) -> TokenStream {
        let [state, _] = self.family_types(class);
        quote!(Object<#state>)
    }

    pub fn lent_type(&self, interface: ClassId) -> TokenStream {
        let interface = type_path(self.program, interface);
        quote!(&dyn #interface)
    }

    fn tag(&mut self, class: ClassId) -> TokenStream {
        let ([_, tags], name) =
            (self.family_types(class), ident(&self.program.classes[class].rust_name));
        quote!(#tags::#name)
    }

    pub fn allocate(&mut self, class: ClassId) -> Code {
        let ([state, _], tag) = (self.family_types(class), self.tag(class));
        Code::new(quote!(#state::new(#tag)), Form::plain(Type::object(class)))
    }

    pub fn object(&mut self, object: &Expr) -> Code {
        let object = self.natural(object).known();
        self.as_object(object)
    }

    /// A lent object is a letter's own wherever the program uses it as one.
    pub fn as_object(&self, value: Code) -> Code {
        let Hold::Lent(interface) = value.hold else { return value };
        let (receiver, method) = (value.receiver(), object_method(self.program, interface));
        Code::new(quote!(rt::known(#receiver.#method())), value.form).held(Hold::Reference)
    }

    pub fn is_one_of(&mut self, object: &Expr, classes: &[ClassId]) -> Code {
        let object = self.object(object).receiver();
        let tags = Vec::from_iter(classes.iter().map(|&class| self.tag(class)));
        Code::new(quote!(::core::matches!(#object.class, #(#tags)|*)), Form::plain(Type::ARGUMENT))
    }

    /// The Rust value behind an interface's object, as an `Option`.
    pub fn outsider(&self, object: &Code) -> TokenStream {
        let (interface, object) = (
            object.form.ty.class().map(|class| type_path(self.program, class)),
            object.reference(),
        );
        quote!(<dyn #interface>::__outsider(#object))
    }

    pub fn is_outsider(&self, object: &Code) -> Code {
        let outsider = self.outsider(object);
        Code::new(quote!(#outsider.is_some()), Form::plain(Type::ARGUMENT))
    }

    /// An object for an `Rc<dyn Interface>`.
    pub fn adopt(&self, interface: ClassId, shared: &TokenStream) -> TokenStream {
        let interface = type_path(self.program, interface);
        quote!(<dyn #interface>::__adopt(#shared))
    }

    /// What tells an object from all others, as an `Option`.
    pub fn address(&self, object: &Code) -> TokenStream {
        let optional = object.optional_reference();
        match object.hold {
            Hold::Lent(interface) => {
                let method = object_method(self.program, interface);
                quote!(#optional.map(|lent| lent.#method().map_or(rt::address(lent), |object| rt::address(&**object))))
            }
            _ => quote!(#optional.map(|object| rt::address(&**object))),
        }
    }

    /// Each family that the code has mentioned.
    pub fn families(&mut self) -> TokenStream {
        let mut items = TokenStream::new();
        let mut members = Map::<ClassId, (Vec<ClassId>, Vec<VariableId>)>::default();
        for (id, class) in self.program.classes.iter() {
            members.entry(class.family).or_default().0.push(id);
        }
        for (id, variable) in self.program.variables.iter() {
            if let VariableKind::Field { class, is_static: false, .. } = variable.kind {
                members.entry(self.program.classes[class].family).or_default().1.push(id);
            }
        }
        // A family's fields may mention further families.
        let mut written = SortedSet::default();
        while let Some(family) = self.families.pop_first() {
            if written.insert(family) {
                let (classes, fields) = &members[&family];
                items.extend(self.family(classes, fields));
            }
        }
        items
    }

    fn family(&mut self, classes: &[ClassId], fields: &[VariableId]) -> TokenStream {
        let program = self.program;
        let [state, tags] = self.family_types(classes[0]);
        let mut names = Vec::from_iter(fields.iter().map(|&field| self.names.variable(field)));
        let mut cells = Vec::from_iter(fields.iter().map(|&field| {
            let (form, ty) = (self.stored_form(field), self.rust_type(self.stored_form(field)));
            match form.ty {
                Type::One(Item::Object(class)) => {
                    let [state, _] = self.family_types(class);
                    quote!(Link<#state>)
                }
                Type::Many(Item::Object(_)) => quote!(Links<#ty>),
                _ if form.is_copy() => quote!(Cell<#ty>),
                _ => quote!(Field<#ty>),
            }
        }));
        for &field in fields.iter().filter(|field| program.lazy_fields.contains(field)) {
            names.push(self.names.progress(field));
            cells.push(quote!(rt::Progress));
        }
        let is_own_link = |field: &VariableId| matches!(program.variables[*field].ty, Type::One(Item::Object(class)) if classes.contains(&class));
        let is_plain = classes.iter().all(|&class| !program.classes[class].is_interface)
            // Even an empty array is an allocation.
            && fields.iter().all(|&field| !program.variables[field].ty.is_array());
        let reuse = (is_plain && fields.iter().any(is_own_link)).then(|| reuse(&state, &names));
        let tagged = Vec::from_iter(
            classes
                .iter()
                .copied()
                .filter(|&class| program.api.is_some() || !program.classes[class].is_interface),
        );
        let variants = tagged.iter().map(|&class| {
            let (name, interface) =
                (ident(&program.classes[class].rust_name), type_path(program, class));
            if program.classes[class].is_interface {
                quote!(#name(Rc<dyn #interface>))
            } else {
                quote!(#name)
            }
        });
        let patterns = Vec::from_iter(tagged.iter().map(|&class| self.tag(class)));
        let titles = tagged.iter().map(|&class| &*program.classes[class].name);
        let interfaces = tagged.iter().filter(|&&class| program.classes[class].is_interface);
        let interfaces = TokenStream::from_iter(
            interfaces.map(|&interface| self.interface_helpers(interface, &tagged)),
        );
        quote! {
            enum #tags { #(#variants),* }

            pub struct #state { class: #tags, #(#names: #cells),* }

            impl rt::Reusable for #state { #reuse }

            impl #state {
                fn new(class: #tags) -> Object<Self> {
                    Object::new(Self { class, #(#names: Default::default()),* })
                }

                fn __title(&self) -> &'static str {
                    match self.class { #(#patterns { .. } => #titles),* }
                }
            }

            impl Show for #state {
                fn show(&self, text: &mut Vec<u8>) -> rt::Shown {
                    self.__title().show(text)
                }
            }

            #interfaces
        }
    }

    fn interface_helpers(&mut self, interface: ClassId, family: &[ClassId]) -> TokenStream {
        let program = self.program;
        let (path, own_object, title) = (
            type_path(program, interface),
            object_method(program, interface),
            &*program.classes[interface].name,
        );
        let ([state, _], tag) = (self.family_types(interface), self.tag(interface));
        let narrower = family.iter().filter(|&&class| {
            program.classes[class].is_interface && program.descends(class, interface)
        });
        let narrower = Vec::from_iter(narrower.map(|&class| self.tag(class)));
        quote! {
            impl dyn #path {
                fn __outsider(object: &dyn #path) -> Option<&dyn #path> {
                    let Some(own) = object.#own_object() else { return Some(object) };
                    #(if let #narrower(outsider) = &own.class { return Some(&**outsider); })*
                    None
                }

                fn __adopt(object: Rc<dyn #path>) -> Object<#state> {
                    #path::#own_object(&*object).cloned().unwrap_or_else(|| #state::new(#tag(object)))
                }
            }

            impl Show for dyn #path + '_ {
                fn show(&self, text: &mut Vec<u8>) -> rt::Shown {
                    self.#own_object().map_or(#title, |object| object.__title()).show(text)
                }
            }
        }
    }
}

/// What lets the nodes of lists and trees be used again.
fn reuse(state: &impl ToTokens, fields: &[Ident]) -> TokenStream {
    // Emptying a tree in the reverse of the order that built it lays the next one out just as well.
    let fields = fields.iter().rev();
    quote! {
        const SPARES: Option<&'static rt::LocalKey<rt::Spares<Self>>> = {
            rt::thread_local!(static SPARES: rt::Spares<#state> = const { Field::new(Vec::new()) });
            Some(&SPARES)
        };

        #[inline(always)]
        fn clear(&mut self) { #(self.#fields = Default::default();)* }
    }
}
