//! Small rewrites into something cheaper, once it is known what the values may be.

use crate::lowered::{Block, Expr, Interval, Kind, Module, Op, Statement, Ty};
use crate::program::{Direction, Literal, Relation};

pub fn run(module: &mut Module) {
    module.change_bodies(&mut |_, _, body| simplify_block(body));
}

fn simplify_block(block: &mut Block) {
    block.retain_mut(|statement| {
        statement.expr_mut().into_iter().for_each(|expr| expr.rewrite(&mut simplify));
        statement.for_each_block_mut(&mut simplify_block);
        append_in_place(statement);
        !matches!(statement, Statement::Do(expr) if is_inert(expr))
    });
}

/// Whether evaluating it does nothing but give its value.
fn is_inert(expr: &Expr) -> bool {
    !expr.can_fail()
        && !expr.op.has_effects()
        && !expr.contains(&|inner| matches!(inner.op, Op::Move(_)))
}

fn simplify(expr: &mut Expr) {
    match (&mut expr.op, &mut expr.operands[..]) {
        (Op::Need(..) | Op::OrZero, [value]) if !value.ty.is_optional => *expr = value.take(),
        (Op::Floor, [value]) if value.ty.interval().is_some() => *expr = value.take(),
        (Op::IsNothing, [value]) if !value.ty.is_optional && is_inert(value) => {
            *expr = Expr::truth(false)
        }
        (Op::Not, [negation @ Expr { op: Op::Not, .. }]) => *expr = negation.operands[0].take(),
        (Op::Count(direction @ Direction::Either, _), [first, last, ..]) => {
            match first.ty.interval().zip(last.ty.interval()) {
                Some((first, last)) if first.most <= last.least => *direction = Direction::Up,
                Some((first, last)) if first.least > last.most => *direction = Direction::Down,
                _ => {}
            }
        }
        (Op::Compare(Relation::Equal | Relation::Unequal, _), [left, right]) => {
            if let (Some(first), Some(second)) = (as_character(left), as_character(right)) {
                expr.operands = vec![first, second];
            }
        }
        (Op::Arithmetic(_) | Op::Step { .. } | Op::FloorDivide | Op::Negate, operands) => {
            if let Some(whole) = expr.ty.interval().and_then(Interval::only)
                && operands.iter().all(|operand| operand.number().is_some())
            {
                *expr = Expr::leaf(Op::Literal(Literal::Number(whole as f64)), expr.ty);
            }
        }
        _ => {}
    }
}

/// A character that is compared with a one-letter word need not become a word itself.
fn as_character(word: &Expr) -> Option<Expr> {
    match (&word.op, &word.operands[..]) {
        (Op::Text(_), [character]) if character.ty.kind == Kind::Character => {
            Some(character.clone())
        }
        (Op::Literal(Literal::Text(text)), _) => {
            Some(Expr::leaf(Op::Literal(Literal::Character(text.parse().ok()?)), Ty::CHARACTER))
        }
        _ => None,
    }
}

/// A local that is given itself and then more is appended to where it is.
fn append_in_place(statement: &mut Statement) {
    if let Statement::Assign(word, Expr { op: Op::Join(site), operands, .. }) = statement
        && let [head, tail @ ..] = &mut operands[..]
        && head.local() == Some(*word)
        && !head.ty.is_optional
        && !tail.iter().any(|part| part.mentions(*word))
    {
        *statement = Statement::Do(Expr::new(
            Op::Append(*word, *site),
            tail.iter_mut().map(Expr::take).collect(),
            Ty::UNIT,
        ));
    }
}
