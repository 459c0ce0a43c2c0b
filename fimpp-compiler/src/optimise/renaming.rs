//! Giving a copy of some statements variables and expressions of its own.

use crate::program::{
    Block, Expr, ExprKind, Place, PlaceKind, Program, Rewriter, Statement, Variable, VariableId,
    VariableKind,
};
use crate::table::Map;

/// The statements must hold no loop.
#[derive(Default)]
pub struct Renamer(Map<VariableId, VariableId>);

impl Renamer {
    pub fn replace(&mut self, old: VariableId, new: VariableId) {
        self.0.insert(old, new);
    }

    fn rename(&self, variable: &mut VariableId) {
        *variable = self.0.get(variable).copied().unwrap_or(*variable);
    }

    fn rename_place(&self, place: &mut Place) {
        match &mut place.kind {
            PlaceKind::Variable(variable) => self.rename(variable),
            PlaceKind::Character { word, .. } => self.rename_place(word),
            PlaceKind::Field(..) | PlaceKind::Item { .. } => {}
        }
    }
}

impl Rewriter for Renamer {
    fn expr(&mut self, program: &mut Program, expr: &mut Expr) {
        expr.id = program.new_expr_id();
        if let ExprKind::Variable(variable) | ExprKind::Take(variable) = &mut expr.kind {
            self.rename(variable);
        }
    }

    fn statement(&mut self, program: &mut Program, mut statement: Statement, block: &mut Block) {
        match &mut statement {
            Statement::Declare(variable, _) => {
                let Variable { name, span, ty, .. } = &program.variables[*variable];
                let fresh = program.add_variable(&name.clone(), *span, *ty, VariableKind::Local);
                self.0.insert(std::mem::replace(variable, fresh), fresh);
            }
            Statement::Assign(place, _) => self.rename_place(place),
            Statement::Append(word, _) => self.rename(word),
            _ => {}
        }
        block.push(statement);
    }
}
