//! Diagnostics as rustc errors and warnings.
//!
//! Stable Rust cannot point inside a literal or into another file, so for verbatim text the
//! message itself quotes the line.

use std::fmt::Write;

use fimpp_compiler::diagnostic::{Diagnostic, Help};
use fimpp_compiler::embedding::Mistake;
use fimpp_compiler::limits::ERRORS_SHOWN;
use fimpp_compiler::order::SortedSet;
use fimpp_compiler::source::{Form, Sources, Span};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use unicode_width::UnicodeWidthStr;

use crate::forbidden;

/// Characters of a line that a message quotes.
const QUOTED_WIDTH: usize = 100;

pub fn errors(all: &[&Diagnostic], sources: &Sources) -> Vec<Mistake> {
    let error = |tokens, message| Mistake { tokens, message };
    let (mut errors, mut blamed) = (Vec::new(), SortedSet::default());
    for one in all.iter().take(ERRORS_SHOWN) {
        errors.push(error(sources.rust_tokens(one.span), message(one, sources)));
        if let Some(tokens) = one.rust_tokens.filter(|_| blamed.insert(&one.message)) {
            errors.push(error(
                tokens,
                format!(
                    "this keeps the letter from calling the function, at {}",
                    sources.location(one.span)
                ),
            ));
        }
    }
    if let Some(first_hidden) = all.get(ERRORS_SHOWN) {
        let (hidden, place) = (all.len() - ERRORS_SHOWN, sources.location(first_hidden.span));
        let count = if hidden == 1 {
            "1 more error is".into()
        } else {
            format!("{hidden} more errors are")
        };
        errors.push(error(
            sources.rust_tokens(first_hidden.span),
            format!("{count} not shown, from {place} on"),
        ));
    }
    errors
}

/// Stable Rust lets a macro warn only through a lint of rustc's, so each is the use of a deprecated
/// field that is named after our lint. A field access is underlined from its first token to its last.
pub fn warnings(all: &[&Diagnostic], sources: &Sources) -> TokenStream {
    let Some((carrier, since)) = all.first().and_then(|_| carrier()) else {
        return TokenStream::new();
    };
    let warning = |diagnostic: &&Diagnostic| {
        let [first, last] = sources.rust_tokens(diagnostic.span);
        let note = message(diagnostic, sources);
        let letter = Ident::new("letter", first);
        let field = Ident::new(diagnostic.lint_name().unwrap_or("warning"), last);
        // Naming `warnings` too keeps this a warning where warnings are denied.
        quote! {
            #[warn(warnings, #carrier)]
            const _: () = {
                struct Lint { #[deprecated(#since note = #note)] #field: () }
                const fn _look(#letter: &Lint) { #letter.#field }
            };
        }
    };
    all.iter().take(ERRORS_SHOWN).map(warning).collect()
}

/// The lint of rustc's that can carry our warnings, and what a deprecation needs to trigger it.
/// One that is forbidden would fail the build, so with both forbidden there are no warnings.
fn carrier() -> Option<(TokenStream, TokenStream)> {
    let forbidden = forbidden::lints();
    let carriers =
        [(quote!(deprecated), quote!()), (quote!(deprecated_in_future), quote!(since = "TBD",))];
    carriers.into_iter().find(|(lint, _)| !forbidden.contains(&lint.to_string()))
}

fn message(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let mut text = diagnostic.message.clone();
    let form = |span| sources.get(sources.holding(span)).form;
    if form(diagnostic.span) == Form::Verbatim {
        text += &quote_line(diagnostic.span, sources);
    }
    if let Some((span, note)) = &diagnostic.related {
        let _ = match form(*span) {
            Form::Verbatim => write!(text, "\nnote: {note}{}", quote_line(*span, sources)),
            Form::BareWords { lines_known: true } => {
                write!(text, "\nnote: {note}: {}", sources.location(*span))
            }
            Form::BareWords { lines_known: false } => Ok(()),
        };
    }
    if let Some(lint) = diagnostic.lint_name().filter(|_| diagnostic.is_error()) {
        let _ = write!(text, "\nnote: the lint `{lint}` is denied by this macro's options");
    }
    for Help { text: help, .. } in &diagnostic.helps {
        // Advice must be something that can be typed where the mistake is.
        let is_bare = form(diagnostic.span) != Form::Verbatim;
        let help = if is_bare { help.replace("That's", "That is") } else { help.clone() };
        let _ = write!(text, "\nhelp: {help}");
    }
    text
}

/// The place, its line, and carets under the span.
fn quote_line(span: Span, sources: &Sources) -> String {
    let source = sources.get(sources.holding(span));
    let (before, after) = source.text.split_at((span.start - source.base) as usize);
    let on_this_line = |character: &char| *character != '\n';
    let mut lead: Vec<_> =
        before.chars().rev().take_while(on_this_line).take(QUOTED_WIDTH).collect();
    let mut rest: Vec<_> = after.chars().take_while(on_this_line).take(QUOTED_WIDTH + 1).collect();
    if lead.len() + rest.len() > QUOTED_WIDTH {
        trim(&mut lead, (QUOTED_WIDTH / 3).max(QUOTED_WIDTH.saturating_sub(rest.len())));
        trim(&mut rest, QUOTED_WIDTH - lead.len());
    }
    // Tabs would move the carets, and control codes the terminal.
    let visible = |&character: &char| if character.is_control() { ' ' } else { character };
    let lead: String = lead.iter().rev().map(visible).collect();
    let marked: String = rest
        .iter()
        .take(sources.text(span).chars().take(rest.len()).count())
        .map(visible)
        .collect();
    let line = lead.clone() + &String::from_iter(rest.iter().map(visible));
    let (location, indent, carets) =
        (sources.location(span), " ".repeat(lead.width()), "^".repeat(marked.width().max(1)));
    let (number, line) = (location.line.to_string(), line.trim_end());
    let margin = " ".repeat(number.len());
    format!("\n{margin}--> {location}\n{margin} |\n{number} | {line}\n{margin} | {indent}{carets}")
}

fn trim(characters: &mut Vec<char>, length: usize) {
    if characters.len() > length {
        characters.truncate(length - 1);
        characters.push('…');
    }
}
