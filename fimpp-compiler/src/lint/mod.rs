//! Stage 5: warnings about sentences that compile, and mean something that their writer may not.
//!
//! Each says how the words were read, and offers a rewrite for each reading. A lint that fires on
//! right programs teaches people to ignore all of them, so each asks for a plain sign of a slip.

mod arguments;
mod built_ins;
mod comments;
mod comparisons;
mod dead_code;
mod effects;
mod extent;
mod facts;
mod formatting;
mod indentation;
mod input;
mod layout;
mod lists;
mod liveness;
mod loop_variables;
mod names;
mod notation;
mod nothing;
mod ranges;
mod results;
mod types;
mod unread;

use facts::Facts;
use names::Names;

use crate::diagnostic::Diagnostics;
use crate::order::sort_by_number;
use crate::program::interop::Interop;
use crate::program::layout::Layout;
use crate::program::{
    Binary, Expr, ExprId, ExprKind, Observation, Operator, Part, Program, Statement, Unary,
};
use crate::source::{Sources, Span};
use crate::table::{Map, Set};

pub fn warnings(
    program: &Program,
    interop: &Interop,
    layout: &Layout,
    sources: &Sources,
) -> Diagnostics {
    let mut linter = Linter {
        program,
        interop,
        sources,
        facts: Facts::gather(program),
        names: Names::new(program),
        warnings: Diagnostics::default(),
        explained: Set::default(),
        arithmetic_ends: Map::default(),
    };
    for (_, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| match part {
            Part::Statement(statement) => linter.statement(statement),
            Part::Expr(expr) => linter.expr(expr),
            Part::Block(_) => {}
        });
        linter.unread_values(&method.body);
        linter.shared_loop_variables(&method.body);
    }
    for observation in &program.wording.observations {
        linter.observation(observation);
    }
    for body in layout {
        linter.dead_code(body);
        linter.block_layout(body);
    }
    for &comment in &program.wording.comments {
        linter.index_in_parentheses(comment);
    }
    linter.built_on_nothing();
    linter.nothing_reaches_rust();
    linter.reformatted_text();
    let mut warnings = linter.warnings;
    prefer_specific_lints(&mut warnings);
    warnings.0.retain(|warning| !comments::is_excused(warning, &program.wording));
    warnings
}

/// Drops each general rule's warning about words that a more specific lint has explained.
fn prefer_specific_lints(warnings: &mut Diagnostics) {
    let specific = warnings.0.iter().filter(|warning| warning.lint.is_some());
    let mut explained = Vec::from_iter(specific.map(|warning| warning.span));
    sort_by_number(&mut explained, &|span| span.start as usize);
    warnings.0.retain(|warning| {
        let earlier = &explained[..explained.partition_point(|span| span.start < warning.span.end)];
        warning.lint.is_some() || earlier.last().is_none_or(|span| span.end <= warning.span.start)
    });
}

struct Linter<'a> {
    program: &'a Program,
    interop: &'a Interop,
    sources: &'a Sources,
    facts: Facts<'a>,
    names: Names<'a>,
    warnings: Diagnostics,
    /// Expressions that a warning about the words around them has dealt with.
    explained: Set<ExprId>,
    /// For arithmetic that is an operand of more, where all of it ends.
    arithmetic_ends: Map<ExprId, Span>,
}

impl<'a> Linter<'a> {
    fn statement(&mut self, statement: &'a Statement) {
        match statement {
            Statement::Declare(variable, Some(value)) => {
                self.list_without_type(*variable, value);
                self.words_of_a_word(*variable, value);
            }
            Statement::Assign(place, value) => self.list_of_items(place, value),
            Statement::If(arms, _) => self.repeated_conditions(arms),
            Statement::Loop(_, looping, _) => self.empty_range(looping),
            Statement::Say(_, parts) | Statement::Prompt(parts) => {
                self.joined(parts);
                self.format_string(parts);
                for part in parts {
                    self.list_in_output(part);
                    self.caption_in_comparison(part);
                }
            }
            _ => {}
        }
    }

    fn expr(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Literal(literal) => self.foreign_literal(expr.span, literal),
            ExprKind::Element { .. } => self.long_index(expr),
            ExprKind::Call { callee, .. } => {
                let arguments = self.written_arguments(expr);
                self.surplus_argument(*callee, arguments);
                self.greedy_argument(expr);
                self.argument_in_arithmetic(expr, arguments);
            }
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                self.short_operand(expr, *operator, left, right);
                self.short_index(&[expr]);
            }
            ExprKind::Binary(Binary::Compare(relation), left, right) => {
                self.bitwise_in_comparison(expr, *relation, left, right);
                self.mixed_comparison(expr, *relation, left, right);
                self.ordered_inputs(expr, *relation, [left, right]);
                self.list_in_comparison(expr, *relation, left, right);
                self.unlike_types(*relation, left, right);
                self.short_index(&[left, right]);
            }
            ExprKind::Unary(Unary::IsNothing, value) => {
                self.empty_is_nothing(value);
                self.nothing_for_empty(value);
            }
            ExprKind::Join(parts) => self.joined(parts),
            ExprKind::Conditional(parts) => self.long_branch(expr, parts),
            ExprKind::Block(steps, _) => self.step_as_value(expr, steps),
            _ => {}
        }
    }

    fn joined(&mut self, parts: &[Expr]) {
        self.short_character(parts);
        self.added_inputs(parts);
        self.indexes_in_text(parts);
        self.argument_in_text(parts);
        for (position, pair) in parts.windows(2).enumerate() {
            self.amount_of_a_word(&pair[0], &pair[1]);
            self.sum_after_caption(&pair[0], &parts[position + 1..]);
            self.character_in_sum(&pair[0], &pair[1], parts.get(position + 2));
        }
    }

    fn observation(&mut self, observation: &Observation) {
        match observation {
            Observation::Dropped { value, verb } => self.dropped_value(value, *verb),
            Observation::IdleVerb { verb, operator, operands } => {
                self.idle_verb(*verb, *operator, operands)
            }
            &Observation::StepAsValue { whole, place, operator } => {
                self.hidden_change(whole, place, operator)
            }
            Observation::OpenRange { from, to, link } => self.backwards_range(from, to, *link),
            &Observation::CommentedExpression { comment, fits } => {
                self.comment_as_group(comment, fits)
            }
            Observation::Branching(branching) => self.misleading_indentation(branching),
            _ => {}
        }
    }

    fn words(&self, span: Span) -> String {
        self.sources.excerpt(span)
    }

    fn follows_joining_plus(&self, part: &Expr) -> bool {
        self.facts.joined_by_plus.contains(&part.span.start)
    }

    /// The expression without its check for `nothing`, unless it is in brackets.
    fn ungrouped<'e>(&self, expr: &'e Expr) -> Option<&'e Expr> {
        (!self.facts.groups.contains(&expr.span)).then(|| expr.unwrapped())
    }

    /// The operator and the operands of arithmetic that is written between them, with no brackets.
    fn infix<'e>(&self, expr: &'e Expr) -> Option<(Operator, &'e Expr, &'e Expr)> {
        match &self.ungrouped(expr)?.kind {
            ExprKind::Binary(Binary::Arithmetic(operator), left, right)
                if left.span.start == expr.span.start && left.span.end <= right.span.start =>
            {
                Some((*operator, left, right))
            }
            _ => None,
        }
    }

    /// The words at `span` as they would be after the `edits`, on one line.
    fn edited(&self, span: Span, edits: &[(Span, String)]) -> String {
        const LONGEST: usize = 120;
        let mut edits = Vec::from_iter(edits);
        sort_by_number(&mut edits, &|(edited, _)| edited.end as usize);
        sort_by_number(&mut edits, &|(edited, _)| edited.start as usize);
        let (mut text, mut done) = (String::new(), span.start());
        for (edited, new) in edits {
            text += self.sources.text(done.between(*edited));
            text += new;
            done = *edited;
        }
        text += self.sources.text(done.between(span.end()));
        let line = Vec::from_iter(text.split_whitespace()).join(" ");
        line.char_indices()
            .nth(LONGEST)
            .map_or_else(|| line.clone(), |(cut, _)| format!("{}…", &line[..cut]))
    }

    /// Adds a rewrite of the words at `span` to the latest warning, after the `intent` that it serves.
    fn offer(&mut self, intent: &str, span: Span, edits: impl IntoIterator<Item = (Span, String)>) {
        let edits = Vec::from_iter(edits);
        let advice = format!("{intent}, write `{}`", self.edited(span, &edits));
        self.fix(advice, edits);
    }

    fn advise(&mut self, advice: impl Into<String>) {
        self.fix(advice.into(), Vec::new());
    }

    fn fix(&mut self, advice: String, edits: Vec<(Span, String)>) {
        if let Some(warning) = self.warnings.0.last_mut() {
            warning.fix(advice, edits);
        }
    }
}
