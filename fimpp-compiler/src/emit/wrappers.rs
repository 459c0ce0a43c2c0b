//! The bodies of the public functions, which pass Rust's values to an entry and its result back.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::code::{Code, Precedence};
use super::rust_types::Handover;
use super::surface::Bodies;
use crate::lowered::{Shape, Storage, Ty, VarId, VariableKind};
use crate::program::{ClassId, Export, Item, Passing, Type, VariableId};

/// The statements around an entry's body.
#[derive(Default)]
struct Frame {
    before: TokenStream,
    after: TokenStream,
}

impl Emitter<'_> {
    /// Turns the wrapper's parameter `name` into the entry's, under the same name.
    fn receive(
        &mut self,
        written: VariableId,
        parameter: VarId,
        name: &Ident,
        in_trait: bool,
        frame: &mut Frame,
    ) {
        let variable = &self.module.variables[parameter];
        let ty = variable.ty;
        let written_type = self.program.variables[written].ty;
        let passing = self.program.variables[written].passing;
        let lent_title = self.rust_title(written_type).filter(|_| passing != Passing::Owned);
        let value = match (written_type, ty.storage()) {
            (Type::Many(item), _) if variable.kind == VariableKind::Loan => {
                return self.receive_loan(written, item, ty, name, frame);
            }
            // Numbers are stored as Rust stores them, so a method that only borrows needs no copy.
            (Type::NUMBERS, Some(Storage::Slice)) => return,
            (Type::NUMBERS, Some(Storage::View)) => quote!(View { slots: #name, first_gap: None }),
            (_, Some(storage)) => {
                let list = self.imported(written_type, ty, &quote!(#name));
                frame.before.extend(quote!(let mut #name = #list;));
                let array = self.change_kind(
                    ty.stored(Storage::Owned).kind,
                    ty.stored(storage).kind,
                    &Code::atom(quote!(#name)),
                );
                quote!(#array)
            }
            _ if lent_title.is_some() && passing == Passing::Mutable => {
                quote!(rt::Foreign::lent_mut(#lent_title, #name))
            }
            _ if lent_title.is_some() => quote!(rt::Foreign::lent(#lent_title, #name)),
            _ if self.module.is_copy(ty.owned()) => return,
            (Type::One(Item::Object(class)), _)
                if self.program.classes[class].is_interface && !in_trait =>
            {
                self.adopt(class, &quote!(Rc::new(Clone::clone(#name))))
            }
            _ => self.imported(written_type, ty, &quote!(#name)),
        };
        let reference = ty.is_reference.then(|| quote!(&));
        frame.before.extend(quote!(let mut #name = #reference #value;));
    }

    fn receive_loan(
        &mut self,
        written: VariableId,
        item: Item,
        ty: Ty,
        name: &Ident,
        frame: &mut Frame,
    ) {
        let loan = self.names.temporary("loan");
        let is_shared = ty.storage() == Some(Storage::Shared);
        let holder = self
            .kind_type(ty.stored(if is_shared { Storage::Shared } else { Storage::Owned }).kind);
        let kind = self.module.item_or_self(ty);
        let rust_title = self.rust_title(Type::One(item));
        let lent = if item == Item::Number {
            quote!(rt::lend_numbers::<#holder>(#name))
        } else if rust_title.is_some() {
            quote!(rt::lend_values::<_, #holder>(#name, #rust_title))
        } else {
            let slot = self.rust_type(Ty::of(kind).optional(true));
            let to_letter = self.item_from_rust(item, kind, &quote!(item));
            let to_rust = self.item_to_rust(item, kind, &Code::atom(quote!(item)));
            let zero = if let Item::Object(_) = item {
                quote!(None)
            } else {
                quote!(Some(Default::default()))
            };
            quote!(rt::lend_copy::<_, #slot, #holder>(#name, |item| #to_letter, |item| #to_rust, || #zero))
        };
        let (array, list) = match (is_shared, ty.is_reference) {
            (false, _) => (quote!(&mut #loan.array), quote!(#loan.array)),
            (true, true) => (quote!(&#loan.array), quote!(#loan.array.write())),
            (true, false) => (quote!(#loan.array.clone()), quote!(#loan.array.write())),
        };
        frame.before.extend(quote!(let mut #loan = #lent; let #name = #array;));
        let span = self.program.variables[written].span;
        let site = self.site_at(span, &self.sources.excerpt(span));
        frame.after.extend(match rust_title {
            Some(_) => quote!(rt::refuse_losses(&#list, &#site);),
            None => self.close_gaps(item, &list, &quote!(&#site)),
        });
    }

    fn receive_object(&mut self, class: ClassId, this: VarId, object: TokenStream) -> TokenStream {
        let ty = self.module.variables[this].ty;
        let object = self.borrowed_object(class, ty.kind, &Code::new(object, Precedence::Prefix));
        let name = self.names.declare(this);
        if self.module.is_copy(ty) {
            quote!(let #name = #object;)
        } else {
            quote!(let #name = Clone::clone(#object);)
        }
    }
}

impl Bodies for Emitter<'_> {
    fn handled_type(&mut self, class: ClassId) -> TokenStream {
        self.object_type(self.module.handles[&class], &quote!(super::))
    }

    fn title(&self, class: ClassId, object: &TokenStream) -> TokenStream {
        let title = &*self.program.classes[class].name;
        if let Shape::One(_) = self.module.handles[&class] {
            quote!(#title)
        } else {
            quote!(#object.__title())
        }
    }

    fn identity(&self) -> TokenStream {
        quote!(rt::Identity::identity(self))
    }

    fn wrapper(
        &mut self,
        export: &Export,
        object: Option<TokenStream>,
        names: &[Ident],
        in_trait: bool,
    ) -> TokenStream {
        let program = self.program;
        let method = &program.methods[export.method];
        let entry = &self.module.functions
            [self.module.entries[&(export.method, program.gives_option(export))]];
        let (this, parameters) = entry.parameters.split_at(entry.parameters.len() - names.len());
        self.names.start_function();
        self.note_uses(&entry.body);
        parameters
            .iter()
            .zip(names)
            .for_each(|(&parameter, name)| self.names.bind(parameter, name));

        let mut frame = Frame::default();
        frame.before.extend(self.takes_snapshots.then(|| quote!(rt::restore_snapshots();)));
        frame.before.extend(self.needs_preparing().then(|| quote!(super::prepare();)));
        let class = method.this.and_then(|this| program.variables[this].ty.class());
        if let (Some(class), &[this], Some(object)) = (class, this, object) {
            frame.before.extend(self.receive_object(class, this, object));
        }
        for ((&written, &parameter), name) in method.parameters.iter().zip(parameters).zip(names) {
            self.receive(written, parameter, name, in_trait, &mut frame);
        }
        let Frame { before, after } = frame;
        let body = self.body(&entry.body);
        let Some(result) = entry.result else {
            return self.located(quote!(#before #body #after), method.span);
        };
        let written = program.result_type(export.method);
        if written.is_scalar() && after.is_empty() {
            return self.located(quote!(#before #body), method.span);
        }
        let name = self.names.temporary("result");
        let site = self.site_at(method.span, &method.name);
        let value = self.exported(
            written,
            self.module.variables[result].ty,
            &quote!(#name),
            Handover::Result,
            &quote!(&#site),
        );
        let mut run = quote!(#before let #name = { #body }; #after);
        if self.rust_title(written).is_some() {
            // The parameters go first, so that a value which only they shared needs no clone.
            run = quote!(let #name = { #run #name };);
        }
        self.located(quote!(#run #value), method.span)
    }
}
