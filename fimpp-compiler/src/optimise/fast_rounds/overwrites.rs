//! Which of a loop's writes are unlikely to make their array longer.
//!
//! An array grows at an index that keeps rising. A wrong guess only costs a general round.

use super::Write;
use super::candidates::{Candidate, counts_down};
use crate::optimise::Route;
use crate::program::{
    Binary, Expr, ExprId, ExprKind, Looping, Operator, Part, Place, PlaceKind, Statement, Unary,
    VariableId,
};
use crate::table::{Map, Set};

/// What each write is to do, by its index.
pub fn guess(candidate: &Candidate) -> Map<ExprId, Write> {
    let (mut flows, mut reads, mut writes) = (Vec::new(), Vec::new(), Vec::new());
    let mut counters = Set::default();
    if let Looping::Count { counter, step: None, .. } = candidate.looping
        && !counts_down(candidate.looping)
    {
        counters.insert(*counter);
    }
    Part::Statement(candidate.statement).walk(&mut |part| match part {
        Part::Statement(Statement::Declare(variable, Some(value))) => {
            flows.push((*variable, value))
        }
        Part::Statement(Statement::Assign(Place { kind, .. }, value)) => match kind {
            PlaceKind::Variable(variable) | PlaceKind::Field(_, variable) => {
                flows.push((*variable, value))
            }
            PlaceKind::Item { array, index } => writes.push((Route::of(array), &**index)),
            PlaceKind::Character { .. } => {}
        },
        Part::Expr(Expr { kind: ExprKind::Element { base, index, .. }, .. }) => {
            reads.push((Route::of(base), &**index))
        }
        _ => {}
    });
    let rising = Rising::find(&candidate.changed, counters, &flows);
    let assigned = Set::from_iter(candidate.assigned.iter().copied());
    let rising_of_itself = Rising::find(&assigned, Set::default(), &flows);
    let guess = |array: Option<Route>, index: &Expr| {
        let is_read = reads.iter().any(|&(other, read)| other == array && index.is_like(read));
        let is_filled = array.is_some_and(|array| candidate.filled.contains(&array.variable));
        if is_read || !rising.holds(index) {
            Write::Over
        } else if is_filled && !rising_of_itself.holds(index) {
            Write::ProbablyOver
        } else {
            Write::OverOrNext
        }
    };
    writes.into_iter().map(|(array, index)| (index.id, guess(array, index))).collect()
}

struct Rising<'a> {
    changed: &'a Set<VariableId>,
    variables: Set<VariableId>,
}

impl<'a> Rising<'a> {
    /// Follows the rising `variables` through the loop's assignments.
    fn find(
        changed: &'a Set<VariableId>,
        variables: Set<VariableId>,
        flows: &[(VariableId, &Expr)],
    ) -> Self {
        let mut rising = Self { changed, variables };
        while let Some(&(variable, _)) = flows.iter().find(|(variable, value)| {
            !rising.variables.contains(variable)
                && (rising.holds(value) || rising.may_exceed(value))
        }) {
            rising.variables.insert(variable);
        }
        rising
    }

    /// Whether the number may rise from round to round. An item is taken to jump about.
    fn holds(&self, number: &Expr) -> bool {
        match &number.kind {
            ExprKind::Variable(variable) | ExprKind::Field(_, variable) => {
                self.variables.contains(variable)
            }
            ExprKind::Unary(Unary::Length | Unary::Written, _) | ExprKind::Call { .. } => true,
            ExprKind::Element { .. } => false,
            ExprKind::Binary(Binary::Arithmetic(Operator::Subtract), left, right) => {
                self.holds(left) || self.changes(right)
            }
            _ => {
                let mut rises = false;
                Part::Expr(number).for_each_expr(&mut |operand| rises |= self.holds(operand));
                rises
            }
        }
    }

    /// Whether it adds a literal to something that changes, which may be the variable that it goes
    /// into. Any other sum is taken for a stride, and an array is seldom filled in strides.
    fn may_exceed(&self, number: &Expr) -> bool {
        number.contains(|inner| match &inner.kind {
            ExprKind::Binary(Binary::Arithmetic(Operator::Add), left, right) => {
                left.number().or(right.number()).is_some() && self.changes(inner)
            }
            _ => false,
        })
    }

    fn changes(&self, number: &Expr) -> bool {
        number.contains(|inner| match &inner.kind {
            ExprKind::Variable(variable) | ExprKind::Field(_, variable) => {
                self.changed.contains(variable)
            }
            _ => false,
        })
    }
}
