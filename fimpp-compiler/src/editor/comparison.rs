//! Telling whether an edited program is read as the original was.

use std::mem::{Discriminant, discriminant};

use super::Index;
use crate::diagnostic::Edit;
use crate::program::{
    Binary, Callee, ExprKind, Literal, Part, Referent, Statement, Type, Unary, VariableId,
};
use crate::source::Span;
use crate::table::Map;

/// A part of a method's body, without its names and its place.
#[derive(PartialEq)]
enum Node {
    Signature(Vec<Type>, Type),
    Block(usize),
    Statement(Discriminant<Statement>),
    Expr { kind: Discriminant<ExprKind>, ty: Type, operands: usize, detail: Detail },
}

#[derive(PartialEq)]
enum Detail {
    None,
    Literal(Literal),
    /// Variables are numbered as they appear, as looking ahead makes some that are never used.
    Variable(usize),
    Unary(Unary),
    Binary(Binary),
    Callee(Callee),
}

impl Index<'_> {
    /// The first place that is read differently in `edited`, which is this program after `edits`.
    /// Names may differ, and so may brackets that change nothing.
    pub fn first_difference(&self, edits: &[Edit], edited: &Index) -> Option<Span> {
        self.first_name_misread(edits, edited).or_else(|| {
            let ours = self.nodes();
            let theirs = edited.nodes();
            let alike =
                ours.iter().zip(&theirs).take_while(|((ours, _), (theirs, _))| ours == theirs);
            let alike = alike.count();
            let differs = alike < ours.len().max(theirs.len());
            ours.get(alike).or(ours.last()).filter(|_| differs).map(|(_, span)| *span)
        })
    }

    fn first_name_misread(&self, edits: &[Edit], edited: &Index) -> Option<Span> {
        let shifts = Shifts::new(edits);
        let meaning = |index: &Index, referent| match referent {
            Referent::Variable(_) => Err(index.definition(referent)),
            _ => Ok(referent),
        };
        let mut theirs = edited.mentions();
        let mut last = None;
        for (span, referent) in self.mentions() {
            let expected = meaning(self, referent).map_err(|name| name.map(|name| shifts.of(name)));
            let found = theirs.next().map(|(span, referent)| (span, meaning(edited, referent)));
            if found != Some((shifts.of(span), expected)) {
                let is_earlier = |found: &Span| found.start < shifts.of(span).start;
                let surplus = found.map(|(found, _)| found).filter(is_earlier);
                return Some(surplus.map_or(span, |surplus| shifts.original(surplus)));
            }
            last = Some(span);
        }
        last.and(theirs.next()).map(|(surplus, _)| shifts.original(surplus))
    }

    /// Every method in prefix order. A node that has no place gets that of the one before it.
    fn nodes(&self) -> Vec<(Node, Span)> {
        let program = self.program;
        let mut numbers = Map::<VariableId, usize>::default();
        let mut nodes = Vec::new();
        for (id, method) in program.methods.iter() {
            let takes = method.parameters.iter().map(|&parameter| program.variables[parameter].ty);
            let mut place = method.span;
            nodes.push((Node::Signature(takes.collect(), program.result_type(id)), place));
            Part::Block(&method.body).walk(&mut |part| {
                let node = match part {
                    Part::Block(block) => Node::Block(block.len()),
                    Part::Statement(statement) => Node::Statement(discriminant(statement)),
                    Part::Expr(expr) => {
                        place = expr.span;
                        let mut operands = 0;
                        part.for_each_child(&mut |_| operands += 1);
                        let detail = detail(&expr.kind, &mut numbers);
                        Node::Expr { kind: discriminant(&expr.kind), ty: expr.ty, operands, detail }
                    }
                };
                nodes.push((node, place));
            });
        }
        nodes
    }
}

fn detail(kind: &ExprKind, numbers: &mut Map<VariableId, usize>) -> Detail {
    match kind {
        ExprKind::Literal(literal) => Detail::Literal(literal.clone()),
        ExprKind::Variable(variable) | ExprKind::Field(_, variable) => {
            let next = numbers.len();
            Detail::Variable(*numbers.entry(*variable).or_insert(next))
        }
        ExprKind::Unary(operator, _) => Detail::Unary(*operator),
        ExprKind::Binary(operator, ..) => Detail::Binary(*operator),
        ExprKind::Call { callee, .. } => Detail::Callee(*callee),
        _ => Detail::None,
    }
}

/// For each edit in order, its span, and how far the text after it moves.
struct Shifts(Vec<(Span, i64)>);

impl Shifts {
    fn new(edits: &[Edit]) -> Self {
        let mut edits = Vec::from_iter(edits);
        edits.sort_by_key(|edit| edit.span);
        let shifts = edits.iter().scan(0, |shift, edit| {
            *shift += edit.text.len() as i64 - i64::from(edit.span.end - edit.span.start);
            Some((edit.span, *shift))
        });
        Self(shifts.collect())
    }

    /// Where `span` is after the edits. What is inserted at either end stays outside it.
    fn of(&self, span: Span) -> Span {
        let start = self.0.partition_point(|(edit, _)| edit.end <= span.start);
        let end = self.0.partition_point(|(edit, _)| edit.start < span.end);
        let moved = |offset: u32, earlier: usize| {
            (i64::from(offset) + self.0[..earlier].last().map_or(0, |(_, shift)| *shift)) as u32
        };
        Span { start: moved(span.start, start), end: moved(span.end, end) }
    }

    /// The place before the edits of the start of `span`, which starts in none of them.
    fn original(&self, span: Span) -> Span {
        let moved_end = |(edit, shift): &(Span, i64)| i64::from(edit.end) + shift;
        let earlier = self.0.partition_point(|edit| moved_end(edit) <= i64::from(span.start));
        let shift = self.0[..earlier].last().map_or(0, |(_, shift)| *shift);
        let next_edit = self.0.get(earlier).map_or(u32::MAX, |(edit, _)| edit.start);
        let start = ((i64::from(span.start) - shift) as u32).min(next_edit);
        Span { start, end: start }
    }
}
