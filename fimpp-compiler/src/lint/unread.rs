//! `unread_value`: a value is written and never read, mostly because it went to the wrong variable.

use super::Linter;
use super::liveness::{Store, dead_stores};
use crate::diagnostic::{Rule, typo_distance};
use crate::program::{
    Callee, Effect, Expr, ExprKind, Part, Place, Statement, Type, Variable, VariableId,
    VariableKind,
};
use crate::source::Span;
use crate::table::Set;

impl<'a> Linter<'a> {
    pub(super) fn unread_values(&mut self, body: &'a [Statement]) {
        let mut read = Set::default();
        Part::Block(body).walk_effects(self.program, &mut |effect| {
            if let Effect::Reads(variable) = effect {
                read.insert(variable);
            }
        });
        let mut loop_items = Set::default();
        Part::Block(body).walk(&mut |part| match part {
            Part::Statement(Statement::Declare(variable, Some(value))) => {
                let name = self.program.variables[*variable].span;
                if value.span == name && !value.effects.hears {
                    loop_items.insert(*variable);
                } else if self.names.is_named_at(*variable, name) {
                    self.mistaken_declaration(*variable, value, read.contains(variable));
                }
            }
            Part::Statement(Statement::Assign(place, value)) => self.self_assignment(place, value),
            Part::Block(block) => self.dropped_results(block),
            _ => {}
        });
        for store in dead_stores(self.program, body) {
            self.dead_store(&store, loop_items.contains(&store.variable));
        }
    }

    /// A variable that is merely unused does no harm. One that stands in for another does.
    fn mistaken_declaration(&mut self, variable: VariableId, value: &Expr, is_read: bool) {
        let Variable { name, span, .. } = &self.program.variables[variable];
        let is_namesake = |read: &Expr| {
            read.variable().is_some_and(|other| self.program.variables[other].name == *name)
        };
        if is_read && !value.contains(is_namesake) {
            return;
        }
        match self.names.hidden_by(variable) {
            Some(hidden) if !is_read || self.names.outlives(hidden, variable) => {
                let message =
                    format!("this declares a new `{name}`, so the earlier one does not change");
                self.warnings
                    .warn_by(Rule::UnreadValue, *span, message)
                    .related(
                        self.program.variables[hidden].span,
                        "the earlier one is declared here",
                    )
                    .help(format!(
                        "to change that one, write `{name} becomes {}`",
                        self.sources.excerpt(value.span)
                    ));
            }
            None if !is_read => self.misspelt_variable(variable, value.effects.hears),
            _ => {}
        }
    }

    fn misspelt_variable(&mut self, variable: VariableId, is_input: bool) {
        let variables = &self.program.variables;
        let Variable { name, span, .. } = &variables[variable];
        let is_list = is_input && name.contains(" and ");
        // Only where a sentence can also assign may its writer have thought that it does.
        let could_assign = is_input || self.verb_after(*span).contains(&"now");
        let others = if could_assign { self.names.in_scope_at(*span) } else { Vec::new() };
        let meant = others.into_iter().find(|&other| resembles(name, &variables[other].name));
        if meant.is_none() && !is_list {
            return;
        }
        let message = format!("this declares a new variable, `{name}`, which is never read");
        let warning = self.warnings.warn_by(Rule::UnreadValue, *span, message);
        match meant.filter(|_| !is_list) {
            Some(meant) => {
                let meant = &variables[meant].name;
                warning.fix(format!("did you mean `{meant}`?"), [(*span, meant.to_string())])
            }
            None => warning
                .help("an input sentence reads one line into one variable, so write one for each"),
        };
    }

    /// The linking verb after a declared name, and the word after that.
    fn verb_after(&self, name: Span) -> [&str; 2] {
        let mut words = self.sources.text_after(name).split_whitespace();
        [words.next(), words.next()].map(Option::unwrap_or_default)
    }

    /// A call is a sentence of its own, and the method does nothing else or was meant to be printed.
    fn dropped_results(&mut self, block: &[Statement]) {
        for (index, statement) in block.iter().enumerate() {
            let Statement::Evaluate(
                call @ Expr { kind: ExprKind::Call { callee: Callee::Method(method), .. }, .. },
            ) = statement
            else {
                continue;
            };
            let is_after_comma = |said: &Expr| {
                said.span.end <= call.span.start
                    && self.sources.text(said.span.between(call.span)).trim() == ","
            };
            let help = match block[..index].last() {
                _ if call.ty == Type::Void => continue,
                Some(Statement::Say(_, parts)) if parts.last().is_some_and(is_after_comma) => {
                    "a comma ends a sentence: to print the value too, leave the comma out"
                }
                _ if self.facts.pure_methods.contains(method) && call.ty.class().is_none() => {
                    "the method changes nothing, so keep its value with `becomes`, or print it with `I said`"
                }
                _ => continue,
            };
            let message = format!("the value that `{}` gives is never read", self.words(call.span));
            self.warnings.warn_by(Rule::UnreadValue, call.span, message).help(help);
        }
    }

    fn self_assignment(&mut self, place: &Place, value: &Expr) {
        let is_written = place.span.end < value.span.start;
        if !is_written
            || place.variable() != value.unwrapped().variable()
            || value.stored().is_none()
            || value.effects.any()
        {
            return;
        }
        let name = self.sources.text(place.span);
        if name != self.sources.text(value.span) && !self.is_same_local(place, value) {
            return;
        }
        let name = self.words(value.span);
        let message = format!("`{name}` is assigned to itself, which changes nothing");
        let hidden = place.variable().and_then(|variable| self.names.hidden_by(variable));
        let warning = self.warnings.warn_by(Rule::UnreadValue, place.span.to(value.span), message);
        if let Some(field) = hidden.filter(|&hidden| self.program.is_field(hidden)) {
            let place_of_field = format!("I remembered {name}");
            warning.related(self.program.variables[field].span, "this field is hidden there").fix(
                format!("to set the field, write `{place_of_field}` before the verb"),
                [(place.span, place_of_field)],
            );
        }
        self.explained.insert(value.id);
    }

    fn is_same_local(&self, place: &Place, value: &Expr) -> bool {
        matches!(value.unwrapped().kind, ExprKind::Variable(read) if place.variable() == Some(read))
    }

    fn dead_store(&mut self, &Store { variable, place, value }: &Store, is_loop_item: bool) {
        let Variable { name, span: declared, kind, .. } = &self.program.variables[variable];
        let holder = place.holder().span;
        let is_copy = is_loop_item || *kind == VariableKind::Parameter;
        // Input may be skipped, a call made for its effects, and an object let go.
        let has_a_purpose = value.effects.hears
            || matches!(value.kind, ExprKind::Nothing)
            || value.effects.any() && !is_copy;
        if holder == *declared
            || !self.names.is_named_at(variable, holder)
            || has_a_purpose
            || self.explained.contains(&value.id)
        {
            return;
        }
        let hidden = self.names.hidden_by(variable);
        // A last step too many, or a total that is not wanted after all, does no harm.
        let is_update = value.contains(|operand| operand.variable() == Some(variable));
        if is_update && !is_copy && hidden.is_none() {
            return;
        }
        let message = format!("the value that this gives `{name}` is never read");
        let warning = self.warnings.warn_by(Rule::UnreadValue, place.span, message);
        if let Some(hidden) = hidden.filter(|_| !is_loop_item) {
            warning
                .related(
                    self.program.variables[hidden].span,
                    "this one is hidden there, and does not change",
                )
                .help("give one of the two another name");
        } else if is_loop_item {
            warning
                .related(*declared, "this is a copy of each item")
                .help("to change the items, count with `from 1 up to the length of …`, and assign to each by its index");
        } else if is_copy {
            warning
                .related(
                    *declared,
                    "a parameter is a copy, so the caller's variable does not change",
                )
                .help("give the new value back with `Then you get`");
        }
    }
}

/// Whether one name is a slip for the other, or is the other with words added or left off.
fn resembles(typed: &str, name: &str) -> bool {
    let last_word = |name: &str| name.rsplit(' ').next().unwrap_or_default().to_lowercase();
    let (typed_end, name_end) = (last_word(typed), last_word(name));
    typed_end == name_end || typo_distance(&typed_end, &name_end).is_some()
}
