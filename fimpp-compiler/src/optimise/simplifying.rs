//! The floor of a quotient becomes one operation, which integers can do.

use crate::program::{Binary, Expr, ExprKind, Operator, Program, Rewriter, Unary};

pub fn rewrite(program: &mut Program) {
    for method in program.methods.ids() {
        program.rewrite_method(method, &mut Quotients);
    }
}

struct Quotients;

impl Rewriter for Quotients {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        if let ExprKind::Unary(Unary::Floor, quotient) = &mut expr.kind
            && let ExprKind::Binary(Binary::Arithmetic(Operator::Divide), left, right) =
                &mut quotient.kind
        {
            let [left, right] = [left, right].map(|operand| Box::new(program.take(operand)));
            expr.kind = ExprKind::Binary(Binary::FloorDivide, left, right);
        }
    }
}
