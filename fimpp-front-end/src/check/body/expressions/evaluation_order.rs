//! Evaluating an operand once and in its turn, where the program uses it twice or later.

use crate::check::body::BodyParser;
use crate::check::body::sentences::assignment::is_element;
use crate::program::{Block, Expr, ExprKind, Type, Unary};

impl BodyParser<'_, '_> {
    /// Evaluates `value` now, and gives what reads it later.
    pub fn held(&mut self, name: &str, value: Expr, steps: &mut Block) -> Expr {
        if matches!(value.kind, ExprKind::Literal(_) | ExprKind::Nothing | ExprKind::Invalid) {
            return value;
        }
        let (span, value) = (value.span, self.value(value));
        let variable = self.program().temporary(name, value, steps);
        self.variable(variable, span)
    }

    /// Two expressions for one place, whose object and index are evaluated only once.
    pub fn twice(&mut self, place: Expr, steps: &mut Block) -> (Expr, Expr) {
        let is_interface_field = self.checker.program.interface_field(&place).is_some();
        let (has_effects, Expr { kind, ty, span, .. }) = (place.effects.any(), place);
        let both = |parser: &mut Self, operand: Box<Expr>, name, steps: &mut Block| {
            let is_simple = !has_effects && is_path(&operand);
            let operand = if is_simple { *operand } else { parser.held(name, *operand, steps) };
            parser.twice_boxed(operand, steps)
        };
        let (first, second) = match kind {
            ExprKind::Variable(variable) => {
                (ExprKind::Variable(variable), ExprKind::Variable(variable))
            }
            ExprKind::Literal(literal) => {
                (ExprKind::Literal(literal.clone()), ExprKind::Literal(literal))
            }
            ExprKind::Field(object, field) => {
                let (first, second) = both(self, object, "object", steps);
                (ExprKind::Field(first, field), ExprKind::Field(second, field))
            }
            ExprKind::Element { base, index, past_the_end } => {
                // A local array stays itself whatever the index does, and a word must stay a place.
                let stays = base
                    .variable()
                    .is_some_and(|variable| !self.checker.program.is_field(variable));
                let base = if stays || base.ty == Type::WORD {
                    self.twice_boxed(*base, steps)
                } else {
                    both(self, base, "array", steps)
                };
                let index = both(self, index, "index", steps);
                (
                    ExprKind::Element { base: base.0, index: index.0, past_the_end },
                    ExprKind::Element { base: base.1, index: index.1, past_the_end },
                )
            }
            ExprKind::Unary(operator @ (Unary::Need | Unary::OrZero), operand) => {
                let (first, second) = self.twice_boxed(*operand, steps);
                (ExprKind::Unary(operator, first), ExprKind::Unary(operator, second))
            }
            ExprKind::Upcast(object) => {
                let (first, second) = self.twice_boxed(*object, steps);
                (ExprKind::Upcast(first), ExprKind::Upcast(second))
            }
            ExprKind::Call { callee, this: Some(object), .. } if is_interface_field => {
                let (first, second) = if is_path(&object) {
                    self.twice_boxed(*object, steps)
                } else {
                    both(self, object, "object", steps)
                };
                let call =
                    |this| ExprKind::Call { callee, this: Some(this), arguments: Vec::new() };
                (call(first), call(second))
            }
            ExprKind::Block(before, element) if is_element(&element) => {
                steps.extend(before);
                return self.twice(*element, steps);
            }
            // This is no place, which assigning to it will report.
            kind => (kind, ExprKind::Invalid),
        };
        (self.program().expr(first, ty, span), self.program().expr(second, ty, span))
    }

    fn twice_boxed(&mut self, place: Expr, steps: &mut Block) -> (Box<Expr>, Box<Expr>) {
        let (first, second) = self.twice(place, steps);
        (Box::new(first), Box::new(second))
    }
}

/// Whether it is only names and literals, which are as cheap to read twice as to keep.
pub fn is_path(expr: &Expr) -> bool {
    match &expr.bare().kind {
        ExprKind::Field(object, _) => is_path(object),
        kind => matches!(kind, ExprKind::Variable(_) | ExprKind::Literal(_)),
    }
}
