//! Values as text, to print or to join.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form};
use crate::program::{Expr, ExprKind, Literal, Type};

impl Emitter<'_> {
    pub fn join(&mut self, parts: &[Expr]) -> Code {
        let parts = self.parts(parts, "");
        Code::new(quote!(Word::join(#parts)), Form::plain(Type::WORD))
    }

    /// A slice of things to show, ending with `end`.
    pub fn parts(&mut self, parts: &[Expr], end: &str) -> TokenStream {
        let last_effect = parts.iter().rposition(|part| part.has_effects).unwrap_or(0);
        let (mut shown, mut text) = (Vec::new(), String::new());
        for (index, part) in parts.iter().enumerate() {
            match &part.kind {
                ExprKind::Literal(Literal::Text(literal)) => text.push_str(literal),
                ExprKind::Literal(Literal::Character(literal)) => text.push(*literal),
                _ => {
                    shown.extend((!text.is_empty()).then(|| quote!(#text)));
                    text.clear();
                    let value = self.natural_items(part);
                    // An array is shown as it was before a later part could write to it.
                    let value = if part.ty.is_array() && index < last_effect {
                        Self::text(value)
                    } else {
                        value
                    };
                    shown.push(value.copied().at_least(Binding::Prefix));
                }
            }
        }
        text.push_str(end);
        shown.extend((!text.is_empty()).then(|| quote!(#text)));
        quote!(&[#(&#shown),*])
    }

    pub fn text(value: Code) -> Code {
        let form = Form::plain(Type::WORD).optional(value.form.optional);
        let (receiver, optional) = (value.receiver(), value.optional_reference());
        let tokens = match (value.form.ty, form.optional) {
            (Type::CHARACTER, false) => quote!(Word::from(#value)),
            (Type::CHARACTER, true) => quote!(#receiver.map(Word::from)),
            (_, false) => {
                let part = value.copied().at_least(Binding::Prefix);
                quote!(Word::join(&[&#part]))
            }
            (_, true) => quote!(#optional.map(|value| Word::join(&[&value]))),
        };
        Code::new(tokens, form)
    }
}
