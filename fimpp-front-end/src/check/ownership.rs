//! Whether a method borrows each Rust value that it is passed, changes it, or takes it.
//!
//! This is more than a matter of signatures. A borrowed value has a lifetime in the generated code,
//! so it must not reach a field, an item or a result.

use crate::program::interop::{Form, Interop, Operation};
use crate::program::{
    Callee, Expr, ExprKind, Item, Part, Passing, PlaceKind, Program, Statement, Unary, Use,
    VariableId, VariableKind,
};
use crate::spread::{Node, Spread};
use crate::table::Id;

/// What may become of a variable's value, of its items, or of a part of one.
#[derive(Clone, Copy)]
enum Fate {
    /// Rust may write to it.
    Changed,
    /// It is put where no borrow can be, such as in an array.
    Stored,
    /// It outlives the call, or Rust takes it.
    Given,
}

const FATES: [Fate; 3] = [Fate::Changed, Fate::Stored, Fate::Given];

struct Fates<'a> {
    program: &'a Program,
    interop: &'a Interop,
    spread: Spread,
}

fn node(variable: VariableId, fate: Fate) -> Node {
    Node(variable.index() * FATES.len() + fate as usize)
}

fn is_rust(interop: &Interop, item: Option<Item>) -> bool {
    matches!(item, Some(Item::Object(class)) if interop.rust_type(class).is_some())
}

pub fn decide(program: &mut Program, interop: &Interop) {
    if program.api.is_none() || interop.classes.is_empty() {
        return;
    }
    let mut fates =
        Fates { program, interop, spread: Spread::new(program.variables.len() * FATES.len()) };
    for field in program.variables.ids().filter(|&variable| program.is_field(variable)) {
        fates.spread.seed(node(field, Fate::Given));
    }
    for (_, method) in program.methods.iter() {
        Part::Block(&method.body).walk(&mut |part| fates.note(part));
    }
    let holds = fates.spread.solve();
    for method in program.methods.ids() {
        for parameter in program.methods[method].parameters.clone() {
            let variable = &mut program.variables[parameter];
            let is = |fate| holds[node(parameter, fate).0];
            variable.passing = match variable.ty {
                ty if !is_rust(interop, ty.item()) => continue,
                _ if is(Fate::Given) => Passing::Owned,
                // An array owns its items, so they move in for the call and out again.
                ty if ty.is_array() => Passing::Mutable,
                _ if is(Fate::Stored) => Passing::Owned,
                _ if is(Fate::Changed) => Passing::Mutable,
                _ => Passing::Borrowed,
            };
        }
    }
}

impl Fates<'_> {
    fn note(&mut self, part: Part) {
        part.for_each_use(self.program, &mut |value, usage| {
            if is_rust(self.interop, value.ty.item()) {
                self.note_use(part, value, usage);
            }
        });
    }

    fn note_use(&mut self, part: Part, value: &Expr, usage: Use) {
        match usage {
            Use::Stored(Some(variable)) => {
                self.share(value, variable);
                // Each parameter has a lifetime of its own.
                if self.program.variables[variable].kind == VariableKind::Parameter {
                    self.doom(value, Fate::Stored);
                }
            }
            Use::Stored(None) => {
                self.doom(value, Fate::Stored);
                if let Part::Statement(Statement::Assign(place, _)) = part
                    && let PlaceKind::Item { array, .. } = &place.kind
                {
                    self.origins(array).into_iter().for_each(|array| self.share(value, array));
                }
            }
            Use::Passed(Callee::Method(_) | Callee::Outsider(_), parameter) => {
                self.share(value, parameter)
            }
            Use::Passed(Callee::Host(host), _) if self.interop.host(host).passes_gaps() => {
                self.doom(value, Fate::Stored)
            }
            Use::Passed(Callee::Host(_), parameter) => {
                match self.program.variables[parameter].passing {
                    // A part is only ever copied, which leaves its owner as it was.
                    Passing::Owned if self.is_part(value) => {}
                    Passing::Owned => self.doom(value, Fate::Given),
                    Passing::Mutable => self.doom(value, Fate::Changed),
                    Passing::Borrowed => {}
                }
            }
            Use::Returned => self.doom(value, Fate::Given),
            Use::Kept if matches!(part, Part::Expr(Expr { kind: ExprKind::List(_), .. })) => {
                self.doom(value, Fate::Stored)
            }
            // What becomes of the whole expression is noted where that is used.
            Use::Kept | Use::Wrapped | Use::Inspected => {}
        }
    }

    /// Whether the expression reads a Rust field, or an item of one.
    fn is_part(&self, expr: &Expr) -> bool {
        let ExprKind::Call { callee: Callee::Host(host), .. } = expr.unwrapped().kind else {
            return false;
        };
        matches!(self.interop.host(host).operation, Operation::ReadField | Operation::ReadItem)
    }

    /// Whatever becomes of `holder` becomes of `value`.
    fn share(&mut self, value: &Expr, holder: VariableId) {
        for origin in self.origins(value) {
            FATES
                .into_iter()
                .for_each(|fate| self.spread.edge(node(holder, fate), node(origin, fate)));
        }
    }

    fn doom(&mut self, value: &Expr, fate: Fate) {
        self.origins(value).into_iter().for_each(|origin| self.spread.seed(node(origin, fate)));
    }

    /// The variables that hold what the expression gives, or hold what it is an item or a part of.
    fn origins(&self, expr: &Expr) -> Vec<VariableId> {
        let sources = match &expr.kind {
            ExprKind::Variable(variable) | ExprKind::Field(_, variable) => return vec![*variable],
            ExprKind::Unary(Unary::Need | Unary::OrZero, inner)
            | ExprKind::Block(_, inner)
            | ExprKind::Element { base: inner, .. } => std::slice::from_ref(&**inner),
            ExprKind::Conditional(parts) => &parts[1..],
            ExprKind::List(items) => items,
            ExprKind::Call { callee: Callee::Host(host), arguments, .. } => {
                let call = self.interop.host(*host);
                match call.operation {
                    Operation::ReadField | Operation::ReadItem => &arguments[..1],
                    _ if call.result == Form::Stored => arguments,
                    _ => &[],
                }
            }
            _ => &[],
        };
        sources.iter().flat_map(|source| self.origins(source)).collect()
    }
}
