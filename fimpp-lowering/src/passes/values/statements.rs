//! Following locals through statements.

use super::facts::{Node, Rule};
use super::{Outcome, Walker};
use crate::lowered::{Block, Label, Statement, VarId, for_each_statement};
use crate::table::Map;

impl<'b> Walker<'_, 'b> {
    pub(super) fn block(&mut self, block: &'b mut Block) {
        for statement in block {
            self.statement(statement);
        }
    }

    fn statement(&mut self, statement: &'b mut Statement) {
        match statement {
            Statement::Let(local, value) => {
                let value = self.expr(value).node;
                self.declare(*local, value);
            }
            Statement::Declare(local) => self.current[*local] = self.present,
            Statement::Assign(local, value) => {
                let value = self.expr(value).node;
                self.graph.flow(value, self.summaries[*local]);
                self.set(*local, value);
                self.forget_fields_of(*local);
            }
            Statement::Do(expr) => _ = self.expr(expr),
            Statement::If(condition, then, otherwise) => {
                let [holds, fails] = self.condition(condition);
                let outcomes = [self.branch(&holds, then), self.branch(&fails, otherwise)];
                self.merge(outcomes.into_iter().flatten().collect());
            }
            Statement::Scope(None, body) => self.block(body),
            Statement::Scope(Some(label), body) => {
                self.open(*label);
                let end = self.branch(&Vec::new(), body);
                self.close(*label, end);
            }
            Statement::Loop(label, body) => {
                self.iterate(body, Some(*label));
                self.close(*label, None);
            }
            Statement::For(counter, values, body) => {
                let values = self.expr(values).node;
                self.declare(*counter, values);
                self.iterate(body, None);
                self.is_reachable = true;
            }
            Statement::Break(label) => {
                let outcome = self.outcome(self.exits[label].0);
                self.exits.entry(*label).or_default().1.push(outcome);
                self.is_reachable = false;
            }
            Statement::Return(value) => {
                let result =
                    self.function.and_then(|function| self.module.functions[function].result);
                if let (Some(value), Some(result)) = (value, result) {
                    let value = self.expr(value).node;
                    self.graph.flow(value, self.summaries[result]);
                }
                self.is_reachable = false;
            }
            Statement::Once(once) => {
                self.branch(&Vec::new(), &mut once.body);
                self.forget_fields();
            }
            Statement::Mark(_) => {}
            Statement::Versioned(_)
            | Statement::Guard(..)
            | Statement::Assume(..)
            | Statement::Borrow(..)
            | Statement::Outline(_) => {
                unreachable!("later passes make these")
            }
        }
    }

    fn declare(&mut self, local: VarId, value: Node) {
        self.graph.flow(value, self.summaries[local]);
        self.current[local] = value;
    }

    /// Walks a block under what is `known`, undoes that, and gives the outcome if it reaches its end.
    fn branch(&mut self, known: &Outcome, body: &'b mut Block) -> Option<Outcome> {
        self.assuming(known, |this, mark| {
            this.block(body);
            std::mem::replace(&mut this.is_reachable, true).then(|| this.outcome(mark))
        })
    }

    fn open(&mut self, label: Label) {
        self.exits.insert(label, (self.changes.len(), Vec::new()));
    }

    fn close(&mut self, label: Label, end: Option<Outcome>) {
        let (_, mut outcomes) = self.exits.remove(&label).unwrap_or_default();
        outcomes.extend(end);
        self.merge(outcomes);
    }

    /// Walks a loop's body, and goes back to how things stand at the top of any iteration.
    fn iterate(&mut self, body: &'b mut Block, label: Option<Label>) {
        self.forget_fields();
        let mut tops = Map::default();
        let mut declared = Vec::new();
        for_each_statement(body, &mut |statement| match *statement {
            Statement::Assign(local, _) => _ = tops.entry(local).or_insert(self.present),
            _ => declared.extend(statement.declared()),
        });
        declared.iter().for_each(|local| _ = tops.remove(local));
        for (&local, top) in &mut tops {
            *top = self.graph.add(Rule::Join { widens: true }, &[self.current[local]]);
            self.set(local, *top);
        }
        label.into_iter().for_each(|label| self.open(label));
        for (local, node) in self.branch(&Vec::new(), body).unwrap_or_default() {
            tops.get(&local).into_iter().for_each(|&top| self.graph.flow(node, top));
        }
    }
}
