//! Comparisons.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Code, Precedence};
use super::{Emitter, numbers};
use crate::lowered::{Expr, Kind, Shape, SiteId, Ty};
use crate::program::Relation;

impl Emitter<'_> {
    pub fn comparison(
        &mut self,
        expr: &Expr,
        relation: Relation,
        site: SiteId,
        [left, right]: [&Code; 2],
    ) -> Code {
        let [ours, theirs] = [0, 1].map(|index| expr.operands[index].ty);
        let sign = sign(relation);
        let is_equality = matches!(relation, Relation::Equal | Relation::Unequal);
        let equality = |equal: TokenStream| match relation {
            Relation::Equal => Code::new(equal, Precedence::Loose),
            _ => Code::new(quote!(!#equal), Precedence::Loose),
        };
        let receiver = left.receiver();
        match ours.kind {
            Kind::Array(..) if !is_equality => {
                let site = self.site(site);
                let other = right.receiver();
                Code::atom(
                    quote!(#receiver.order(#other.as_items(), #site).is_some_and(|order| order #sign ::core::cmp::Ordering::Equal)),
                )
            }
            Kind::Array(..) if ours.is_optional => equality(quote!(match (#left, #right) {
                (Some(left), Some(right)) => left.equals(right.as_items()),
                (left, right) => left.is_none() && right.is_none(),
            })),
            Kind::Array(..) => {
                let other = right.receiver();
                equality(quote!(#receiver.equals(#other.as_items())))
            }
            Kind::Object(shape) if ours.kind != theirs.kind || matches!(shape, Shape::Lent(..)) => {
                let identity = |object: &Code| match ours.is_optional {
                    true => Code::atom(quote!(Option::map(#object, rt::Identity::identity))),
                    false => Code::atom(quote!(rt::Identity::identity(#object))),
                };
                Code::infix(&identity(left), &sign, &identity(right), Precedence::Comparison)
            }
            _ if is_equality && ours == Ty::DOUBLE => equality(quote!(rt::same(#left, #right))),
            _ => Code::infix(
                &numbers::typed_beside(&expr.operands, left),
                &sign,
                right,
                Precedence::Comparison,
            ),
        }
    }
}

fn sign(relation: Relation) -> TokenStream {
    match relation {
        Relation::Equal => quote!(==),
        Relation::Unequal => quote!(!=),
        Relation::Less => quote!(<),
        Relation::AtMost => quote!(<=),
        Relation::Greater => quote!(>),
        Relation::AtLeast => quote!(>=),
    }
}
