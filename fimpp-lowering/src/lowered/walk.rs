//! Walking the lowered form, and copying parts of it.

use super::{Block, Expr, FunctionId, Label, Module, Op, Statement, VarId};
use crate::table::Map;

/// What becomes of an expression's value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Inspected,
    /// It is an array, and one of its items is written.
    Written,
    /// It goes into this variable, field, parameter or result.
    Flows(VarId),
    /// It lives on as a part of some other value.
    Kept,
}

/// Defines an accessor once for `&` and once for `&mut`.
macro_rules! accessors {
    ($expr:ident, $blocks:ident, $($mutable:ident)?) => {
        /// The one expression that it evaluates itself, before any of its blocks.
        pub fn $expr(&$($mutable)? self) -> Option<&$($mutable)? Expr> {
            use Statement::*;
            match self {
                Let(_, expr) | Assign(_, expr) | Do(expr) | If(expr, ..) | For(_, expr, _)
                | Return(Some(expr)) | Guard(_, expr, _) | Assume(expr, _) | Borrow(_, expr, _) => Some(expr),
                Once(once) => Some(&$($mutable)? once.progress),
                Declare(_) | Scope(..) | Loop(..) | Break(_) | Return(None) | Versioned(_)
                | Outline(_) | Mark(_) => None,
            }
        }

        pub fn $blocks<'a>(&'a $($mutable)? self, visit: &mut dyn FnMut(&'a $($mutable)? Block)) {
            use Statement::*;
            match self {
                If(_, then, otherwise) => {
                    visit(then);
                    visit(otherwise);
                }
                Versioned(versioned) => {
                    visit(&$($mutable)? versioned.fast);
                    visit(&$($mutable)? versioned.general);
                }
                Scope(_, body) | Loop(_, body) | For(_, _, body) => visit(body),
                Once(once) => visit(&$($mutable)? once.body),
                Outline(outline) => visit(&$($mutable)? outline.body),
                Let(..) | Declare(_) | Assign(..) | Do(_) | Break(_) | Return(_) | Guard(..)
                | Assume(..) | Borrow(..) | Mark(_) => {}
            }
        }
    };
}

impl Statement {
    accessors!(expr, for_each_block,);
    accessors!(expr_mut, for_each_block_mut, mut);

    pub fn is_loop(&self) -> bool {
        matches!(self, Self::Loop(..) | Self::For(..) | Self::Versioned(_))
    }

    pub fn declared(&self) -> Option<VarId> {
        use Statement::*;
        match *self {
            Let(local, _)
            | Declare(local)
            | For(local, ..)
            | Guard(local, ..)
            | Borrow(local, ..) => Some(local),
            _ => None,
        }
    }

    /// The local that it gives a new value, or changes in place.
    pub fn assigned(&self) -> Option<VarId> {
        if let Self::Assign(local, _) = *self {
            Some(local)
        } else {
            self.expr()?.op.changed_local()
        }
    }

    /// The label that it may leave itself.
    pub fn target(&self) -> Option<Label> {
        match self {
            Self::Break(label) | Self::Guard(_, _, label) | Self::Assume(_, label) => Some(*label),
            Self::Borrow(_, _, label) => *label,
            Self::Outline(outline) => outline.exit.map(|(_, outer)| outer),
            _ => None,
        }
    }

    /// The function that it calls.
    pub fn callee(&self) -> Option<FunctionId> {
        if let Op::Call(callee) = self.expr()?.op { Some(callee) } else { None }
    }

    pub fn uses_console(&self) -> bool {
        self.expr().is_some_and(|expr| expr.op.uses_console())
    }

    /// Whether this statement, or any within it, is one that `wanted` accepts.
    pub fn contains(&self, wanted: &dyn Fn(&Self) -> bool) -> bool {
        let mut found = wanted(self);
        self.for_each_block(&mut |block| {
            found = found || block.iter().any(|inner| inner.contains(wanted))
        });
        found
    }
}

impl Expr {
    /// Visits this expression and all within it.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Self)) {
        visit(self);
        for operand in &self.operands {
            operand.walk(visit);
        }
    }

    /// Visits each expression after its operands.
    pub fn rewrite(&mut self, change: &mut dyn FnMut(&mut Self)) {
        for operand in &mut self.operands {
            operand.rewrite(change);
        }
        change(self);
    }

    pub fn contains(&self, wanted: &dyn Fn(&Self) -> bool) -> bool {
        wanted(self) || self.operands.iter().any(|operand| operand.contains(wanted))
    }

    pub fn mentions(&self, local: VarId) -> bool {
        self.contains(&|inner| inner.op.local() == Some(local))
    }
}

/// Visits each statement, before those inside it.
pub fn for_each_statement<'a>(block: &'a [Statement], visit: &mut dyn FnMut(&'a Statement)) {
    for statement in block {
        visit(statement);
        statement.for_each_block(&mut |inner| for_each_statement(inner, visit));
    }
}

pub fn for_each_expr<'a>(block: &'a [Statement], visit: &mut dyn FnMut(&'a Expr)) {
    for_each_statement(block, &mut |statement| {
        if let Some(expr) = statement.expr() {
            expr.walk(visit);
        }
    });
}

/// Visits each statement, before those inside it.
pub fn rewrite_statements(block: &mut [Statement], change: &mut dyn FnMut(&mut Statement)) {
    for statement in block {
        change(statement);
        statement.for_each_block_mut(&mut |inner| rewrite_statements(inner, change));
    }
}

pub fn rewrite_exprs(block: &mut [Statement], change: &mut dyn FnMut(&mut Expr)) {
    rewrite_statements(block, &mut |statement| {
        if let Some(expr) = statement.expr_mut() {
            expr.rewrite(change);
        }
    });
}

/// How many statements and expressions it has.
pub fn size(block: &[Statement]) -> usize {
    let mut size = 0;
    for_each_statement(block, &mut |statement| {
        size += 1;
        statement.expr().into_iter().for_each(|expr| expr.walk(&mut |_| size += 1));
    });
    size
}

/// Whether control never runs off the end of the block.
pub fn diverges(block: &[Statement]) -> bool {
    let Some(last) = block.last() else { return false };
    let is_left = |label: Label| last.contains(&|inner| inner.target() == Some(label));
    match last {
        Statement::Return(_) | Statement::Break(_) => true,
        Statement::Do(expr) => matches!(expr.op, Op::MissingReturn(_)),
        Statement::If(_, then, otherwise) => diverges(otherwise) && diverges(then),
        Statement::Scope(label, body) => diverges(body) && !label.is_some_and(is_left),
        Statement::Loop(label, _) => !is_left(*label),
        _ => false,
    }
}

/// Adds a statement unless it could never run, as rustc would warn of it.
pub fn push_reachable(block: &mut Block, statement: Statement) {
    if !diverges(block) {
        block.push(statement);
    }
}

impl Module {
    /// What `op` does with the operand at this index.
    pub fn use_by(&self, op: &Op, index: usize) -> Use {
        match (op, index) {
            (Op::Call(callee), _) => Use::Flows(self.functions[*callee].parameters[index]),
            (Op::New(layout), _) => Use::Flows(self.layouts[*layout].fields[index]),
            (Op::SetStatic(field), _) | (Op::SetField(field), 1) => Use::Flows(*field),
            (Op::SetItem(_) | Op::Push(_) | Op::Reserve, 0) => Use::Written,
            (Op::SetItem(_) | Op::Push(_) | Op::List | Op::Conditional | Op::OrZero, _) => {
                Use::Kept
            }
            _ => Use::Inspected,
        }
    }

    /// What a statement of this function does with its expression.
    pub fn use_in(&self, function: FunctionId, statement: &Statement) -> Use {
        match (statement, self.functions[function].result) {
            (&(Statement::Let(variable, _) | Statement::Assign(variable, _)), _)
            | (Statement::Return(_), Some(variable)) => Use::Flows(variable),
            _ => Use::Inspected,
        }
    }

    /// Visits each expression with its use. A check for `nothing` passes its own use on.
    pub fn for_each_use<'a>(
        &self,
        function: FunctionId,
        block: &'a [Statement],
        visit: &mut dyn FnMut(&'a Expr, Use),
    ) {
        for_each_statement(block, &mut |statement| {
            if let Some(expr) = statement.expr() {
                self.visit_uses(expr, self.use_in(function, statement), visit);
            }
        });
    }

    fn visit_uses<'a>(&self, expr: &'a Expr, usage: Use, visit: &mut dyn FnMut(&'a Expr, Use)) {
        let expr = expr.unchecked();
        visit(expr, usage);
        for (index, operand) in expr.operands.iter().enumerate() {
            self.visit_uses(operand, self.use_by(&expr.op, index), visit);
        }
    }

    /// A copy of the block with locals and labels of its own. The outer locals in `renamed` are
    /// replaced too.
    pub fn duplicate(&mut self, block: &[Statement], renamed: &mut Map<VarId, VarId>) -> Block {
        use Statement::*;
        let mut copy = block.to_vec();
        let mut labels = Map::default();
        rewrite_statements(&mut copy, &mut |statement| {
            if let Some(local) = statement.declared() {
                renamed.insert(local, self.variables.push(self.variables[local].clone()));
            }
            if let Let(local, _)
            | Declare(local)
            | Assign(local, _)
            | For(local, ..)
            | Guard(local, ..)
            | Borrow(local, ..) = statement
            {
                *local = renamed.get(local).copied().unwrap_or(*local);
            }
            match statement {
                Scope(Some(label), _) | Loop(label, _) => {
                    *label = *labels.entry(*label).or_insert(self.add_label());
                }
                Break(label) => *label = labels.get(label).copied().unwrap_or(*label),
                _ => {}
            }
            let Some(expr) = statement.expr_mut() else { return };
            expr.rewrite(&mut |inner| {
                if let Some(local) = inner.op.local_mut() {
                    *local = renamed.get(local).copied().unwrap_or(*local);
                }
            });
        });
        copy
    }
}

impl Module {
    /// Whether the statement itself may let go of the last reference to a Rust value.
    pub fn may_drop_rust(&self, statement: &Statement) -> bool {
        let Some(expr) = statement.expr() else { return false };
        let replaced = match (statement, &expr.op) {
            (Statement::Let(local, _) | Statement::Assign(local, _), _) => {
                self.variables[*local].ty
            }
            (_, Op::SetField(field) | Op::SetStatic(field)) => self.variables[*field].ty,
            (_, Op::SetItem(_)) => expr.operands[0].ty,
            _ => expr.ty,
        };
        self.may_hold_rust(replaced)
    }
}
