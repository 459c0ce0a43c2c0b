//! Writing to an array in an interface's field, where a Rust type implements the interface.
//!
//! Rust's getter gives a copy. So a sentence that writes to an item of that very field then hands
//! the copy to Rust's setter.

use crate::program::{
    Block, Callee, Expr, ExprKind, MethodId, PlaceKind, Program, Rewriter, Statement, Type, Unary,
    VariableId,
};
use crate::table::Map;

pub fn rewrite(program: &mut Program) {
    if program.has_api && !program.interface_fields.is_empty() {
        for method in program.methods.ids() {
            program.rewrite_method(method, &mut WriteBack::default());
        }
    }
}

#[derive(Default)]
struct WriteBack {
    /// For each temporary that holds such a field's array: the setter, and what reads the object.
    origins: Map<VariableId, (MethodId, Expr)>,
}

/// The setter and the object, if `array` reads an interface's field.
fn accessed<'e>(program: &Program, array: &'e mut Expr) -> Option<(MethodId, &'e mut Expr)> {
    let setter = program.interface_field(array).filter(|_| array.ty.is_array())?.setter;
    match &mut array.kind {
        ExprKind::Unary(Unary::Need, read) => accessed(program, read),
        ExprKind::Call { this, .. } => Some((setter, this.as_deref_mut()?)),
        _ => None,
    }
}

impl Rewriter for WriteBack {
    fn statement(&mut self, program: &mut Program, statement: Statement, block: &mut Block) {
        match statement {
            // A temporary has the span of its value, where a letter's variable has that of its name.
            Statement::Declare(held, Some(mut array))
                if program.variables[held].span == array.span =>
            {
                if let Some((setter, object)) = accessed(program, &mut array) {
                    program.hold_in_place("object", object, block);
                    self.origins.insert(held, (setter, program.copy(object)));
                }
                block.push(Statement::Declare(held, Some(array)));
            }
            Statement::Assign(place, value) => {
                let PlaceKind::Item { array, .. } = &place.holder().kind else {
                    return block.push(Statement::Assign(place, value));
                };
                if program.interface_field(array).is_some() {
                    let mut steps = Vec::new();
                    let place = program.pin(place, &mut steps);
                    steps.push(Statement::Assign(place, value));
                    return steps.into_iter().for_each(|step| self.statement(program, step, block));
                }
                let write_back = array.variable().and_then(|held| self.write_back(program, held));
                block.push(Statement::Assign(place, value));
                block.extend(write_back);
            }
            other => block.push(other),
        }
    }
}

impl WriteBack {
    fn write_back(&self, program: &mut Program, held: VariableId) -> Option<Statement> {
        let (setter, object) = self.origins.get(&held)?;
        let span = program.variables[held].span;
        let this = Some(Box::new(program.copy(object)));
        let arguments = vec![program.read(held, span)];
        let call = program.expr(
            ExprKind::Call { callee: Callee::Method(*setter), this, arguments },
            Type::Void,
            span,
        );
        let object = program.copy(object);
        let is_outsider = program.unary(Unary::IsOutsider, object, Type::ARGUMENT);
        Some(Statement::If(vec![(is_outsider, vec![Statement::Evaluate(call)])], Vec::new()))
    }
}
