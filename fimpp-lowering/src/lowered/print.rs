//! The lowered form as text, for a person who is looking for a fault in a pass.

use std::fmt::Write;

use super::{Expr, FunctionId, Kind, Module, Op, Statement, Ty, VarId, Width};
use crate::table::Id;

impl Module {
    pub fn print(&self, id: FunctionId) -> String {
        let function = &self.functions[id];
        let parameters = Vec::from_iter(
            function.parameters.iter().map(|&parameter| self.print_declared(parameter)),
        );
        let result = function.result.map_or(Ty::UNIT, |result| self.variables[result].ty);
        let mut text = format!(
            "fn {}({}) -> {}\n",
            function.name,
            parameters.join(", "),
            self.print_type(result)
        );
        self.print_block(&function.body, 1, &mut text);
        text
    }

    fn print_block(&self, block: &[Statement], depth: usize, text: &mut String) {
        for statement in block {
            let value = statement.expr().map(|value| self.print_expr(value)).unwrap_or_default();
            let _ =
                writeln!(text, "{}{} {value}", "    ".repeat(depth), self.print_head(statement));
            let mut separator = String::new();
            statement.for_each_block(&mut |inner| {
                if !inner.is_empty() {
                    *text += &separator;
                    self.print_block(inner, depth + 1, text);
                }
                separator = format!("{}else\n", "    ".repeat(depth));
            });
        }
    }

    fn print_head(&self, statement: &Statement) -> String {
        match statement {
            Statement::Let(local, _) => format!("let {} =", self.print_declared(*local)),
            Statement::Declare(local) => format!("let {}", self.print_declared(*local)),
            Statement::Assign(local, _) => format!("{} =", self.print_variable(*local)),
            Statement::Do(_) => "do".into(),
            Statement::If(..) => "if".into(),
            Statement::Scope(label, _) => format!("scope {label:?}"),
            Statement::Loop(label, _) => format!("loop {label:?}"),
            Statement::For(counter, ..) => format!("for {} in", self.print_declared(*counter)),
            Statement::Break(label) => format!("break {label:?}"),
            Statement::Return(_) => "return".into(),
            Statement::Once(once) => format!("once {:?}", once.purpose),
            Statement::Versioned(copies) => {
                format!("versioned {:?}, fast until {:?}", copies.label, copies.deoptimise)
            }
            Statement::Guard(local, _, exit) => {
                format!("guard {exit:?} {} =", self.print_declared(*local))
            }
            Statement::Assume(_, exit) => format!("assume {exit:?}"),
            Statement::Borrow(local, _, exit) => {
                format!("borrow {exit:?} {} =", self.print_declared(*local))
            }
            Statement::Outline(outline) => {
                format!("outline {:?} {:?}", outline.outputs, outline.exit)
            }
            Statement::Mark(span) => format!("mark {}", span.start),
        }
    }

    fn print_expr(&self, expr: &Expr) -> String {
        let head = match expr.op {
            Op::Read(variable) | Op::Static(variable) => self.print_variable(variable),
            Op::Move(local) => format!("move {}", self.print_variable(local)),
            Op::Field(field) => format!(".{}", self.print_variable(field)),
            Op::Call(callee) => format!("call {}", self.functions[callee].name),
            ref op => format!("{op:?}"),
        };
        let operands = String::from_iter(
            expr.operands.iter().map(|operand| format!(" {}", self.print_expr(operand))),
        );
        format!("({head}{operands}: {})", self.print_type(expr.ty))
    }

    fn print_variable(&self, variable: VarId) -> String {
        format!("{}#{}", self.variables[variable].name, variable.index())
    }

    fn print_declared(&self, variable: VarId) -> String {
        format!(
            "{}: {}",
            self.print_variable(variable),
            self.print_type(self.variables[variable].ty)
        )
    }

    pub(super) fn print_type(&self, ty: Ty) -> String {
        let kind = match ty.kind {
            Kind::Number(Width::Whole(interval)) => {
                format!("{}..={}", interval.least, interval.most)
            }
            Kind::Number(width) => format!("{width:?}"),
            Kind::Array(array, storage) => {
                format!("{storage:?}[{}]", self.print_type(Ty::of(self.items[array])))
            }
            kind => format!("{kind:?}"),
        };
        format!(
            "{}{kind}{}",
            if ty.is_reference { "&" } else { "" },
            if ty.is_optional { "?" } else { "" }
        )
    }
}
