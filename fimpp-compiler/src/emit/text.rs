//! Values as text, to print or to join.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form};
use crate::program::{Expr, ExprKind, Literal, Stream, Type, VariableId};

impl Emitter<'_> {
    pub fn join(&mut self, parts: &[Expr]) -> Code {
        let parts = self.parts(parts, "");
        Code::new(quote!(Word::join(#parts)), Form::plain(Type::WORD))
    }

    pub fn say(&mut self, stream: Stream, parts: &[Expr]) -> TokenStream {
        let parts = self.parts(parts, if stream == Stream::OutputInline { "" } else { "\n" });
        if stream == Stream::Errors { quote!(rt::shout(#parts);) } else { quote!(rt::say(#parts);) }
    }

    pub fn prompt(&mut self, parts: &[Expr]) -> TokenStream {
        let parts = self.parts(parts, "");
        quote!(rt::prompt(#parts);)
    }

    pub fn append(&mut self, word: VariableId, parts: &[Expr]) -> TokenStream {
        let (name, parts) = (self.names.variable(word), self.parts(parts, ""));
        let as_text =
            self.facts.may_be_nothing[word].then(|| quote!(.get_or_insert(Word::ascii("nothing"))));
        quote!(#name #as_text.append(#parts);)
    }

    /// A slice of things to show, ending with `end`.
    pub fn parts(&mut self, parts: &[Expr], end: &str) -> TokenStream {
        let last_effect = parts.iter().rposition(|part| part.effects.any()).unwrap_or(0);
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
