//! Who calls whom.

use super::{FunctionId, Module, Role, for_each_statement};
use crate::spread::{Graph, post_order};
use crate::table::Table;

pub struct CallGraph {
    /// With an edge for each call.
    pub callees: Graph<FunctionId>,
    pub callers: Graph<FunctionId>,
    /// The functions that can run at all.
    pub callees_first: Vec<FunctionId>,
    pub can_recurse: Table<FunctionId, bool>,
}

impl CallGraph {
    pub fn of(module: &Module) -> Self {
        let functions = &module.functions;
        let mut callees = functions.map(|_| Vec::new());
        for (id, function) in functions.iter() {
            for_each_statement(&function.body, &mut |statement| {
                callees[id].extend(statement.callee())
            });
        }
        let entries = functions.ids().filter(|&id| functions[id].role == Role::Entry);
        let callees_first =
            post_order(&callees, entries.chain(module.prepare), &mut functions.map(|_| false));
        let mut callers = functions.map(|_| Vec::new());
        for &caller in &callees_first {
            callees[caller].iter().for_each(|&callee| callers[callee].push(caller));
        }

        // Kosaraju's algorithm: each search of the reversed graph finds one set of mutual callers.
        let mut can_recurse = functions.map(|_| false);
        let mut visited = functions.map(|_| false);
        for &function in callees_first.iter().rev() {
            let cycle = post_order(&callers, [function], &mut visited);
            for &member in &cycle {
                can_recurse[member] = cycle.len() > 1 || callees[member].contains(&member);
            }
        }
        Self { callees, callers, callees_first, can_recurse }
    }

    /// Whether each function is one of the `seeds`, or is reached from one along `edges`.
    pub fn reach(edges: &Graph<FunctionId>, seeds: Vec<FunctionId>) -> Table<FunctionId, bool> {
        let mut reached = edges.map(|_| false);
        post_order(edges, seeds, &mut reached);
        reached
    }
}

impl Module {
    pub fn remove_unreachable(&mut self) {
        let calls = CallGraph::of(self);
        let is_reached = CallGraph::reach(&calls.callees, calls.callees_first);
        for id in self.functions.ids().filter(|&id| !is_reached[id]) {
            self.functions[id].role = Role::Removed;
            self.functions[id].body.clear();
        }
    }
}
