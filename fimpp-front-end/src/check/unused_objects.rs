//! Taking the object away from each use of a member that turned out to need none.
//!
//! A body is read before that is known. Afterwards a static field is always a plain variable, and
//! a call has a `this` exactly if its method does.

use crate::program::{
    Block, Callee, Expr, ExprKind, Place, PlaceKind, Program, Rewriter, Statement, VariableKind,
};

pub fn remove(program: &mut Program) {
    for method in program.methods.ids() {
        program.rewrite_method(method, &mut Remover);
    }
}

struct Remover;

/// The statement that evaluates an object which is not needed, unless that could do nothing.
fn evaluation(program: &mut Program, object: Expr) -> Block {
    let is_this = object
        .variable()
        .is_some_and(|variable| program.variables[variable].kind == VariableKind::This);
    if is_this {
        return Vec::new();
    }
    vec![program.evaluation(object)]
}

fn remove_from_place(program: &mut Program, place: &mut Place) -> Block {
    match &mut place.kind {
        &mut PlaceKind::Field(ref mut object, field) if program.is_static(field) => {
            let object = program.take(object);
            place.kind = PlaceKind::Variable(field);
            evaluation(program, object)
        }
        PlaceKind::Character { word, .. } => remove_from_place(program, word),
        PlaceKind::Variable(_) | PlaceKind::Field(..) | PlaceKind::Item { .. } => Vec::new(),
    }
}

impl Rewriter for Remover {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        let object = match &mut expr.kind {
            &mut ExprKind::Field(ref mut object, field) if program.is_static(field) => {
                let object = program.take(object);
                expr.kind = ExprKind::Variable(field);
                Some(object)
            }
            ExprKind::Call { callee: Callee::Method(method), this, .. } => {
                this.take_if(|_| program.methods[*method].this.is_none()).map(|object| *object)
            }
            _ => None,
        };
        let Some(object) = object else { return };
        expr.sum_up();
        let (steps, value) = (evaluation(program, object), program.take(expr));
        *expr = program.after_steps(steps, value, expr.span);
    }

    fn statement(&mut self, program: &mut Program, mut statement: Statement, block: &mut Block) {
        if let Statement::Assign(place, _) = &mut statement {
            block.extend(remove_from_place(program, place));
        }
        block.push(statement);
    }
}
