//! Lowering statements.

use super::Lowering;
use crate::lowered::{
    Block, Expr, Kind, Label, Once, Op, Statement, Ty, VariableKind, Width, push_reachable,
    rewrite_exprs,
};
use crate::program::{self, Looping, Part};
use crate::source::Span;

/// rustc nests each `else if` one level deeper, so a longer chain is written flat.
const LONGEST_ELSE_CHAIN: usize = 16;

type Arm = (program::Expr, program::Block);

impl Lowering<'_> {
    pub(super) fn lower_block(&mut self, block: &[program::Statement]) -> Block {
        self.nested(|this| this.statements(block)).0
    }

    pub(super) fn statements(&mut self, block: &[program::Statement]) {
        for statement in block {
            let start = self.start_of(statement);
            if let Some(span) = start.filter(|_| self.marks) {
                self.push(Statement::Mark(span));
            }
            let count = self.block.len();
            self.statement(statement);
            if let Some(span) = start.filter(|&span| self.sources.is_inline(span)) {
                rewrite_exprs(&mut self.block[count..], &mut |expr| {
                    _ = expr.sentence.get_or_insert(span)
                });
            }
        }
    }

    fn start_of(&self, statement: &program::Statement) -> Option<Span> {
        let mut first = None;
        match statement {
            program::Statement::Declare(variable, _) => {
                return Some(self.program.variables[*variable].span);
            }
            program::Statement::Assign(place, _) => return Some(place.span),
            program::Statement::MissingReturn(span) => return Some(*span),
            _ => Part::Statement(statement)
                .for_each_expr(&mut |expr| _ = first.get_or_insert(expr.span)),
        }
        first
    }

    fn statement(&mut self, statement: &program::Statement) {
        use program::Statement::*;
        let lowered = match statement {
            Declare(variable, value) => self.declare(*variable, value.as_ref()),
            Assign(place, value) => return self.assign(place, value),
            Append(..) => unreachable!("the checker writes an append as an assignment"),
            Scope(block) => Statement::Scope(None, self.lower_block(block)),
            Once(once) => self.once(once),
            Evaluate(expr) => Statement::Do(self.root(expr)),
            Say(stream, parts) => {
                Statement::Do(Expr::new(Op::Say(*stream), self.parts(parts), Ty::UNIT))
            }
            Prompt(parts) => Statement::Do(self.join(parts).under(Op::Prompt, Ty::UNIT)),
            Return(value) => Statement::Return(value.as_ref().map(|value| self.expr(value))),
            MissingReturn(span) => {
                let site = self.named_site(*span, self.method_name);
                Statement::Do(Expr::leaf(Op::MissingReturn(site), Ty::UNIT))
            }
            If(arms, otherwise) if arms.len() > LONGEST_ELSE_CHAIN => {
                self.flat_chain(arms, otherwise)
            }
            If(arms, otherwise) => return self.chain(arms, otherwise),
            Loop(_, looping, body) => self.looping(looping, body),
        };
        self.push(lowered);
    }

    fn declare(
        &mut self,
        variable: program::VariableId,
        value: Option<&program::Expr>,
    ) -> Statement {
        let local = self.variable(variable, self.world, VariableKind::Local);
        let value = match value {
            Some(value) => self.root(value),
            None => Expr::leaf(Op::Nothing, self.module.variables[local].ty),
        };
        self.locals.insert(variable, local);
        Statement::Let(local, value)
    }

    fn once(&mut self, once: &program::Once) -> Statement {
        let field = &self.program.variables[once.field];
        let variable = self.classes.progress(once.field, self.world);
        let ty = Ty::of(Kind::Progress);
        let progress = match once.this {
            Some(this) => self.module.read(self.locals[&this]).under(Op::Field(variable), ty),
            None => Expr::leaf(Op::Static(variable), ty),
        };
        let site = self.named_site(field.span, &field.name);
        let body = self.lower_block(&once.body);
        Statement::Once(Box::new(Once { progress, purpose: once.purpose, site, body }))
    }

    fn condition(&mut self, condition: &program::Expr) -> Expr {
        if self.marks {
            self.push(Statement::Mark(condition.span));
        }
        self.expr(condition)
    }

    /// `None` for an arm that handles a Rust value, where the object is private and so cannot be one.
    fn arm_condition(&mut self, condition: &program::Expr) -> Option<Expr> {
        let lowered = self.condition(condition);
        let is_about_outsiders =
            matches!(condition.kind, program::ExprKind::Unary(program::Unary::IsOutsider, _));
        (!is_about_outsiders || matches!(lowered.op, Op::IsOutsider(_))).then_some(lowered)
    }

    fn chain(&mut self, arms: &[Arm], otherwise: &program::Block) {
        let Some(((condition, then), rest)) = arms.split_first() else {
            return self.statements(otherwise);
        };
        let Some(condition) = self.arm_condition(condition) else {
            return self.chain(rest, otherwise);
        };
        let then = self.lower_block(then);
        let (otherwise, ()) = self.nested(|this| this.chain(rest, otherwise));
        self.push(Statement::If(condition, then, otherwise));
    }

    fn flat_chain(&mut self, arms: &[Arm], otherwise: &program::Block) -> Statement {
        let label = self.module.add_label();
        let (body, ()) = self.nested(|this| {
            for (condition, then) in arms {
                let Some(condition) = this.arm_condition(condition) else { continue };
                let mut then = this.lower_block(then);
                push_reachable(&mut then, Statement::Break(label));
                this.push(Statement::If(condition, then, Vec::new()));
            }
            this.statements(otherwise);
        });
        Statement::Scope(Some(label), body)
    }

    fn looping(&mut self, looping: &Looping, body: &program::Block) -> Statement {
        let label = self.module.add_label();
        let (body, ()) = match looping {
            Looping::While(condition) => self.nested(|this| {
                this.break_unless(condition, label);
                this.statements(body);
            }),
            Looping::Repeat(condition) => self.nested(|this| {
                this.statements(body);
                this.break_unless(condition, label);
            }),
            Looping::Count { counter, from, direction, to, step } => {
                let bounds = self.operands(&Vec::from_iter([from, to].into_iter().chain(step)));
                let written = &self.program.variables[*counter];
                let site = self.site(written.span);
                let values = Expr::new(
                    Op::Count(*direction, site),
                    bounds,
                    Ty::of(Kind::Count(Width::Double)),
                );
                let local =
                    self.module.add_variable(&written.name, Ty::DOUBLE, VariableKind::Local);
                self.locals.insert(*counter, local);
                return Statement::For(local, values, self.lower_block(body));
            }
        };
        Statement::Loop(label, body)
    }

    fn break_unless(&mut self, condition: &program::Expr, label: Label) {
        let fails = self.condition(condition).under(Op::Not, Ty::TRUTH);
        self.push(Statement::If(fails, vec![Statement::Break(label)], Vec::new()));
    }
}
