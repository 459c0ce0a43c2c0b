//! Walking the program.

use super::{
    Binary, Block, Callee, Expr, ExprKind, Literal, Looping, MethodId, PlaceKind, Program,
    Statement, Unary, Use, VariableId,
};
/// A node of a method's body.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    /// A run of statements.
    Block(&'a [Statement]),
    /// One statement.
    Statement(&'a Statement),
    /// One expression.
    Expr(&'a Expr),
}

/// A value that is stored in, passed to or returned through a variable.
pub struct Flow<'a> {
    /// The variable, parameter or result.
    pub to: VariableId,
    /// What goes there.
    pub value: &'a Expr,
}

/// A member of a class.
#[derive(Clone, Copy)]
pub enum MemberId {
    /// A field.
    Field(VariableId),
    /// A method.
    Method(MethodId),
}

impl<'a> Part<'a> {
    /// The object whose field this very part reads or writes, or whose method it calls.
    pub fn member(self) -> Option<(&'a Expr, MemberId)> {
        match self {
            Self::Expr(Expr { kind: ExprKind::Field(object, field), .. }) => {
                Some((object, MemberId::Field(*field)))
            }
            Self::Expr(Expr {
                kind: ExprKind::Call { callee: Callee::Method(method), this, .. },
                ..
            }) => Some((this.as_ref()?, MemberId::Method(*method))),
            Self::Statement(Statement::Assign(place, _)) => match &place.holder().kind {
                PlaceKind::Field(object, field) => Some((object, MemberId::Field(*field))),
                PlaceKind::Variable(_) | PlaceKind::Item { .. } | PlaceKind::Character { .. } => {
                    None
                }
            },
            Self::Expr(_) | Self::Statement(_) | Self::Block(_) => None,
        }
    }

    /// Visits the parts directly inside this one, in the order that they are evaluated.
    pub fn for_each_child(self, visit: &mut dyn FnMut(Self)) {
        match self {
            Self::Block(block) => {
                for statement in block {
                    visit(Self::Statement(statement));
                }
            }
            Self::Statement(statement) => statement.for_each_child(visit),
            Self::Expr(expr) => expr.for_each_child(visit),
        }
    }

    /// Visits the outermost expressions inside this part.
    pub fn for_each_expr(self, visit: &mut dyn FnMut(&'a Expr)) {
        self.for_each_child(&mut |child| match child {
            Self::Expr(expr) => visit(expr),
            _ => child.for_each_expr(visit),
        });
    }

    /// How many parts it has, counting itself.
    pub fn size(self) -> usize {
        let mut size = 0;
        self.walk(&mut |_| size += 1);
        size
    }

    /// Visits this part and all within it.
    pub fn walk(self, visit: &mut dyn FnMut(Self)) {
        visit(self);
        self.for_each_child(&mut |child| child.walk(visit));
    }

    /// Visits what this very part stores, passes or returns, as a part of `method`.
    pub fn for_each_flow(
        self,
        program: &Program,
        method: MethodId,
        visit: &mut dyn FnMut(Flow<'a>),
    ) {
        self.for_each_use(program, &mut |value, usage| {
            let to = match usage {
                Use::Stored(variable) => variable,
                Use::Passed(_, parameter) => Some(parameter),
                Use::Returned => program.methods[method].result,
                Use::Inspected | Use::Wrapped | Use::Kept => None,
            };
            if let Some(to) = to {
                visit(Flow { to, value });
            }
        });
    }
}

impl Statement {
    fn for_each_child<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
        match self {
            Self::Declare(_, None) | Self::Return(None) | Self::MissingReturn(_) => {}
            Self::Declare(_, Some(value)) | Self::Return(Some(value)) | Self::Evaluate(value) => {
                visit(Part::Expr(value))
            }
            Self::Once(once) => visit(Part::Block(&once.body)),
            Self::Scope(block) => visit(Part::Block(block)),
            Self::Assign(place, value) => {
                place.for_each_operand(&mut |operand| visit(Part::Expr(operand)));
                visit(Part::Expr(value));
            }
            Self::Append(_, parts) | Self::Say(_, parts) | Self::Prompt(parts) => {
                parts.iter().map(Part::Expr).for_each(visit)
            }
            Self::If(arms, otherwise) => {
                for (condition, block) in arms {
                    visit(Part::Expr(condition));
                    visit(Part::Block(block));
                }
                visit(Part::Block(otherwise));
            }
            Self::Loop(_, looping, body) => match &**looping {
                Looping::While(condition) => {
                    [Part::Expr(condition), Part::Block(body)].into_iter().for_each(visit)
                }
                Looping::Repeat(condition) => {
                    [Part::Block(body), Part::Expr(condition)].into_iter().for_each(visit)
                }
                Looping::Count { from, to, step, .. } => {
                    [from, to].into_iter().chain(step).map(Part::Expr).for_each(&mut *visit);
                    visit(Part::Block(body));
                }
            },
        }
    }
}

impl Expr {
    fn for_each_child<'a>(&'a self, visit: &mut dyn FnMut(Part<'a>)) {
        use ExprKind::*;
        match &self.kind {
            Literal(_) | Nothing | Variable(_) | Take(_) | Hear | CommandLine | Allocate(_)
            | Invalid => {}
            Field(operand, _) | Upcast(operand) | Unary(_, operand) | IsOneOf(operand, _) => {
                visit(Part::Expr(operand))
            }
            Element { base: first, index: second, .. } | Binary(_, first, second) => {
                visit(Part::Expr(first));
                visit(Part::Expr(second));
            }
            Join(parts) | List(parts) => parts.iter().map(Part::Expr).for_each(visit),
            Conditional(parts) => parts.iter().map(Part::Expr).for_each(visit),
            Call { this, arguments, .. } => {
                this.as_deref().into_iter().chain(arguments).map(Part::Expr).for_each(visit)
            }
            Block(block, value) => {
                visit(Part::Block(block));
                visit(Part::Expr(value));
            }
        }
    }

    /// This expression without its check for `nothing`, and without any upcast.
    pub fn bare(&self) -> &Self {
        match &self.kind {
            ExprKind::Unary(Unary::Need, operand) | ExprKind::Upcast(operand) => operand.bare(),
            _ => self,
        }
    }

    /// The variable or field that this expression simply reads.
    pub fn variable(&self) -> Option<VariableId> {
        match self.bare().kind {
            ExprKind::Variable(variable) | ExprKind::Field(_, variable) => Some(variable),
            _ => None,
        }
    }

    /// The array or word that this is an element of.
    pub fn element_base(&self) -> Option<&Self> {
        if let ExprKind::Element { base, .. } = &self.kind { Some(base) } else { None }
    }

    /// Whether both are the same arithmetic on the same variables, items and literals.
    pub fn is_like(&self, other: &Self) -> bool {
        match (&self.bare().kind, &other.bare().kind) {
            (ExprKind::Binary(ours, a, b), ExprKind::Binary(theirs, c, d)) => {
                ours == theirs && a.is_like(c) && b.is_like(d)
            }
            (
                ExprKind::Element { base: a, index: b, past_the_end: ours },
                ExprKind::Element { base: c, index: d, past_the_end: theirs },
            ) => ours == theirs && a.is_like(c) && b.is_like(d),
            (ExprKind::Variable(ours), ExprKind::Variable(theirs)) => ours == theirs,
            (ExprKind::Field(a, ours), ExprKind::Field(b, theirs)) => {
                ours == theirs && a.is_like(b)
            }
            _ => self.id == other.id || self.number().is_some() && self.number() == other.number(),
        }
    }

    /// Whether this expression, or any within it, is one that `wanted` accepts.
    pub fn contains(&self, wanted: impl Fn(&Self) -> bool) -> bool {
        let mut found = false;
        Part::Expr(self)
            .walk(&mut |part| found |= matches!(part, Part::Expr(inner) if wanted(inner)));
        found
    }

    /// Whether its form alone does not rule out `nothing`.
    pub fn could_be_nothing(&self) -> bool {
        use ExprKind::*;
        match self.kind {
            Nothing
            | Variable(_)
            | Take(_)
            | Field(..)
            | Element { .. }
            | Conditional(_)
            | Call { .. }
            | Block(..)
            | Hear => true,
            Upcast(ref object) => object.could_be_nothing(),
            Unary(operation, _) => operation == super::Unary::Text,
            Literal(_) | Binary(..) | Join(_) | List(_) | CommandLine | Allocate(_)
            | IsOneOf(..) | Invalid => false,
        }
    }

    /// Visits each variable that is not `nothing`, given that this condition came out as `truth`.
    pub fn for_each_present(&self, truth: bool, visit: &mut dyn FnMut(VariableId)) {
        match &self.kind {
            ExprKind::Unary(Unary::Not, inner) => inner.for_each_present(!truth, visit),
            ExprKind::Unary(Unary::IsNothing, value) if !truth => {
                if let ExprKind::Variable(variable) = value.bare().kind {
                    visit(variable);
                }
            }
            ExprKind::Binary(operator, left, right)
                if !self.effects.any()
                    && *operator == if truth { Binary::And } else { Binary::Or } =>
            {
                left.for_each_present(truth, visit);
                right.for_each_present(truth, visit);
            }
            _ => {}
        }
    }

    /// Its value, if it is a number that is written out.
    pub fn number(&self) -> Option<f64> {
        if let ExprKind::Literal(Literal::Number(number)) = self.kind { Some(number) } else { None }
    }

    /// Visits each variable whose very array this expression may give.
    pub fn for_each_origin(&self, program: &Program, visit: &mut dyn FnMut(VariableId)) {
        match &self.kind {
            ExprKind::Variable(variable)
            | ExprKind::Take(variable)
            | ExprKind::Field(_, variable) => visit(*variable),
            ExprKind::Unary(Unary::Need | Unary::OrZero, value) | ExprKind::Block(_, value) => {
                value.for_each_origin(program, visit)
            }
            ExprKind::Conditional(parts) => {
                parts[1..].iter().for_each(|value| value.for_each_origin(program, visit))
            }
            ExprKind::Call { callee: Callee::Method(method), .. } => {
                program.methods[*method].result.into_iter().for_each(visit)
            }
            ExprKind::Call { .. }
            | ExprKind::Literal(_)
            | ExprKind::Nothing
            | ExprKind::Upcast(_)
            | ExprKind::Element { .. }
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Join(_)
            | ExprKind::List(_)
            | ExprKind::Hear
            | ExprKind::CommandLine
            | ExprKind::Allocate(_)
            | ExprKind::IsOneOf(..)
            | ExprKind::Invalid => {}
        }
    }
}

/// Whether control never runs off the end of the block.
pub fn diverges(block: &[Statement]) -> bool {
    match block.last() {
        Some(Statement::Return(_) | Statement::MissingReturn(_)) => true,
        Some(Statement::Scope(inner)) => diverges(inner),
        Some(Statement::If(arms, otherwise)) => {
            diverges(otherwise) && arms.iter().all(|(_, arm)| diverges(arm))
        }
        _ => false,
    }
}

/// Adds a statement unless it could never run, as rustc would warn of it.
pub fn push_reachable(block: &mut Block, statement: Statement) {
    if !diverges(block) {
        block.push(statement);
    }
}
