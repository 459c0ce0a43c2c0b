//! The graph algorithms that the analyses share. Chiefly, a property spreads along edges.

use crate::table::{Id, Table};

/// A fact that may come to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Node(pub usize);

pub struct Spread {
    count: usize,
    edges: Vec<(Node, Node)>,
    seeds: Vec<Node>,
}

impl Spread {
    /// Starts with the nodes `0..count`.
    pub fn new(count: usize) -> Self {
        Self { count, edges: Vec::new(), seeds: Vec::new() }
    }

    pub fn seed(&mut self, node: Node) {
        self.seeds.push(node);
    }

    /// If `from` holds, so does `to`.
    pub fn edge(&mut self, from: Node, to: Node) {
        self.edges.push((from, to));
    }

    /// Whether each node holds, in time linear in the edges.
    pub fn solve(self) -> Vec<bool> {
        // Each node's edges are a list threaded through `earlier`, which saves a `Vec` a node.
        let (mut last, mut earlier) =
            (vec![None; self.count], Vec::with_capacity(self.edges.len()));
        for (index, (from, _)) in self.edges.iter().enumerate() {
            earlier.push(last[from.0].replace(index));
        }
        let (mut holds, mut waiting) = (vec![false; self.count], self.seeds);
        while let Some(Node(node)) = waiting.pop() {
            holds[node] = true;
            let mut edge = last[node].take();
            while let Some(index) = edge {
                waiting.push(self.edges[index].1);
                edge = earlier[index];
            }
        }
        holds
    }
}

/// Disjoint sets of the numbers `0..count`.
pub struct UnionFind(Vec<usize>);

impl UnionFind {
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// The smallest member of `member`'s set.
    pub fn first(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.first(a), self.first(b));
        self.0[a.max(b)] = a.min(b);
    }
}

/// A set of small numbers.
#[derive(Clone, Default)]
pub struct BitSet(Vec<u64>);

impl BitSet {
    pub fn contains(&self, member: usize) -> bool {
        self.0.get(member / 64).is_some_and(|word| word >> (member % 64) & 1 == 1)
    }

    pub fn insert(&mut self, member: usize) {
        self.0.resize(self.0.len().max(member / 64 + 1), 0);
        self.0[member / 64] |= 1 << (member % 64);
    }

    /// Adds the other's members, and tells whether any is new.
    pub fn add(&mut self, other: &Self) -> bool {
        self.0.resize(self.0.len().max(other.0.len()), 0);
        let mut has_grown = false;
        for (ours, theirs) in self.0.iter_mut().zip(&other.0) {
            has_grown |= *theirs & !*ours != 0;
            *ours |= theirs;
        }
        has_grown
    }
}

pub type Graph<I> = Table<I, Vec<I>>;

/// The nodes not yet `visited` that `roots` lead to, each after those that it leads to.
pub fn post_order<I: Id>(
    graph: &Graph<I>,
    roots: impl IntoIterator<Item = I>,
    visited: &mut Table<I, bool>,
) -> Vec<I> {
    let (mut order, mut path) = (Vec::new(), Vec::new());
    let mut roots = roots.into_iter();
    loop {
        let next = match path.last_mut() {
            None => match roots.next() {
                Some(root) => root,
                None => return order,
            },
            Some((node, edges)) => match Iterator::next(edges) {
                Some(&next) => next,
                None => {
                    order.push(*node);
                    path.pop();
                    continue;
                }
            },
        };
        if !std::mem::replace(&mut visited[next], true) {
            path.push((next, graph[next].iter()));
        }
    }
}
