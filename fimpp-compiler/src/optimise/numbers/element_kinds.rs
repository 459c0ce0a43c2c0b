//! Which arrays store their numbers as integers.
//!
//! Either kind of array holds any number, so a wrong choice costs only time. Integers are the
//! default. Doubles are for arrays that Rust sees, and for those that look like measurements.

use super::graph::{Graph, Link, Tie, Way};
use crate::spread::Node;

/// The arrays that store integers, and the numbers that are worked out from their items.
pub fn integer_values(
    graph: &Graph,
    unproved: &[bool],
    fractional: &[bool],
    shown_to_rust: &[bool],
) -> Vec<Node> {
    if graph.arrays.is_empty() {
        return Vec::new();
    }
    let measured = measurements(graph, unproved, fractional);
    let may_be_integer =
        |Node(node): Node| !(shown_to_rust[node] || fractional[node] || measured[node]);
    let mut arrays = graph.arrays.clone();
    arrays.retain(|&array| may_be_integer(array));
    let is_integer = graph.spread(&arrays, &|&Link { from, tie, to }| match tie {
        _ if !(may_be_integer(from) && may_be_integer(to)) => Way::Neither,
        Tie::Read | Tie::Copy | Tie::Operand | Tie::Floor | Tie::Load => Way::Forwards,
        Tie::Compared => Way::Both,
        Tie::Quotient | Tie::Alias | Tie::Store => Way::Neither,
    });
    (0..is_integer.len()).filter(|&node| is_integer[node]).map(Node).collect()
}

/// The values that may well have fractions, and that nothing uses as it would an integer.
fn measurements(graph: &Graph, unproved: &[bool], fractional: &[bool]) -> Vec<bool> {
    let used_as_integer = graph.spread(&graph.integer_uses, &|link| match link.tie {
        Tie::Read | Tie::Alias => Way::Both,
        Tie::Copy | Tie::Operand | Tie::Store | Tie::Load => Way::Backwards,
        Tie::Quotient | Tie::Floor | Tie::Compared => Way::Neither,
    });
    let is_open = |Node(node): Node| unproved[node] && (fractional[node] || !used_as_integer[node]);
    let mut seeds = [&graph.fractions[..], &graph.unknowns, &graph.shown_to_rust].concat();
    // A product soon outgrows the integers, and processors multiply several doubles at once.
    for &(product, factors) in &graph.products {
        if is_open(product) && factors.iter().all(|factor| unproved[factor.0]) {
            seeds.extend(factors);
        }
    }
    seeds.retain(|&seed| is_open(seed));
    graph.spread(&seeds, &|&Link { from, tie, to }| match tie {
        _ if !(is_open(from) && is_open(to)) => Way::Neither,
        Tie::Read | Tie::Copy | Tie::Alias | Tie::Load => Way::Both,
        Tie::Operand | Tie::Quotient | Tie::Store => Way::Forwards,
        Tie::Floor | Tie::Compared => Way::Neither,
    })
}
