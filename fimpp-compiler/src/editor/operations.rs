//! The operations that a letter's words show, without the nodes that the checker adds.

use std::collections::{BTreeMap, BTreeSet};

use super::Index;
use crate::program::{
    Binary, Expr, ExprKind, Observation, Operator, Part, PlaceKind, Statement, Type, Unary,
    VariableKind,
};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Arithmetic(Operator),
    /// An `and` that adds, or a bitwise operator. Its word is also one of logic.
    ArithmeticLikeLogic,
    Comparison,
    Logic(Binary),
    Not,
    /// Such as `the length of`.
    Function,
    ArrayItem,
    Character,
    Join,
    /// Arguments, or the items of an array.
    List,
    Field,
    Conditional,
}

pub struct Operation {
    pub kind: Kind,
    /// Without any brackets around it.
    pub span: Span,
    /// In reading order, each with any brackets around it.
    pub operands: Vec<Span>,
    /// Those of the `operands` that are numbers.
    pub numbers: Vec<Span>,
    /// Its first operand is an array or an object, and so cannot belong to the words before it.
    pub starts_with_path: bool,
    /// `None` where its parts stand directly in a sentence, and make no value.
    pub ty: Option<Type>,
}

/// Each operation by its span, which includes any brackets around it.
pub type Operations = BTreeMap<Span, Operation>;

struct Finder<'a> {
    index: &'a Index<'a>,
    groups: BTreeSet<Span>,
    adding_ands: BTreeSet<Span>,
    /// The node of `x doubled 2 times` ends before its last word. These are such nodes' spans.
    shifts: Vec<Span>,
    found: Operations,
}

impl Index<'_> {
    pub(super) fn operations(&self) -> Operations {
        let mut finder = Finder {
            index: self,
            groups: BTreeSet::new(),
            adding_ands: BTreeSet::new(),
            shifts: Vec::new(),
            found: Operations::new(),
        };
        for observation in &self.program.wording.observations {
            match observation {
                Observation::Group(span) => _ = finder.groups.insert(*span),
                Observation::AddingAnd(span) => _ = finder.adding_ands.insert(*span),
                _ => {}
            }
        }
        for (_, method) in self.program.methods.iter() {
            let body = Part::Block(&method.body);
            body.walk(&mut |part| finder.note_shift(part));
            body.walk(&mut |part| finder.visit(part));
        }
        finder.found
    }
}

impl Finder<'_> {
    fn note_shift(&mut self, part: Part) {
        use Operator::{ShiftLeft, ShiftRight, ShiftRightUnsigned};
        if let Part::Expr(Expr { kind: ExprKind::Binary(operator, _, right), span, .. }) = part
            && let Binary::Arithmetic(ShiftLeft | ShiftRight | ShiftRightUnsigned) = operator
            && right.span.end == span.end
        {
            self.shifts.push(*span);
        }
    }

    /// All the words of the expression at `span`.
    fn in_full(&self, span: Span) -> Span {
        if !self.shifts.iter().any(|shift| shift.end == span.end && span.contains(*shift)) {
            return span;
        }
        span.to(self.index.parsed.prose.token(self.index.words(span).end).span)
    }

    fn without_brackets(&self, span: Span) -> Span {
        if !self.groups.contains(&span) {
            return span;
        }
        let words = self.index.words(span);
        self.without_brackets(
            self.index.parsed.prose.span(words.from(words.start + 1).until(words.end - 1)),
        )
    }

    fn visit(&mut self, part: Part) {
        let mut operands = Vec::new();
        part.for_each_child(&mut |child| {
            if let Part::Expr(operand) = child {
                operands.push(operand);
            }
        });
        match part {
            Part::Expr(expr) => {
                if let Some(kind) = self.kind_of(expr) {
                    self.add(kind, expr.span, &operands, Some(expr.ty));
                }
            }
            Part::Statement(Statement::Say(..) | Statement::Prompt(_)) => {
                if let [first, .., last] = operands[..] {
                    self.add(Kind::Join, first.span.to(last.span), &operands, None);
                }
            }
            Part::Statement(Statement::Assign(place, _)) => match &place.kind {
                PlaceKind::Item { array, index } => {
                    self.add(Kind::ArrayItem, place.span, &[array, index], Some(place.ty));
                }
                PlaceKind::Character { index, .. } => {
                    self.add(Kind::Character, place.span, &[index], Some(place.ty));
                }
                PlaceKind::Variable(_) | PlaceKind::Field(..) => {}
            },
            Part::Statement(_) | Part::Block(_) => {}
        }
    }

    fn kind_of(&self, expr: &Expr) -> Option<Kind> {
        Some(match &expr.kind {
            ExprKind::Unary(Unary::Need | Unary::OrZero | Unary::Text, _) => return None,
            ExprKind::Unary(Unary::IsNothing, _) | ExprKind::Binary(Binary::Compare(_), ..) => {
                Kind::Comparison
            }
            ExprKind::Unary(Unary::Not | Unary::BitNot, _) => Kind::Not,
            ExprKind::Unary(..) => Kind::Function,
            ExprKind::Binary(Binary::Arithmetic(operator), left, right) => {
                let between = left.span.between(right.span);
                let is_and =
                    self.adding_ands.range(between.start()..=between.end()).next().is_some();
                match operator {
                    Operator::BitAnd | Operator::BitOr | Operator::BitXor => {
                        Kind::ArithmeticLikeLogic
                    }
                    _ if is_and => Kind::ArithmeticLikeLogic,
                    _ => Kind::Arithmetic(*operator),
                }
            }
            ExprKind::Binary(logic @ (Binary::And | Binary::Or | Binary::Either), ..) => {
                Kind::Logic(*logic)
            }
            ExprKind::Element { base, .. } if base.ty.is_array() => Kind::ArrayItem,
            ExprKind::Element { .. } => Kind::Character,
            ExprKind::Join(_) => Kind::Join,
            ExprKind::Call { arguments, .. } if !arguments.is_empty() => Kind::List,
            ExprKind::List(_) => Kind::List,
            ExprKind::Field(..) | ExprKind::Call { .. } => Kind::Field,
            ExprKind::Conditional(_) => Kind::Conditional,
            _ => return None,
        })
    }

    fn add(&mut self, kind: Kind, span: Span, operands: &[&Expr], ty: Option<Type>) {
        // A conversion has its operand's span. The current object has that of its member's name.
        let is_written = |operand: &&Expr| {
            let is_this = operand.variable().is_some_and(|variable| {
                self.index.program.variables[variable].kind == VariableKind::This
            });
            operand.span != span && span.contains(operand.span) && !is_this
        };
        let mut written = Vec::from_iter(operands.iter().copied().filter(is_written));
        written.sort_by_key(|operand| operand.span);
        let Some(first) = written.first() else { return };
        let is_partial =
            written.len() < operands.len() && !matches!(kind, Kind::List | Kind::Field);
        let overlaps = written.windows(2).any(|pair| pair[0].span.end > pair[1].span.start);
        if is_partial || overlaps {
            return;
        }
        let starts_with_path = kind != Kind::Comparison
            && kind != Kind::Join
            && (first.ty.is_array() || first.ty.class().is_some());
        let span = self.in_full(span);
        let operands = written.iter().map(|operand| self.in_full(operand.span)).collect();
        let numbers = written.iter().filter(|operand| operand.ty == Type::NUMBER);
        let numbers = numbers.map(|operand| operand.span).collect();
        let operation = Operation {
            kind,
            span: self.without_brackets(span),
            operands,
            numbers,
            starts_with_path,
            ty,
        };
        self.found.entry(span).or_insert(operation);
    }
}
