//! Diagnostics as rustc prints them.

use std::io::Write;
use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Patch, Renderer, Snippet};
use fimpp_compiler::diagnostic::Diagnostic;
use fimpp_compiler::limits::ERRORS_SHOWN;
use fimpp_compiler::source::{Sources, Span};

pub fn print(diagnostics: &[Diagnostic], sources: &Sources) {
    for diagnostic in diagnostics.iter().take(ERRORS_SHOWN) {
        write(&groups(diagnostic, sources), "\n\n");
    }
    if diagnostics.len() > ERRORS_SHOWN {
        let rest = format!("{} more are not shown", diagnostics.len() - ERRORS_SHOWN);
        write(&[Group::with_title(Level::NOTE.primary_title(rest))], "\n");
    }
}

/// An error that has no place in a letter.
pub fn print_error(message: &str) {
    let (title, help) =
        message.split_once("\nhelp: ").map_or((message, None), |(title, help)| (title, Some(help)));
    write(
        &[Level::ERROR.primary_title(title).elements(help.map(|help| Level::HELP.message(help)))],
        "\n",
    );
}

fn write(groups: &[Group], end: &str) {
    // The stream drops the colours unless it is a terminal. If it is closed, the status still tells.
    let _ = write!(anstream::stderr(), "{}{end}", Renderer::styled().render(groups));
}

fn snippet<T: Clone>(span: Span, sources: &Sources) -> Snippet<'_, T> {
    let source = sources.get(sources.holding(span));
    Snippet::source(&source.text).path(&source.names[0]).fold(true)
}

fn range(span: Span, sources: &Sources) -> Range<usize> {
    let source = sources.get(sources.holding(span));
    let offset = |position: u32| ((position - source.base) as usize).min(source.text.len());
    offset(span.start)..offset(span.end)
}

fn underlined(span: Span, sources: &Sources) -> Snippet<'_, Annotation<'_>> {
    snippet(span, sources).annotation(AnnotationKind::Primary.span(range(span, sources)))
}

/// The compiler's advice names the macro's option.
fn for_command_line(advice: &str) -> String {
    ["fimsharp", "2012"].iter().fold(advice.into(), |advice, name| {
        advice.replace(&format!("dialect = \"{name}\""), &format!("--dialect {name}"))
    })
}

fn groups<'a>(diagnostic: &'a Diagnostic, sources: &'a Sources) -> Vec<Group<'a>> {
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let mut main =
        level.primary_title(&diagnostic.message).element(underlined(diagnostic.span, sources));
    if let Some(lint) = diagnostic.lint_name() {
        main = main.element(Level::NOTE.message(format!("this is the lint `{lint}`")));
    }
    let mut further =
        Vec::from_iter(diagnostic.related.iter().map(|(span, note)| {
            Level::NOTE.secondary_title(note).element(underlined(*span, sources))
        }));
    for help in &diagnostic.helps {
        let Some(first) = help.edits.first() else {
            main = main.element(Level::HELP.message(for_command_line(&help.text)));
            continue;
        };
        let patches =
            help.edits.iter().map(|edit| Patch::new(range(edit.span, sources), &edit.text));
        further.push(
            Level::HELP
                .secondary_title(&help.text)
                .element(snippet(first.span, sources).patches(patches)),
        );
    }
    [main].into_iter().chain(further).collect()
}
