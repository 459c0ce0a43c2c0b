//! Small rewrites of one expression into a cheaper one.

use crate::program::{
    Binary, Expr, ExprKind, Literal, Operator, Program, Relation, Rewriter, Type, Unary,
};

pub fn rewrite(program: &mut Program) {
    for method in program.methods.ids() {
        program.rewrite_method(method, &mut Simplifier);
    }
}

struct Simplifier;

impl Rewriter for Simplifier {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        floor_of_quotient(program, expr);
        comparison_of_characters(program, expr);
    }
}

/// A character that is compared with a one-letter word need not become a word itself.
fn comparison_of_characters(program: &mut Program, expr: &mut Expr) {
    let ExprKind::Binary(Binary::Compare(Relation::Equal | Relation::Unequal), left, right) =
        &mut expr.kind
    else {
        return;
    };
    let mut character = |word: &Expr| match &word.kind {
        ExprKind::Unary(Unary::Text, character) => {
            Some(&**character).filter(|character| character.ty == Type::CHARACTER).cloned()
        }
        ExprKind::Literal(Literal::Text(text)) => {
            Some(program.literal(Literal::Character(text.parse().ok()?), word.span))
        }
        _ => None,
    };
    if let (Some(first), Some(second)) = (character(left), character(right)) {
        (**left, **right) = (first, second);
    }
}

/// It is one operation, which integers can do.
fn floor_of_quotient(program: &mut Program, expr: &mut Expr) {
    if let ExprKind::Unary(Unary::Floor, quotient) = &mut expr.kind
        && let ExprKind::Binary(Binary::Arithmetic(Operator::Divide), left, right) =
            &mut quotient.kind
    {
        let [left, right] = [left, right].map(|operand| Box::new(program.take(operand)));
        expr.kind = ExprKind::Binary(Binary::FloorDivide, left, right);
    }
}
