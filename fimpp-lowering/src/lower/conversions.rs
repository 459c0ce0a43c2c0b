//! Making each change of representation a node, so that every operand has just the type that its
//! operation takes.

use crate::lowered::{
    Block, Conversion, Expr, FunctionId, Kind, Module, Op, Shape, Storage, Ty, Width,
};

pub fn insert(module: &mut Module) {
    module.change_bodies(&mut block);
}

fn block(module: &mut Module, function: FunctionId, statements: &mut Block) {
    for mut statement in std::mem::take(statements) {
        if let Some(mut value) = statement.expr_mut().map(Expr::take) {
            evaluate_before_lending(module, &mut value, statements);
            module.represent(&mut value);
            let wanted = module.statement_type(function, &statement, &value);
            module.convert(&mut value, wanted);
            statement.expr_mut().into_iter().for_each(|expr| *expr = value.take());
        }
        statement.for_each_block_mut(&mut |inner| block(module, function, inner));
        statements.push(statement);
    }
}

/// Where a call borrows an array to write to it, the other arguments must have finished reading.
fn evaluate_before_lending(module: &mut Module, call: &mut Expr, block: &mut Block) {
    let Op::Call(callee) = call.op else { return };
    let parameters = module.functions[callee].parameters.clone();
    if !parameters
        .iter()
        .any(|&parameter| module.variables[parameter].ty.storage() == Some(Storage::Mutable))
    {
        return;
    }
    let reads_an_array = |argument: &Expr| {
        argument.operands.iter().any(|inner| inner.contains(&|inner| inner.ty.array().is_some()))
    };
    let Some(last) = call.operands.iter().rposition(reads_an_array) else { return };
    // Those before it are evaluated first too, if they can fail.
    for argument in call.operands[..=last]
        .iter_mut()
        .filter(|argument| argument.can_fail() || reads_an_array(argument))
    {
        // A field may own its array, so it is the object that waits.
        let argument = holder_of(module, argument);
        let mut value = argument.take();
        module.represent(&mut value);
        let wanted = value.ty.owned();
        module.convert(&mut value, wanted);
        *argument = module.spill("argument", value, block);
    }
}

/// The object that an unchanging field is read from, or else the expression itself.
fn holder_of<'a>(module: &Module, expr: &'a mut Expr) -> &'a mut Expr {
    match expr.op {
        Op::Field(_) if module.is_place(expr) => holder_of(module, &mut expr.operands[0]),
        _ => expr,
    }
}

impl Module {
    /// Converts the operands, and then narrows the value to what is known of it.
    fn represent(&self, expr: &mut Expr) {
        expr.operands.iter_mut().for_each(|operand| self.represent(operand));
        self.represent_operation(expr);
    }

    fn represent_operation(&self, expr: &mut Expr) {
        let known = expr.ty;
        let wanted =
            Vec::from_iter((0..expr.operands.len()).map(|index| self.operand_type(expr, index)));
        for (operand, wanted) in expr.operands.iter_mut().zip(wanted) {
            self.convert(operand, wanted);
        }
        expr.ty = self.result_type(expr);
        if expr.ty.is_optional && !known.is_optional {
            self.assume_present(expr);
        }
        match (expr.ty.kind, known.kind) {
            (Kind::Number(Width::Whole(_)), Kind::Number(Width::Whole(_))) => {
                expr.ty.kind = known.kind
            }
            (_, Kind::Number(Width::Whole(_))) => {
                apply(expr, Conversion::Width, expr.ty.with_kind(known.kind))
            }
            _ => {}
        }
    }

    fn convert(&self, expr: &mut Expr, wanted: Ty) {
        if self.undo_narrowing(expr, wanted) {
            return self.convert(expr, wanted);
        }
        match (&expr.op, wanted.kind) {
            (Op::Nothing, _) => expr.ty = wanted.optional(true),
            (Op::Literal(_), Kind::Number(Width::Guarded | Width::Double)) => {
                expr.ty.kind = wanted.kind
            }
            _ => {}
        }
        if expr.ty.is_optional && !wanted.is_optional {
            self.assume_present(expr);
        }
        while !self.are_alike(expr.ty.kind, wanted.kind) {
            self.change_kind(expr, wanted.kind);
        }
        if wanted.is_reference {
            self.borrow(expr)
        } else {
            self.own(expr)
        }
        if wanted.is_optional && !expr.ty.is_optional {
            apply(expr, Conversion::Present, expr.ty.optional(true));
        }
    }

    /// Takes back a narrowing whose operand is what is wanted after all, and tells whether it did.
    fn undo_narrowing(&self, expr: &mut Expr, wanted: Ty) -> bool {
        let is_needless = match expr.op {
            Op::Convert(Conversion::Width) => self.are_alike(expr.operands[0].ty.kind, wanted.kind),
            Op::Convert(Conversion::AssumePresent) => wanted.is_optional,
            _ => false,
        };
        if is_needless {
            *expr = expr.operands[0].take();
        }
        is_needless
    }

    /// Takes one step towards the `wanted` kind.
    fn change_kind(&self, expr: &mut Expr, wanted: Kind) {
        let (conversion, kind, is_reference) = match (expr.ty.kind, wanted) {
            (Kind::Number(_), Kind::Number(_)) => (Conversion::Width, wanted, false),
            (Kind::Object(Shape::One(layout)), Kind::Object(_)) => {
                self.own(expr);
                (Conversion::Shape, Kind::Object(Shape::Any(self.layouts[layout].family)), false)
            }
            (Kind::Object(Shape::Lent(_, family)), Kind::Object(Shape::One(_) | Shape::Any(_))) => {
                (Conversion::Shape, Kind::Object(Shape::Any(family)), true)
            }
            (Kind::Object(_), Kind::Object(shape)) => {
                self.borrow(expr);
                (Conversion::Shape, wanted, matches!(shape, Shape::One(_)))
            }
            (Kind::Array(_, found), Kind::Array(_, storage)) if found != storage => {
                match (found, storage) {
                    (Storage::Shared, _) | (Storage::Owned, Storage::Slice | Storage::View) => {
                        self.borrow(expr)
                    }
                    _ => {}
                }
                (Conversion::Storage, wanted, false)
            }
            (found, _) => unreachable!("{found:?} does not convert to {wanted:?}"),
        };
        apply(expr, conversion, Ty { kind, is_reference, ..expr.ty });
    }

    fn assume_present(&self, expr: &mut Expr) {
        if self.is_place(expr) {
            self.borrow(expr);
        }
        apply(expr, Conversion::AssumePresent, expr.ty.present());
    }

    fn borrow(&self, expr: &mut Expr) {
        if !self.is_copy(expr.ty) {
            apply(expr, Conversion::Borrow, self.borrowed(expr.ty));
        }
    }

    fn own(&self, expr: &mut Expr) {
        if self.is_place(expr) {
            self.borrow(expr);
        }
        if expr.ty.is_reference {
            apply(expr, Conversion::Clone, expr.ty.owned());
        }
    }
}

fn apply(expr: &mut Expr, conversion: Conversion, ty: Ty) {
    *expr = expr.take().under(Op::Convert(conversion), ty);
}
