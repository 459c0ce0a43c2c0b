//! Which arrays keep their length in a loop's trusting copy, and so can be slices there.
//!
//! LLVM keeps a slice in registers, where it may have to read a `Vec` again after every write.

use super::{Candidate, FastRounds, Write};
use crate::optimise::{Facts, Route};
use crate::program::{Expr, ExprKind, Part, Place, PlaceKind, Statement, Unary};

#[derive(Clone, Copy)]
pub struct Slice {
    pub array: Route,
    pub is_written: bool,
}

/// A kernel has made all the room that it needs before it starts.
pub fn find(
    candidate: &Candidate,
    rounds: &FastRounds,
    facts: &Facts,
    is_kernel: bool,
) -> Vec<Slice> {
    let (mut slices, mut served, mut others) = (Vec::<Slice>::new(), Vec::new(), Vec::new());
    Part::Statement(candidate.statement).walk(&mut |part| {
        let (array, is_written) = match part {
            Part::Statement(Statement::Assign(
                Place { kind: PlaceKind::Item { array, index }, .. },
                _,
            )) if is_kernel
                || matches!(
                    rounds.writes.get(&index.id),
                    Some(Write::Over | Write::ProbablyOver)
                ) =>
            {
                (array, true)
            }
            Part::Expr(Expr {
                kind: ExprKind::Element { base: array, .. } | ExprKind::Unary(Unary::Length, array),
                ..
            }) => (array, false),
            Part::Expr(mention) if !served.contains(&mention.bare().id) => {
                return others.extend(Route::of(mention));
            }
            _ => return,
        };
        served.push(array.bare().id);
        let Some(array) = candidate.held(array, facts) else { return };
        match slices.iter_mut().find(|slice| slice.array == array) {
            Some(slice) => slice.is_written |= is_written,
            None => slices.push(Slice { array, is_written }),
        }
    });
    slices.retain(|slice| !others.contains(&slice.array));
    slices
}
