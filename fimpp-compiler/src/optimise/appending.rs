//! Adding to a word where it is, so that `song is now song plus "la"` takes amortised constant time.
//!
//! Copies of a word share their text, and only the sole owner can extend it. So once everything has
//! been evaluated, the place is emptied, the word that was read is extended, and it is put back.
//! That means the same whichever word was read.

use crate::program::{
    Block, Callee, Expr, ExprKind, InterfaceField, Literal, Place, Program, Rewriter, Statement,
    Type, Unary, VariableId,
};

pub fn rewrite(program: &mut Program) {
    for method in program.methods.ids() {
        program.rewrite_method(method, &mut Appender);
    }
}

struct Appender;

/// Where the longer word goes. Its operands have been evaluated.
enum Target {
    Stored(Place),
    Interface { field: InterfaceField, object: Expr },
}

impl Rewriter for Appender {
    fn statement(&mut self, program: &mut Program, statement: Statement, block: &mut Block) {
        let mut steps = Vec::new();
        let (target, value) = match statement {
            Statement::Assign(place, value)
                if extends_a_word(&value, local_of(program, &place)) =>
            {
                (Target::Stored(program.pin(place, &mut steps)), value)
            }
            Statement::Evaluate(call) => {
                let Some((field, mut object, value)) = appending_setter(program, &call) else {
                    return block.push(Statement::Evaluate(call));
                };
                program.hold_in_place("object", &mut object, &mut steps);
                (Target::Interface { field, object }, value)
            }
            other => return block.push(other),
        };
        store(program, &target, value, &mut steps);
        match steps[..] {
            [Statement::Append(..)] => block.extend(steps),
            _ => block.push(Statement::Scope(steps)),
        }
    }
}

fn local_of(program: &Program, place: &Place) -> Option<VariableId> {
    place.variable().filter(|&variable| !program.is_field(variable))
}

/// Whether `value` may be a stored word and then more. A `local` has no other name to be read by.
fn extends_a_word(value: &Expr, local: Option<VariableId>) -> bool {
    match &value.kind {
        ExprKind::Join(parts) => parts.first().is_some_and(|head| {
            let may_be_target = local.is_none_or(|local| reads(head, local));
            head.ty == Type::WORD && head.unwrapped().could_be_nothing() && may_be_target
        }),
        ExprKind::Conditional(parts) => {
            parts[1..].iter().any(|branch| extends_a_word(branch, local))
        }
        ExprKind::Block(_, value) => extends_a_word(value, local),
        _ => false,
    }
}

fn reads(expr: &Expr, local: VariableId) -> bool {
    expr.contains(|inner| inner.variable() == Some(local))
}

/// The field, the object and the value, if `call` stores a longer word in an interface's field.
fn appending_setter(program: &Program, call: &Expr) -> Option<(InterfaceField, Expr, Expr)> {
    let ExprKind::Call { callee: Callee::Method(method), this: Some(object), arguments } =
        &call.kind
    else {
        return None;
    };
    let value = arguments.first().filter(|value| extends_a_word(value, None))?;
    let field = program.interface_fields.iter().find(|field| field.setter == *method)?;
    Some((field.clone(), (**object).clone(), value.clone()))
}

fn store(program: &mut Program, target: &Target, value: Expr, steps: &mut Block) {
    let local = match target {
        Target::Stored(place) => local_of(program, place),
        Target::Interface { .. } => None,
    };
    if !extends_a_word(&value, local) {
        return steps.push(assignment(program, target, value));
    }
    match value.kind {
        ExprKind::Conditional(parts) => {
            let ([condition, first, second], mut then, mut otherwise) =
                (*parts, Vec::new(), Vec::new());
            store(program, target, first, &mut then);
            store(program, target, second, &mut otherwise);
            steps.push(Statement::If(vec![(condition, then)], otherwise));
        }
        ExprKind::Block(before, value) => {
            steps.extend(before);
            store(program, target, *value, steps);
        }
        ExprKind::Join(mut tail) => {
            let head = tail.remove(0);
            match local.filter(|&local| {
                head.variable() == Some(local) && !tail.iter().any(|part| reads(part, local))
            }) {
                Some(local) => steps.push(Statement::Append(local, tail)),
                None => take_and_extend(program, target, head, tail, steps),
            }
        }
        _ => unreachable!("`extends_a_word` accepts nothing else"),
    }
}

fn take_and_extend(
    program: &mut Program,
    target: &Target,
    head: Expr,
    mut tail: Vec<Expr>,
    steps: &mut Block,
) {
    let span = head.span;
    let word = program.temporary("word", head, steps);
    for part in &mut tail {
        if part.ty.is_array() {
            // It is shown as it is now, whatever a later part writes to it.
            let array = program.take(part);
            *part = program.unary(Unary::Text, array, Type::WORD);
        }
        program.hold_in_place("part", part, steps);
    }
    let empty = |program: &mut Program, place| {
        Statement::Assign(place, program.literal(Literal::Text("".into()), span))
    };
    steps.push(match target {
        Target::Stored(place) => {
            let place = program.copy_place(place);
            empty(program, place)
        }
        Target::Interface { field, object } => {
            program.for_each_holder(field, object, Vec::new(), empty)
        }
    });
    let extended = program.expr(ExprKind::Take(word), Type::WORD, span);
    steps.extend([Statement::Append(word, tail), assignment(program, target, extended)]);
}

fn assignment(program: &mut Program, target: &Target, value: Expr) -> Statement {
    match target {
        Target::Stored(place) => Statement::Assign(program.copy_place(place), value),
        Target::Interface { field, object } => {
            let (callee, this) =
                (Callee::Method(field.setter), Some(Box::new(program.copy(object))));
            let call = ExprKind::Call { callee, this, arguments: vec![value] };
            Statement::Evaluate(program.expr(call, Type::Void, object.span))
        }
    }
}
