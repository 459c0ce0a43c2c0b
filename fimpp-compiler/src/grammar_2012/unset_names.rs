//! `unset_name`: a name that nothing can have set, and so stands for its own text.

use std::collections::BTreeSet;

use super::scopes::{Globals, Scope};
use super::tree::{Key, Letter, Name, Statement, as_text, walk};
use crate::diagnostic::{Diagnostic, Diagnostics, Lint, nearest};
use crate::source::Sources;

/// Warns once in each function of each name that it reads, and that nothing can have set.
pub fn warn_of_unset_names(letter: &Letter, sources: &Sources, warnings: &mut Diagnostics) {
    let globals = Globals::of(letter);
    let functions = letter
        .functions
        .iter()
        .map(|function| (&function.parameters[..], &function.body, Some(&function.result)));
    let scopes = Vec::from_iter(functions.chain([(&[][..], &letter.main, None)]).map(
        |(parameters, body, result)| (Scope::of(&globals, parameters, body, result), body, result),
    ));
    let mut set_globally = BTreeSet::from_iter(globals.presets.keys().copied());
    for (scope, ..) in &scopes {
        set_globally.extend(scope.shares.iter().filter(|key| scope.locals.contains_key(*key)));
    }
    for (scope, body, result) in &scopes {
        let mut reported = BTreeSet::<&Key>::new();
        let reads = walk(body).into_iter().flat_map(|statement| {
            statement.reads().into_iter().map(move |name| (name, Role::of(name, statement)))
        });
        for (name, role) in reads.chain(result.map(|name| (name, Role::Result))) {
            if scope.locals.contains_key(&*name.key)
                || set_globally.contains(&*name.key)
                || !reported.insert(&name.key)
            {
                continue;
            }
            let (written, text) = (sources.excerpt(name.span), as_text(&name.key));
            let is_elsewhere =
                scopes.iter().any(|(other, ..)| other.locals.contains_key(&*name.key));
            let warning = warnings.warn(
                Lint::UnsetName,
                name.span,
                format!("nothing sets `{written}` here, so it is the text \"{text}\""),
            );
            if is_elsewhere {
                warning.help(format!(
                    "a function keeps its variables to itself, until it says `Yes, that {written}.`"
                ));
            } else if let Some(guess) = nearest(&name.key, scope.locals.keys().chain(&set_globally))
            {
                warning.fix(format!("did you mean `{guess}`?"), [(name.span, (*guess).into())]);
            }
            role.advise(warning, &written, &text);
        }
    }
}

/// What a name is read for. Only a value may be a text.
#[derive(Clone, Copy)]
enum Role {
    Value,
    Book,
    Function,
    Result,
}

impl Role {
    fn of(name: &Name, statement: &Statement) -> Self {
        match statement {
            Statement::Read { book, .. } | Statement::Write { book, .. }
                if book.span == name.span =>
            {
                Self::Book
            }
            Statement::Call(_, call) if call.callee.span == name.span => Self::Function,
            _ => Self::Value,
        }
    }

    fn advise(self, warning: &mut Diagnostic, written: &str, text: &str) {
        let span = warning.span;
        match self {
            Self::Value => {
                warning.fix("if the text is meant, quote it", [(span, format!("\"{text}\""))])
            }
            Self::Book => warning.help(format!(
                "a text has no pages: first write `I found a book named {written}.`"
            )),
            Self::Function => warning.help(format!(
                "a text cannot be called: declare the function with `I learned about {written}:`"
            )),
            Self::Result => warning.help(format!(
                "this is the function's result, so set it with `Did you know {written} is …?`"
            )),
        };
    }
}
