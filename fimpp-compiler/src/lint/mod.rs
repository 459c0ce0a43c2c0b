//! Stage 5: warnings about sentences that compile, and mean something that their writer may not.
//!
//! Each says how the words were read, and offers a rewrite for each reading. A lint that fires on
//! right programs teaches people to ignore all of them, so each asks for a plain sign of a slip.

mod arguments;
mod built_ins;
mod comments;
mod comparisons;
mod effects;
mod formatting;
mod indentation;
mod input;
mod ranges;
mod results;

use crate::diagnostic::Diagnostics;
use crate::order::{SortedSet, sort_by_number};
use crate::program::layout::Layout;
use crate::program::{
    Binary, Expr, ExprId, ExprKind, Observation, Operator, Part, Program, Statement, Unary,
    VariableId, VariableKind,
};
use crate::source::{Sources, Span};
use crate::table::{Map, Set};

pub fn lint(program: &Program, sources: &Sources) -> Diagnostics {
    warnings(program, &Layout::new(), sources)
}

pub fn warnings(program: &Program, _layout: &Layout, sources: &Sources) -> Diagnostics {
    let mut linter = Linter::new(program, sources);
    for (_, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| linter.visit(part));
    }
    for observation in &program.wording.observations {
        match observation {
            Observation::Dropped { value, verb } => linter.dropped_value(value, *verb),
            Observation::IdleVerb { verb, operator, operands } => {
                linter.idle_verb(*verb, *operator, operands)
            }
            &Observation::StepAsValue { whole, place, operator } => {
                linter.hidden_change(whole, place, operator)
            }
            Observation::OpenRange { from, to, link } => linter.backwards_range(from, to, *link),
            &Observation::CommentedExpression { comment, fits } => {
                linter.comment_as_group(comment, fits)
            }
            Observation::Branching(branching) => linter.misleading_indentation(branching),
            _ => {}
        }
    }
    linter.nothing_reaches_rust();
    linter.reformatted_text();
    let mut warnings = linter.warnings;
    warnings.0.retain(|warning| !comments::is_excused(warning, &program.wording));
    warnings
}

struct Linter<'a> {
    program: &'a Program,
    sources: &'a Sources,
    warnings: Diagnostics,
    groups: Set<Span>,
    adding_ands: SortedSet<Span>,
    /// Where the right operand of each `plus` that joins text starts.
    joined_by_plus: Set<u32>,
    empties: SortedSet<Span>,
    untyped_inputs: Set<VariableId>,
    /// The value of each variable that is never given another.
    only_values: Map<VariableId, Option<&'a Expr>>,
    /// Each whole value of a statement, and the place that it goes to, if it goes to one.
    whole_values: Map<Span, Option<Span>>,
    /// The arrays and words whose length some `If` tests.
    measured: Set<VariableId>,
    /// Calls that a warning about a call around them has dealt with.
    explained_calls: Set<ExprId>,
}

impl<'a> Linter<'a> {
    fn new(program: &'a Program, sources: &'a Sources) -> Self {
        let mut linter = Self {
            program,
            sources,
            warnings: Diagnostics::default(),
            groups: Set::default(),
            adding_ands: SortedSet::default(),
            joined_by_plus: Set::default(),
            empties: SortedSet::default(),
            untyped_inputs: Set::default(),
            only_values: Map::default(),
            whole_values: Map::default(),
            measured: Set::default(),
            explained_calls: Set::default(),
        };
        for observation in &program.wording.observations {
            match *observation {
                Observation::Group(span) => _ = linter.groups.insert(span),
                Observation::AddingAnd(span) => _ = linter.adding_ands.insert(span),
                Observation::JoiningPlus(span) => _ = linter.joined_by_plus.insert(span.start),
                Observation::Empty(span) => _ = linter.empties.insert(span),
                Observation::UntypedInput(variable) => _ = linter.untyped_inputs.insert(variable),
                _ => {}
            }
        }
        linter
    }

    fn visit(&mut self, part: Part<'a>) {
        match part {
            Part::Statement(statement) => self.statement(statement),
            Part::Expr(expr) => match &expr.kind {
                ExprKind::Call { callee, arguments, .. } => {
                    self.surplus_argument(*callee, arguments);
                    self.greedy_argument(expr);
                }
                ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                    self.short_operand(expr, *operator, left, right)
                }
                ExprKind::Binary(Binary::Compare(relation), left, right) => {
                    self.bitwise_in_comparison(expr, *relation, left, right);
                    self.mixed_comparison(expr, *relation, left, right);
                    self.ordered_inputs(expr, *relation, [left, right]);
                }
                ExprKind::Unary(Unary::IsNothing, value) => self.empty_is_nothing(value),
                ExprKind::Join(parts) => self.joined(parts),
                _ => {}
            },
            Part::Block(_) => {}
        }
    }

    fn statement(&mut self, statement: &'a Statement) {
        let (variable, place, value) = match statement {
            Statement::Declare(variable, Some(value)) => (Some(*variable), None, value),
            Statement::Assign(place, value) => (place.variable(), Some(place.span), value),
            Statement::Return(Some(value)) => (None, None, value),
            Statement::If(arms, _) => {
                return arms.iter().for_each(|(condition, _)| self.note_measured(condition));
            }
            Statement::Say(_, parts) | Statement::Prompt(parts) => {
                self.whole_values.extend(
                    parts.first().filter(|_| parts.len() == 1).map(|only| (only.span, None)),
                );
                return self.joined(parts);
            }
            _ => return,
        };
        self.whole_values.entry(value.span).or_insert(place);
        if let Some(variable) = variable {
            let is_parameter = self.program.variables[variable].kind == VariableKind::Parameter;
            self.only_values
                .entry(variable)
                .and_modify(|only| *only = None)
                .or_insert((!is_parameter).then_some(value));
        }
    }

    fn joined(&mut self, parts: &[Expr]) {
        self.short_character(parts);
        self.added_inputs(parts);
    }

    fn words(&self, span: Span) -> String {
        self.sources.excerpt(span)
    }

    /// The expression without its check for `nothing`, unless it is in brackets.
    fn ungrouped<'e>(&self, expr: &'e Expr) -> Option<&'e Expr> {
        (!self.groups.contains(&expr.span)).then(|| expr.unwrapped())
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
        if let Some(warning) = self.warnings.0.last_mut() {
            warning.fix(advice, edits);
        }
    }

    fn advise(&mut self, advice: impl Into<String>) {
        if let Some(warning) = self.warnings.0.last_mut() {
            warning.help(advice);
        }
    }
}
