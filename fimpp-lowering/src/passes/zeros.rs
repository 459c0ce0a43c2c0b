//! Arithmetic that is whole but for negative zero, in places where that does just what zero does.
//!
//! A loop that asks whether `i modulo 3 is 0` then needs no second copy, and so builds faster.

use crate::lowered::{Expr, Interval, Module, Op, Ty, rewrite_exprs};
use crate::program::Operator;

pub fn run(module: &mut Module) {
    module.change_bodies(&mut |_, _, body| {
        rewrite_exprs(body, &mut |expr| {
            if hides_sign(expr) {
                expr.operands.iter_mut().for_each(make_whole);
            }
        })
    });
}

/// Whether it gives the same for an operand of zero as for one of negative zero.
fn hides_sign(expr: &Expr) -> bool {
    match expr.op {
        Op::Compare(..) => true,
        // Its result is proved not to be negative zero.
        _ => passes_sign_on(&expr.op) && expr.ty.interval().is_some(),
    }
}

/// Whether the sign of a zero operand can change only the sign of a zero result.
fn passes_sign_on(op: &Op) -> bool {
    use Operator::*;
    match op {
        Op::Arithmetic(operator) => !matches!(operator, Divide | Power),
        Op::Step { .. } | Op::Negate => true,
        _ => false,
    }
}

fn make_whole(expr: &mut Expr) {
    if expr.ty.interval().is_some() || !passes_sign_on(&expr.op) {
        return;
    }
    expr.operands.iter_mut().for_each(make_whole);
    let intervals = expr.operands.iter().map(|operand| operand.ty.interval());
    if let Some(intervals) = intervals.collect::<Option<Vec<_>>>()
        && let Some(result) =
            Interval::apply_but_for_sign(&expr.op, intervals[0], intervals.get(1).copied())
    {
        expr.ty = Ty::whole(result);
    }
}
