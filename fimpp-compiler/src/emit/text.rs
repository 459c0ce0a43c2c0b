//! Values as text, to print or to join.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::code::{Binding, Code, Form};
use crate::program::{Expr, ExprKind, Literal, Stream, Type, VariableId};
use crate::source::Span;

impl Emitter<'_> {
    pub fn join(&mut self, parts: &[Expr]) -> Code {
        let (site, parts) = (self.site_of_parts(parts), self.parts(parts, ""));
        Code::new(quote!(Word::join(#parts, #site)), Form::plain(Type::WORD))
    }

    /// Where joining `parts` would run out of memory.
    fn site_of_parts(&mut self, parts: &[Expr]) -> TokenStream {
        let span = parts.first().map_or(self.program.methods[self.method].span, |first| first.span);
        self.site(span, "")
    }

    pub fn say(&mut self, stream: Stream, parts: &[Expr]) -> TokenStream {
        let parts = self.parts(parts, if stream == Stream::OutputInline { "" } else { "\n" });
        if stream == Stream::Errors { quote!(rt::shout(#parts);) } else { quote!(rt::say(#parts);) }
    }

    pub fn prompt(&mut self, parts: &[Expr]) -> TokenStream {
        let question = self.join(parts);
        quote!(rt::prompt(&#question);)
    }

    pub fn append(&mut self, word: VariableId, parts: &[Expr]) -> TokenStream {
        let (name, site) = (self.names.variable(word), self.site_of_parts(parts));
        let mut steps = TokenStream::new();
        let (append, parts) = match parts {
            [last]
                if self.form_of(last).ty == Type::CHARACTER
                    && !self.form_of(last).optional
                    && !last.effects.any() =>
            {
                let (character, name) = (self.natural(last), self.names.temporary("character"));
                steps = quote!(let #name = #character;);
                (quote!(push), quote!(#name))
            }
            _ => (quote!(append), self.parts(parts, "")),
        };
        let as_text =
            self.facts.may_be_nothing[word].then(|| quote!(.get_or_insert(Word::ascii("nothing"))));
        quote!(#steps #name #as_text.#append(#parts, #site);)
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
                        self.text(value, part.span)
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

    pub fn text(&mut self, value: Code, span: Span) -> Code {
        let site = self.site(span, "");
        let form = Form::plain(Type::WORD).optional(value.form.optional);
        let (receiver, optional) = (value.receiver(), value.optional_reference());
        let tokens = match (value.form.ty, form.optional) {
            (Type::CHARACTER, false) => quote!(Word::from(#value)),
            (Type::CHARACTER, true) => quote!(#receiver.map(Word::from)),
            (_, false) => {
                let part = value.copied().at_least(Binding::Prefix);
                quote!(Word::join(&[&#part], #site))
            }
            (_, true) => quote!(#optional.map(|value| Word::join(&[&value], #site))),
        };
        Code::new(tokens, form)
    }
}
