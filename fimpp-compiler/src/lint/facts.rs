//! What the lints need to know of the whole program before they judge any one sentence.

use crate::order::SortedSet;
use crate::program::{
    Binary, Effect, Expr, ExprKind, Looping, MethodId, Observation, Part, Program, Statement,
    Unary, VariableId, VariableKind,
};
use crate::source::Span;
use crate::table::{Map, Set};

#[derive(Default)]
pub struct Facts<'a> {
    pub groups: Set<Span>,
    pub adding_ands: SortedSet<Span>,
    /// Where the right operand of each `plus` that joins text starts.
    pub joined_by_plus: Set<u32>,
    pub empties: SortedSet<Span>,
    pub untyped_inputs: Set<VariableId>,
    /// The value of each variable that is never given another.
    only_values: Map<VariableId, Option<&'a Expr>>,
    /// Each whole value of a statement, and the place that it goes to, if it goes to one.
    pub whole_values: Map<Span, Option<Span>>,
    /// The whole conditions of branches and loops.
    pub conditions: Set<Span>,
    /// The arrays and words whose length some `If` tests.
    pub measured: Set<VariableId>,
    /// The arrays and words whose length is ever taken.
    pub sequences: Set<VariableId>,
    /// The numbers that a loop counts, or that are stepped.
    pub positions: Set<VariableId>,
    /// The methods that only work out a value, and call no other.
    pub pure_methods: Set<MethodId>,
}

impl<'a> Facts<'a> {
    pub fn gather(program: &'a Program) -> Self {
        let mut facts = Self::default();
        for observation in &program.wording.observations {
            match *observation {
                Observation::Group(span) => _ = facts.groups.insert(span),
                Observation::AddingAnd(span) => _ = facts.adding_ands.insert(span),
                Observation::JoiningPlus(span) => _ = facts.joined_by_plus.insert(span.start),
                Observation::Empty(span) => _ = facts.empties.insert(span),
                Observation::UntypedInput(variable) => _ = facts.untyped_inputs.insert(variable),
                _ => {}
            }
        }
        for (id, method) in program.methods.iter() {
            if method.result.is_some() && is_pure(program, id) {
                facts.pure_methods.insert(id);
            }
            Part::Block(&method.body).walk(&mut |part| match part {
                Part::Statement(statement) => facts.note(program, statement),
                Part::Expr(Expr { kind: ExprKind::Unary(Unary::Length, sequence), .. }) => {
                    facts.sequences.extend(sequence.variable())
                }
                _ => {}
            });
        }
        facts
    }

    fn note(&mut self, program: &Program, statement: &'a Statement) {
        match statement {
            Statement::Declare(variable, Some(value)) => {
                self.whole_values.entry(value.span).or_insert(None);
                self.note_value(program, *variable, value);
            }
            Statement::Assign(place, value) => {
                self.whole_values.entry(value.span).or_insert(Some(place.span));
                let Some(variable) = place.variable() else { return };
                self.note_value(program, variable, value);
                if matches!(&value.kind, ExprKind::Binary(_, _, step) if step.number() == Some(1.0))
                {
                    self.positions.insert(variable);
                }
            }
            Statement::Return(Some(value)) => {
                _ = self.whole_values.entry(value.span).or_insert(None)
            }
            Statement::Say(_, parts) | Statement::Prompt(parts) => {
                if let [only] = &parts[..] {
                    self.whole_values.insert(only.span, None);
                }
            }
            Statement::If(arms, _) => {
                for (condition, _) in arms {
                    self.conditions.insert(condition.span);
                    self.note_measured(condition);
                }
            }
            Statement::Loop(_, looping, _) => match &**looping {
                Looping::While(condition) | Looping::Repeat(condition) => {
                    _ = self.conditions.insert(condition.span)
                }
                Looping::Count { counter, .. } => _ = self.positions.insert(*counter),
            },
            _ => {}
        }
    }

    fn note_value(&mut self, program: &Program, variable: VariableId, value: &'a Expr) {
        let is_parameter = program.variables[variable].kind == VariableKind::Parameter;
        self.only_values
            .entry(variable)
            .and_modify(|only| *only = None)
            .or_insert((!is_parameter).then_some(value));
    }

    fn note_measured(&mut self, condition: &'a Expr) {
        let ExprKind::Binary(operator, left, right) = &condition.kind else { return };
        match (operator, &self.only_value(left).unwrap_or(left).kind) {
            (Binary::And | Binary::Or, _) => {
                self.note_measured(left);
                self.note_measured(right);
            }
            (Binary::Compare(_), ExprKind::Unary(Unary::Length | Unary::Written, measured))
                if right.number().is_some() =>
            {
                self.measured.extend(measured.variable());
            }
            _ => {}
        }
    }

    /// The value of the variable that `read` reads, if it is never given another.
    pub fn only_value(&self, read: &Expr) -> Option<&'a Expr> {
        *self.only_values.get(&read.variable()?)?
    }

    /// The place that the words at `value` are assigned to, if they are all that is.
    pub fn destination(&self, value: Span) -> Option<Span> {
        *self.whole_values.get(&value)?
    }
}

fn is_pure(program: &Program, method: MethodId) -> bool {
    let body = &program.methods[method].body;
    let mut is_pure = !body.is_empty();
    Part::Block(body).walk_effects(program, &mut |effect| {
        is_pure &= match effect {
            Effect::Reads(_) | Effect::Declares(_) => true,
            Effect::Assigns(variable) => !program.is_field(variable),
            Effect::Calls(callee) => callee == method,
            _ => false,
        }
    });
    is_pure
}
