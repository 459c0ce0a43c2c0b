//! Putting a small helper's body in the place of a call to it inside a loop.
//!
//! The loop's analyses then see the helper's arithmetic and its arrays as the loop's own.

use super::renaming::Renamer;
use crate::program::{
    Block, Callee, Effect, Expr, ExprKind, Looping, MethodId, Part, Program, Rewriter, Statement,
    Type, VariableId,
};
use crate::source::Span;
use crate::table::{Set, Table};

/// In parts.
const LARGEST_HELPER: usize = 80;
/// How many parts one program may gain, which bounds the build time.
const BUDGET: usize = 3000;
/// How far a helper's own helpers are followed.
const DEEPEST: usize = 3;

pub fn rewrite(program: &mut Program) {
    let bodies = program.methods.map(|method| is_simple(&method.body).then(|| method.body.clone()));
    let mut finder = Loops(Inliner { bodies, budget: BUDGET, depth: 0 });
    for method in program.methods.ids() {
        program.rewrite_method(method, &mut finder);
    }
}

/// Whether the body is small, has no loop, and can be written as one expression or with no `return`.
fn is_simple(body: &Block) -> bool {
    let (mut size, mut is_plain, mut returns_early) = (0, true, false);
    Part::Block(body).walk(&mut |part| {
        size += 1;
        is_plain &= !matches!(
            part,
            Part::Statement(Statement::Loop(..) | Statement::Once(_) | Statement::MissingReturn(_))
        );
        returns_early |= matches!(part, Part::Statement(Statement::Return(None)));
    });
    is_plain
        && size <= LARGEST_HELPER
        && !returns_early
        && (!has_return(body) || returns_from_its_end(body))
}

fn has_return(block: &[Statement]) -> bool {
    let mut found = false;
    Part::Block(block)
        .walk(&mut |part| found |= matches!(part, Part::Statement(Statement::Return(_))));
    found
}

/// Splits a block at its first statement that may return.
fn split_at_return(block: &[Statement]) -> usize {
    block
        .iter()
        .position(|statement| has_return(std::slice::from_ref(statement)))
        .unwrap_or(block.len())
}

/// Whether each branch that returns at all is sure to.
fn returns_from_its_end(block: &[Statement]) -> bool {
    match &block[split_at_return(block)..] {
        [Statement::Return(Some(_)), ..] => true,
        [Statement::If(arms, otherwise), rest @ ..] => {
            let last = if otherwise.is_empty() { rest } else { otherwise };
            arms.iter().all(|(_, arm)| returns_from_its_end(arm)) && returns_from_its_end(last)
        }
        _ => false,
    }
}

/// The value of a block that [`returns_from_its_end`].
fn as_expression(program: &mut Program, mut block: Block, ty: Type, span: Span) -> Expr {
    let mut rest = block.split_off(split_at_return(&block));
    let value = match rest.remove(0) {
        Statement::Return(Some(value)) => value,
        Statement::If(arms, otherwise) => {
            let last = as_expression(
                program,
                if otherwise.is_empty() { rest } else { otherwise },
                ty,
                span,
            );
            arms.into_iter().rfold(last, |second, (condition, arm)| {
                let first = as_expression(program, arm, ty, span);
                program.expr(ExprKind::Conditional(Box::new([condition, first, second])), ty, span)
            })
        }
        _ => unreachable!("`returns_from_its_end` accepts nothing else"),
    };
    // Always a block, as the value's own span is what its errors name.
    program.expr(ExprKind::Block(block, Box::new(value)), ty, span)
}

/// Hands each loop to the inliner.
struct Loops(Inliner);

impl Rewriter for Loops {
    fn statement(&mut self, program: &mut Program, mut statement: Statement, block: &mut Block) {
        if let Statement::Loop(_, looping, body) = &mut statement {
            program.rewrite_block(body, &mut self.0);
            if let Looping::While(condition) = &mut **looping {
                program.rewrite_expr(condition, &mut self.0);
            }
        }
        block.push(statement);
    }
}

struct Inliner {
    /// Of the simple methods, as they were written.
    bodies: Table<MethodId, Option<Block>>,
    budget: usize,
    depth: usize,
}

impl Inliner {
    /// The callee's body, after the statements that bind its parameters.
    fn expand(&mut self, program: &mut Program, call: &Expr) -> Option<Block> {
        let ExprKind::Call { callee: Callee::Method(callee), this, arguments } = &call.kind else {
            return None;
        };
        let method = &program.methods[*callee];
        let bindings = Vec::from_iter(
            method
                .this
                .into_iter()
                .zip(this.as_deref())
                .chain(method.parameters.iter().copied().zip(arguments)),
        );
        let body = self.bodies[*callee].as_ref().filter(|_| self.depth < DEEPEST)?;
        let (mut assigned, mut is_unfit) = (Set::default(), false);
        Part::Block(body).walk_effects(program, &mut |effect| match effect {
            Effect::Assigns(variable) => _ = assigned.insert(variable),
            Effect::Calls(inner) => is_unfit |= inner == *callee,
            // When a Rust value is dropped must not depend on this rewrite.
            Effect::DropsRust => is_unfit = true,
            _ => {}
        });
        // Anything but a scalar is simply called by the name that the caller has for it.
        let can_bind = |&(parameter, argument): &(VariableId, &Expr)| {
            let ty = program.variables[parameter].ty;
            let is_alike =
                |local: VariableId| !program.is_field(local) && program.variables[local].ty == ty;
            ty.is_scalar()
                || argument.variable().is_some_and(is_alike)
                    && !assigned.contains(&parameter)
                    && !program.may_hold_rust(ty)
        };
        if is_unfit || !bindings.iter().all(can_bind) {
            return None;
        }
        self.budget = self.budget.checked_sub(Part::Block(body).size())?;

        let (mut steps, mut renamer, mut body) = (Vec::new(), Renamer::default(), body.clone());
        for (parameter, argument) in bindings {
            let local = match argument.variable().filter(|_| !argument.ty.is_scalar()) {
                Some(local) => {
                    steps.push(program.evaluation(argument.clone()));
                    local
                }
                None => program.temporary(
                    &program.variables[parameter].name.clone(),
                    argument.clone(),
                    &mut steps,
                ),
            };
            renamer.replace(parameter, local);
        }
        program.rewrite_block(&mut body, &mut renamer);
        self.depth += 1;
        program.rewrite_block(&mut body, self);
        self.depth -= 1;
        steps.extend(body);
        Some(steps)
    }
}

impl Rewriter for Inliner {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        if expr.ty.is_scalar()
            && let Some(body) = self.expand(program, expr)
        {
            *expr = as_expression(program, body, expr.ty, expr.span);
        }
    }

    fn statement(&mut self, program: &mut Program, statement: Statement, block: &mut Block) {
        let body = match &statement {
            Statement::Evaluate(call) if call.ty == Type::Void => self.expand(program, call),
            _ => None,
        };
        block.push(body.map_or(statement, Statement::Scope));
    }
}
