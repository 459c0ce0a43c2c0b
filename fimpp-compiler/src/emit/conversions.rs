//! Changes of representation.

use quote::quote;

use super::code::{Code, Precedence};
use super::handles::object_method;
use super::{Emitter, numbers};
use crate::lowered::{Conversion, Expr, Interval, Kind, Op, Shape, Storage, Ty, Width};

impl Emitter<'_> {
    pub fn conversion(
        &mut self,
        conversion: Conversion,
        operand: &Expr,
        to: Ty,
        value: &Code,
    ) -> Code {
        let from = operand.ty;
        // Borrowing a moved local must not prolong the life of a Rust value in it, nor that of a
        // word, which would make a write to another holder of that word copy it.
        let is_dropped = matches!(operand.op, Op::Move(_))
            && (self.module.may_hold_rust(from) || from.kind == Ty::WORD.kind)
            && conversion == Conversion::Borrow;
        let value = if is_dropped { value.in_braces() } else { numbers::typed(operand, value) };
        let receiver = value.receiver();
        match conversion {
            Conversion::Present => Code::atom(quote!(Some(#value))),
            Conversion::AssumePresent => Code::atom(quote!(rt::known(#value))),
            Conversion::Borrow if from.is_optional => Code::atom(quote!(#receiver.as_ref())),
            Conversion::Borrow => value.behind(&quote!(&)),
            Conversion::Clone if from.is_optional => Code::atom(quote!(#receiver.cloned())),
            // A field or an interface may have a method by this name.
            Conversion::Clone if from.shape().is_some() => Code::atom(quote!(Clone::clone(#value))),
            Conversion::Clone => Code::atom(quote!(#receiver.clone())),
            _ if from.is_optional => {
                let inner = self.change_kind(from.kind, to.kind, &Code::atom(quote!(value)));
                Code::atom(quote!(#receiver.map(|value| #inner)))
            }
            _ => self.change_kind(from.kind, to.kind, &value),
        }
    }

    /// An object of one class is owned, and one of any class is borrowed. So is a shared array.
    pub fn change_kind(&mut self, from: Kind, to: Kind, value: &Code) -> Code {
        match (from, to) {
            _ if self.module.are_alike(from, to) => value.clone(),
            (Kind::Number(from), Kind::Number(to)) => change_width(from, to, value),
            (Kind::Object(from), Kind::Object(to)) => self.change_shape(from, to, value),
            (Kind::Array(_, from), Kind::Array(_, to)) => change_storage(from, to, value),
            _ => unreachable!("{from:?} does not convert to {to:?}"),
        }
    }

    fn change_shape(&mut self, from: Shape, to: Shape, object: &Code) -> Code {
        let target = self.object_type(to, &quote!());
        let receiver = object.receiver();
        Code::atom(match (from, to) {
            (_, Shape::Lent(..)) => {
                let object = object.at_least(Precedence::Prefix);
                // A closure's result does not coerce by itself, and rustc has a lint against a cast.
                quote!(rt::identity::<#target>(&*#object))
            }
            (Shape::Lent(interface, _), _) => {
                let own_object = object_method(self.program, interface);
                quote!(rt::known(#receiver.#own_object()))
            }
            (_, Shape::One(layout)) => {
                self.downcasts.insert(layout);
                let downcast = &self.names.downcasts[layout];
                quote!(#receiver.#downcast())
            }
            (Shape::One(layout), _) => {
                let variant = self.variant(layout);
                quote!(#variant(#object))
            }
            (Shape::Any(_), Shape::Any(_)) => unreachable!("no object is of two families"),
        })
    }
}

fn change_width(from: Width, to: Width, number: &Code) -> Code {
    let is_small = |interval| Interval::SMALL.holds(interval);
    let receiver = number.receiver();
    let operand = number.at_least(Precedence::Prefix);
    match (from, to) {
        (Width::Whole(interval), Width::Guarded) if is_small(interval) => {
            Code::atom(quote!(Number::small(#number)))
        }
        (Width::Whole(_), Width::Guarded) => Code::atom(quote!(Number::whole(#number))),
        (Width::Whole(_), _) => Code::new(quote!(#operand as f64), Precedence::Loose),
        (Width::Guarded, Width::Whole(interval)) if is_small(interval) => {
            Code::atom(quote!(#receiver.assume_small()))
        }
        (Width::Guarded, Width::Whole(_)) => Code::atom(quote!(#receiver.assume_whole())),
        (Width::Guarded, _) => Code::atom(quote!(#receiver.double())),
        (Width::Double, Width::Whole(_)) => Code::new(quote!(#operand as i64), Precedence::Loose),
        (Width::Double, _) => Code::atom(quote!(Number::from(#number))),
    }
}

fn change_storage(from: Storage, to: Storage, array: &Code) -> Code {
    let receiver = array.receiver();
    let list = match (from, to) {
        (_, Storage::Shared) => return Code::atom(quote!(Array::from(#array))),
        (Storage::Shared, Storage::Mutable) => Code::atom(quote!(#receiver.write())),
        (Storage::Shared, _) => Code::atom(quote!(#receiver.read())),
        _ => Code::atom(receiver),
    };
    match to {
        Storage::Mutable => list.behind(&quote!(&mut)),
        Storage::View => Code::atom(quote!(#list.view())),
        // Where a slice is wanted, Rust makes one of it.
        _ => list.behind(&quote!(&)),
    }
}
