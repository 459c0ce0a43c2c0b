//! Telling a writer who uses the library's names that the letter must import it.

use crate::diagnostic::Diagnostic;
use crate::limits::ERRORS_SHOWN;
use crate::program::interop::{DefinitionKind, Interop};
use crate::program::{Observation, Program, Referent};
use crate::source::library::{TITLE, is_named_in};
use crate::source::{Sources, Span};

/// Whether one of the library's names stands on the line of an error.
pub fn may_be_wanted(errors: &[Diagnostic], sources: &Sources) -> bool {
    const REACH: usize = 200;
    errors.iter().take(ERRORS_SHOWN).any(|error| {
        let source = sources.get(sources.holding(error.span));
        let (before, after) = source.text.split_at((error.span.start - source.base) as usize);
        let on_line = |character: &char| *character != '\n';
        let mut line = Vec::from_iter(before.chars().rev().take_while(on_line).take(REACH));
        line.reverse();
        line.extend(after.chars().take_while(on_line).take(REACH));
        is_named_in(&String::from_iter(line))
    })
}

/// An error for the first use of each name of the library's, in a program read as if it had it.
pub fn missing_imports(program: &Program, interop: &Interop, sources: &Sources) -> Vec<Diagnostic> {
    let mut uses: Vec<(Span, &str)> = Vec::new();
    for observation in &program.wording.observations {
        if let Observation::Mention(span, Referent::Host(host)) = observation {
            let definition = interop.definition_of(*host);
            if definition.is_in_library && definition.owner.is_none() {
                uses.push((*span, &definition.name));
            }
        }
    }
    for ty in interop.definitions.iter().filter(|definition| definition.is_in_library) {
        let is_hidden =
            program.classes.iter().filter(|(_, class)| *class.name == ty.name).count() > 1;
        if matches!(ty.kind, DefinitionKind::Type(_)) && !is_hidden {
            let mut words = program.wording.tokens.iter().map(|(span, _)| *span);
            let stem = ty.name.trim_end_matches('y');
            uses.extend(
                words
                    .find(|&word| sources.text(word).starts_with(stem))
                    .map(|word| (word, &*ty.name)),
            );
        }
    }
    let is_first = |(span, name): &&(Span, &str)| {
        !uses.iter().any(|(other, same)| same == name && other < span)
    };
    uses.iter().filter(is_first).map(|&(span, name)| missing_import(span, name, sources)).collect()
}

fn missing_import(span: Span, name: &str, sources: &Sources) -> Diagnostic {
    let source = sources.get(sources.holding(span));
    let shebang = source.text.split_inclusive('\n').next().filter(|line| line.starts_with("#!"));
    let start = shebang.map_or(0, str::len);
    let import = format!("Remember when I wrote about {TITLE}.");
    let mut error =
        Diagnostic::new(span, format!("`{name}` is in {TITLE}, which this letter does not import"));
    error.fix(
        format!("put `{import}` before the letter"),
        [(source.span(start, start), import.clone() + "\n")],
    );
    error
}
