//! Lowering expressions. Each call, step and input becomes a statement before the one that it is in.
//!
//! These functions recurse as deep as the tree is tall, in an unoptimised macro on rustc's stack,
//! so each kind of expression has a small function of its own.

use super::Lowering;
use crate::lowered::{
    Demand, Expr, FunctionId, Interval, Kind, Op, Shape, SiteId, Statement, Ty, VarId, VariableKind,
};
use crate::program::{
    self, Binary, Callee, ClassId, ExprKind, Literal, Operator, PastTheEnd, Relation, Type, Unary,
    VariableId,
};

fn literal(literal: &Literal) -> Expr {
    let ty = match literal {
        Literal::Number(_) => Ty::DOUBLE,
        Literal::Character(_) => Ty::CHARACTER,
        Literal::Text(_) => Ty::WORD,
        Literal::Truth(_) => Ty::TRUTH,
    };
    Expr::leaf(Op::Literal(literal.clone()), ty)
}

impl Lowering<'_> {
    /// An expression with no effects, after the statements that have them.
    pub(super) fn expr(&mut self, expr: &program::Expr) -> Expr {
        let value = self.root(expr);
        let name = match value.op {
            Op::Call(callee) => self.module.functions[callee].name.clone(),
            Op::Hear(_) => "line".into(),
            _ => return value,
        };
        self.module.spill(&name, value, &mut self.block)
    }

    /// Like [`Self::expr`], for the whole value of a statement, which may itself have effects.
    pub(super) fn root(&mut self, expr: &program::Expr) -> Expr {
        match &expr.kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::Variable(variable) | ExprKind::Take(variable) => self.read(*variable),
            // Whatever uses the object converts it.
            ExprKind::Upcast(object) => self.root(object),
            ExprKind::Field(object, field) => self.field(object, *field),
            ExprKind::Element { base, index, past_the_end } => {
                self.element(expr, [base, index], *past_the_end)
            }
            ExprKind::Unary(operation, operand) => self.unary(expr, *operation, operand),
            ExprKind::Binary(operator @ (Binary::And | Binary::Or), left, right) => {
                self.logic(*operator, left, right)
            }
            ExprKind::Binary(operator, left, right) => self.binary(expr, *operator, [left, right]),
            ExprKind::Join(parts) => self.join(parts),
            ExprKind::List(items) => self.list(expr, items),
            ExprKind::Conditional(parts) => self.conditional(expr, parts),
            ExprKind::Call { callee, this, arguments } => self.any_call(
                expr,
                *callee,
                &Vec::from_iter(this.as_deref().into_iter().chain(arguments)),
            ),
            ExprKind::Block(steps, value) => {
                self.statements(steps);
                self.root(value)
            }
            ExprKind::Allocate(class) => self.allocate(*class),
            ExprKind::IsOneOf(object, classes) => self.is_one_of(object, classes),
            ExprKind::Nothing | ExprKind::Hear | ExprKind::CommandLine => self.leaf(expr),
            ExprKind::Invalid => unreachable!("a program with mistakes is not lowered"),
        }
    }

    fn ty(&mut self, ty: Type) -> Ty {
        self.classes.type_of(ty, self.world, &mut self.module)
    }

    /// An operation, with the type that follows from its operands or else `ty`.
    fn operation(&self, op: Op, operands: Vec<Expr>, ty: Ty) -> Expr {
        let mut expr = Expr::new(op, operands, ty);
        expr.ty = self.module.result_type(&expr).owned().stored(crate::lowered::Storage::Shared);
        expr
    }

    fn leaf(&mut self, expr: &program::Expr) -> Expr {
        let ty = self.ty(expr.ty);
        match expr.kind {
            ExprKind::Hear => Expr::leaf(Op::Hear(self.site(expr.span)), ty.optional(true)),
            ExprKind::CommandLine => Expr::leaf(Op::CommandLine, ty),
            _ => Expr::leaf(Op::Nothing, ty.optional(true)),
        }
    }

    pub(super) fn read(&mut self, variable: VariableId) -> Expr {
        match (self.locals.get(&variable), &self.program.variables[variable].literal) {
            (Some(&local), _) => self.module.read(local),
            (None, Some(value)) if self.program.is_fixed(variable) => literal(value),
            (None, _) => self.operation(
                Op::Static(self.classes.field(variable, self.world)),
                Vec::new(),
                Ty::UNIT,
            ),
        }
    }

    fn field(&mut self, object: &program::Expr, field: VariableId) -> Expr {
        let object = self.expr(object);
        self.operation(Op::Field(self.classes.field(field, self.world)), vec![object], Ty::UNIT)
    }

    fn element(
        &mut self,
        expr: &program::Expr,
        operands: [&program::Expr; 2],
        past_the_end: PastTheEnd,
    ) -> Expr {
        let site = self.index_site(expr.span, operands[0].span, operands[1]);
        let operands = self.operands(&operands);
        self.operation(Op::Item(past_the_end, site), operands, Ty::UNIT)
    }

    /// The operands, in such a way that they are evaluated from left to right.
    pub(super) fn operands(&mut self, operands: &[&program::Expr]) -> Vec<Expr> {
        let mut lowered = Vec::new();
        for (index, operand) in operands.iter().enumerate() {
            let value = self.expr(operand);
            lowered.push(self.settled(value, &operands[index + 1..]));
        }
        lowered
    }

    /// Evaluates `value` now, if the statements of a `later` operand would else come before it.
    pub(super) fn settled(&mut self, value: Expr, later: &[&program::Expr]) -> Expr {
        if !later.iter().any(|operand| operand.effects.any()) {
            return value;
        }
        let is_safe = |local: VarId| {
            self.module.variables[local].kind == VariableKind::Temporary
                || !later.iter().any(|operand| operand.effects.assigns)
        };
        if matches!(value.op, Op::Literal(_) | Op::Nothing) || value.local().is_some_and(is_safe) {
            return value;
        }
        self.invariant_local(&value)
            .unwrap_or_else(|| self.module.spill("operand", value, &mut self.block))
    }

    /// If `value` is a local array or object, which no expression can assign: checks it now, and
    /// gives what reads it later.
    pub(super) fn invariant_local(&mut self, value: &Expr) -> Option<Expr> {
        let read = value.unchecked();
        if !matches!((&read.op, read.ty.kind), (Op::Read(_), Kind::Array(..) | Kind::Object(_))) {
            return None;
        }
        if value.can_fail() {
            self.push(Statement::Do(value.clone()));
        }
        Some(Expr { ty: value.ty, ..read.clone() })
    }

    /// Things to show. An array is shown as it was before a later part could write to it.
    pub(super) fn parts(&mut self, parts: &[program::Expr]) -> Vec<Expr> {
        let last_effect = parts.iter().rposition(|part| part.effects.any()).unwrap_or(0);
        let later = Vec::from_iter(parts.iter().take(last_effect + 1));
        let mut lowered = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let mut value = self.expr(part);
            if index < last_effect {
                if part.ty.is_array() {
                    let site = self.named_site(part.span, "");
                    value = self.operation(Op::Text(site), vec![value], Ty::WORD);
                }
                value = self.settled(value, &later[index + 1..]);
            }
            lowered.push(value);
        }
        lowered
    }

    pub(super) fn join(&mut self, parts: &[program::Expr]) -> Expr {
        let site = self.named_site(parts.first().map(|first| first.span).unwrap_or_default(), "");
        Expr::new(Op::Join(site), self.parts(parts), Ty::WORD)
    }

    /// Items with effects are pushed in turn, as rustc is superlinear in the values that are alive.
    fn list(&mut self, list: &program::Expr, items: &[program::Expr]) -> Expr {
        let ty = self.ty(list.ty);
        if !list.effects.any() {
            return Expr::new(Op::List, items.iter().map(|item| self.expr(item)).collect(), ty);
        }
        let local = self.module.add_variable("list", ty, VariableKind::Temporary);
        self.push(Statement::Let(local, Expr::leaf(Op::List, ty)));
        let site = self.site(list.span);
        for item in items {
            let operands = vec![self.module.read(local), self.expr(item)];
            self.push(Statement::Do(Expr::new(Op::Push(site), operands, Ty::UNIT)));
        }
        self.module.last_use(local)
    }

    fn conditional(
        &mut self,
        expr: &program::Expr,
        [condition, first, second]: &[program::Expr; 3],
    ) -> Expr {
        let condition = self.expr(condition);
        let branches = [first, second].map(|branch| self.nested(|this| this.expr(branch)));
        let ty = self.ty(expr.ty).optional(branches.iter().any(|(_, value)| value.ty.is_optional));
        self.module.choose(condition, branches, ty, &mut self.block)
    }

    fn logic(&mut self, operator: Binary, left: &program::Expr, right: &program::Expr) -> Expr {
        let left = self.expr(left);
        let right = self.nested(|this| this.expr(right));
        let op = if operator == Binary::And { Op::And } else { Op::Or };
        self.module.short_circuit(op, left, right, &mut self.block)
    }

    pub(super) fn need(value: Expr, demand: Demand, site: SiteId) -> Expr {
        let ty = value.ty;
        if ty.is_optional { value.under(Op::Need(demand, site), ty.present()) } else { value }
    }

    fn unary(&mut self, expr: &program::Expr, operation: Unary, operand: &program::Expr) -> Expr {
        let mut value = self.expr(operand);
        let mut ty = if expr.ty.is_array() { value.ty.present() } else { self.ty(expr.ty) };
        let op = match operation {
            Unary::Need => {
                let demand =
                    if operand.ty.class().is_some() { Demand::Object } else { Demand::Value };
                return Self::need(value, demand, self.site(operand.span));
            }
            Unary::Floor if matches!(value.op, Op::Arithmetic(Operator::Divide)) => {
                return Expr::new(
                    Op::FloorDivide,
                    std::mem::take(&mut value.operands),
                    Ty::GUARDED,
                );
            }
            Unary::IsOutsider => match (operand.ty.class(), value.ty.shape()) {
                (Some(interface), Some(shape))
                    if self.module.families[self.module.family_of(shape)].is_public =>
                {
                    Op::IsOutsider(interface)
                }
                _ => return Expr::truth(false),
            },
            Unary::Code | Unary::BitNot => {
                ty = Ty::whole(Interval::BITS);
                if operation == Unary::Code { Op::Code } else { Op::BitNot }
            }
            Unary::OrZero => Op::OrZero,
            Unary::IsNothing => Op::IsNothing,
            Unary::Text => Op::Text(self.named_site(operand.span, "")),
            Unary::Negate => Op::Negate,
            Unary::Not => Op::Not,
            Unary::Length => Op::Length,
            Unary::Written => Op::Written,
            Unary::ZeroFilled => Op::ZeroFilled,
            Unary::SquareRoot => Op::SquareRoot,
            Unary::Floor => Op::Floor,
            Unary::Character => Op::Character(self.site(operand.span)),
            Unary::Value => Op::Value(self.site(operand.span)),
            Unary::PositiveStep => Op::PositiveStep(self.site(operand.span)),
        };
        self.operation(op, vec![value], ty)
    }

    fn binary(
        &mut self,
        expr: &program::Expr,
        operator: Binary,
        operands: [&program::Expr; 2],
    ) -> Expr {
        use Operator::*;
        let mut operands = self.operands(&operands);
        let (op, ty) = match operator {
            Binary::Arithmetic(step @ (Add | Subtract)) if operands[1].number() == Some(1.0) => {
                operands.truncate(1);
                (Op::Step { is_up: step == Add }, Ty::DOUBLE)
            }
            Binary::Arithmetic(Add) if operands[0].number() == Some(1.0) => {
                operands.remove(0);
                (Op::Step { is_up: true }, Ty::DOUBLE)
            }
            Binary::Arithmetic(
                operator @ (Add | Subtract | Multiply | Divide | Remainder | Power),
            ) => (Op::Arithmetic(operator), Ty::DOUBLE),
            Binary::Arithmetic(bitwise) => (Op::Arithmetic(bitwise), Ty::whole(Interval::BITS)),
            Binary::FloorDivide => (Op::FloorDivide, Ty::GUARDED),
            Binary::Compare(relation) => (Op::Compare(relation, self.site(expr.span)), Ty::TRUTH),
            Binary::Either => (Op::Compare(Relation::Unequal, self.site(expr.span)), Ty::TRUTH),
            Binary::NearestCharacter => (Op::NearestCharacter, Ty::CHARACTER),
            Binary::And | Binary::Or => unreachable!("its right side may not be evaluated"),
        };
        Expr::new(op, operands, ty)
    }

    fn any_call(
        &mut self,
        call: &program::Expr,
        callee: Callee,
        operands: &[&program::Expr],
    ) -> Expr {
        let Callee::Method(method) = callee else { return self.call_rust(call, callee, operands) };
        let arguments = self.operands(operands);
        let function = self.function(method);
        self.call(function, arguments)
    }

    pub(super) fn call(&self, function: FunctionId, arguments: Vec<Expr>) -> Expr {
        self.operation(Op::Call(function), arguments, Ty::UNIT)
    }

    /// An object whose fields hold `nothing`, or else their types' zeros.
    fn allocate(&mut self, class: ClassId) -> Expr {
        let layout = self.classes.layout(class, self.world).expect("a letter has a layout");
        let blank = |&field: &VarId| {
            let ty = self.module.variables[field].ty;
            match ty.kind {
                _ if self.classes.starts_as_nothing(field) => Expr::leaf(Op::Nothing, ty),
                Kind::Progress => Expr::leaf(Op::NotStarted, ty),
                Kind::Array(..) => Expr::leaf(Op::List, ty.present()),
                Kind::Word => literal(&Literal::Text("".into())),
                Kind::Character => literal(&Literal::Character('\0')),
                Kind::Truth => Expr::truth(false),
                _ => literal(&Literal::Number(0.0)),
            }
        };
        let fields = self.module.layouts[layout].fields.iter().map(blank).collect();
        Expr::new(Op::New(layout), fields, Ty::of(Kind::Object(Shape::One(layout))))
    }

    fn is_one_of(&mut self, object: &program::Expr, classes: &[ClassId]) -> Expr {
        let layouts =
            classes.iter().filter_map(|&class| self.classes.layout(class, self.world)).collect();
        self.expr(object).under(Op::IsOneOf(layouts), Ty::TRUTH)
    }
}
