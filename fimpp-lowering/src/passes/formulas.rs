//! Testing a formula's guarded inputs once, instead of the operands of each of its operations.
//!
//! This serves the arithmetic that no fast copy of a loop covers, as in a recursion.

use super::inlining::hot_functions;
use crate::lowered::{CallGraph, Expr, Interval, Module, Op, Statement, Ty, Width};
use crate::program::Operator;

/// A shorter formula has no more tests than its inputs would take.
const FEWEST_OPERATIONS: usize = 2;
/// In nodes, as it is written twice.
const LARGEST_FORMULA: usize = 30;
/// How large the inputs may be, in bits. The first for which all the arithmetic is exact is taken.
const SIZES: [u32; 4] = [48, 40, 32, 25];

pub fn run(module: &mut Module) {
    let is_hot = hot_functions(module, &CallGraph::of(module));
    module.change_bodies(&mut |_, function, body| visit(body, is_hot[function]));
}

fn visit(block: &mut [Statement], is_hot: bool) {
    for statement in block {
        statement.expr_mut().filter(|_| is_hot).into_iter().for_each(speculate);
        let is_hot = is_hot || statement.is_loop();
        match statement {
            Statement::Versioned(copies) => visit(&mut copies.fast, is_hot),
            _ => statement.for_each_block_mut(&mut |inner| visit(inner, is_hot)),
        }
    }
}

fn is_guarded_operation(expr: &Expr) -> bool {
    use Operator::*;
    let is_arithmetic = matches!(
        expr.op,
        Op::Arithmetic(Add | Subtract | Multiply | Remainder) | Op::Step { .. } | Op::FloorDivide
    );
    is_arithmetic && expr.working_width() == Some(Width::Guarded)
}

fn speculate(expr: &mut Expr) {
    if !is_guarded_operation(expr) {
        return expr.operands.iter_mut().for_each(speculate);
    }
    let (mut operations, mut nodes) = (0, 0);
    expr.walk(&mut |inner| {
        operations += usize::from(is_guarded_operation(inner));
        nodes += 1;
    });
    if operations < FEWEST_OPERATIONS || nodes > LARGEST_FORMULA || expr.can_fail() {
        return;
    }
    let ranges = SIZES.map(|bits| [Interval::signed(bits), Interval::new(0, (1 << bits) - 1)]);
    let positive = SIZES.map(|bits| Interval::new(1, (1 << bits) - 1));
    for &range in ranges.as_flattened().iter().chain(&positive) {
        let mut tests = Vec::new();
        if let Some(whole) = in_integers(expr, range, &mut tests) {
            let both = |left, right| Expr::new(Op::And, vec![left, right], Ty::TRUTH);
            let Some(test) = tests.into_iter().reduce(both) else { return };
            let ty = expr.ty;
            *expr = Expr::new(Op::Conditional, vec![test, whole, expr.take()], ty);
            return;
        }
    }
}

/// The formula for inputs within `range`, if it is exact for them. Adds their `tests`.
fn in_integers(expr: &Expr, range: Interval, tests: &mut Vec<Expr>) -> Option<Expr> {
    let mut whole = expr.clone();
    if is_guarded_operation(expr) {
        for operand in &mut whole.operands {
            *operand = in_integers(operand, range, tests)?;
        }
        let interval = |index: usize| whole.operands.get(index)?.ty.interval();
        whole.ty = Ty::whole(Interval::apply(&expr.op, interval(0), interval(1))?);
        return Some(whole);
    }
    let known = expr.ty.interval();
    if known.is_some_and(|known| Interval::signed(SIZES[2]).holds(known) || expr.number().is_some())
    {
        return Some(whole);
    }
    // An input is read again after its test.
    if expr.ty.is_optional || expr.contains(&|part| !matches!(part.op, Op::Read(_) | Op::Field(_)))
    {
        return known.map(|_| whole);
    }
    let range = known.map_or(Some(range), |known| known.meet(range))?;
    let within = expr.clone().under(Op::Within(range), Ty::whole(range).optional(true));
    tests.push(within.under(Op::IsNothing, Ty::TRUTH).under(Op::Not, Ty::TRUTH));
    whole.ty = Ty::whole(range);
    Some(whole)
}
