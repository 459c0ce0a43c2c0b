//! Which of a round's expressions are integers, and their intervals.

use std::mem::replace;

use super::interval::Interval;
use super::prover::Prover;
use super::values::{Origin, Value};
use crate::optimise::{Route, Width};
use crate::program::{
    Binary, Expr, ExprKind, Literal, Operator, Part, PastTheEnd, Type, Unary, Variable,
};

impl Prover<'_> {
    pub fn operands(&mut self, part: Part) {
        part.for_each_expr(&mut |operand| _ = self.expr(operand));
    }

    /// Like [`Self::expr`], with a check if that is what it takes to get an integer.
    pub fn integer(&mut self, expr: &Expr) -> Option<Value> {
        // The check goes on the value at the end of a helper's body, which may be an item.
        if let ExprKind::Block(_, last) = &expr.bare().kind {
            self.wanted.push(last.id);
        } else if let ExprKind::Conditional(parts) = &expr.bare().kind {
            self.wanted.extend([parts[1].id, parts[2].id]);
        }
        let value = self.unchecked(expr);
        if value.is_some() || !self.state.can_fail || self.facts.width[expr.id] == Width::Double {
            return value;
        }
        let is_item = expr.bare().element_base().is_some();
        let value =
            self.input(if is_item { Origin::Item(expr.id) } else { Origin::Checked(expr.id) });
        self.check(expr, value.interval);
        Some(value)
    }

    /// Walks an expression, and gives its value if that is an integer.
    pub fn expr(&mut self, expr: &Expr) -> Option<Value> {
        if self.wanted.contains(&expr.id) { self.integer(expr) } else { self.unchecked(expr) }
    }

    fn unchecked(&mut self, expr: &Expr) -> Option<Value> {
        let value = self.own_value(expr).filter(|_| expr.ty == Type::NUMBER);
        if value.is_some() {
            self.rounds.exact.insert(expr.id);
            return value;
        }
        let is_whole_anyway = expr.ty == Type::NUMBER
            && self.facts.width[expr.id] == Width::Whole
            && !self.facts.may_be_nothing[expr.id];
        is_whole_anyway.then(|| Value::fixed(natural_interval(expr)))
    }

    fn own_value(&mut self, expr: &Expr) -> Option<Value> {
        match &expr.kind {
            ExprKind::Literal(_) => Interval::of(expr.number()?).map(Value::fixed),
            ExprKind::Variable(variable) | ExprKind::Field(_, variable)
                if self.state.values.contains_key(variable) =>
            {
                Some(self.state.values[variable])
            }
            ExprKind::Variable(_) | ExprKind::Field(..) => {
                self.operands(Part::Expr(expr));
                self.steady(expr)
            }
            ExprKind::Unary(Unary::Need, value) => self.expr(value),
            ExprKind::Block(steps, value) => {
                self.block(steps);
                self.expr(value)
            }
            ExprKind::Conditional(parts) => {
                let unmet = self.condition(&parts[0]);
                let first = self.expr(&parts[1]);
                let after_first = replace(&mut self.state, unmet);
                let second = self.expr(&parts[2]);
                self.state.merge(&after_first);
                Some(first?.union(second?))
            }
            ExprKind::Binary(Binary::And | Binary::Or, ..) => self.truth(expr),
            ExprKind::Binary(Binary::Compare(_), left, _) if left.ty == Type::NUMBER => {
                self.truth(expr)
            }
            ExprKind::Unary(Unary::IsNothing, operand) => {
                // A variable that is asked this is likely to be `nothing` often.
                operand.variable().into_iter().for_each(|variable| self.demote(variable));
                self.expr(operand);
                None
            }
            ExprKind::Binary(
                operator @ (Binary::Arithmetic(_) | Binary::FloorDivide),
                left,
                right,
            ) => self.arithmetic(expr, *operator, left, right),
            ExprKind::Element { base, index, past_the_end } => {
                self.read_item(expr, base, index, *past_the_end);
                None
            }
            ExprKind::Call { .. } | ExprKind::Hear | ExprKind::Take(_) => {
                self.operands(Part::Expr(expr));
                Part::Expr(expr).for_each_expr(&mut |argument| self.note_unseen_write(argument));
                self.state.can_fail = false;
                None
            }
            ExprKind::Nothing
            | ExprKind::Upcast(_)
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Join(_)
            | ExprKind::List(_)
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::IsOneOf(..)
            | ExprKind::Invalid => {
                self.operands(Part::Expr(expr));
                None
            }
        }
    }

    fn read_item(&mut self, item: &Expr, base: &Expr, index: &Expr, past_the_end: PastTheEnd) {
        self.expr(base);
        self.position(index);
        if past_the_end == PastTheEnd::Fails {
            self.note_position(index);
            if base.ty == Type::NUMBERS
                && self.held(base).is_some()
                && !self.facts.is_shown_to_rust[base.id]
            {
                self.rounds.trusted.insert(item.id);
            }
        }
        if let Some(word) = Route::of(base)
            .filter(|route| base.ty == Type::WORD && self.candidate.lent.contains(route))
            && !self.rounds.words.contains(&word)
        {
            self.rounds.words.push(word);
        }
    }

    /// Walks an index. An item that serves as one is checked, which tests it for a gap too.
    pub fn position(&mut self, index: &Expr) {
        match index.bare().element_base() {
            Some(_) => self.integer(index),
            None => self.expr(index),
        };
    }

    /// Notes that `index` has picked an item, or else ended the program's run.
    pub fn note_position(&mut self, index: &Expr) {
        self.state.narrow(index, Interval::POSITIONS);
    }

    /// Walks a condition that no branch depends on.
    fn truth(&mut self, condition: &Expr) -> Option<Value> {
        let unmet = self.condition(condition);
        self.state.merge(&unmet);
        None
    }

    /// The value of a variable or a field that the loop cannot change.
    fn steady(&mut self, read: &Expr) -> Option<Value> {
        let route = Route::of(read).filter(|route| {
            self.may_be_integer(route.variable) && !self.candidate.changed.contains(&route.variable)
        })?;
        let Variable { literal, .. } = &self.program.variables[route.variable];
        if !route
            .object
            .is_none_or(|object| self.candidate.is_steady_object(object, self.program, self.facts))
            || self.candidate.calls_out
                && self.program.is_field(route.variable)
                && literal.is_none()
        {
            return None;
        }
        let value = match literal {
            Some(Literal::Number(number)) => Value::fixed(Interval::of(*number)?),
            _ => self.input(Origin::Steady(route)),
        };
        if !self.rounds.steady.iter().any(|(known, _)| *known == route) {
            self.rounds.steady.push((route, value.interval));
        }
        Some(value)
    }
}

/// What is known of an expression that is an integer in the general copy too.
fn natural_interval(expr: &Expr) -> Interval {
    match &expr.kind {
        ExprKind::Unary(Unary::Length | Unary::Written, _) => {
            Interval::new(0, Interval::POSITIONS.most)
        }
        ExprKind::Unary(Unary::Code, _) => Interval::new(0, char::MAX as i128),
        ExprKind::Binary(Binary::Arithmetic(Operator::Add | Operator::Subtract), ..) => {
            Interval::WHOLE
        }
        ExprKind::Binary(Binary::Arithmetic(Operator::ShiftRightUnsigned), ..) => {
            Interval::new(0, u32::MAX.into())
        }
        ExprKind::Binary(Binary::Arithmetic(_), ..) | ExprKind::Unary(Unary::BitNot, _) => {
            Interval::new(i32::MIN.into(), i32::MAX.into())
        }
        _ => Interval::WHOLE,
    }
}
