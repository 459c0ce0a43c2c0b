//! Which numbers can live in integers.
//!
//! A number is [`Width::Whole`] if it starts as a small integer and only ever moves by one. It
//! needs no guard: at 2^53 a step of one stops moving a double, and so it does the integer. Any
//! other number is [`Width::Guarded`] if integers would speed up its uses, unless a fraction plainly
//! flows into it. The rest are doubles. Only the first is a proof; the others hold any number.
//!
//! An array of numbers has the width of its items, which [`element_kinds`] chooses.

mod element_kinds;
mod graph;

use graph::{Graph, Tie, Way};

use super::{ByValue, Code};
use crate::program::{Expr, Operator};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    /// `i64`.
    Whole,
    /// The runtime's `Number`: an `i64` that falls back to a double. In an array, its `Packed`.
    Guarded,
    /// `f64`.
    Double,
}

/// The operand that this arithmetic moves by exactly one.
pub fn unit_step<'a>(operator: Operator, left: &'a Expr, right: &'a Expr) -> Option<&'a Expr> {
    match operator {
        Operator::Add | Operator::Subtract if right.number() == Some(1.0) => Some(left),
        Operator::Add if left.number() == Some(1.0) => Some(right),
        _ => None,
    }
}

/// Also gives the arrays that may pass between the letter and Rust.
pub fn analyse(code: &Code) -> (ByValue<Width>, ByValue<bool>) {
    let graph = Graph::of(code);
    let unproved = graph.spread(&graph.unproved, &|link| match link.tie {
        Tie::Read | Tie::Copy | Tie::Operand | Tie::Quotient => Way::Forwards,
        Tie::Floor | Tie::Alias | Tie::Store | Tie::Load | Tie::Compared => Way::Neither,
    });
    let fractional = graph.spread(&graph.fractions, &|link| match link.tie {
        Tie::Read | Tie::Copy | Tie::Operand | Tie::Quotient | Tie::Store => Way::Forwards,
        Tie::Alias => Way::Both,
        Tie::Floor | Tie::Load | Tie::Compared => Way::Neither,
    });
    let shown_to_rust = graph.spread(&graph.shown_to_rust, &|link| match link.tie {
        Tie::Alias => Way::Both,
        _ => Way::Neither,
    });
    let mut uses = element_kinds::integer_values(&graph, &unproved, &fractional, &shown_to_rust);
    uses.extend(&graph.integer_uses);
    let wanted = graph.spread(&uses, &|link| match link.tie {
        Tie::Read => Way::Both,
        Tie::Copy | Tie::Operand | Tie::Quotient | Tie::Floor | Tie::Store => Way::Backwards,
        Tie::Alias | Tie::Load | Tie::Compared => Way::Neither,
    });
    let width = |node: usize| match unproved[node] {
        false => Width::Whole,
        true if wanted[node] && !fractional[node] => Width::Guarded,
        true => Width::Double,
    };
    (code.by_value((0..code.node_count()).map(width).collect()), code.by_value(shown_to_rust))
}
