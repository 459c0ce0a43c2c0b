//! Checks the rules of the lowered form. Tests turn this on, and it then runs after each pass.
//!
//! With `FIMPP_PRINT_AFTER=<pass>` it also prints every function to standard error.

use super::{Expr, FunctionId, Label, Module, Op, Statement, Ty, VarId, diverges};
use crate::table::Set;

/// Panics at the first broken rule. Types must agree exactly once the module `is_converted`.
pub fn verify(module: &Module, pass: &str, is_converted: bool) {
    let is_printed = std::env::var("FIMPP_PRINT_AFTER").is_ok_and(|wanted| wanted == pass);
    for (id, function) in module.functions.iter().filter(|(_, function)| !function.body.is_empty())
    {
        if is_printed {
            eprintln!("{}", module.print(id));
        }
        let in_scope = function.parameters.iter().copied().collect();
        let mut verifier = Verifier {
            module,
            function: id,
            is_converted,
            in_scope,
            labels: Vec::new(),
            fast: None,
        };
        if let Err(fault) = verifier.block(&function.body) {
            panic!("after {pass}, {fault} in\n{}", module.print(id));
        }
    }
}

type Verdict = Result<(), String>;

fn require(holds: bool, fault: &str) -> Verdict {
    if holds { Ok(()) } else { Err(fault.into()) }
}

/// What is known inside the fast copy of a loop.
#[derive(Clone)]
struct FastCopy {
    deoptimise: Label,
    /// The locals that the general copy sees.
    outer: Set<VarId>,
    /// Some path to here has done what the general copy would do again.
    has_had_effects: bool,
}

struct Verifier<'a> {
    module: &'a Module,
    function: FunctionId,
    is_converted: bool,
    in_scope: Set<VarId>,
    labels: Vec<Label>,
    fast: Option<FastCopy>,
}

impl Verifier<'_> {
    fn block(&mut self, block: &[Statement]) -> Verdict {
        for (index, statement) in block.iter().enumerate() {
            require(!diverges(&block[..index]), "a statement is unreachable")?;
            self.statement(statement)?;
        }
        block
            .iter()
            .filter_map(Statement::declared)
            .for_each(|local| _ = self.in_scope.remove(&local));
        Ok(())
    }

    fn statement(&mut self, statement: &Statement) -> Verdict {
        if let Some(value) = statement.expr() {
            let may_have_effects =
                matches!(statement, Statement::Let(..) | Statement::Do(_) | Statement::Guard(..));
            self.expr(value, may_have_effects)?;
            self.agree(value, self.module.statement_type(self.function, statement, value))?;
        }
        require(
            statement.assigned().is_none_or(|local| self.in_scope.contains(&local)),
            "an assigned local is out of scope",
        )?;
        require(
            statement.target().is_none_or(|label| self.labels.contains(&label)),
            "a label is out of scope",
        )?;
        require(
            statement.declared().is_none_or(|local| self.in_scope.insert(local)),
            "a local is declared twice",
        )?;
        self.note_effects(statement)?;
        self.inner_blocks(statement)
    }

    fn note_effects(&mut self, statement: &Statement) -> Verdict {
        let Some(fast) = &mut self.fast else { return Ok(()) };
        require(
            !(fast.has_had_effects && statement.target() == Some(fast.deoptimise)),
            "a guard follows an effect",
        )?;
        let is_effect = |expr: &Expr| {
            expr.op.has_effects()
                || matches!(expr.op, Op::Move(local) if fast.outer.contains(&local))
        };
        if !matches!(statement.expr(), Some(Expr { op: Op::ResumeAt(_) | Op::Reserve, .. })) {
            fast.has_had_effects |=
                statement.assigned().is_some_and(|local| fast.outer.contains(&local))
                    || statement.expr().is_some_and(|expr| expr.contains(&is_effect));
        }
        Ok(())
    }

    fn inner_blocks(&mut self, statement: &Statement) -> Verdict {
        match statement {
            Statement::If(_, then, otherwise) => {
                let before = self.fast.clone();
                self.block(then)?;
                let after_then = std::mem::replace(&mut self.fast, before);
                self.block(otherwise)?;
                if let (Some(fast), Some(other)) = (&mut self.fast, after_then) {
                    fast.has_had_effects &= !diverges(otherwise);
                    fast.has_had_effects |= other.has_had_effects && !diverges(then);
                }
                Ok(())
            }
            Statement::Scope(label, body) => self.labelled(label.as_slice(), body),
            Statement::Loop(label, body) => self.labelled(&[*label], body),
            Statement::For(_, _, body) => self.block(body),
            Statement::Once(once) => self.closure(&[], &once.body),
            Statement::Outline(outline) => {
                self.closure(outline.exit.map(|(inner, _)| inner).as_slice(), &outline.body)?;
                self.in_scope.extend(&outline.outputs);
                Ok(())
            }
            Statement::Versioned(copies) => {
                self.fast = Some(FastCopy {
                    deoptimise: copies.deoptimise,
                    outer: self.in_scope.clone(),
                    has_had_effects: false,
                });
                self.labelled(&[copies.label, copies.deoptimise], &copies.fast)?;
                self.fast = None;
                self.labelled(&[copies.label], &copies.general)
            }
            _ => Ok(()),
        }
    }

    fn labelled(&mut self, labels: &[Label], body: &[Statement]) -> Verdict {
        self.labels.extend(labels);
        self.block(body)?;
        self.labels.truncate(self.labels.len() - labels.len());
        Ok(())
    }

    fn closure(&mut self, labels: &[Label], body: &[Statement]) -> Verdict {
        let returns = |statement: &Statement| {
            statement.contains(&|inner| matches!(inner, Statement::Return(_)))
        };
        require(!body.iter().any(returns), "a closure returns")?;
        let outer = std::mem::take(&mut self.labels);
        self.labelled(labels, body)?;
        self.labels = outer;
        Ok(())
    }

    fn expr(&self, expr: &Expr, may_have_effects: bool) -> Verdict {
        require(may_have_effects || !expr.op.has_effects(), "an operand has effects")?;
        require(
            expr.op.local().is_none_or(|local| self.in_scope.contains(&local)),
            "a local is out of scope",
        )?;
        let is_conversion = matches!(expr.op, Op::Convert(_));
        for (index, operand) in expr.operands.iter().enumerate() {
            self.expr(operand, may_have_effects && is_conversion)?;
            if !is_conversion {
                self.agree(operand, self.module.operand_type(expr, index))?;
            }
        }
        self.agree_in_type(expr.ty, self.module.result_type(expr))
    }

    fn agree(&self, value: &Expr, wanted: Ty) -> Verdict {
        let is_moved_out = self.module.is_place(value) && !self.module.is_copy(value.ty);
        require(
            !(self.is_converted && is_moved_out),
            "a value is taken from a place with no clone",
        )?;
        self.agree_in_type(value.ty, wanted)
    }

    fn agree_in_type(&self, found: Ty, wanted: Ty) -> Verdict {
        let agree = match self.is_converted {
            true => {
                self.module.are_alike(found.kind, wanted.kind)
                    && found.with_kind(wanted.kind) == wanted
            }
            false => std::mem::discriminant(&found.kind) == std::mem::discriminant(&wanted.kind),
        };
        if agree {
            Ok(())
        } else {
            Err(format!(
                "{} stands for {}",
                self.module.print_type(found),
                self.module.print_type(wanted)
            ))
        }
    }
}
