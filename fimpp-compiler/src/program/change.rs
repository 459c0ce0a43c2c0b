//! Walking the program in order to change it.

use super::{Block, Expr, ExprKind, Looping, Statement};
impl Statement {
    /// Visits the outermost expressions inside this statement.
    pub fn change_exprs(&mut self, change: &mut dyn FnMut(&mut Expr)) {
        let (exprs, blocks): (Vec<&mut Expr>, Vec<&mut Block>) = match self {
            Self::Declare(_, value) | Self::Return(value) => (value.iter_mut().collect(), vec![]),
            Self::Assign(place, value) => (vec![place, value], vec![]),
            Self::Evaluate(value) => (vec![value], vec![]),
            Self::Say(_, parts) | Self::Prompt(parts) => (parts.iter_mut().collect(), vec![]),
            Self::MissingReturn(_) => return,
            Self::If(arms, otherwise) => {
                let (conditions, mut blocks): (_, Vec<_>) =
                    arms.iter_mut().map(|(condition, block)| (condition, block)).unzip();
                blocks.push(otherwise);
                (conditions, blocks)
            }
            Self::Loop(_, looping, body) => match &mut **looping {
                Looping::While(condition) | Looping::Repeat(condition) => {
                    (vec![condition], vec![body])
                }
                Looping::Count { from, to, step, .. } => {
                    ([from, to].into_iter().chain(step).collect(), vec![body])
                }
            },
        };
        exprs.into_iter().for_each(&mut *change);
        blocks.into_iter().flatten().for_each(|statement| statement.change_exprs(change));
    }
}

impl Expr {
    /// Visits the outermost expressions inside this one.
    pub fn change_operands(&mut self, change: &mut dyn FnMut(&mut Expr)) {
        use ExprKind::*;
        match &mut self.kind {
            Literal(_) | Nothing | Variable(_) | Hear | CommandLine | Allocate(_) | Invalid => {}
            Field(operand, _) | Unary(_, operand) | IsOneOf(operand, _) => change(operand),
            Element { base: first, index: second, .. } | Binary(_, first, second) => {
                change(first);
                change(second);
            }
            Join(parts) | List(parts) => parts.iter_mut().for_each(change),
            Conditional(parts) => parts.iter_mut().for_each(change),
            Call { this, arguments, .. } => {
                this.as_deref_mut().into_iter().chain(arguments).for_each(change)
            }
            Block(steps, value) => {
                steps.iter_mut().for_each(|step| step.change_exprs(change));
                change(value);
            }
        }
    }
}
