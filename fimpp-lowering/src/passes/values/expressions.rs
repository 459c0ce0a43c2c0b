//! The nodes of expressions, and what conditions tell of locals.

use super::facts::{Node, Numbers, Rule};
use super::{Outcome, Walker};
use crate::lowered::{Expr, Interval, Op, Ty, Use, VarId};
use crate::program::{Literal, Operator, PastTheEnd, Relation};

#[derive(Clone, Copy)]
pub struct Value {
    pub node: Node,
    ty: Ty,
    /// It is this local plus this integer.
    local: Option<(VarId, i64)>,
    literal: Option<i64>,
}

impl Value {
    fn plain_local(self) -> Option<VarId> {
        self.local.filter(|&(_, offset)| offset == 0).map(|(local, _)| local)
    }
}

/// The relation that holds with the sides swapped, and the one that holds if this one fails.
/// Only integers are narrowed by them, so a NaN cannot spoil the second.
fn converse_and_negation(relation: Relation) -> (Relation, Relation) {
    use Relation::*;
    match relation {
        Equal => (Equal, Unequal),
        Unequal => (Unequal, Equal),
        Less => (Greater, AtLeast),
        AtMost => (AtLeast, Greater),
        Greater => (Less, AtMost),
        AtLeast => (AtMost, Less),
    }
}

impl<'b> Walker<'_, 'b> {
    pub(super) fn expr(&mut self, expr: &'b mut Expr) -> Value {
        if let Op::And | Op::Or = expr.op {
            self.condition(expr);
            return Value { node: self.present, ty: Ty::TRUTH, local: None, literal: None };
        }
        let Expr { op, operands, ty, is_natural, .. } = expr;
        let operands = match (&*op, &mut operands[..]) {
            (Op::Conditional, [condition, first, second]) => {
                let [holds, fails] = self.condition(condition);
                vec![
                    self.assuming(&holds, |this, _| this.expr(first)),
                    self.assuming(&fails, |this, _| this.expr(second)),
                ]
            }
            (_, operands) => operands.iter_mut().map(|operand| self.expr(operand)).collect(),
        };
        let value = self.operation(op, &operands, *ty);
        if ty.is_optional || ty.width().is_some() {
            self.types.push((ty, is_natural, value.node));
        }
        value
    }

    fn operation(&mut self, op: &Op, operands: &[Value], ty: Ty) -> Value {
        let mut value = Value { node: self.node(op, operands, ty), ty, local: None, literal: None };
        let moved = |base: &Value, by: Option<i64>| {
            Some((base.plain_local()?, by.filter(|by| by.abs() < 1 << 32 && *by != 0)?))
        };
        match (op, operands) {
            (&Op::Literal(Literal::Number(number)), _) => {
                value.literal = Interval::of(number).and_then(Interval::only)
            }
            (&(Op::Read(local) | Op::Move(local)), _) => value.local = Some((local, 0)),
            (&Op::Field(field), [object]) => {
                if let Some(stand_in) = self.stand_in(object, field) {
                    value.node = self.current[stand_in];
                    value.local = Some((stand_in, 0));
                }
            }
            (&Op::SetField(field), [object, new]) => {
                let stand_in = self.stand_in(object, field);
                self.assign_field(field, stand_in, new.node);
            }
            (Op::Call(_), _) => self.forget_fields(),
            (Op::Need(..), [checked]) => value.local = checked.local,
            (&Op::Step { is_up }, [base]) => {
                value.local = moved(base, Some(if is_up { 1 } else { -1 }))
            }
            (Op::Arithmetic(Operator::Add), [base, by]) => value.local = moved(base, by.literal),
            _ => {}
        }
        for (index, operand) in operands.iter().enumerate() {
            if let Use::Flows(variable) = self.module.use_by(op, index) {
                self.graph.flow(operand.node, self.summaries[variable]);
            }
        }
        value
    }

    fn stand_in(&mut self, object: &Value, field: VarId) -> Option<VarId> {
        self.follow(object.plain_local()?, object.ty, field)
    }

    fn items_of(&self, array: Ty) -> Option<Node> {
        self.aliases.class_of(array).map(|class| self.items[class])
    }

    fn store_items(&mut self, array: Ty, items: &[Value]) {
        if let Some(class) = self.items_of(array) {
            items.iter().for_each(|item| self.graph.flow(item.node, class));
        }
    }

    fn node(&mut self, op: &Op, operands: &[Value], ty: Ty) -> Node {
        let inputs = || Vec::from_iter(operands.iter().map(|operand| operand.node));
        let whole = |this: &mut Self, interval| this.graph.constant(false, Numbers::of(interval));
        match (op, operands) {
            (&Op::Literal(Literal::Number(number)), _) => return whole(self, Interval::of(number)),
            (Op::Length | Op::Written, _) => return whole(self, Some(Interval::LENGTHS)),
            (Op::Code, _) => return whole(self, Some(Interval::CODES)),
            (Op::Nothing, _) => return self.nothing,
            (&(Op::Read(local) | Op::Move(local)), _) => return self.current[local],
            (&(Op::Static(field) | Op::Field(field)), _) => return self.summaries[field],
            (&Op::Call(callee), _) => {
                return self.module.functions[callee]
                    .result
                    .map_or(self.present, |result| self.summaries[result]);
            }
            (Op::Need(..), [checked]) => {
                let present = self.graph.add(Rule::Present, &[checked.node]);
                checked.plain_local().into_iter().for_each(|local| self.set(local, present));
                return present;
            }
            (Op::OrZero, [value]) => {
                let present = self.graph.add(Rule::Present, &[value.node]);
                return self.graph.add(Rule::Join { widens: false }, &[present, self.zero]);
            }
            (Op::Text(_), [value]) => return value.node,
            (Op::Conditional, _) => return self.graph.add(Rule::Join { widens: false }, &inputs()),
            // A square is not negative, nor negative zero.
            (Op::Arithmetic(Operator::Multiply), [left, right])
                if left.local.is_some() && left.local == right.local =>
            {
                let size = self.graph.add(Rule::Size, &[left.node]);
                return self.graph.add(Rule::Apply(op.clone()), &[size, size]);
            }
            (&Op::Count(direction, _), _) => {
                return self.graph.add(Rule::Counter(direction), &inputs());
            }
            (
                Op::Arithmetic(_)
                | Op::Step { .. }
                | Op::FloorDivide
                | Op::Negate
                | Op::BitNot
                | Op::Floor
                | Op::PositiveStep(_),
                _,
            ) => {
                return self.graph.add(Rule::Apply(op.clone()), &inputs());
            }
            (Op::Item(past_the_end, _), [base, position]) => {
                if *past_the_end == PastTheEnd::Fails {
                    self.note_position(position);
                }
                if let Some(items) = self.items_of(base.ty) {
                    return items;
                }
            }
            (Op::SetItem(_), [array, position, item]) => {
                self.note_position(position);
                self.store_items(array.ty, &[*item]);
            }
            (Op::Push(_), [array, item]) => self.store_items(array.ty, &[*item]),
            (Op::List, items) => self.store_items(ty, items),
            (Op::ZeroFilled, _) => {
                self.items_of(ty).into_iter().for_each(|items| self.graph.flow(self.zero, items))
            }
            (Op::MissingReturn(_), _) => self.is_reachable = false,
            _ => {}
        }
        match (ty.is_optional, ty.width()) {
            (true, _) => self.graph.add(Rule::Join { widens: false }, &[self.any, self.nothing]),
            (false, Some(_)) => self.any,
            (false, None) => self.present,
        }
    }

    fn note_position(&mut self, position: &Value) {
        if let Some((local, offset)) = position.local {
            let narrowed = self.graph.add(Rule::Position(offset), &[self.current[local]]);
            self.set(local, narrowed);
        }
    }

    /// Walks a condition, and gives what is known where it holds and where it fails.
    pub(super) fn condition(&mut self, condition: &'b mut Expr) -> [Outcome; 2] {
        if !matches!(condition.op, Op::Not | Op::And | Op::Or | Op::IsNothing | Op::Compare(..)) {
            self.expr(condition);
            return Default::default();
        }
        match (&condition.op, &mut condition.operands[..]) {
            (Op::Not, [operand]) => {
                let [holds, fails] = self.condition(operand);
                [fails, holds]
            }
            (op @ (Op::And | Op::Or), [left, right]) => {
                // The right side is evaluated on one path, and only that path's end tells anything.
                let path = usize::from(matches!(op, Op::Or));
                let after_left = self.condition(left);
                let mut known = <[Outcome; 2]>::default();
                known[path] = self.assuming(&after_left[path], |this, mark| {
                    let after_right = this.condition(right);
                    this.apply(&after_right[path]);
                    this.outcome(mark)
                });
                known
            }
            (Op::IsNothing, [operand]) => {
                let value = self.expr(operand);
                let present = value
                    .plain_local()
                    .map(|local| (local, self.graph.add(Rule::Present, &[value.node])));
                [Vec::new(), Vec::from_iter(present)]
            }
            (&Op::Compare(relation, _), [left, right]) => {
                let sides = [self.expr(left), self.expr(right)];
                [relation, converse_and_negation(relation).1]
                    .map(|relation| self.relate(sides, relation))
            }
            _ => Default::default(),
        }
    }

    fn relate(&mut self, [left, right]: [Value; 2], relation: Relation) -> Outcome {
        let mut known = Vec::new();
        // Both sides of an equality may be `nothing`, unless one is a literal.
        let is_plain =
            left.ty.width().is_some() && !matches!(relation, Relation::Equal | Relation::Unequal);
        for (value, relation, other) in
            [(left, relation, right), (right, converse_and_negation(relation).0, left)]
        {
            if let Some(local) = value.plain_local().filter(|_| is_plain || other.literal.is_some())
            {
                known.push((
                    local,
                    self.graph.add(Rule::Related(relation), &[value.node, other.node]),
                ));
            }
        }
        known
    }
}
