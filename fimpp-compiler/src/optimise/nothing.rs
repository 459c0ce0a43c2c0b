//! Where `nothing` can occur.
//!
//! Only those variables become `Option`s. Locals are followed through the flow of control, so
//! that one which has been checked or assigned is not checked again, and spreads no doubt.

use super::{ByValue, Code, node};
use crate::program::{
    Binary, Callee, Effect, Expr, ExprKind, Looping, Part, PastTheEnd, PlaceKind, Program,
    Statement, Unary, Variable, VariableId, VariableKind, diverges,
};
use crate::spread::{Node, Spread};
use crate::table::{Id, Map, Table};

/// The node that holds if a value may be `nothing`, or `None` if it cannot be.
type Doubt = Option<Node>;

pub fn analyse(code: &Code) -> ByValue<bool> {
    let program = code.program;
    let mut graph = Spread::new(code.node_count());
    let always = graph.node();
    graph.seed(always);
    for (id, variable) in program.variables.iter() {
        // An object has no zero to stand in until its field is first assigned.
        if let VariableKind::Field { starts_as_nothing, .. } = variable.kind
            && (starts_as_nothing || variable.ty.class().is_some())
        {
            graph.seed(node(id));
        }
    }
    let current = program.variables.ids().map(|variable| Some(node(variable))).collect();
    let mut walker = Walker { code, graph, always, current, changes: Vec::new(), result: None };
    for &(method, _) in &code.parts {
        walker.result = program.methods[method].result;
        walker.block(&program.methods[method].body);
    }
    code.by_value(walker.graph.solve())
}

/// The answer with no analysis: whatever can hold `nothing` may.
pub fn assume(program: &Program) -> ByValue<bool> {
    let can_be_nothing = |(id, variable): (VariableId, &Variable)| {
        variable.kind != VariableKind::This && !program.is_fixed(id)
    };
    let mut facts = Vec::from_iter(program.variables.iter().map(can_be_nothing));
    let variables = facts.len();
    facts.resize(variables + program.expression_count, false);
    for (_, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| match part {
            Part::Expr(expr) => {
                let stored = expr.variable().is_none_or(|variable| facts[variable.index()]);
                facts[variables + expr.id.index()] = stored && expr.could_be_nothing();
            }
            Part::Statement(Statement::Loop(_, looping, _)) => {
                if let Looping::Count { counter, .. } = **looping {
                    facts[counter.index()] = false;
                }
            }
            Part::Statement(_) | Part::Block(_) => {}
        });
    }
    ByValue { variables, facts }
}

struct Walker<'a> {
    code: &'a Code<'a>,
    graph: Spread,
    always: Node,
    /// What each variable holds at this point. A field could hold anything that it ever does.
    current: Table<VariableId, Doubt>,
    /// What `current` held before each change, so that a branch can be undone.
    changes: Vec<(VariableId, Doubt)>,
    result: Option<VariableId>,
}

/// The variables that one branch changed, and what they hold at its end.
type Outcome = Map<VariableId, Doubt>;

impl Walker<'_> {
    fn set(&mut self, variable: VariableId, doubt: Doubt) {
        if self.current[variable] != doubt && !self.code.program.is_field(variable) {
            self.changes.push((variable, std::mem::replace(&mut self.current[variable], doubt)));
        }
    }

    fn undo(&mut self, mark: usize) {
        for (variable, doubt) in self.changes.drain(mark..).rev() {
            self.current[variable] = doubt;
        }
    }

    fn flow(&mut self, doubt: Doubt, to: Node) {
        if let Some(from) = doubt {
            self.graph.edge(from, to);
        }
    }

    fn store(&mut self, variable: VariableId, value: &Expr) {
        let doubt = self.expr(value);
        self.flow(doubt, node(variable));
        self.set(variable, doubt);
    }

    fn block(&mut self, block: &[Statement]) {
        block.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Declare(variable, Some(value)) => self.store(*variable, value),
            Statement::Declare(variable, None) => {
                let has_no_zero = self.code.program.variables[*variable].ty.class().is_some();
                self.flow(has_no_zero.then_some(self.always), node(*variable));
                self.set(*variable, Some(self.always));
            }
            Statement::Assign(place, value) => {
                place.for_each_operand(&mut |operand| _ = self.expr(operand));
                match place.variable() {
                    Some(variable) => self.store(variable, value),
                    None => _ = self.expr(value),
                }
                if let PlaceKind::Character { word, .. } = &place.kind
                    && let Some(word) = word.variable()
                {
                    self.change_in_place(word);
                }
            }
            Statement::Append(word, parts) => {
                parts.iter().for_each(|part| _ = self.expr(part));
                self.change_in_place(*word);
            }
            Statement::Scope(block) => self.block(block),
            // It holds one call, and so changes no local.
            Statement::Once(once) => self.block(&once.body),
            Statement::Return(Some(value)) => {
                let doubt = self.expr(value);
                self.result.into_iter().for_each(|result| self.flow(doubt, node(result)));
            }
            Statement::If(arms, otherwise) => {
                let arms =
                    arms.iter().map(|(condition, body)| (condition, true, Part::Block(body)));
                self.choose(arms, Some(Part::Block(otherwise)));
            }
            Statement::Loop(_, looping, body) => self.looping(statement, looping, body),
            Statement::Evaluate(_)
            | Statement::Say(..)
            | Statement::Prompt(_)
            | Statement::Return(None)
            | Statement::MissingReturn(_) => {
                Part::Statement(statement).for_each_expr(&mut |operand| _ = self.expr(operand))
            }
        }
    }

    /// Notes that a word is read where it is, and is something from then on.
    fn change_in_place(&mut self, word: VariableId) {
        self.flow(self.current[word], node(word));
        self.set(word, None);
    }

    /// Walks branches, each taken where its condition has the given truth, and merges them.
    fn choose<'p>(
        &mut self,
        arms: impl IntoIterator<Item = (&'p Expr, bool, Part<'p>)>,
        otherwise: Option<Part>,
    ) -> Vec<Doubt> {
        let (start, mut outcomes, mut values) = (self.changes.len(), Vec::new(), Vec::new());
        let mut branch = |walker: &mut Self, part: Option<Part>| {
            match part {
                Some(Part::Block(block)) => walker.block(block),
                Some(Part::Expr(value)) => values.push(walker.expr(value)),
                _ => {}
            }
            if !matches!(part, Some(Part::Block(block)) if diverges(block)) {
                outcomes.push(Outcome::from_iter(
                    walker.changes[start..]
                        .iter()
                        .map(|&(variable, _)| (variable, walker.current[variable])),
                ));
            }
        };
        for (condition, truth, part) in arms {
            self.expr(condition);
            let mark = self.changes.len();
            self.learn(condition, truth);
            branch(self, Some(part));
            self.undo(mark);
            self.learn(condition, !truth);
        }
        branch(self, otherwise);
        self.undo(start);
        self.merge(&outcomes);
        values
    }

    fn merge(&mut self, outcomes: &[Outcome]) {
        let mut merged = Map::<VariableId, Vec<Doubt>>::default();
        for (&variable, &doubt) in outcomes.iter().flatten() {
            merged.entry(variable).or_default().push(doubt);
        }
        for (variable, mut doubts) in merged {
            doubts.extend((doubts.len() < outcomes.len()).then_some(self.current[variable]));
            let doubt = self.any(doubts);
            self.set(variable, doubt);
        }
    }

    fn any(&mut self, doubts: Vec<Doubt>) -> Doubt {
        doubts.into_iter().flatten().reduce(|first, second| {
            let either = self.graph.node();
            self.graph.edge(first, either);
            self.graph.edge(second, either);
            either
        })
    }

    /// Notes what follows from a test against `nothing` having come out as `truth`.
    fn learn(&mut self, condition: &Expr, truth: bool) {
        condition.for_each_present(truth, &mut |variable| self.set(variable, None));
    }

    fn learn_present(&mut self, value: &Expr) {
        if let ExprKind::Variable(variable) = value.bare().kind {
            self.set(variable, None);
        }
    }

    fn looping(&mut self, statement: &Statement, looping: &Looping, body: &[Statement]) {
        if let Looping::Count { counter, from, to, step, .. } = looping {
            [from, to].into_iter().chain(step).for_each(|bound| _ = self.expr(bound));
            self.set(*counter, None);
        }
        // At the top of a round, a variable holds what it did before the loop or after a round.
        let mut tops = Map::default();
        Part::Statement(statement).walk_effects(self.code.program, &mut |effect| {
            if let Effect::Assigns(variable) = effect {
                tops.entry(variable).or_insert_with(|| self.graph.node());
            }
        });
        for (&variable, &top) in &tops {
            self.flow(self.current[variable], top);
            self.set(variable, Some(top));
        }
        let mut exit = self.changes.len();
        if let Looping::While(condition) = looping {
            self.expr(condition);
            exit = self.changes.len();
            self.learn(condition, true);
        }
        self.block(body);
        if let Looping::Repeat(condition) = looping {
            self.expr(condition);
            exit = self.changes.len();
        }
        tops.into_iter().for_each(|(variable, top)| self.flow(self.current[variable], top));
        self.undo(exit);
    }

    fn expr(&mut self, expr: &Expr) -> Doubt {
        let program = self.code.program;
        let doubt = match &expr.kind {
            ExprKind::Literal(_) => return None,
            ExprKind::Variable(variable) | ExprKind::Take(variable) => {
                self.flow(self.current[*variable], node(*variable));
                self.current[*variable]
            }
            ExprKind::Unary(Unary::Need, value) => {
                self.expr(value);
                self.learn_present(value);
                None
            }
            ExprKind::Unary(Unary::Text, value) | ExprKind::Upcast(value) => self.expr(value),
            ExprKind::Binary(operator @ (Binary::And | Binary::Or), left, right) => {
                self.choose([(&**left, *operator == Binary::And, Part::Expr(right))], None);
                None
            }
            ExprKind::Conditional(parts) => {
                let values = self.choose(
                    [(&parts[0], true, Part::Expr(&parts[1]))],
                    Some(Part::Expr(&parts[2])),
                );
                self.any(values)
            }
            ExprKind::Block(steps, value) => {
                self.block(steps);
                self.expr(value)
            }
            ExprKind::Call { callee, this, arguments } => {
                this.iter().for_each(|this| _ = self.expr(this));
                for (&parameter, argument) in program.parameters(*callee).iter().zip(arguments) {
                    let doubt = self.expr(argument);
                    self.flow(doubt, node(parameter));
                }
                match *callee {
                    Callee::Method(method) => program.methods[method].result.map(node),
                    Callee::Host(host) => {
                        program.hosts[host].result_crossing.is_optional.then_some(self.always)
                    }
                    Callee::Outsider(_) => None,
                }
            }
            ExprKind::Field(object, field) => {
                self.expr(object);
                Some(node(*field))
            }
            ExprKind::Element { base, index, past_the_end } => {
                self.expr(base);
                self.expr(index);
                (base.ty.is_array() || *past_the_end == PastTheEnd::IsNothing)
                    .then_some(self.always)
            }
            ExprKind::Nothing | ExprKind::Hear => Some(self.always),
            ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Join(_)
            | ExprKind::List(_)
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::IsOneOf(..)
            | ExprKind::Invalid => {
                Part::Expr(expr).for_each_expr(&mut |operand| _ = self.expr(operand));
                None
            }
        };
        self.flow(doubt, self.code.node(expr));
        doubt
    }
}
