//! Which values may be `nothing`, and which numbers are integers, in what range.
//!
//! One walk draws a graph with a node for each value, as in SSA form. Locals are followed through
//! the flow of control, and learn from conditions, checks and indexes. A parameter, a result, a field
//! and an alias class's items each hold whatever any part of the program gives them. The solution
//! becomes the types of the variables and of the expressions.

mod expressions;
mod facts;
mod fields;
mod integers;
mod statements;

use facts::{Fact, Graph, Node, Numbers, Rule};
use fields::Followed;

use super::Aliases;
use crate::lowered::{
    FunctionId, Interval, Kind, Label, Module, Role, Ty, VarId, VariableKind, Width,
};
use crate::table::{Map, Table};

pub fn run(module: &mut Module, aliases: &Aliases) {
    let mut bodies = Vec::from_iter(
        module.functions.ids().map(|id| (id, std::mem::take(&mut module.functions[id].body))),
    );
    let mut walker = Walker::new(module, aliases);
    for (id, body) in &mut bodies {
        walker.function = Some(*id);
        walker.is_reachable = true;
        walker.followed.clear();
        walker.block(body);
    }
    let Walker { mut graph, summaries, types, .. } = walker;
    graph.solve();
    for (ty, is_natural, node) in types {
        *ty = narrowed(*ty, graph.fact(node));
        *is_natural = graph.fact(node).numbers.integers().is_some_and(|all| all.least >= 0.0);
    }
    let mut is_fixed = module.variables.map(|variable| variable.ty.kind == Kind::Progress);
    for (id, body) in bodies {
        module.functions[id].body = body;
        module.functions[id].boundary().for_each(|variable| is_fixed[variable] = true);
    }
    for id in module.variables.ids().filter(|&id| !is_fixed[id]) {
        module.variables[id].ty = narrowed(module.variables[id].ty, graph.fact(summaries[id]));
    }
}

fn narrowed(ty: Ty, fact: Fact) -> Ty {
    let kind = match (ty.kind, fact.numbers) {
        (Kind::Number(_), Numbers::Whole(interval)) => Kind::Number(Width::Whole(interval)),
        (kind, _) => kind,
    };
    Ty { kind, is_optional: ty.is_optional && fact.may_be_nothing, ..ty }
}

/// What each local that has changed since some point now holds.
type Outcome = Vec<(VarId, Node)>;

struct Walker<'a, 'b> {
    module: &'a Module,
    aliases: &'a Aliases,
    graph: Graph,
    /// All that each variable ever holds.
    summaries: Table<VarId, Node>,
    /// By alias class: all that its items ever are.
    items: Vec<Node>,
    /// Each expression's type and whether it is natural, with the node that will tell of them.
    types: Vec<(&'b mut Ty, &'b mut bool, Node)>,
    /// Something that is no number, any number, `nothing` and zero.
    present: Node,
    any: Node,
    nothing: Node,
    zero: Node,

    function: Option<FunctionId>,
    is_reachable: bool,
    /// What each local holds at this point.
    current: Table<VarId, Node>,
    followed: Vec<Followed>,
    /// What `current` held before each change, so that a branch can be undone.
    changes: Vec<(VarId, Node)>,
    /// How many changes came before the innermost branch.
    branch_start: usize,
    /// For each open label: how many changes came before it, and the outcome of each `Break` to it.
    exits: Map<Label, (usize, Vec<Outcome>)>,
}

impl<'a> Walker<'a, '_> {
    fn new(module: &'a Module, aliases: &'a Aliases) -> Self {
        let mut graph = Graph::default();
        let present = graph.constant(false, Numbers::None);
        let any = graph.constant(false, Numbers::Any);
        let nothing = graph.constant(true, Numbers::None);
        let zero = graph.constant(false, Numbers::Whole(Interval::new(0, 0)));
        let summaries = module.variables.map(|_| graph.add(Rule::Join { widens: true }, &[]));
        let items = Vec::from_iter(
            module.items.ids().map(|_| graph.add(Rule::Join { widens: true }, &[nothing])),
        );
        for &field in &module.statics {
            let starts_as_nothing =
                module.variables[field].kind == VariableKind::Static { starts_as_nothing: true };
            graph.flow(if starts_as_nothing { nothing } else { zero }, summaries[field]);
        }
        for (_, function) in
            module.functions.iter().filter(|(_, function)| function.role != Role::Removed)
        {
            for variable in function.boundary() {
                let ty = module.variables[variable].ty;
                graph.flow(
                    any,
                    aliases.class_of(ty).map_or(summaries[variable], |class| items[class]),
                );
                graph.flow(if ty.is_optional { nothing } else { present }, summaries[variable]);
            }
        }
        Self {
            module,
            aliases,
            graph,
            current: summaries.clone(),
            summaries,
            items,
            types: Vec::new(),
            present,
            any,
            nothing,
            zero,
            function: None,
            is_reachable: true,
            followed: Vec::new(),
            changes: Vec::new(),
            branch_start: 0,
            exits: Map::default(),
        }
    }

    fn set(&mut self, local: VarId, node: Node) {
        let old = std::mem::replace(&mut self.current[local], node);
        // Each case of a long switch narrows one local again, and one entry undoes them all.
        if self.changes[self.branch_start..].last().is_none_or(|&(last, _)| last != local) {
            self.changes.push((local, old));
        }
    }

    /// Walks under what is `known`, and then undoes all changes. `walk` is told where they start.
    fn assuming<T>(&mut self, known: &Outcome, walk: impl FnOnce(&mut Self, usize) -> T) -> T {
        let mark = self.changes.len();
        let outer_start = std::mem::replace(&mut self.branch_start, mark);
        self.apply(known);
        let result = walk(self, mark);
        for (local, node) in self.changes.drain(mark..).rev() {
            self.current[local] = node;
        }
        self.branch_start = outer_start;
        result
    }

    fn apply(&mut self, outcome: &Outcome) {
        outcome.iter().for_each(|&(local, node)| self.set(local, node));
    }

    /// What has changed since there were `mark` changes.
    fn outcome(&self, mark: usize) -> Outcome {
        self.changes[mark..].iter().map(|&(local, _)| (local, self.current[local])).collect()
    }

    /// Goes on from where the paths with these outcomes meet.
    fn merge(&mut self, outcomes: Vec<Outcome>) {
        self.is_reachable = !outcomes.is_empty();
        if let [only] = &outcomes[..] {
            return self.apply(only);
        }
        // For each local: its join, how many paths change it, and the last of them.
        let mut joins = Map::<VarId, (Node, usize, usize)>::default();
        for (path, outcome) in outcomes.iter().enumerate() {
            for &(local, node) in outcome {
                let (join, paths, last) = joins.entry(local).or_insert_with(|| {
                    (self.graph.add(Rule::Join { widens: false }, &[]), 0, usize::MAX)
                });
                if std::mem::replace(last, path) != path {
                    *paths += 1;
                    self.graph.flow(node, *join);
                }
            }
        }
        for (local, (join, paths, _)) in joins {
            if paths < outcomes.len() {
                self.graph.flow(self.current[local], join);
            }
            self.set(local, join);
        }
    }
}
