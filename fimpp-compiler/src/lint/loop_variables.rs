//! `unread_value` for a loop that takes over the variable of a loop around it.

use super::Linter;
use crate::diagnostic::Rule;
use crate::program::{Looping, Part, Statement, VariableId};
use crate::source::Span;

/// The variable of a `For every`, and its name in the header.
#[derive(Clone, Copy)]
struct Header {
    variable: VariableId,
    name: Span,
}

impl Linter<'_> {
    pub(super) fn shared_loop_variables(&mut self, method: &[Statement]) {
        Part::Block(method).walk(&mut |part| {
            if let Part::Statement(Statement::Loop(_, looping, body)) = part
                && let Some(outer) = self.header(looping, body)
            {
                self.loops_that_reuse(outer, body);
            }
        });
    }

    fn loops_that_reuse(&mut self, outer: Header, body: &[Statement]) {
        let counts = self.sources.next_word(outer.name).eq_ignore_ascii_case("from");
        if counts && self.runs_once(outer) {
            return;
        }
        let mut reusers = Vec::new();
        let mut is_read_later = false;
        for statement in body {
            let is_taken = !reusers.is_empty();
            Part::Statement(statement).walk(&mut |part| match part {
                Part::Statement(Statement::Loop(_, looping, body)) => {
                    let inner = self.header(looping, body);
                    reusers.extend(inner.filter(|inner| inner.variable == outer.variable));
                }
                Part::Expr(read) if is_taken => {
                    is_read_later |= read.variable() == Some(outer.variable)
                }
                _ => {}
            });
        }
        // A loop over items keeps its place, so only a later use of the item is harmed.
        let Some(inner) = reusers.first().filter(|_| counts || is_read_later) else { return };
        let message = format!(
            "this loop overwrites `{}`, which the loop around it still needs",
            self.words(inner.name)
        );
        self.warnings
            .warn_by(Rule::UnreadValue, inner.name, message)
            .related(outer.name, "the outer loop has the same variable")
            .help("give one of the two another name");
    }

    /// A loop such as `from 1 to 1` needs its variable for no further iteration.
    fn runs_once(&self, header: Header) -> bool {
        let range = self.sources.text_after(header.name).split([',', ':', '\n']).next();
        let words = Vec::from_iter(range.unwrap_or_default().split_whitespace());
        matches!(words[..], [_, first, "to", last] if first == last)
    }

    /// Finds the header's variable in the statements that the checker made of a loop.
    fn header(&self, looping: &Looping, body: &[Statement]) -> Option<Header> {
        let declared = |variable| Header { variable, name: self.program.variables[variable].span };
        let setter = match (looping, body) {
            (&Looping::Count { counter, .. }, _)
                if self.names.is_named_at(counter, declared(counter).name) =>
            {
                return Some(declared(counter));
            }
            // Where gaps are skipped, the round stands under a test of the item.
            (Looping::Count { .. }, [Statement::Declare(slot, _), Statement::If(arms, _)])
                if !self.names.is_named_at(*slot, declared(*slot).name) =>
            {
                arms.first()?.1.first()?
            }
            (Looping::Count { .. }, [first, ..]) => first,
            (Looping::While(_), [.., last]) => last,
            _ => return None,
        };
        let (header, value) = match setter {
            Statement::Declare(variable, Some(value)) => (declared(*variable), value),
            Statement::Assign(place, value) => {
                (Header { variable: place.variable()?, name: place.span }, value)
            }
            _ => return None,
        };
        let link = self.sources.next_word(header.name).to_lowercase();
        (value.span == header.name && ["from", "in"].contains(&&*link)).then_some(header)
    }
}
