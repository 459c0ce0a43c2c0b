//! Moving a local's value at its last use, which spares a clone and lets an array keep one owner.

use crate::lowered::{
    Block, Expr, FunctionId, Label, Module, Op, Statement, Ty, Use, VarId, VariableKind,
};
use crate::table::Map;

/// The locals whose values may yet be used.
type Live = Vec<VarId>;

pub fn run(module: &mut Module) {
    let writes_character = |statement: &Statement| {
        statement.expr().is_some_and(|expr| matches!(expr.op, Op::SetCharacter(..)))
    };
    let drops_words = module
        .functions
        .iter()
        .flat_map(|(_, function)| &function.body)
        .any(|statement| statement.contains(&writes_character));
    module.change_bodies(&mut |module, function, body| {
        // A closure that moves a local would take the local itself, which may be assigned again.
        if !module.functions[function].is_long {
            Liveness { module, function, drops_words, exits: Map::default() }.block(
                body,
                &mut Live::new(),
                true,
            );
        }
    });
}

fn add(live: &mut Live, more: &[VarId]) {
    for local in more {
        if !live.contains(local) {
            live.push(*local);
        }
    }
}

struct Liveness<'a> {
    module: &'a Module,
    function: FunctionId,
    /// A word is let go of as soon as it has been looked at, or a write to a copy would be slow.
    drops_words: bool,
    /// What is live after each label.
    exits: Map<Label, Live>,
}

impl Liveness<'_> {
    /// Turns what is live after the block into what is live before it. It `marks` the moves only
    /// once that is known of the loops around it.
    fn block(&mut self, block: &mut Block, live: &mut Live, marks: bool) {
        for statement in block.iter_mut().rev() {
            self.control_flow(statement, live, marks);
            if let Statement::Let(written, _)
            | Statement::Assign(written, _)
            | Statement::Declare(written) = *statement
            {
                live.retain(|&local| local != written);
            }
            let usage = self.module.use_in(self.function, statement);
            let Some(expr) = statement.expr_mut() else { continue };
            let mut mentioned = Vec::new();
            expr.walk(&mut |inner| {
                mentioned.extend(inner.op.local().filter(|&local| self.can_move(local)))
            });
            if marks && !mentioned.is_empty() {
                let is_last = |local: VarId| {
                    !live.contains(&local)
                        && mentioned.iter().filter(|&&other| other == local).count() == 1
                };
                self.mark(expr, usage, &is_last);
            }
            add(live, &mentioned);
        }
    }

    fn control_flow(&mut self, statement: &mut Statement, live: &mut Live, marks: bool) {
        match statement {
            Statement::Return(_) => live.clear(),
            Statement::Break(label) => live.clone_from(&self.exits[label]),
            Statement::If(_, then, otherwise) => {
                let mut other = live.clone();
                self.block(then, live, marks);
                self.block(otherwise, &mut other, marks);
                add(live, &other);
            }
            Statement::Scope(label, body) => {
                self.exits.extend(label.map(|label| (label, live.clone())));
                self.block(body, live, marks);
            }
            Statement::Loop(label, body) => {
                self.exits.insert(*label, std::mem::take(live));
                self.iterate(body, live, marks);
            }
            Statement::For(_, _, body) => self.iterate(body, live, marks),
            Statement::Once(once) => self.iterate(&mut once.body, live, false),
            _ => {}
        }
    }

    fn iterate(&mut self, body: &mut Block, live: &mut Live, marks: bool) {
        let mut at_top = live.clone();
        self.block(body, &mut at_top, false);
        add(live, &at_top);
        if marks {
            self.block(body, &mut live.clone(), true);
        }
    }

    /// When a Rust value is dropped can be seen, so it stays where it is.
    fn can_move(&self, local: VarId) -> bool {
        let variable = &self.module.variables[local];
        !self.module.is_copy(variable.ty)
            && !self.module.may_hold_rust(variable.ty)
            && variable.kind != VariableKind::Loan
    }

    fn is_dropped_early(&self, local: VarId) -> bool {
        let variable = &self.module.variables[local];
        self.drops_words
            && variable.ty.kind == Ty::WORD.kind
            && variable.kind != VariableKind::Parameter
    }

    fn mark(&self, expr: &mut Expr, usage: Use, is_last: &dyn Fn(VarId) -> bool) {
        match (&expr.op, usage) {
            (&Op::Read(local), Use::Flows(_) | Use::Kept) if is_last(local) => {
                expr.op = Op::Move(local)
            }
            (&Op::Read(local), _) if self.is_dropped_early(local) && is_last(local) => {
                expr.op = Op::Move(local)
            }
            (Op::Need(..), _) => self.mark(&mut expr.operands[0], usage, is_last),
            (op, _) => {
                for (index, operand) in expr.operands.iter_mut().enumerate() {
                    self.mark(operand, self.module.use_by(op, index), is_last);
                }
            }
        }
    }
}
