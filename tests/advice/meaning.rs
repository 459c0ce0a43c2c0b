//! A checked program as text with no positions in it, so that two can be compared.

use std::fmt::Write;
use std::mem::discriminant;

use fimpp_compiler::program::{
    Binary, Callee, Expr, ExprKind, Literal, Looping, Part, Program, Statement,
};

pub fn meaning(program: &Program) -> String {
    let mut text = String::new();
    for (_, method) in program.methods.iter() {
        text += &method.name;
        describe(Part::Block(&method.body), &mut text);
    }
    text
}

fn describe(part: Part, text: &mut String) {
    let label = match part {
        Part::Block(_) => String::new(),
        Part::Statement(statement) => {
            format!("{:?} {}", discriminant(statement), statement_details(statement))
        }
        Part::Expr(expr) => {
            format!("{:?} {:?} {}", discriminant(&expr.kind), expr.ty, expr_details(expr))
        }
    };
    write!(text, "({label}").unwrap();
    part.for_each_child(&mut |child| describe(child, text));
    text.push(')');
}

fn statement_details(statement: &Statement) -> String {
    match statement {
        Statement::Declare(variable, _) => format!("{variable:?}"),
        Statement::Assign(place, _) => format!("{:?}", place.holder().variable()),
        Statement::Say(stream, _) => format!("{stream:?}"),
        Statement::Loop(_, looping, _) => match **looping {
            Looping::Count { direction, .. } => format!("{direction:?}"),
            _ => format!("{:?}", discriminant(&**looping)),
        },
        _ => String::new(),
    }
}

fn expr_details(expr: &Expr) -> String {
    match &expr.kind {
        ExprKind::Literal(Literal::Number(number)) => number.to_string(),
        ExprKind::Literal(Literal::Character(character)) => character.to_string(),
        ExprKind::Literal(Literal::Text(text)) => text.to_string(),
        ExprKind::Literal(Literal::Truth(truth)) => truth.to_string(),
        ExprKind::Variable(variable) | ExprKind::Field(_, variable) => format!("{variable:?}"),
        ExprKind::Unary(operator, _) => format!("{:?}", discriminant(operator)),
        ExprKind::Binary(Binary::Arithmetic(operator), ..) => format!("{operator:?}"),
        ExprKind::Binary(Binary::Compare(relation), ..) => format!("{relation:?}"),
        ExprKind::Binary(operator, ..) => format!("{:?}", discriminant(operator)),
        ExprKind::Call { callee: Callee::Method(method), .. } => format!("{method:?}"),
        _ => String::new(),
    }
}
