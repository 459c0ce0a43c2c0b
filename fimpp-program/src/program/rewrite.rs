//! Walking the program in order to change it.

use std::mem::take;

use super::{Block, Expr, ExprKind, Looping, MethodId, Place, Program, Statement};

/// Sees each node after the nodes inside it, and may put others in its place.
pub trait Rewriter {
    /// May change an expression where it stands.
    fn expr(&mut self, _program: &mut Program, _expr: &mut Expr) {}

    /// Adds the statement, or whatever replaces it, to the block.
    fn statement(&mut self, _program: &mut Program, statement: Statement, block: &mut Block) {
        block.push(statement);
    }
}

impl Program {
    /// Rewrites a method's body, which is out of the program meanwhile.
    pub fn rewrite_method(&mut self, method: MethodId, rewriter: &mut dyn Rewriter) {
        let mut body = take(&mut self.methods[method].body);
        self.rewrite_block(&mut body, rewriter);
        self.methods[method].body = body;
    }

    /// Rewrites each statement of a block.
    pub fn rewrite_block(&mut self, block: &mut Block, rewriter: &mut dyn Rewriter) {
        for mut statement in take(block) {
            self.rewrite_inside(&mut statement, rewriter);
            rewriter.statement(self, statement, block);
        }
    }

    fn rewrite_inside(&mut self, statement: &mut Statement, rewriter: &mut dyn Rewriter) {
        match statement {
            Statement::Declare(_, None) | Statement::Return(None) | Statement::MissingReturn(_) => {
            }
            Statement::Declare(_, Some(value))
            | Statement::Return(Some(value))
            | Statement::Evaluate(value) => self.rewrite_expr(value, rewriter),
            Statement::Assign(place, value) => {
                place.change_operands(&mut |operand| self.rewrite_expr(operand, rewriter));
                self.rewrite_expr(value, rewriter);
            }
            Statement::Append(_, parts) | Statement::Say(_, parts) | Statement::Prompt(parts) => {
                self.rewrite_each(parts, rewriter)
            }
            Statement::Once(once) => self.rewrite_block(&mut once.body, rewriter),
            Statement::Scope(block) => self.rewrite_block(block, rewriter),
            Statement::If(arms, otherwise) => {
                for (condition, block) in arms {
                    self.rewrite_expr(condition, rewriter);
                    self.rewrite_block(block, rewriter);
                }
                self.rewrite_block(otherwise, rewriter);
            }
            Statement::Loop(_, looping, body) => {
                match &mut **looping {
                    Looping::While(condition) | Looping::Repeat(condition) => {
                        self.rewrite_expr(condition, rewriter)
                    }
                    Looping::Count { from, to, step, .. } => [from, to]
                        .into_iter()
                        .chain(step)
                        .for_each(|bound| self.rewrite_expr(bound, rewriter)),
                }
                self.rewrite_block(body, rewriter);
            }
        }
    }

    fn rewrite_each(&mut self, exprs: &mut [Expr], rewriter: &mut dyn Rewriter) {
        for expr in exprs {
            self.rewrite_expr(expr, rewriter);
        }
    }

    /// Rewrites an expression's operands, and then the expression.
    pub fn rewrite_expr(&mut self, expr: &mut Expr, rewriter: &mut dyn Rewriter) {
        match &mut expr.kind {
            ExprKind::Literal(_)
            | ExprKind::Nothing
            | ExprKind::Variable(_)
            | ExprKind::Take(_)
            | ExprKind::Hear
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::Invalid => return rewriter.expr(self, expr),
            ExprKind::Field(operand, _)
            | ExprKind::Upcast(operand)
            | ExprKind::Unary(_, operand)
            | ExprKind::IsOneOf(operand, _) => self.rewrite_expr(operand, rewriter),
            ExprKind::Element { base: first, index: second, .. }
            | ExprKind::Binary(_, first, second) => {
                self.rewrite_expr(first, rewriter);
                self.rewrite_expr(second, rewriter);
            }
            ExprKind::Join(parts) | ExprKind::List(parts) => self.rewrite_each(parts, rewriter),
            ExprKind::Conditional(parts) => self.rewrite_each(&mut **parts, rewriter),
            ExprKind::Call { this, arguments, .. } => {
                this.iter_mut().for_each(|object| self.rewrite_expr(object, rewriter));
                self.rewrite_each(arguments, rewriter);
            }
            ExprKind::Block(steps, value) => {
                self.rewrite_block(steps, rewriter);
                self.rewrite_expr(value, rewriter);
            }
        }
        expr.sum_up();
        rewriter.expr(self, expr);
    }

    /// The same expression with ids of its own. It must declare nothing.
    pub fn copy(&mut self, expr: &Expr) -> Expr {
        struct Renumber;

        impl Rewriter for Renumber {
            fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
                expr.id = program.new_expr_id();
            }
        }
        let mut copy = expr.clone();
        self.rewrite_expr(&mut copy, &mut Renumber);
        copy
    }

    /// Like [`Self::copy`], for a place.
    pub fn copy_place(&mut self, place: &Place) -> Place {
        let mut copy = place.clone();
        copy.change_operands(&mut |operand| *operand = self.copy(operand));
        copy
    }
}
