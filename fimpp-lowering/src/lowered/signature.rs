//! The types that each operation takes and gives. Conversions are inserted to meet them.

use super::{
    Expr, FunctionId, Interval, Kind, Module, Op, Shape, Statement, Storage, Ty, Use, VariableKind,
    Width,
};
use crate::program::{Operator, PastTheEnd};

impl Expr {
    /// The width in which an operation on numbers is done, unless it takes each as it is.
    pub fn working_width(&self) -> Option<Width> {
        let common =
            || self.operands.iter().filter_map(|operand| operand.ty.width()).reduce(Width::common);
        let are_whole = || matches!(common(), Some(Width::Whole(_)));
        match self.op {
            Op::Arithmetic(
                Operator::Add
                | Operator::Subtract
                | Operator::Multiply
                | Operator::Divide
                | Operator::Remainder,
            )
            | Op::Step { .. }
            | Op::Negate => match self.ty.width()? {
                // A result may be proved whole though an operand is not.
                Width::Whole(_) if !are_whole() => common(),
                width => Some(width),
            },
            Op::FloorDivide if self.ty.interval().is_some() && are_whole() => self.ty.width(),
            Op::FloorDivide => Some(common()?.common(Width::Guarded)),
            Op::Compare(..) => common(),
            Op::Arithmetic(Operator::Power) | Op::SquareRoot | Op::Floor | Op::NearestCharacter => {
                Some(Width::Double)
            }
            _ => None,
        }
    }
}

impl Module {
    /// Whether the expression names where a value is, so that using the value takes a clone.
    pub fn is_place(&self, expr: &Expr) -> bool {
        match expr.op {
            Op::Read(_) => true,
            Op::Field(field) => {
                self.variables[field].kind == VariableKind::Field { is_assigned: false }
            }
            _ => false,
        }
    }

    /// The type that a statement of this function needs its expression in.
    pub fn statement_type(&self, function: FunctionId, statement: &Statement, value: &Expr) -> Ty {
        let found = value.ty;
        match (statement, self.use_in(function, statement)) {
            (_, Use::Flows(variable)) => self.variables[variable].ty,
            (Statement::If(..), _) => Ty::TRUTH,
            (Statement::Guard(local, ..), _) => self.variables[*local].ty.optional(true),
            (Statement::Borrow(..) | Statement::Once(_), _) => self.borrowed(found),
            (Statement::Do(_), _) if self.is_place(value) => self.borrowed(found),
            _ => found,
        }
    }

    /// The type that `expr` needs the operand at this index in.
    pub fn operand_type(&self, expr: &Expr, index: usize) -> Ty {
        let operand = &expr.operands[index];
        let found = operand.ty;
        let looked_at = self.borrowed(found.present());
        if let Use::Flows(variable) = self.use_by(&expr.op, index) {
            return self.variables[variable].ty;
        }
        match (&expr.op, index) {
            (
                Op::Field(field)
                | Op::Cell(field)
                | Op::SetField(field)
                | Op::Peek { link: field, .. },
                _,
            ) => match found.shape() {
                Some(Shape::One(layout)) if self.layouts[layout].fields.contains(field) => {
                    looked_at
                }
                _ => self.as_any(found),
            },
            (Op::IsOneOf(_), _) => self.as_any(found),
            (Op::IsOutsider(interface), _) => {
                self.with_shape(found, &|family| Shape::Lent(*interface, family))
            }
            (Op::SetItem(_) | Op::Push(_) | Op::Reserve, 0)
                if found.storage() == Some(Storage::Owned) =>
            {
                found.owned().stored(Storage::Mutable)
            }
            (Op::SetItem(_), 2) | (Op::Push(_), 1) => {
                let item = Ty::of(self.item_or_self(expr.operands[0].ty));
                let is_regular =
                    found.interval().is_some_and(|known| Interval::REGULAR.holds(known));
                if is_regular && item == Ty::GUARDED { found } else { item.optional(true) }
            }
            (Op::List, _) => Ty::of(self.item_or_self(expr.ty)).optional(found.is_optional),
            (Op::Join(_) | Op::Text(_) | Op::Say(_) | Op::Append(..), _) => self.borrowed(found),
            (Op::Need(..), _) if !self.is_place(operand) => found.optional(true),
            (Op::Need(..) | Op::IsNothing, _) => self.borrowed(found).optional(true),
            (Op::OrZero, _) => found.owned().optional(true),
            (Op::Conditional, 1..) => expr.ty,
            (Op::Compare(..), _) => {
                let is_optional = expr.operands.iter().any(|operand| operand.ty.is_optional);
                expr.working_width().map_or(looked_at, Ty::number).optional(is_optional)
            }
            (Op::Count(..), _) => match expr.ty.kind {
                // A count in ones takes any number as its end.
                Kind::Count(Width::Whole(_)) if index == 1 && expr.operands.len() == 2 => looked_at,
                Kind::Count(width) => Ty::number(width),
                _ => looked_at,
            },
            (Op::ResumeAt(values), _) => match self.variables[*values].ty.kind {
                Kind::Count(width) => Ty::number(width),
                _ => looked_at,
            },
            (Op::Within(_) | Op::Convert(_), _) => found,
            _ if found.width().is_some() => expr.working_width().map_or(looked_at, Ty::number),
            _ => looked_at,
        }
    }

    fn as_any(&self, object: Ty) -> Ty {
        self.with_shape(object, &Shape::Any)
    }

    fn with_shape(&self, object: Ty, shape: &dyn Fn(super::FamilyId) -> Shape) -> Ty {
        let shape = object.shape().map(|found| shape(self.family_of(found)));
        self.borrowed(shape.map_or(object, |shape| Ty::of(Kind::Object(shape))))
    }

    /// The type that `expr` gives, whatever more is known of its value.
    pub fn result_type(&self, expr: &Expr) -> Ty {
        let first = expr.operands.first().map_or(Ty::UNIT, |operand| operand.ty);
        match expr.op {
            Op::Read(variable)
            | Op::Move(variable)
            | Op::Static(variable)
            | Op::Field(variable) => self.variables[variable].ty,
            Op::Call(callee) => {
                self.functions[callee].result.map_or(Ty::UNIT, |result| self.variables[result].ty)
            }
            Op::Item(past_the_end, _) => match first.kind {
                Kind::Array(array, storage) => {
                    let item = Ty::of(self.items[array]).optional(true);
                    let stays_put = storage != Storage::Shared && past_the_end == PastTheEnd::Fails;
                    if stays_put { self.borrowed(item) } else { item }
                }
                _ => Ty::CHARACTER.optional(past_the_end == PastTheEnd::IsNothing),
            },
            Op::Need(..) | Op::OrZero | Op::PositiveStep(_) => first.present(),
            Op::Text(_) => Ty::WORD.optional(first.is_optional),
            Op::List | Op::ZeroFilled | Op::CommandLine => expr.ty.stored(Storage::Owned),
            Op::Hear(_) | Op::Value(_) | Op::SquareRoot | Op::Arithmetic(Operator::Power)
                if expr.ty.width().is_some() =>
            {
                expr.ty.with_kind(Ty::DOUBLE.kind)
            }
            Op::Peek { field, .. } => {
                field.map_or(Ty::TRUTH, |field| self.variables[field].ty).optional(true)
            }
            Op::Floor => Ty::GUARDED,
            Op::FloorDivide if expr.working_width() == Some(Width::Double) => Ty::GUARDED,
            Op::FloorDivide | Op::Arithmetic(_) | Op::Step { .. } | Op::Negate => {
                expr.working_width().map_or(expr.ty, Ty::number)
            }
            Op::Length | Op::Written => Ty::whole(Interval::LENGTHS),
            _ => expr.ty,
        }
    }
}
