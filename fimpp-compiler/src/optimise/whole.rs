//! Which numbers can live in integers.
//!
//! A number is [`Width::Whole`] if it starts as a small integer and only ever moves by one. It
//! needs no guard: at 2^53 a step of one stops moving a double, and so it does the integer. Any
//! other number that ends up as an index, in a remainder or in a bitwise operator is
//! [`Width::Guarded`], unless a fraction plainly flows into it. The rest are doubles.

use super::{ByValue, Code, node};
use crate::program::{
    Binary, Callee, Expr, ExprKind, Flow, Literal, Looping, Operator, Part, Statement, Type, Unary,
};
use crate::spread::{Node, Spread};

/// Literals up to this size are whole.
const SMALL: f64 = 4_294_967_296.0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    /// `i64`.
    Whole,
    /// The runtime's `Number`: an `i64` that falls back to a double.
    Guarded,
    /// `f64`.
    Double,
}

/// The operand that this arithmetic moves by exactly one.
pub fn unit_step<'a>(operator: Operator, left: &'a Expr, right: &'a Expr) -> Option<&'a Expr> {
    match operator {
        Operator::Add | Operator::Subtract if right.number() == Some(1.0) => Some(left),
        Operator::Add if left.number() == Some(1.0) => Some(right),
        _ => None,
    }
}

pub fn analyse(code: &Code) -> ByValue<Width> {
    let program = code.program;
    let [unproved, fractional, wanted] = [(); 3].map(|()| Spread::new(code.node_count()));
    let mut graphs = Graphs { code, unproved, fractional, wanted };
    for export in program.exports() {
        program.methods[export.method]
            .parameters
            .iter()
            .for_each(|&parameter| graphs.unproved.seed(node(parameter)));
    }
    // No code assigns a constant that is simply a literal.
    for &field in &program.statics {
        if let Some(Literal::Number(number)) = program.variables[field].literal {
            graphs.literal(number, node(field));
        }
    }
    for (method, part) in code.parts() {
        part.for_each_flow(program, method, &mut |Flow { to, value }| {
            if value.ty == Type::NUMBER {
                graphs.copy(code.node(value), node(to));
            }
        });
        match part {
            Part::Expr(expr) => graphs.expr(expr),
            Part::Statement(Statement::Loop(_, looping, _)) => graphs.looping(looping),
            Part::Statement(Statement::Assign(place, _)) => {
                place.for_each_operand(&mut |operand| {
                    if operand.ty == Type::NUMBER {
                        graphs.want(operand);
                    }
                })
            }
            Part::Statement(_) | Part::Block(_) => {}
        }
    }
    let [unproved, fractional, wanted] =
        [graphs.unproved, graphs.fractional, graphs.wanted].map(Spread::solve);
    let width = |node: usize| match unproved[node] {
        false => Width::Whole,
        true if wanted[node] && !fractional[node] => Width::Guarded,
        true => Width::Double,
    };
    code.by_value((0..code.node_count()).map(width).collect())
}

struct Graphs<'a> {
    code: &'a Code<'a>,
    unproved: Spread,
    fractional: Spread,
    /// Spreads backwards, from the uses that integers speed up.
    wanted: Spread,
}

impl Graphs<'_> {
    /// `to` is whole if `from` is.
    fn copy(&mut self, from: Node, to: Node) {
        self.unproved.edge(from, to);
        self.fractional.edge(from, to);
        self.wanted.edge(to, from);
    }

    /// `to` merely reads `from`, so it has the same width.
    fn same(&mut self, from: Node, to: Node) {
        self.copy(from, to);
        self.wanted.edge(from, to);
    }

    /// `to` is worked out from `from`, and may outgrow the integers.
    fn derive(&mut self, from: &Expr, to: Node) {
        self.unproved.seed(to);
        self.copy(self.code.node(from), to);
    }

    fn want(&mut self, expr: &Expr) {
        self.wanted.seed(self.code.node(expr));
    }

    fn looping(&mut self, looping: &Looping) {
        if let Looping::Count { counter, from, step, .. } = looping {
            self.copy(self.code.node(from), node(*counter));
            step.iter().for_each(|step| self.derive(step, node(*counter)));
        }
    }

    fn expr(&mut self, expr: &Expr) {
        if let ExprKind::Element { index: wanted, .. }
        | ExprKind::Unary(Unary::Character | Unary::BitNot, wanted) = &expr.kind
        {
            self.want(wanted);
        }
        if expr.ty != Type::NUMBER {
            return;
        }
        let here = self.code.node(expr);
        match &expr.kind {
            &ExprKind::Literal(Literal::Number(number)) => self.literal(number, here),
            ExprKind::Nothing
            | ExprKind::Unary(Unary::Length | Unary::Written | Unary::Code | Unary::BitNot, _) => {}
            ExprKind::Variable(variable)
            | ExprKind::Take(variable)
            | ExprKind::Field(_, variable) => self.same(node(*variable), here),
            ExprKind::Call { callee: Callee::Method(method), .. } => {
                self.code.program.methods[*method]
                    .result
                    .into_iter()
                    .for_each(|result| self.copy(node(result), here));
            }
            ExprKind::Unary(Unary::Need, value) => self.same(self.code.node(value), here),
            ExprKind::Unary(Unary::OrZero, value) | ExprKind::Block(_, value) => {
                self.copy(self.code.node(value), here)
            }
            ExprKind::Conditional(parts) => {
                parts[1..].iter().for_each(|value| self.copy(self.code.node(value), here))
            }
            ExprKind::Unary(Unary::Negate | Unary::PositiveStep, value) => self.derive(value, here),
            ExprKind::Unary(Unary::SquareRoot, _) => self.fraction(here),
            ExprKind::Binary(Binary::FloorDivide, left, right) => {
                self.unproved.seed(here);
                [left, right]
                    .into_iter()
                    .for_each(|operand| self.wanted.edge(here, self.code.node(operand)));
            }
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                self.arithmetic(*operator, [left, right], here)
            }
            ExprKind::Literal(_)
            | ExprKind::Upcast(_)
            | ExprKind::Element { .. }
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Join(_)
            | ExprKind::List(_)
            | ExprKind::Call { .. }
            | ExprKind::Hear
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::IsOneOf(..)
            | ExprKind::Invalid => self.unproved.seed(here),
        }
    }

    fn literal(&mut self, number: f64, node: Node) {
        if number.fract() != 0.0 {
            self.fraction(node);
        } else if number.abs() > SMALL || number.to_bits() == (-0.0_f64).to_bits() {
            self.unproved.seed(node);
        }
    }

    fn fraction(&mut self, node: Node) {
        self.unproved.seed(node);
        self.fractional.seed(node);
    }

    fn arithmetic(&mut self, operator: Operator, operands: [&Expr; 2], here: Node) {
        use Operator::*;
        match (operator, unit_step(operator, operands[0], operands[1])) {
            (_, Some(moved)) => self.copy(self.code.node(moved), here),
            // `1 divided by n` is hardly ever whole.
            (Divide, _) if operands[0].number().is_some() => self.fraction(here),
            (Power, _) => self.unproved.seed(here),
            (Add | Subtract | Multiply | Divide | Remainder, _) => {
                operands.into_iter().for_each(|operand| self.derive(operand, here))
            }
            _ => operands.into_iter().for_each(|operand| self.want(operand)),
        }
        if operator == Remainder {
            self.wanted.seed(here);
        }
    }
}
