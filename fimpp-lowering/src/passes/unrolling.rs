//! Writing out a loop of a few iterations inside another, which then is the one that is versioned.
//!
//! Otherwise a walk over a cell's neighbours would test its guards for every three items.

use crate::lowered::{Block, Expr, Interval, Module, Op, Statement, Ty, VarId, diverges, size};
use crate::program::{Direction, Literal, Operator};
use crate::table::Map;

const MOST_ITERATIONS: i64 = 4;
/// In nodes, for all the iterations.
const LARGEST_UNROLLED: usize = 450;

pub fn run(module: &mut Module) {
    module.change_bodies(&mut |module, function, body| {
        if !module.functions[function].is_long {
            visit(module, body, false);
        }
    });
}

fn visit(module: &mut Module, block: &mut Block, is_in_loop: bool) {
    for statement in block {
        let is_loop = statement.is_loop();
        statement.for_each_block_mut(&mut |inner| visit(module, inner, is_in_loop || is_loop));
        if let Statement::For(counter, values, body) = statement
            && let Some(iterations) = count_iterations(values).filter(|_| is_in_loop)
            && iterations as usize * size(body) <= LARGEST_UNROLLED
            && !diverges(body)
            && !body.iter().any(|statement| statement.contains(&is_slow))
        {
            *statement = unrolled(module, *counter, values.operands[0].take(), iterations, body);
        }
    }
}

/// Whether it takes far longer than any guard.
fn is_slow(statement: &Statement) -> bool {
    statement.is_loop() || statement.callee().is_some() || statement.uses_console()
}

fn count_iterations(values: &Expr) -> Option<i64> {
    let (Op::Count(Direction::Up | Direction::Either, _), [first, last]) =
        (&values.op, &values.operands[..])
    else {
        return None;
    };
    let (base, first) = as_offset(first)?;
    let (_, last) = as_offset(last).filter(|&(other, _)| other == base)?;
    Some(last - first + 1).filter(|iterations| (1..=MOST_ITERATIONS).contains(iterations))
}

/// A small integer as any local and a constant, which add up to it.
fn as_offset(number: &Expr) -> Option<(Option<VarId>, i64)> {
    let interval = number.ty.interval().filter(|&all| Interval::SMALL.holds(all))?;
    let constant = |expr: &Expr| Interval::of(expr.number()?)?.only();
    let (base, offset) = match (&number.op, &number.operands[..]) {
        (Op::Literal(_), _) => return Some((None, interval.least)),
        (Op::Read(_), _) => (number, 0),
        (&Op::Step { is_up }, [base]) => (base, if is_up { 1 } else { -1 }),
        (Op::Arithmetic(Operator::Add), [base, by]) => (base, constant(by)?),
        (Op::Arithmetic(Operator::Subtract), [base, by]) => (base, -constant(by)?),
        _ => return None,
    };
    Some((Some(base.local()?), offset))
}

fn unrolled(
    module: &mut Module,
    counter: VarId,
    first: Expr,
    iterations: i64,
    body: &[Statement],
) -> Statement {
    let mut steps = Vec::new();
    let first = module.spill("first", first, &mut steps);
    for offset in 0..iterations {
        let by = Interval::new(offset, offset);
        let ty = first.ty.interval().map_or(first.ty, |firsts| Ty::whole(firsts.plus(by)));
        let by = Expr::leaf(Op::Literal(Literal::Number(offset as f64)), Ty::whole(by));
        let value = match offset {
            0 => first.clone(),
            _ => Expr::new(Op::Arithmetic(Operator::Add), vec![first.clone(), by], ty),
        };
        let iteration = [&[Statement::Let(counter, value)], body].concat();
        steps.push(Statement::Scope(None, module.duplicate(&iteration, &mut Map::default())));
    }
    Statement::Scope(None, steps)
}
