//! Documentation for public items, from a letter's own headers and comments.

use proc_macro2::TokenStream;
use quote::quote;

use crate::program::{Class, Doc, Export, Role};
use crate::source::{Sources, Span};

pub fn for_export(export: &Export, sources: &Sources) -> TokenStream {
    let heading = || plain_text(export.doc.heading, sources);
    let summary = match export.role {
        Role::Main => "Runs the letter's main methods, in order.".into(),
        Role::Constructor if export.doc.heading == Span::default() => {
            "Makes a brand new object.".into()
        }
        Role::Constructor => format!("Makes a brand new object: {}.", heading()),
        Role::Method => heading() + ".",
        Role::Getter => format!("Reads this field: {}.", heading()),
        Role::Setter => format!("Changes this field: {}.", heading()),
        Role::Clearer => format!("Sets this field to `nothing`: {}.", heading()),
    };
    let summary =
        if export.twin_of.is_some() { summary + " Gives `None` for `nothing`." } else { summary };
    attributes(summary, &export.doc, sources)
}

pub fn for_class(class: &Class, sources: &Sources) -> TokenStream {
    let title = plain_text(class.doc.heading, sources);
    let summary = match class.is_interface {
        true => format!("The interface “{title}”, which Rust types may implement too."),
        false => {
            format!("An object of the letter “{title}”. Its clones are handles to the same object.")
        }
    };
    attributes(summary, &class.doc, sources)
}

pub fn for_module(class: &Class, sources: &Sources) -> TokenStream {
    attributes(
        format!("The letter “{}”.", plain_text(class.doc.heading, sources)),
        &class.doc,
        sources,
    )
}

fn attributes(summary: String, doc: &Doc, sources: &Sources) -> TokenStream {
    let comments = doc
        .comments
        .iter()
        .map(|&comment| plain_text(comment, sources))
        .filter(|comment| !comment.is_empty());
    let text = Vec::from_iter([summary].into_iter().chain(comments)).join("\n\n");
    quote!(#[doc = #text])
}

/// The text on one line, with nothing in it that Markdown or rustdoc would take for markup.
fn plain_text(span: Span, sources: &Sources) -> String {
    let mut escaped = String::new();
    for word in sources.text(span).split_whitespace() {
        let is_first = escaped.is_empty();
        escaped.extend((!is_first).then_some(' '));
        for character in word.chars().filter(|character| !character.is_control()) {
            let is_markup = "\\`*_[]<>#|~&$".contains(character)
                || is_first && "-+.)=".contains(character)
                || character == ':' && word.contains("://");
            escaped.extend(is_markup.then_some('\\'));
            escaped.push(character);
        }
    }
    escaped
}
